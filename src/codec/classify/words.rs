pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Classifying a code" | "Classification d'un code";
    about = "Whether a given code is regular, decipherable and a prefix code; with a source, its efficiency."
        | "Un code donné est-il régulier, déchiffrable, préfixe ? Avec une source, donne aussi son efficacité.";
    code_field = "Code" | "Code";
    code_key = "The codewords: a=0 b=10 c=11, or the codewords alone. In a file, put each in quotes."
        | "Les mots-codes : a=0 b=10 c=11, ou les mots-codes seuls. Dans un fichier, mettez chacun entre guillemets.";
    symbol_rate_field = "Digits a second" | "Chiffres par s";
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
    word_of = "codeword of" | "mot-code de";
    sending = "Information rate" | "Débit d'information";
    line = "On the line" | "Sur la ligne";
    sent(unit) = "{unit} sent" | "{unit} émis";
    information = "bits of information" | "bits d'information";
    each_symbol = "per symbol" | "par symbole";
    each_second = "per second" | "par seconde";
    per_second(unit) = "{unit} per second" | "{unit} par seconde";

    no_words = "A code needs at least one codeword." | "Un code doit avoir au moins un mot-code.";
    empty_word(number) = "Codeword {number} is empty." | "Le mot-code {number} est vide.";
    too_many_words(words, symbols) = "The code has {words} codewords, but the source has only {symbols} to code."
        | "Le code a {words} mots-codes, mais la source n'en demande que {symbols}.";
    bad_speed(text) = "A rate must be a positive number, and {text} will not do." | "Un débit doit être un nombre strictement positif : {text} ne convient pas.";

    given = "Each codeword is the path from the root to the node that bears its name." | "Chaque mot-code est le chemin qui va de la racine au nœud qui porte son nom.";
    ask_round(round) = "How many new suffixes does round {round} of Sardinas and Patterson's test leave?"
        | "Combien de nouveaux suffixes le tour {round} du test de Sardinas et Patterson donne-t-il ?";
    within_kraft = "These lengths fit in the tree. That says nothing yet of the codewords themselves."
        | "Ces longueurs tiennent dans l'arbre. Cela ne dit encore rien des mots-codes eux-mêmes.";
    past_kraft = "These lengths need more than the whole tree." | "Ces longueurs demandent plus que l'arbre entier.";
    is_regular = "No two symbols share a codeword, so the code is regular." | "Deux symboles n'ont jamais le même mot-code : le code est régulier.";
    not_regular(first, second, word) = "“{first}” and “{second}” share the codeword {word}, so the code is not regular."
        | "« {first} » et « {second} » ont le même mot-code, {word} : le code n'est pas régulier.";
    is_prefix = "No codeword is a prefix of another: all are leaves of the tree, so this is a prefix code."
        | "Aucun mot-code n'est préfixe d'un autre : tous sont des feuilles de l'arbre, et le code est préfixe.";
    not_prefix(short, word, long, other) = "The codeword of “{short}”, {word}, is a prefix of that of “{long}”, {other}, so this is not a prefix code."
        | "Le mot-code de « {short} », {word}, est préfixe de celui de « {long} », {other} : le code n'est pas préfixe.";
    twins_not_prefix = "Two equal codewords are prefixes of each other, so it is not a prefix code either."
        | "Deux mots-codes égaux sont préfixes l'un de l'autre : le code n'est pas non plus préfixe.";
    leaves(longer, shorter, suffix) = "{longer} less {shorter} leaves {suffix}" | "{longer} privé de {shorter} laisse {suffix}";
    first_round(suffixes) = "Round 1: {suffixes}. A suffix is what one reading can have read beyond another."
        | "Tour 1 : {suffixes}. Un suffixe est l'avance qu'une lecture peut prendre sur une autre.";
    next_round(round, suffixes) = "Round {round}: the reading that is behind takes a codeword, and {suffixes}."
        | "Tour {round} : la lecture en retard prend un mot-code, et {suffixes}.";
    empty_round(round, suffixes) = "Round {round}: setting {suffixes} against the codewords leaves no suffix that is new."
        | "Tour {round} : en confrontant {suffixes} aux mots-codes, on n'obtient aucun nouveau suffixe.";
    is_a_word(word, symbol) = "The suffix {word} is the codeword of “{symbol}”, with which the reading behind catches up: the code is not decipherable."
        | "Le suffixe {word} est le mot-code de « {symbol} », avec lequel la lecture en retard rattrape l'autre : le code n'est pas déchiffrable.";
    twins_are_ambiguous = "A code that is not regular is not decipherable: even one symbol may be misread."
        | "Un code non régulier n'est pas déchiffrable : même un symbole isolé peut être mal lu.";
    kraft_agrees = "$K > 1$ was proof enough." | "$K > 1$ suffisait à le prouver.";
    prefix_deciphers = "A prefix code is decipherable: each codeword is known as soon as it ends."
        | "Un code préfixe est déchiffrable : chaque mot-code est reconnu dès qu'il se termine.";
    deciphers = "No suffix is a codeword, so two different readings never end together. The code is decipherable, though a decoder must look ahead."
        | "Aucun suffixe n'est un mot-code : deux lectures différentes ne finissent jamais ensemble. Le code est déchiffrable, mais le décodeur doit lire plus loin pour trancher.";
    ambiguous(digits, first, second) = "{digits} reads both as {first} and as {second}. No shorter string has two readings."
        | "{digits} se lit à la fois {first} et {second}. Aucune suite plus courte n'a deux lectures.";
    flow(rate) = "A symbol takes ${rate}$ digits and carries $H$ bits of information, so each digit sent carries $H / {rate}$."
        | "Un symbole occupe ${rate}$ chiffres et apporte $H$ bits d'information : chaque chiffre émis en porte donc $H / {rate}$.";
}
