use crate::lang::sentences;

sentences! {
    index_of_phrase(number) = "the index sent for phrase number {number}" | "l'indice émis pour le mot numéro {number}";
    is_the_index(word, index) = "Yours, {word}, is the index {index}." | "Le vôtre, {word}, représente l'indice {index}.";
    not_longest(phrase) = "It spells “{phrase}”, which does come next, but so does a longer phrase that the dictionary has by then."
        | "Il donne « {phrase} », qui vient bien ensuite, mais le dictionnaire contient alors un mot plus long qui convient aussi.";
    not_known(phrase) = "It spells “{phrase}”, which is not in the dictionary at that point." | "Il donne « {phrase} », qui n'est pas dans le dictionnaire à ce moment-là.";
    no_such_entry(index) = "At that point, the dictionary has no entry {index}." | "À ce moment-là, le dictionnaire n'a pas d'entrée {index}.";
    wrong_width(word, bits, largest) = "Yours, {word}, has {bits} {bits|bit|bits}, which is not the width for a dictionary that goes up to $m = {largest}$."
        | "Le vôtre, {word}, compte {bits} {bits|bit|bits}, ce qui n'est pas la largeur voulue pour un dictionnaire allant jusqu'à $m = {largest}$.";

    last_dropped = "It looks as if you forgot the last phrase. It makes no entry, but its index is sent like the others."
        | "Vous semblez avoir oublié le dernier mot. Il ne crée pas d'entrée, mais son indice est émis comme les autres.";
    reserved_used = "It looks as if you numbered the new entries straight after the alphabet. The reserved indices come first."
        | "Vous semblez avoir numéroté les nouvelles entrées juste après l'alphabet. Les indices réservés passent avant.";
    widening = "It looks as if your indices widen as the dictionary grows. Here they all have the same width."
        | "Vos indices semblent s'élargir à mesure que le dictionnaire grandit. Ici, ils ont tous la même largeur.";
    not_the_width(word, bits, width) = "Yours, {word}, has {bits} {bits|bit|bits}, and every index takes {width}." | "Le vôtre, {word}, compte {bits} {bits|bit|bits}, alors que tout indice en occupe {width}.";
    is_reserved(index) = "The index {index} is reserved, and stands for no phrase." | "L'indice {index} est réservé, et ne représente aucun mot.";
    overfilled = "It looks as if you went on adding entries to a full dictionary. Their indices would not fit in the bits."
        | "Vous semblez avoir continué d'ajouter des entrées à un dictionnaire plein. Leurs indices ne tiendraient pas sur les bits prévus.";
    entries_shifted = "It looks as if your new entries are all numbered one off. The first takes the index just after the alphabet's last."
        | "La numérotation de vos nouvelles entrées semble décalée d'un rang. La première prend l'indice qui suit le dernier de l'alphabet.";
    symbol_skipped = "It looks as if you went on after the symbol that ends each entry, as in LZ78. That symbol is not sent: it starts the next phrase."
        | "Vous semblez repartir après le symbole qui termine chaque entrée, comme dans LZ78. Ce symbole n'est pas émis : il commence le mot suivant.";
    newest_unused = "It looks as if you never use the entry that has just been added. The encoder may send it at once."
        | "Vous semblez ne jamais employer l'entrée qui vient d'être ajoutée. Le codeur peut l'émettre aussitôt.";
    entries_listed = "It looks as if you listed the new entries of the dictionary. Give the phrases that are sent, which make up the message end to end."
        | "Vous semblez avoir donné les nouvelles entrées du dictionnaire. Donnez les mots émis, qui mis bout à bout forment le message.";
    not_padded = "It looks as if you left out the leading zeros of the indices. Keep them: the width does not depend on the index."
        | "Vous semblez avoir omis les zéros de tête des indices. Gardez-les : la largeur ne dépend pas de l'indice.";
    widened_early = "It looks as if your indices widen one step too soon. An index is sent before the entry of its step is added."
        | "Vos indices semblent s'élargir une étape trop tôt. Un indice est émis avant l'ajout de l'entrée de son étape.";
    widened_late = "It looks as if your indices widen one step too late. The entry that has just been added could be sent, so it counts."
        | "Vos indices semblent s'élargir une étape trop tard. L'entrée qui vient d'être ajoutée pourrait être émise : elle compte donc.";
    one_width = "It looks as if you gave every index the same width. Here the width follows the dictionary: work it out at each step."
        | "Vous semblez avoir donné la même largeur à tous les indices. Ici, elle suit le dictionnaire : calculez-la à chaque étape.";
}
