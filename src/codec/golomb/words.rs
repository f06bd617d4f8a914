pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Golomb code" | "Code de Golomb";
    about = "A code for integers: the quotient by m in unary, then the remainder in binary."
        | "Un code pour les entiers : le quotient par m en unaire, puis le reste en binaire.";
    m_field = "Order m" | "Ordre m";
    m_key = "The order of the code: integers are divided by it." | "L'ordre du code : c'est par lui qu'on divise les entiers.";
    remainder_field = "Remainder" | "Reste";
    remainder_key = "The remainder on ⌈log₂ m⌉ bits, as on the sheet, or in truncated binary, as in most books."
        | "Le reste sur ⌈log₂ m⌉ bits, comme dans le cours, ou en binaire tronqué, comme dans la plupart des livres.";
    unary_field = "Unary digit" | "Chiffre unaire";
    unary_key = "The digit that the quotient repeats." | "Le chiffre répété pour écrire le quotient en unaire.";
    runs_field = "Runs of zeros" | "Plages de zéros";
    runs_key = "Bits whose runs of zeros, each ended by a 1, are the integers to encode."
        | "Des bits dont les plages de zéros, terminées chacune par un 1, donnent les entiers à coder.";
    geometric_field = "Geometric θ" | "θ géométrique";
    geometric_key = "θ, for the distribution P(n) = (1 − θ) θ^n. It gives the best m." | "θ, pour la loi P(n) = (1 − θ) θ^n. On en déduit le meilleur m.";
    best_m = "Best order m, for a truncated remainder" | "Meilleur ordre m, pour un reste tronqué";
    entropy = "Entropy (bits per integer)" | "Entropie (bits par entier)";
    mean_length = "Mean codeword length" | "Longueur moyenne des mots-codes";
    run_lengths = "Lengths of the runs" | "Longueurs des plages";
    quotients = "Quotients" | "Quotients";
    remainders = "Remainders" | "Restes";
    unary_part = "unary" | "unaire";
    binary_part = "binary" | "binaire";
    zeros = "zeros" | "zéros";
    fixed_groups(m, b) = "Groups of $m = {m}$, $b = {b}$" | "Groupes de $m = {m}$ ; $b = {b}$";
    truncated_groups(m, b, s) = "Groups of $m = {m}$, $b = {b}$, $s = {s}$" | "Groupes de $m = {m}$ ; $b = {b}$ ; $s = {s}$";

    no_remainder = "With $m = 1$ there is no remainder: this is the unary code." | "Avec $m = 1$, il n'y a pas de reste : c'est le code unaire.";
    remainders_run(m, last) = "A division by $m = {m}$ leaves a remainder from 0 to {last}." | "Une division par $m = {m}$ laisse un reste compris entre 0 et {last}.";
    unary_only(integer, unary) = "{integer} in unary is {unary}." | "En unaire, {integer} s'écrit {unary}.";
    encodes(integer, unary, binary) = "For {integer}, the quotient is written {unary} and the remainder {binary}."
        | "Pour {integer}, le quotient s'écrit {unary} et le reste {binary}.";
    decodes(unary, quotient, binary) = "The unary part {unary} gives $q = {quotient}$, and the remainder is read in {binary}."
        | "La partie unaire {unary} donne $q = {quotient}$, et le reste se lit dans {binary}.";
    fixed_differs(bits) = "A fixed remainder would be {bits}." | "Un reste de longueur fixe s'écrirait {bits}.";
    truncated_differs(bits) = "Most books, which truncate the remainder, would write {bits}." | "La plupart des livres, qui tronquent le reste, écriraient {bits}.";
    ask_quotient(integer, m) = "Give the quotient $q$ of {integer} by {m}." | "Donnez le quotient $q$ de {integer} par {m}.";
    ask_remainder(integer, m, quotient) = "${integer} = {quotient} × {m} + r$. Give the remainder $r$." | "${integer} = {quotient} × {m} + r$. Donnez le reste $r$.";
    ask_next_quotient = "Read the next unary part. Which quotient $q$ does it give?" | "Lisez la partie unaire suivante. Quel quotient $q$ donne-t-elle ?";
    ask_next_remainder(unary, quotient) = "The unary part {unary} gives $q = {quotient}$. Which remainder $r$ follows it?"
        | "La partie unaire {unary} donne $q = {quotient}$. Quel reste $r$ la suit ?";
    remainder_too_large(remainder, m) = "its remainder is {remainder}, and a remainder must be below m = {m}"
        | "son reste vaut {remainder}, or un reste doit être inférieur à m = {m}";

    runs = "Runs of zeros" | "Plages de zéros";
    runs_start(bits) = "The string has {bits} {bits|bit|bits}." | "La suite compte {bits} {bits|bit|bits}.";
    run(bits, zeros) = "{bits} has {zeros} {zeros|zero|zeros} before its 1." | "{bits} compte {zeros} {zeros|zéro|zéros} avant son 1.";
    open_run(bits, zeros) = "The last run, {bits}, has no closing 1. It is closed as if it had one, and counts {zeros}."
        | "La dernière plage, {bits}, n'a pas de 1 final. On la ferme comme si elle en avait un : elle compte pour {zeros}.";

    bad_theta(text) = "θ must lie strictly between 0 and 1, and {text} does not." | "θ doit être strictement compris entre 0 et 1, ce qui n'est pas le cas de {text}.";
    choosing = "Choosing the order" | "Choix de l'ordre";
    distribution_title = "Geometric distribution" | "Loi géométrique";
    criterion = "Test of each order" | "Test de chaque ordre";
    orders = "Mean length by order" | "Longueur moyenne selon l'ordre";
    fixed_mean = "fixed" | "fixe";
    truncated_column = "truncated" | "tronqué";
    distribution(theta) = "From one integer to the next, the probability is multiplied by $θ = {theta}$."
        | "D'un entier au suivant, la probabilité est multipliée par $θ = {theta}$.";
    entropy_step = "The entropy is the least that an integer can cost on average." | "L'entropie est le coût moyen minimal d'un entier.";
    per_integer(bits) = "{bits|bit|bits} per integer" | "{bits|bit|bits} par entier";
    best_step(m) = "One more unary digit should about halve the probability. The sum first falls to 1 or below at $m = {m}$."
        | "Un chiffre unaire de plus doit diviser la probabilité à peu près par deux. La somme ne dépasse plus 1 à partir de $m = {m}$.";
    ask_m = "Give the best order m." | "Donnez le meilleur ordre m.";
    mean_step(m, mean) = "With $m = {m}$, a codeword takes {mean} {mean|bit|bits} on average."
        | "Avec $m = {m}$, un mot-code prend en moyenne {mean} {mean|bit|bits}.";
    above_entropy(excess) = "That is {excess} more than the entropy." | "C'est {excess} de plus que l'entropie.";
    at_entropy = "That is exactly the entropy." | "C'est exactement l'entropie.";
    truncated_mean(mean) = "A truncated remainder would bring that down to {mean}." | "Un reste tronqué ramènerait cette moyenne à {mean}.";
}
