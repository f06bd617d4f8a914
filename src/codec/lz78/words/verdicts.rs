use crate::lang::sentences;

sentences! {
    nth_pair(number) = "pair number {number}" | "le couple numéro {number}";
    your_pair(pair) = "Yours is {pair}." | "Le vôtre est {pair}.";
    is_the_pair(word, pair) = "Yours, {word}, is the pair {pair}." | "Le vôtre, {word}, représente le couple {pair}.";
    not_new(phrase) = "It spells “{phrase}”, which is a phrase already: read on until the piece is new."
        | "Il donne « {phrase} », qui est déjà un mot : poursuivez la lecture jusqu'à obtenir un morceau nouveau.";
    too_long(phrase) = "It spells “{phrase}”, which is not an earlier phrase plus one symbol: the piece was new sooner."
        | "Il donne « {phrase} », qui n'est pas un mot antérieur suivi d'un seul symbole : le morceau était nouveau plus tôt.";
    repeats_a_phrase(phrase) = "It spells “{phrase}” as if that were a new phrase." | "Il décrit « {phrase} » comme s'il s'agissait d'un nouveau mot.";
    no_such_phrase(index) = "It points to the index {index}, which no phrase has yet." | "Il renvoie à l'indice {index}, qu'aucun mot ne porte encore.";
    index_does_not_fit(index) = "Its index, {index}, does not fit in the bits that an index takes." | "Son indice, {index}, ne tient pas dans les bits réservés à l'indice.";
    wrong_width(word, bits, number) = "Yours, {word}, has {bits} {bits|bit|bits}, which is not what its fields take for $i = {number}$."
        | "Le vôtre, {word}, compte {bits} {bits|bit|bits}, ce qui ne correspond pas à la largeur de ses champs pour $i = {number}$.";

    too_wide = "It looks as if each index is one bit too wide. Phrase $i$ can only point to an index from 0 to $i − 1$, which takes $⌈log₂ i⌉$ bits."
        | "Chaque indice semble avoir un bit de trop. Le mot $i$ ne peut renvoyer qu'à un indice de 0 à $i − 1$, ce qui demande $⌈log₂ i⌉$ bits.";
    too_narrow = "It looks as if each index is one bit too narrow. Phrase $i$ can point to any index from 0 to $i − 1$, which takes $⌈log₂ i⌉$ bits."
        | "Il semble manquer un bit à chaque indice. Le mot $i$ peut renvoyer à tout indice de 0 à $i − 1$, ce qui demande $⌈log₂ i⌉$ bits.";
    not_padded = "It looks as if you left out the leading zeros of the indices. Keep them: the decoder must know an index's width before it reads it."
        | "Vous semblez avoir omis les zéros de tête des indices. Gardez-les : le décodeur doit connaître la largeur d'un indice avant de le lire.";
    widened_early = "It looks as if your indices widen one phrase too soon. Phrase $i$ cannot point to itself, so its index is at most $i − 1$."
        | "Vos indices semblent s'élargir un mot trop tôt. Le mot $i$ ne peut pas renvoyer à lui-même : son indice vaut au plus $i − 1$.";
    one_width = "It looks as if you gave every index the same width. Here the width grows with the dictionary: work it out for each codeword."
        | "Vous semblez avoir donné la même largeur à tous les indices. Ici, elle croît avec le dictionnaire : calculez-la pour chaque mot-code.";
    symbol_first = "It looks as if you wrote each symbol before its index. The index comes first."
        | "Vous semblez avoir écrit chaque symbole avant son indice. C'est l'indice qui vient en premier.";
    unfinished_dropped = "It looks as if you dropped the end of the message because it makes no new phrase. It counts all the same, or the decoder would never get it."
        | "Vous semblez avoir laissé de côté la fin du message, faute d'y trouver un nouveau mot. Elle compte malgré tout, sans quoi le décodeur ne la recevrait pas.";
    unfinished_as_pair = "It looks as if you sent the last phrase as an index and a symbol. It repeats an earlier phrase, so that phrase's index is sent alone."
        | "Vous semblez avoir émis le dernier mot sous la forme d'un indice et d'un symbole. Comme il répète un mot antérieur, on n'émet que l'indice de celui-ci.";
    unfinished_counted = "It looks as if you counted the last phrase, which repeats an earlier one. Count each distinct phrase once."
        | "Vous semblez avoir compté le dernier mot, qui répète un mot antérieur. Ne comptez qu'une fois chaque mot distinct.";
    not_grouped = "It looks as if you took $k log₂ k$ for all $k$ phrases together. Group them by length, with one term for each length."
        | "Vous semblez avoir calculé $k log₂ k$ pour l'ensemble des $k$ mots. Groupez-les par longueur, à raison d'un terme par longueur.";
    per_symbol = "It looks as if you gave the entropy, which is for one symbol. The bound is for the whole message."
        | "Vous semblez avoir donné l'entropie, qui vaut pour un seul symbole. La borne porte sur le message entier.";
}
