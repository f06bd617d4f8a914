use crate::lang::sentences;

sentences! {
    encode_key = "The integers to encode, with spaces or commas between them."
        | "Les entiers à coder, séparés par des espaces ou des virgules.";
    bytes_raised(least) = "This code starts at {least}, so each byte is coded as its value plus {least}."
        | "Ce code commence à {least} : chaque octet est codé par sa valeur plus {least}.";
    all_coded(length, integers) = "In all, {length} {length|bit|bits} for {integers} {integers|integer|integers}."
        | "Au total, {length} {length|bit|bits} pour {integers} {integers|entier|entiers}.";
    to_encode(count, list) = "The {count|integer|integers} to encode {count|is|are} {list}." | "{count|L'entier à coder est|Les entiers à coder sont} {list}.";
    nothing_to_encode = "There is no integer to encode." | "Il n'y a aucun entier à coder.";
    count(integers) = "There {integers|is|are} {integers} {integers|integer|integers} to decode." | "Il y a {integers} {integers|entier|entiers} à décoder.";
    too_large = "the integer is past the limit of 2^62" | "l'entier dépasse la limite de 2^62";
}
