pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Tunstall code" | "Code de Tunstall";
    about = "Cuts the message into phrases of varying length, and sends each as a codeword of fixed length."
        | "Découpe le message en lexèmes de longueur variable, et envoie chacun sous la forme d'un mot-code de longueur fixe.";
    length_field = "Codeword length" | "Longueur du code";
    length_key = "The digits in a codeword." | "Le nombre de chiffres d'un mot-code.";
    dictionary_field = "Dictionary" | "Dictionnaire";
    dictionary_key = "Phrases to examine and use in place of Tunstall's." | "Des lexèmes à examiner et à utiliser à la place de ceux de Tunstall.";
    numbering_field = "Numbering" | "Numérotation";
    numbering_key = "The codewords number the phrases in lexicographic order, or are any distinct words."
        | "Les mots-codes numérotent les lexèmes dans l'ordre lexicographique, ou sont des mots distincts quelconques.";
    valid = "The dictionary is valid" | "Le dictionnaire est valide";
    instantaneous = "The dictionary is instantaneous" | "Le dictionnaire est instantané";
    admissible = "The dictionary is admissible" | "Le dictionnaire est admissible";
    code = "Phrases and their codewords" | "Lexèmes et mots-codes";
    mean_length = "Mean length of a phrase" | "Longueur moyenne d'un lexème";
    phrases = "Message cut into phrases" | "Découpage du message en lexèmes";
    phrase = "phrase" | "lexème";
    leaf = "leaf" | "feuille";
    leaves = "Leaves" | "Feuilles";
    your_tree = "Your tree" | "Votre arbre";
    your_cut = "Your cut" | "Votre découpage";
    message = "message" | "message";
    yours = "yours" | "vous";
    growing = "Growing the tree" | "Construction de l'arbre";
    examining = "Examining the dictionary" | "Examen du dictionnaire";
    measuring = "Measuring the code" | "Évaluation du code";

    needs_two = "Tunstall's algorithm needs two symbols or more: with one, a split adds no leaf."
        | "L'algorithme de Tunstall demande au moins deux symboles : avec un seul, éclater une feuille n'en ajoute aucune.";
    too_short(room, symbols, needed) = "{room} codewords are too few for {symbols} symbols. A length of {needed} is needed."
        | "{room} mots-codes ne suffisent pas pour {symbols} symboles. Il faut une longueur de {needed}.";
    too_many(room, phrases) = "There are only {room} codewords for {phrases} phrases." | "On ne dispose que de {room} mots-codes pour {phrases} lexèmes.";
    needs_symbols = "A given dictionary needs source or alphabet, to fix the symbols and their order."
        | "Avec un dictionnaire donné, il faut source ou alphabet pour fixer les symboles et leur ordre.";
    no_phrases = "At least one phrase is needed." | "Il faut au moins un lexème.";
    empty_phrase = "A phrase cannot be empty." | "Un lexème ne peut pas être vide.";
    phrase_twice(phrase) = "The phrase “{phrase}” comes twice." | "Le lexème « {phrase} » figure deux fois.";
    stranger(phrase, symbol) = "The phrase “{phrase}” holds “{symbol}”, which is not a symbol."
        | "Le lexème « {phrase} » contient « {symbol} », qui n'est pas un symbole.";
    lengthen = "Raise length." | "Augmentez length.";
    cannot_cut = "A message could be cut in several ways." | "Un message pourrait se découper de plusieurs façons.";
    no_phrase(piece, at) = "No phrase of the dictionary starts with “{piece}”, at position {at} of the message."
        | "Aucun lexème du dictionnaire ne commence par « {piece} », en position {at} du message.";

    start = "Each phrase will need a codeword, which limits the number of leaves. The first leaves are the symbols themselves."
        | "Il faudra un mot-code par lexème, ce qui limite le nombre de feuilles. Les premières sont les symboles eux-mêmes.";
    split(phrase, leaves) = "“{phrase}” is the likeliest leaf, and splitting it makes {leaves} leaves."
        | "« {phrase} » est la feuille la plus probable : on l'éclate, ce qui fait {leaves} feuilles.";
    why_likeliest = "The likelier the leaf, the more its split lengthens the phrases, on average."
        | "Plus une feuille est probable, plus son éclatement allonge les lexèmes en moyenne.";
    tie(rival) = "“{rival}” is as likely, and would do as well." | "« {rival} », tout aussi probable, conviendrait également.";
    other_children(count) = "(likewise for the other {count})" | "(de même pour les {count} autres)";
    full = "One more split would make more leaves than there are codewords. The tree is finished, and its leaves are the phrases."
        | "Un éclatement de plus donnerait plus de feuilles que de mots-codes. L'arbre est achevé, et ses feuilles sont les lexèmes.";
    sizes(leaves, symbols, room) = "There are {leaves} leaves, {symbols} symbols and {room} codewords." | "On a {leaves} feuilles, {symbols} symboles et {room} mots-codes.";
    ask_room = "What comes next?" | "Que fait-on ?";
    split_again = "Split a leaf" | "Éclater une feuille";
    stop = "Stop" | "S'arrêter";
    room_advice = "A split takes one leaf away and adds one for each symbol. Each leaf will need a codeword."
        | "Un éclatement retire une feuille et en ajoute une par symbole. Il faudra un mot-code par feuille.";
    ask_last_word(count, phrase, length, unit) = "The phrases, {count} in all, are numbered from 0 in lexicographic order. Give the codeword of “{phrase}”, on {length} {unit}."
        | "On numérote les lexèmes, au nombre de {count}, à partir de 0, dans l'ordre lexicographique. Donnez le mot-code de « {phrase} », sur {length} {unit}.";
    known_lengths(mean, length, unit) = "A phrase has {mean} symbols on average, and a codeword {length} {unit}."
        | "Un lexème compte en moyenne {mean} symboles, et un mot-code {length} {unit}.";
    known_sizes(phrases, length, unit) = "It has {phrases} {phrases|phrase|phrases}, for codewords of {length} {unit}."
        | "Il compte {phrases} {phrases|lexème|lexèmes}, pour des mots-codes de {length} {unit}.";
    ask_split = "Choose the leaf to split." | "Choisissez la feuille à éclater.";
    pick_rule = "Another leaf is likelier. Tunstall always splits the likeliest." | "Une autre feuille est plus probable. Tunstall éclate toujours la plus probable.";

    numbered = "Lexicographic order is that of the tree, read from left to right, so a decoder that has the tree finds the same codewords."
        | "L'ordre lexicographique est celui de l'arbre lu de gauche à droite : avec le même arbre, le décodeur retrouve les mêmes mots-codes.";
    unused(count) = "That leaves {count} {count|codeword|codewords} unused." | "Il reste {count} {count|mot-code inutilisé|mots-codes inutilisés}.";
    not_numbered = "The phrases cannot all be given a codeword." | "On ne peut pas donner un mot-code à chaque lexème.";

    given(phrases, symbols) = "The dictionary has $M = {phrases}$ {phrases|phrase|phrases} over {symbols} {symbols|symbol|symbols}. Its properties can be read from its tree."
        | "Le dictionnaire compte $M = {phrases}$ {phrases|lexème|lexèmes} sur {symbols} {symbols|symbole|symboles}. Ses propriétés se lisent sur son arbre.";
    shortest = "The codewords are made just long enough for each phrase to have its own."
        | "On prend des mots-codes juste assez longs pour que chaque lexème ait le sien.";
    is_valid = "Whatever the symbols, the path from the root meets a phrase, so the dictionary is valid."
        | "Quels que soient les symboles lus, le chemin issu de la racine rencontre un lexème : le dictionnaire est valide.";
    not_valid(gap) = "A message that starts with “{gap}” begins with no phrase, so the dictionary is not valid."
        | "Un message qui commence par « {gap} » n'a aucun lexème pour préfixe : le dictionnaire n'est pas valide.";
    is_instantaneous = "Every phrase is a leaf, so none is a prefix of another: the dictionary is instantaneous."
        | "Tous les lexèmes sont des feuilles, donc aucun n'est préfixe d'un autre : le dictionnaire est instantané.";
    not_instantaneous(short, long) = "“{short}” is a prefix of “{long}”, so the dictionary is not instantaneous."
        | "« {short} » est préfixe de « {long} » : le dictionnaire n'est pas instantané.";
    is_admissible = "Valid, instantaneous and small enough, the dictionary is admissible." | "Valide, instantané et assez petit, le dictionnaire est admissible.";
    not_admissible(faults) = "The dictionary is not admissible, since {faults}." | "Le dictionnaire n'est pas admissible : {faults}.";
    fails_valid = "it is not valid" | "il n'est pas valide";
    fails_instantaneous = "it is not instantaneous" | "il n'est pas instantané";
    fails_size = "it has more phrases than there are codewords" | "il compte plus de lexèmes qu'il n'y a de mots-codes";

    entropy_step = "The entropy is the mean information in a symbol. The code will be measured against it."
        | "L'entropie est l'information moyenne d'un symbole. C'est à elle que l'on comparera le code.";
    mean_step = "A phrase gains a symbol at each inner node that it passes, starting with the root ε."
        | "Un lexème gagne un symbole à chaque nœud interne traversé, à commencer par la racine ε.";
    rate_step = "Every phrase costs one codeword, which its symbols share." | "Chaque lexème coûte un mot-code, que ses symboles se partagent.";
    bound_step = "The entropy is a floor. Tunstall's dictionaries come as close to it as one likes, if the codewords are long enough."
        | "L'entropie est un plancher. Avec des mots-codes assez longs, les dictionnaires de Tunstall s'en approchent autant qu'on veut.";
    no_bound = "There are too few codewords for this dictionary, so no code has this rate, and the bound does not apply."
        | "Faute de mots-codes en nombre suffisant, aucun code n'a ce débit, et la minoration ne s'applique pas.";
    per_symbol(unit) = "{unit} per symbol" | "{unit} par symbole";
    symbol_unit(count) = "{count|symbol|symbols}" | "{count|symbole|symboles}";

    encoding_starts(symbols) = "The message has {symbols} {symbols|symbol|symbols}. No phrase is a prefix of another, so there is never a choice of where to cut."
        | "Le message compte {symbols} {symbols|symbole|symboles}. Aucun lexème n'étant préfixe d'un autre, on n'a jamais le choix de l'endroit où couper.";
    phrase_is(phrase, word) = "The path ends at the leaf “{phrase}”, which is cut off and sent as {word}."
        | "Le chemin aboutit à la feuille « {phrase} » : on coupe là, et l'on envoie {word}.";
    unfinished(rest, phrase, word) = "The message ends at “{rest}”, short of a leaf. Only phrases have codewords, so it is padded to “{phrase}” and sent as {word}."
        | "Le message s'arrête à « {rest} », avant d'atteindre une feuille. Seuls les lexèmes ont un mot-code : on complète en « {phrase} », et l'on envoie {word}.";
    all_cut(symbols, phrases) = "The message, of {symbols} {symbols|symbol|symbols}, takes {phrases} {phrases|codeword|codewords}."
        | "Le message, de {symbols} {symbols|symbole|symboles}, tient en {phrases} {phrases|mot-code|mots-codes}.";
    needs_length = "The decoder must be told its length, to drop the padding." | "Le décodeur devra connaître sa longueur pour écarter le remplissage.";
    decoding_starts(length, unit) = "Every codeword has $L = {length}$ {unit}, so the decoder knows in advance where each one ends."
        | "Tous les mots-codes ont $L = {length}$ {unit} : le décodeur sait d'avance où chacun se termine.";
    word_is(word, phrase) = "{word} gives the index of the phrase “{phrase}”." | "{word} donne l'indice du lexème « {phrase} ».";
    padded(written, symbols) = "The phrases make {written} symbols, and the message has only {symbols}. The rest is padding, and is dropped."
        | "Les lexèmes totalisent {written} symboles, alors que le message n'en a que {symbols}. Le reste est du remplissage : on l'écarte.";
    padding = "padding" | "remplissage";
    ask_phrase = "Which phrase comes next?" | "Quel est le lexème suivant ?";
}
