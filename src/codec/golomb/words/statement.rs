pub(crate) use crate::codec::shared::words::ask_bits_of_integers as ask_bits;
pub(crate) use crate::codec::shared::words::ask_words_of_integers as ask_words;
use crate::lang::sentences;

sentences! {
    distribution(theta) = "The integers follow the geometric distribution $P(n) = (1 − θ) × θ^n$, with $θ = {theta}$."
        | "Les entiers suivent la loi géométrique $P(n) = (1 − θ) × θ^n$, avec $θ = {theta}$.";
    order(m) = "Use the Golomb code of order $m = {m}$." | "On utilise le code de Golomb d'ordre $m = {m}$.";
    best_order = "Use the Golomb code of the best order $m$." | "On utilise le code de Golomb du meilleur ordre $m$.";
    unary(stroke, stop) = "The quotient $q$ is written in unary: the digit {stroke}, $q$ times, then a {stop}." | "Le quotient $q$ s'écrit en unaire : $q$ fois le chiffre {stroke}, puis un {stop}.";
    fixed = "The remainder is written on $⌈log₂ m⌉$ bits." | "Le reste s'écrit sur $⌈log₂ m⌉$ bits.";
    truncated = "The remainder $r$ is truncated: with $b = ⌈log₂ m⌉$ and $s = 2^b − m$, write $r$ on $b − 1$ bits if $r < s$, and otherwise $r + s$ on $b$ bits."
        | "Le reste $r$ est tronqué : avec $b = ⌈log₂ m⌉$ et $s = 2^b − m$, on écrit $r$ sur $b − 1$ bits si $r < s$, et sinon $r + s$ sur $b$ bits.";
    runs(bits) = "The integers to encode are the lengths of the runs of zeros, each ended by a 1, in {bits}."
        | "Les entiers à coder sont les longueurs des plages de zéros, terminées chacune par un 1, de {bits}.";

    ask_best_m = "Which order of Golomb's code, with a truncated remainder, suits this distribution best?"
        | "Quel ordre du code de Golomb, avec un reste tronqué, convient le mieux à cette loi ?";
    best_m_hint = "Look for the least $m$ with $θ^m + θ^(m + 1) ≤ 1$." | "Cherchez le plus petit $m$ tel que $θ^m + θ^(m + 1) ≤ 1$.";
    ask_entropy = "Work out the entropy, in bits per integer." | "Calculez l'entropie, en bits par entier.";
    entropy_hint = "$−log₂ P(n)$ is linear in $n$, and the mean of $n$ is $θ / (1 − θ)$." | "$−log₂ P(n)$ est affine en $n$, et la moyenne de $n$ vaut $θ / (1 − θ)$.";
    ask_mean_length = "Work out the mean length of a codeword." | "Calculez la longueur moyenne d'un mot-code.";
    mean_length_hint = "The quotient is geometric too, with the ratio $θ^m$. Add the mean length of the remainder to that of the unary part."
        | "Le quotient suit lui aussi une loi géométrique, de raison $θ^m$. Ajoutez la longueur moyenne du reste à celle de la partie unaire.";
    ask_runs = "Give the length of each run." | "Donnez la longueur de chaque plage.";
    runs_hint = "Cut after each 1, and count the zeros of each piece. Two 1s in a row make a run of length 0."
        | "Coupez après chaque 1 et comptez les zéros de chaque morceau. Deux 1 consécutifs donnent une plage de longueur 0.";
    ask_quotients = "Give the quotient of each integer." | "Donnez le quotient de chaque entier.";
    ask_remainders = "Give the remainder of each integer." | "Donnez le reste de chaque entier.";
    division_hint = "Write $n = q × m + r$, with $0 ≤ r < m$." | "Écrivez $n = q × m + r$, avec $0 ≤ r < m$.";
    words_hint = "Divide by $m$. A quotient of 0 still has its closing digit, and a remainder keeps its leading zeros."
        | "Divisez par $m$. Un quotient nul garde son chiffre final, et un reste garde ses zéros de tête.";
    ask_decoded = "Find the integers." | "Retrouvez les entiers.";
    decoded_hint = "Read the quotient $q$ in unary, then the remainder $r$: the integer is $q × m + r$. The next codeword starts right after."
        | "Lisez le quotient $q$ en unaire, puis le reste $r$ : l'entier vaut $q × m + r$. Le mot-code suivant commence aussitôt.";
}
