pub(super) mod method;
pub(super) mod statement;

use crate::lang::sentences;

sentences! {
    title = "Shannon-Fano-Elias code" | "Code de Shannon-Fano-Elias";
    about = "Each symbol's codeword is the start of the binary expansion of the middle of its share of [0, 1)."
        | "Le mot-code de chaque symbole est le début du développement binaire du milieu de sa part de [0 ; 1[.";
    midpoint = "midpoint" | "milieu";
    in_binary = "in binary" | "en binaire";
    shares = "Shares of [0, 1)" | "Parts de [0 ; 1[";

    opening = "The symbols share out [0, 1), unsorted. Each share is as wide as its symbol is likely."
        | "Les symboles se partagent [0 ; 1[, sans tri. Chaque part a pour largeur la probabilité de son symbole.";
    first_share(name) = "The share of “{name}”, symbol 1, starts at 0. Its midpoint will stand for it."
        | "La part de « {name} », le symbole 1, commence en 0. Son milieu servira à la désigner.";
    share(name, number) = "The share of “{name}”, symbol {number}, starts where the last one ended."
        | "La part de « {name} », le symbole {number}, commence là où finit la précédente.";
    length(name) = "The added bit makes $2^(−ℓ)$ at most half the share of “{name}”, so the midpoint stays inside it once cut."
        | "Grâce au bit ajouté, $2^(−ℓ)$ ne dépasse pas la moitié de la part de « {name} » : le milieu y reste une fois tronqué.";
    word(name, binary, word) = "In binary the midpoint is {binary}, so “{name}” gets {word}." | "Le milieu s'écrit {binary} en binaire : « {name} » reçoit donc {word}.";
    period = "The bits in brackets repeat for ever." | "Les bits entre parenthèses se répètent indéfiniment.";

    wrong_length(name) = "The codeword of {name} does not have the length $⌈−log₂ p⌉ + 1$." | "Le mot-code de {name} n'a pas la longueur $⌈−log₂ p⌉ + 1$.";
    wrong_digits(name) = "The codeword of {name} is not the start of its midpoint in binary. Cut the expansion; do not round it."
        | "Le mot-code de {name} n'est pas le début de son milieu en binaire. Tronquez le développement, sans l'arrondir.";
}
