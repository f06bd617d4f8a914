pub(super) mod method;
pub(super) mod statement;

pub(crate) use crate::codec::shared::words::codeword_too_long as too_long;
pub(crate) use crate::codec::shared::words::codeword_too_short as too_short;
use crate::lang::sentences;

sentences! {
    title = "Shannon-Fano-Elias code" | "Code de Shannon-Fano-Elias";
    about = "Each symbol's codeword is the start of the binary expansion of the middle of its share of [0, 1)."
        | "Le mot-code de chaque symbole est le début du développement binaire du milieu de sa part de [0 ; 1[.";
    midpoint = "midpoint" | "milieu";
    in_binary = "in binary" | "en binaire";
    your_words = "Shares, and your codewords" | "Les parts, et vos mots-codes";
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
    ask_midpoint(name) = "Give the midpoint of the share of “{name}”." | "Donnez le milieu de la part de « {name} ».";
    period = "The bits in brackets repeat for ever." | "Les bits entre parenthèses se répètent indéfiniment.";

    due_length(probability) = "Its length must be $⌈−log₂ p⌉ + 1$, with $p = {probability}$." | "Sa longueur doit être $⌈−log₂ p⌉ + 1$, avec $p = {probability}$.";
    misses_midpoint(name, low, high) = "Your codeword for “{name}” starts the numbers from {low} to just below {high}, and the midpoint of its share is not among them."
        | "Votre mot-code pour « {name} » est le début des nombres allant de {low} à {high} exclu, et le milieu de sa part n'en fait pas partie.";
    no_extra_bit = "It looks as if you left out the added bit. Without it, a codeword may reach outside its share."
        | "Vous semblez avoir oublié le bit supplémentaire. Sans lui, un mot-code peut déborder de sa part.";
    lower_end = "It looks as if you took the start of each share. Take its midpoint: add $p / 2$."
        | "Vous semblez avoir pris le début de chaque part. Prenez son milieu : ajoutez $p / 2$.";
    upper_end = "It looks as if you took the end of each share. Take its midpoint: add only $p / 2$ to the earlier probabilities."
        | "Vous semblez avoir pris la fin de chaque part. Prenez son milieu : n'ajoutez que $p / 2$ aux probabilités précédentes.";
    sorted_first = "It looks as if you sorted the symbols by probability. This code keeps them in the source's order."
        | "Vous semblez avoir trié les symboles par probabilité. Ce code les garde dans l'ordre de la source.";
    midpoint_rounded = "It looks as if you rounded the midpoint. Cut its expansion after $ℓ$ bits, whatever comes next."
        | "Vous semblez avoir arrondi le milieu. Tronquez son développement après $ℓ$ bits, quelle que soit la suite.";
}
