use crate::lang::sentences;

sentences! {
    title = "Classifying a code" | "Classification d'un code";
    about = "Whether a given code is regular, decipherable and a prefix code; with a source, its efficiency."
        | "Un code donné est-il régulier, déchiffrable, préfixe ? Avec une source, donne aussi son efficacité.";
    code_key = "The words: a=0 b=10 c=11, or the words alone. In a file, put each word in quotes."
        | "Les mots : a=0 b=10 c=11, ou les mots seuls. Dans un fichier, mettez chaque mot entre guillemets.";
    symbol_rate_key = "Code digits sent each second." | "Le nombre de chiffres du code émis par seconde.";
    regular = "The code is regular" | "Le code est régulier";
    prefix = "It is a prefix code" | "C'est un code préfixe";
    decipherable = "The code is decipherable" | "Le code est déchiffrable";
    ambiguity = "A shortest string with two readings" | "Une plus courte suite ambiguë";
    information_rate = "Information rate (bits per second)" | "Débit d'information (bits par seconde)";
    examining = "Examining the code" | "Examen du code";
    dangling = "Dangling suffixes" | "Suffixes résiduels";
    round = "round" | "tour";
    from = "from" | "origine";
    suffix = "suffix" | "suffixe";
    word_of = "word of" | "mot de";

    no_words = "A code needs at least one word." | "Un code doit avoir au moins un mot.";
    empty_word(number) = "Word {number} is empty." | "Le mot {number} est vide.";
    too_many_words(words, symbols) = "The code has {words} words, but the source has only {symbols} to code."
        | "Le code a {words} mots, mais la source n'en demande que {symbols}.";
    bad_speed(text) = "A rate must be a positive number, and {text} will not do." | "Un débit doit être un nombre strictement positif : {text} ne convient pas.";

    past_kraft = "Past 1, no code with these lengths can be decipherable." | "Au-delà de 1, aucun code ayant ces longueurs ne peut être déchiffrable.";
    is_regular = "No two symbols share a word, so the code is regular." | "Deux symboles n'ont jamais le même mot : le code est régulier.";
    not_regular(first, second, word) = "{first} and {second} share the word {word}, so the code is not regular."
        | "{first} et {second} ont le même mot, {word} : le code n'est pas régulier.";
    is_prefix = "No word begins another: all are leaves of the tree, so this is a prefix code."
        | "Aucun mot n'est préfixe d'un autre : tous sont des feuilles de l'arbre, et le code est préfixe.";
    not_prefix(short, word, long, other) = "The word of {short}, {word}, begins that of {long}, {other}, so this is not a prefix code."
        | "Le mot de {short}, {word}, est préfixe de celui de {long}, {other} : le code n'est pas préfixe.";
    twins_not_prefix = "Two equal words begin each other, so it is not a prefix code either." | "Deux mots égaux sont préfixes l'un de l'autre : le code n'est pas non plus préfixe.";
    first_round(suffixes) = "Sardinas and Patterson's test. Round 1: where a word begins another, the rest dangles. That gives {suffixes}."
        | "Test de Sardinas et Patterson. Tour 1 : quand un mot est préfixe d'un autre, il reste un suffixe. On obtient {suffixes}.";
    next_round(round, suffixes) = "Round {round}: set each new suffix against each word. Where one begins the other, the rest dangles. New: {suffixes}."
        | "Tour {round} : on confronte chaque nouveau suffixe à chaque mot. Quand l'un est préfixe de l'autre, il reste un suffixe. Nouveaux : {suffixes}.";
    empty_round(round) = "Round {round} gives no new suffix, so the test stops." | "Le tour {round} ne donne aucun nouveau suffixe : le test s'arrête.";
    is_a_word(word, symbol) = "{word} is the word of {symbol}." | "Or {word} est le mot de {symbol}.";
    ambiguous(digits, first, second) = "The code is not decipherable: {digits} reads both as {first} and as {second}, and no shorter string has two readings."
        | "Le code n'est pas déchiffrable : {digits} se lit à la fois comme {first} et comme {second}, et aucune suite plus courte n'a deux lectures.";
    prefix_deciphers = "A prefix code is decipherable: each word is known as soon as it ends." | "Un code préfixe est déchiffrable : chaque mot est reconnu dès qu'il se termine.";
    deciphers = "No dangling suffix is a word, so the code is decipherable, though a decoder must look ahead."
        | "Aucun suffixe résiduel n'est un mot : le code est déchiffrable, mais le décodeur doit lire plus loin pour trancher.";
    flow(speed, share, flow) = "A digit carries H / R = {share} {share|bit|bits} of information. At {speed} {speed|digit|digits} a second, that makes {flow} {flow|bit|bits} a second."
        | "Un chiffre porte H / R = {share} {share|bit|bits} d'information. À {speed} {speed|chiffre|chiffres} par seconde, cela fait {flow} {flow|bit|bits} par seconde.";
    ask_regular = "Is the code regular?" | "Le code est-il régulier ?";
    ask_prefix = "Is it a prefix code?" | "Le code est-il préfixe ?";
    ask_decipherable = "Is the code decipherable?" | "Le code est-il déchiffrable ?";
    not_shortest = "This string does have two readings, but a shorter one has too." | "Cette suite a bien deux lectures, mais il en existe une plus courte.";
    not_ambiguous = "This string cannot be cut into words in two ways." | "Cette suite ne se découpe pas en mots de deux façons.";
}
