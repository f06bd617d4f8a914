use crate::lang::sentences;

sentences! {
    title = "LZ78" | "LZ78";
    about = "Cuts the message into phrases, each an earlier phrase plus one symbol, and sends the index and the symbol."
        | "Découpe le message en phrases, formées chacune d'une phrase antérieure et d'un symbole, et envoie l'indice et le symbole.";
    index_width_key = "Phrase i takes an index of ⌈log₂ i⌉ bits: at least one (growing), or none at first (minimal). Or a fixed number of bits."
        | "L'indice de la phrase i prend ⌈log₂ i⌉ bits : au moins un (growing), ou aucun au début (minimal). Ou bien un nombre fixe de bits.";
    ziv_sum = "Ziv's sum, Σ c log₂ c over the phrase lengths" | "Somme de Ziv, Σ c log₂ c sur les longueurs des phrases";
    ziv_bound = "Ziv's bound on that sum (bits)" | "Borne de Ziv sur cette somme (bits)";
    no_bits = "no bits" | "aucun bit";
    overflows(phrase, index, width) = "Phrase {phrase} needs the index {index}, which does not fit in {width} {width|bit|bits}. Raise index_width."
        | "La phrase {phrase} a besoin de l'indice {index}, qui ne tient pas sur {width} {width|bit|bits}. Augmentez index_width.";
    start = "The dictionary starts with the empty phrase ε, of index 0. Each new phrase is the longest known one that comes next, plus one symbol."
        | "Le dictionnaire ne contient d'abord que la phrase vide ε, d'indice 0. Chaque nouvelle phrase est la plus longue phrase connue qui se présente, plus un symbole.";
    decoding_starts = "The decoder starts with the empty phrase ε, of index 0. Each word gives an index and a symbol, so it builds the encoder's dictionary."
        | "Le décodeur part de la phrase vide ε, d'indice 0. Chaque mot donne un indice et un symbole : il reconstruit ainsi le dictionnaire du codeur.";
    new_phrase(prefix, index, symbol, number, phrase, index_bits, symbol_bits) =
        "The longest known phrase here is {prefix}, of index {index}, and “{symbol}” follows. Phrase {number} is “{phrase}”: {index_bits} for the index, then {symbol_bits}."
        | "La plus longue phrase connue ici est {prefix}, d'indice {index}, suivie de « {symbol} ». La phrase {number} est « {phrase} » : {index_bits} pour l'indice, puis {symbol_bits}.";
    unfinished(phrase, index, bits) = "The message ends on the known phrase “{phrase}”, with no symbol to add. Its index, {index}, is sent alone: {bits}."
        | "Le message s'achève sur la phrase connue « {phrase} », sans symbole à ajouter. Son indice, {index}, est envoyé seul : {bits}.";
    reads(index_bits, index, prefix, symbol_bits, symbol, number, phrase) =
        "The index ({index_bits}) is {index}, the phrase {prefix}, and {symbol_bits} is “{symbol}”. Phrase {number} is “{phrase}”."
        | "L'indice ({index_bits}) vaut {index}, soit la phrase {prefix}, et {symbol_bits} désigne « {symbol} ». La phrase {number} est « {phrase} ».";
    reads_unfinished(bits, index, phrase) = "The last word is an index alone: {bits} is {index}, the phrase “{phrase}”."
        | "Le dernier mot est un indice seul : {bits} vaut {index}, soit la phrase « {phrase} ».";
    ziv(rate, sum, bound, entropy) = "The rate is {rate}. By Ziv's inequality, Σ c log₂ c = {sum} is at most n H = {bound}, so on long messages the rate comes to be at most H = {entropy}."
        | "Le débit vaut {rate}. D'après l'inégalité de Ziv, Σ c log₂ c = {sum} ne dépasse pas n H = {bound} : sur un long message, le débit finit par ne plus dépasser H = {entropy}.";
    too_wide = "It looks as if each index is one bit too wide. Phrase i can only point to 0 … i − 1, which takes ⌈log₂ i⌉ bits."
        | "Chaque indice semble avoir un bit de trop. La phrase i ne peut désigner qu'un indice de 0 à i − 1, ce qui demande ⌈log₂ i⌉ bits.";
    too_narrow = "It looks as if each index is one bit too narrow. Phrase i can point to any of 0 … i − 1, which takes ⌈log₂ i⌉ bits."
        | "Il semble manquer un bit à chaque indice. La phrase i peut désigner tout indice de 0 à i − 1, ce qui demande ⌈log₂ i⌉ bits.";
}
