pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "LZW" | "LZW";
    about = "A dictionary that starts with the alphabet and learns a phrase for each index sent."
        | "Un dictionnaire qui part de l'alphabet et apprend un mot à chaque indice émis.";
    first_index_field = "First index" | "Premier indice";
    first_index_key = "The index of the alphabet's first symbol." | "L'indice du premier symbole de l'alphabet.";
    decode_indices_field = "Indices received" | "Indices reçus";
    decode_indices_key = "Indices to decode, in place of bits." | "Des indices à décoder, à la place des bits.";
    indices = "Indices" | "Indices";
    your_dictionary = "Your dictionary" | "Votre dictionnaire";
    new_entry = "new entry" | "ajout";
    reserved_field = "Reserved indices" | "Indices réservés";
    reserved_key = "How many indices are skipped after the alphabet, as for a code that clears the dictionary or ends the message."
        | "Le nombre d'indices sautés après l'alphabet, par exemple pour un code de remise à zéro ou de fin de message.";
    index_width_field = "Index width" | "Bits par indice";
    index_width_key = "An index takes as many bits as the largest in the dictionary (growing), or a fixed number. The dictionary then stops growing when it is full."
        | "Un indice prend autant de bits que le plus grand du dictionnaire (growing), ou bien un nombre fixe. Le dictionnaire cesse alors de grandir quand il est plein.";
    reserved(count) = "({count} reserved)" | "({count} {count|réservé|réservés})";
    no_width = "An index takes one bit at least." | "Un indice occupe au moins un bit.";
    too_narrow(index, width) = "The alphabet and any reserved indices run to {index}, which does not fit in {width} {width|bit|bits}. Raise index_width."
        | "L'alphabet et les éventuels indices réservés vont jusqu'à {index}, qui ne tient pas sur {width} {width|bit|bits}. Augmentez index_width.";
    is_full = "No index is left, so the dictionary now stays as it is." | "Il ne reste plus d'indice libre : le dictionnaire ne changera plus.";
    reserved_index(index) = "it is the index {index}, which is reserved and stands for no phrase" | "c'est l'indice {index}, qui est réservé et ne représente aucun mot";
    unknown_index(index, first, last) = "it is the index {index}, and the dictionary then runs from {first} to {last}"
        | "c'est l'indice {index}, or le dictionnaire va alors de {first} à {last}";

    start(first, last) = "The dictionary holds the alphabet, at the indices {first} to {last}. Both sides know it, so it is not sent."
        | "Le dictionnaire contient l'alphabet, aux indices {first} à {last}. Connu du codeur comme du décodeur, il n'est pas à transmettre.";
    sends(phrase, index) = "The longest known phrase here is “{phrase}”, so its index, {index}, is sent."
        | "Le plus long mot connu est ici « {phrase} » : on émet son indice, {index}.";
    sends_last(phrase, index) = "The message ends on “{phrase}”: its index, {index}, is sent, and no symbol follows to make an entry."
        | "Le message s'achève sur « {phrase} » : on émet son indice, {index}, et aucun symbole ne suit pour former une entrée.";
    just_added = "The decoder will not have that entry yet." | "Le décodeur n'aura pas encore cette entrée.";
    adds(symbol, phrase, index) = "With the “{symbol}” that follows, the phrase is new: “{phrase}” becomes entry {index}. That “{symbol}” is still to be coded."
        | "Avec le « {symbol} » qui suit, le mot est nouveau : « {phrase} » devient l'entrée {index}. Ce « {symbol} » reste à coder.";
    receives(index, phrase) = "The index {index} is in the dictionary: it stands for “{phrase}”." | "L'indice {index} est dans le dictionnaire : il désigne « {phrase} ».";
    completes(before, symbol, index, phrase) = "The decoder now knows that “{before}” was followed by “{symbol}”, so entry {index} is “{phrase}”."
        | "Le décodeur sait maintenant que « {before} » était suivi de « {symbol} » : l'entrée {index} est donc « {phrase} ».";
    not_yet(index, before, phrase) = "Entry {index} is still being made: it is “{before}”, then the first symbol of this very phrase. That phrase thus starts like “{before}”, and is “{phrase}”."
        | "L'entrée {index} est encore inachevée : c'est « {before} », suivi du premier symbole du mot cherché. Celui-ci commence donc comme « {before} » : c'est « {phrase} ».";
    ask_index = "Which index is sent?" | "Quel indice émet-on ?";
    ask_read = "Read the next index, and give it in decimal." | "Lisez l'indice suivant, et donnez-le en décimal.";
    ask_known(index) = "Does the decoder have the whole of entry {index}?" | "Le décodeur connaît-il l'entrée {index} en entier ?";
    known_advice = "The decoder is one entry behind: it learns the last symbol of an entry from the phrase that comes after."
        | "Le décodeur a une entrée de retard : il n'en apprend le dernier symbole qu'avec le mot suivant.";
    ask_phrase(index) = "Which phrase does the index {index} stand for?" | "Quel mot l'indice {index} désigne-t-il ?";
    ask_entry(index) = "Which phrase becomes entry {index}?" | "Quel mot devient l'entrée {index} ?";

    writing = "Writing the indices in bits" | "Écriture des indices en bits";
    codewords = "Codewords" | "Mots-codes";
    entries_start(index) = "The reserved indices are skipped, so the first new entry will be number {index}."
        | "Les indices réservés sont sautés : la première entrée nouvelle portera le numéro {index}.";
    one_width(bits) = "Every index takes {bits} {bits|bit|bits}, so the codewords need no separator." | "Chaque indice occupe {bits} {bits|bit|bits} : les mots-codes se passent de séparateur.";
    writes_in_width(index, word) = "The codeword of the index {index} is {word}." | "Le mot-code de l'indice {index} est {word}.";
    widths_grow = "The indices widen as the dictionary grows. The decoder counts its entries too, so the codewords need no separator."
        | "Les indices s'élargissent à mesure que le dictionnaire grandit. Le décodeur compte lui aussi ses entrées : les mots-codes se passent de séparateur.";
    writes(index, largest, word) = "The index {index} was sent when the largest was {largest}, so its codeword is {word}."
        | "L'indice {index} a été émis quand le plus grand valait {largest} : son mot-code est {word}.";
    ask_word(index) = "Give the codeword of the index {index}." | "Donnez le mot-code de l'indice {index}.";
}
