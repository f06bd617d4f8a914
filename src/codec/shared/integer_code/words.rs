use crate::lang::sentences;
pub(crate) use crate::lang::verdicts::not_bits;

sentences! {
    encode_field = "Integers" | "Entiers";
    encode_key = "The integers to encode, with spaces or commas between them."
        | "Les entiers à coder, séparés par des espaces ou des virgules.";
    code_points = "Each character stands for its number in Unicode." | "Chaque caractère est remplacé par son numéro Unicode.";
    code_points_raised(least) = "This code starts at {least}, which is added to each." | "Ce code commence à {least}, que l'on ajoute à chacun.";
    bytes_raised(least) = "This code starts at {least}, so each byte is coded as its value plus {least}."
        | "Ce code commence à {least} : chaque octet est codé par sa valeur plus {least}.";
    all_coded(length, integers) = "In all, {length} {length|bit|bits} for {integers} {integers|integer|integers}."
        | "Au total, {length} {length|bit|bits} pour {integers} {integers|entier|entiers}.";
    to_encode(count, list) = "The {count|integer|integers} to encode {count|is|are} {list}." | "{count|L'entier à coder est|Les entiers à coder sont} {list}.";
    nothing_to_encode = "There is no integer to encode." | "Il n'y a aucun entier à coder.";
    count(integers) = "There {integers|is|are} {integers} {integers|integer|integers} to decode." | "Il y a {integers} {integers|entier|entiers} à décoder.";
    too_large = "the integer is past the limit of 2^62" | "l'entier dépasse la limite de 2^62";

    your_words = "Your codewords, decoded" | "Vos mots-codes, décodés";
    your_integers = "Your integers, encoded" | "Vos entiers, codés";
    read_as = "read as" | "se lit";
    too_long = "too long" | "trop long";
    too_short = "too short" | "trop court";
    no_integer = "no integer" | "aucun entier";

    codeword_of(integer) = "the codeword of {integer}" | "le mot-code de {integer}";
    nth_integer(number) = "integer number {number}" | "l'entier numéro {number}";
    stands_for(integer) = "What you wrote is the codeword of {integer}." | "Ce que vous avez écrit est le mot-code de {integer}.";
    goes_on = "A decoder would stop before the end of your codeword, and take the rest for the next one."
        | "Un décodeur s'arrêterait avant la fin de votre mot-code, et prendrait le reste pour le suivant.";
    starts_with_another(integer) = "A decoder would read {integer} at the start of your codeword, and take the rest for the next one."
        | "Un décodeur lirait {integer} au début de votre mot-code, et prendrait le reste pour le suivant.";
    unfinished = "At the end of your codeword, a decoder would still be waiting for bits." | "À la fin de votre mot-code, un décodeur attendrait encore des bits.";
    no_such_codeword = "No integer has the codeword that you wrote." | "Aucun entier n'a le mot-code que vous avez écrit.";
    would_read(integer) = "In its place, a decoder would read {integer}." | "À sa place, un décodeur lirait {integer}.";
    would_read_nothing = "In its place, a decoder would find no whole codeword." | "À sa place, un décodeur ne trouverait aucun mot-code complet.";
    would_be_written(integer, word) = "Your {integer} would have been sent as {word}." | "Votre {integer} aurait été codé par {word}.";
    codes_integers_from(least) = "This code only has codewords for whole numbers, from {least} on." | "Ce code n'a de mots-codes que pour les entiers, à partir de {least}.";
}
