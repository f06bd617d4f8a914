pub(crate) use crate::codec::shared::words::ask_phrases;
pub(crate) use crate::codec::shared::words::indices_received;
use crate::lang::sentences;

sentences! {
    dictionary(first) = "Use LZW: the dictionary starts as the alphabet, numbered from {first}." | "On utilise LZW : le dictionnaire contient d'abord l'alphabet, numéroté à partir de {first}.";
    growth = "The encoder sends the index of the longest known phrase. That phrase, with the symbol after it, then takes the next free index."
        | "Le codeur émet l'indice du plus long mot connu. Ce mot, prolongé du symbole qui le suit, reçoit alors le premier indice libre.";
    widths = "An index is written in binary, on as many bits as the largest index in the encoder's dictionary when it is sent."
        | "Un indice s'écrit en binaire, sur autant de bits que le plus grand indice du dictionnaire du codeur au moment de l'émission.";
    reserved(count, first) = "After the alphabet, {count} {count|index is|indices are} reserved, so new entries are numbered from {first}."
        | "On réserve {count} {count|indice|indices} après l'alphabet : les nouvelles entrées sont numérotées à partir de {first}.";
    none_reserved = "No index is reserved." | "Aucun indice n'est réservé.";
    reserved_count_too = "The reserved indices count as being in the dictionary." | "Les indices réservés comptent comme faisant partie du dictionnaire.";
    fixed_width(bits) = "Every index is written in binary on {bits} {bits|bit|bits}." | "Chaque indice s'écrit en binaire sur {bits} {bits|bit|bits}.";
    fixed_words_hint = "Write each index in binary, and keep its leading zeros." | "Écrivez chaque indice en binaire, en gardant ses zéros de tête.";
    fills_up(last) = "The last index is {last}: once it is taken, no entry is added." | "Le dernier indice est {last} : une fois qu'il est attribué, on n'ajoute plus d'entrée.";

    ask_indices = "Give the indices that are sent." | "Donnez les indices émis.";
    indices_hint = "Keep the dictionary beside you, and add an entry after each phrase but the last. The symbol that ends an entry also starts the next phrase."
        | "Tenez le dictionnaire à jour : une entrée après chaque mot, sauf le dernier. Le symbole qui termine une entrée est aussi le premier du mot suivant.";
    ask_words = "Give the codeword of each index." | "Donnez le mot-code de chaque indice.";
    ask_bits = "Write the indices in binary, one after another." | "Écrivez les indices en binaire, les uns à la suite des autres.";
    words_hint = "An index is sent before the entry of its step is added. Its width depends on the dictionary, and not on its own value."
        | "Un indice est émis avant l'ajout de l'entrée de son étape. Sa largeur dépend du dictionnaire, et non de sa propre valeur.";
    decoded_hint = "Each phrase's first symbol completes the entry begun with the phrase before. An index that you lack is that very entry: it starts like the phrase before."
        | "Le premier symbole de chaque mot complète l'entrée commencée avec le mot précédent. Un indice qui vous manque désigne cette entrée même : elle commence comme le mot précédent.";
}
