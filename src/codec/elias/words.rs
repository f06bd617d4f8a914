use crate::lang::sentences;

sentences! {
    title = "Shannon-Fano-Elias code" | "Code de Shannon-Fano-Elias";
    about = "Each symbol's word is the start of the binary expansion of the middle of its share of [0, 1)."
        | "Le mot de chaque symbole est le début du développement binaire du milieu de sa part de [0 ; 1[.";
    midpoint = "midpoint" | "milieu";
    in_binary = "in binary" | "en binaire";
    shares = "Shares of [0, 1)" | "Parts de [0 ; 1[";
    rule = "The symbols share out [0, 1) in the source's order; F is where each share ends. A word is the first ⌈−log₂ p⌉ + 1 bits of the midpoint. Brackets mark a period."
        | "Les symboles se partagent [0 ; 1[ dans l'ordre de la source ; F est la borne supérieure de chaque part. Un mot est formé des ⌈−log₂ p⌉ + 1 premiers bits du milieu. Les parenthèses marquent une période.";
    word(name, low, high, midpoint, binary, length, word) = "“{name}” runs from {low} to {high}. Its midpoint, {midpoint}, is {binary} in binary, and cut to {length} {length|bit|bits} it gives {word}."
        | "La part de « {name} » va de {low} à {high}. Son milieu, {midpoint}, s'écrit {binary} en binaire, et en gardant {length} {length|bit|bits} on obtient {word}.";
    wrong_length(name) = "The word of {name} does not have the length ⌈−log₂ p⌉ + 1." | "Le mot de {name} n'a pas la longueur ⌈−log₂ p⌉ + 1.";
    wrong_digits(name) = "The word of {name} is not the start of its midpoint in binary. Cut the expansion; do not round it."
        | "Le mot de {name} n'est pas le début de son milieu en binaire. Tronquez le développement, sans l'arrondir.";
}
