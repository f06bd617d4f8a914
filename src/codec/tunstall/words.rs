use crate::lang::sentences;

sentences! {
    title = "Tunstall code" | "Code de Tunstall";
    about = "Cuts the message into phrases of varying length, and sends each as a word of fixed length."
        | "Découpe le message en phrases de longueur variable, et envoie chacune sous la forme d'un mot de longueur fixe.";
    length_key = "The digits in a word." | "Le nombre de chiffres d'un mot.";
    dictionary_key = "Phrases to examine and use in place of Tunstall's." | "Des phrases à examiner et à utiliser à la place de celles de Tunstall.";
    valid = "The dictionary is valid" | "Le dictionnaire est valide";
    instantaneous = "The dictionary is instantaneous" | "Le dictionnaire est instantané";
    admissible = "The dictionary is admissible" | "Le dictionnaire est admissible";
    code = "Phrases and their words" | "Phrases et mots associés";
    mean_length = "Mean letters per phrase" | "Nombre moyen de lettres par phrase";
    leaves = "Leaves" | "Feuilles";
    growing = "Growing the tree" | "Construction de l'arbre";
    examining = "Examining the dictionary" | "Examen du dictionnaire";

    needs_two = "Tunstall's algorithm needs two symbols or more: with one, a split adds no leaf."
        | "L'algorithme de Tunstall demande au moins deux symboles : avec un seul, éclater une feuille n'en ajoute aucune.";
    too_short(room, symbols, needed) = "{room} words are too few for {symbols} symbols. A length of {needed} is needed."
        | "{room} mots ne suffisent pas pour {symbols} symboles. Il faut une longueur de {needed}.";
    needs_symbols = "A given dictionary needs source or alphabet, to fix the symbols and their order."
        | "Avec un dictionnaire donné, il faut source ou alphabet pour fixer les symboles et leur ordre.";
    no_phrases = "At least one phrase is needed." | "Il faut au moins une phrase.";
    empty_phrase = "A phrase cannot be empty." | "Une phrase ne peut pas être vide.";
    phrase_twice(phrase) = "The phrase “{phrase}” comes twice." | "La phrase « {phrase} » figure deux fois.";
    stranger(phrase, symbol) = "The phrase “{phrase}” holds “{symbol}”, which is not a symbol."
        | "La phrase « {phrase} » contient « {symbol} », qui n'est pas un symbole.";
    lengthen = "Raise length." | "Augmentez length.";
    cannot_cut = "A message could be cut in several ways." | "Un message pourrait se découper de plusieurs façons.";
    no_phrase(piece, at) = "No phrase of the dictionary starts with “{piece}”, at position {at} of the message."
        | "Aucune phrase du dictionnaire ne commence par « {piece} », en position {at} du message.";

    start(length, unit, room, symbols) = "Words of {length} {unit} leave room for {room} phrases. The tree starts with a leaf for each of the {symbols} symbols."
        | "Des mots de {length} {unit} permettent de coder {room} phrases. L'arbre part d'une feuille pour chacun des {symbols} symboles.";
    split(phrase, probability, symbols, leaves) = "“{phrase}” is the likeliest leaf, at {probability}. Splitting it into {symbols} makes {leaves} leaves."
        | "« {phrase} » est la feuille la plus probable, avec {probability}. On l'éclate en {symbols} branches, ce qui fait {leaves} feuilles.";
    tie(rival) = "“{rival}” is as likely, and would do as well." | "« {rival} », aussi probable, conviendrait aussi.";
    full(next, room, phrases) = "One more split would make {next} leaves, past the {room} words. The {phrases} phrases are numbered in lexicographic order."
        | "Un éclatement de plus donnerait {next} feuilles, pour seulement {room} mots. On numérote les {phrases} phrases dans l'ordre lexicographique.";
    ask_split = "Choose the leaf to split." | "Choisissez la feuille à éclater.";
    pick_rule = "Another leaf is likelier. Tunstall always splits the likeliest." | "Une autre feuille est plus probable. Tunstall éclate toujours la plus probable.";

    given(phrases, symbols) = "The dictionary has {phrases} {phrases|phrase|phrases} over {symbols} {symbols|symbol|symbols}. Each is a path from the root of a tree."
        | "Le dictionnaire compte {phrases} {phrases|phrase|phrases} sur {symbols} {symbols|symbole|symboles}. Chacune est un chemin issu de la racine d'un arbre.";
    is_valid = "Every path from the root meets a phrase, so the dictionary is valid." | "Tout chemin issu de la racine rencontre une phrase : le dictionnaire est valide.";
    not_valid(gap) = "A message that starts with “{gap}” begins with no phrase, so the dictionary is not valid."
        | "Un message qui commence par « {gap} » n'a aucune phrase pour préfixe : le dictionnaire n'est pas valide.";
    is_instantaneous = "No phrase begins another, so the dictionary is instantaneous." | "Aucune phrase n'est préfixe d'une autre : le dictionnaire est instantané.";
    not_instantaneous(short, long) = "“{short}” is a prefix of “{long}”, so the dictionary is not instantaneous."
        | "« {short} » est préfixe de « {long} » : le dictionnaire n'est pas instantané.";
    room(room, phrases) = "There are {room} words for {phrases} {phrases|phrase|phrases}." | "On dispose de {room} mots pour {phrases} {phrases|phrase|phrases}.";
    is_admissible = "Valid, instantaneous and small enough, the dictionary is admissible." | "Valide, instantané et assez petit, le dictionnaire est admissible.";
    not_admissible = "To be admissible it must be valid, instantaneous and small enough, and it is not all three."
        | "Pour être admissible, il devrait être à la fois valide, instantané et assez petit : ce n'est pas le cas.";
    ask_valid = "Is the dictionary valid?" | "Le dictionnaire est-il valide ?";
    ask_instantaneous = "Is the dictionary instantaneous?" | "Le dictionnaire est-il instantané ?";
    ask_admissible = "Is the dictionary admissible?" | "Le dictionnaire est-il admissible ?";

    entropy_step(entropy) = "The source's entropy is H = −Σ p log₂ p = {entropy} {entropy|bit|bits} per letter."
        | "L'entropie de la source vaut H = −Σ p log₂ p = {entropy} {entropy|bit|bits} par lettre.";
    mean_step(terms, mean) = "A phrase gains a letter at each inner node that it passes, so its mean length is the sum of their probabilities: {terms} = {mean}."
        | "Une phrase gagne une lettre à chaque nœud interne traversé. Sa longueur moyenne est donc la somme des probabilités de ces nœuds : {terms} = {mean}.";
    rate_step(length, rate, unit, floor) = "Dividing the word length, {length}, by the mean phrase length gives the rate: {rate} {unit} per letter. No code can go below {floor}."
        | "La longueur d'un mot, {length}, divisée par la longueur moyenne des phrases, donne le débit : {rate} {unit} par lettre. Aucun code ne descend sous {floor}.";
    ask_mean = "Give the mean number of letters in a phrase." | "Donnez le nombre moyen de lettres d'une phrase.";
    ask_rate = "Give the rate, in digits per letter." | "Donnez le débit, en chiffres par lettre.";

    encoding_starts(symbols) = "Follow the message's {symbols} {symbols|symbol|symbols} down the tree. Each leaf reached ends a phrase, and the walk starts again."
        | "On suit dans l'arbre le message, de {symbols} {symbols|symbole|symboles}. Chaque feuille atteinte termine une phrase, et l'on repart de la racine.";
    phrase_is(phrase, rank, word) = "“{phrase}” reaches a leaf. It is phrase number {rank}, counting from 0, so its word is {word}."
        | "« {phrase} » atteint une feuille. C'est la phrase numéro {rank}, en comptant depuis 0 : son mot est {word}.";
    unfinished(rest, phrase, word, count) = "The message ends inside a phrase, at “{rest}”. The first that completes it is “{phrase}”, with the word {word}; decoding needs count = {count}."
        | "Le message s'arrête au milieu d'une phrase, à « {rest} ». La première qui la complète est « {phrase} », codée par {word} ; le décodage demandera count = {count}.";
    decoding_starts(length) = "All words have the length {length}, so the decoder cuts the digits evenly and looks each word up."
        | "Tous les mots sont de longueur {length} : le décodeur découpe les chiffres à intervalles réguliers et cherche chaque mot dans le dictionnaire.";
    word_is(word, rank, phrase) = "{word} is the number {rank}: the phrase “{phrase}”." | "{word} est le numéro {rank} : c'est la phrase « {phrase} ».";

    wrong_split(split, low, leaf, high) = "You split “{split}” ({low}) while the likelier “{leaf}” ({high}) stayed a leaf."
        | "Vous avez éclaté « {split} » ({low}) alors que « {leaf} » ({high}), plus probable, est restée une feuille.";
    stopped_early(phrases, room) = "With {phrases} phrases for {room} words, there is room for another split."
        | "Avec {phrases} phrases pour {room} mots, il reste de la place pour un autre éclatement.";
    misnumbered(phrase) = "The phrases are right, but the words must number them in lexicographic order, from 0. Check that of “{phrase}”."
        | "Les phrases sont justes, mais les mots doivent les numéroter dans l'ordre lexicographique, à partir de 0. Vérifiez celui de « {phrase} ».";
}
