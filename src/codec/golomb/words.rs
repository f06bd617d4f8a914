use crate::lang::sentences;

sentences! {
    title = "Golomb code" | "Code de Golomb";
    about = "A code for integers: the quotient by m in unary, then the remainder in binary."
        | "Un code pour les entiers : le quotient par m en unaire, puis le reste en binaire.";
    m_key = "The order of the code: integers are divided by it." | "L'ordre du code : c'est par lui qu'on divise les entiers.";
    remainder_key = "The remainder on ⌈log₂ m⌉ bits, as on the sheet, or in truncated binary, as in most books."
        | "Le reste sur ⌈log₂ m⌉ bits, comme dans le cours, ou en binaire tronqué, comme dans la plupart des livres.";
    unary_key = "The digit that the quotient repeats." | "Le chiffre répété pour écrire le quotient en unaire.";
    runs_key = "Bits whose runs of zeros, each ended by a 1, are the integers to encode."
        | "Des bits dont les plages de zéros, terminées chacune par un 1, donnent les entiers à coder.";
    geometric_key = "θ, for the law P(n) = (1 − θ) θ^n. It gives the best m." | "θ, pour la loi P(n) = (1 − θ) θ^n. On en déduit le meilleur m.";
    best_m = "Best order m, for a truncated remainder" | "Meilleur ordre m, pour un reste tronqué";
    entropy = "Entropy (bits per integer)" | "Entropie (bits par entier)";
    mean_length = "Mean word length" | "Longueur moyenne des mots";
    run_lengths = "Lengths of the runs" | "Longueurs des plages";
    quotients = "Quotients" | "Quotients";
    remainders = "Remainders" | "Restes";
    unary_part = "unary" | "unaire";
    binary_part = "binary" | "binaire";

    rule(m, stroke, stop) = "Write n = q × {m} + r. A word starts with the digit {stroke}, q times, closed by a {stop}."
        | "On écrit n = q × {m} + r. Un mot commence par le chiffre {stroke} répété q fois, suivi d'un {stop}.";
    no_remainder = "With m = 1 there is no remainder: this is the unary code." | "Avec m = 1, il n'y a pas de reste : c'est le code unaire.";
    fixed_rule(width) = "Then comes r, on {width} {width|bit|bits}." | "Vient ensuite r, sur {width} {width|bit|bits}.";
    truncated_rule(short, narrow, wide) = "Then comes r on {narrow} {narrow|bit|bits} if r < {short}, and else r + {short} on {wide} bits."
        | "Vient ensuite r sur {narrow} {narrow|bit|bits} si r < {short}, et sinon r + {short} sur {wide} bits.";
    unary_only(integer, unary) = "{integer} in unary is {unary}." | "En unaire, {integer} s'écrit {unary}.";
    encodes(integer, quotient, m, remainder, unary, binary) =
        "{integer} = {quotient} × {m} + {remainder}. The quotient {quotient} is {unary} in unary, and the remainder {remainder} is written {binary}."
        | "{integer} = {quotient} × {m} + {remainder}. Le quotient {quotient} donne {unary} en unaire, et le reste {remainder} s'écrit {binary}.";
    decodes(unary, quotient, binary, remainder, m, integer) =
        "The unary part {unary} gives q = {quotient}, then {binary} gives r = {remainder}: n = {quotient} × {m} + {remainder} = {integer}."
        | "La partie unaire {unary} donne q = {quotient}, puis {binary} donne r = {remainder} : n = {quotient} × {m} + {remainder} = {integer}.";
    shifted(remainder, short, value) = "As r is not below {short}, those bits hold {remainder} + {short} = {value}."
        | "Comme r n'est pas inférieur à {short}, ces bits représentent {remainder} + {short} = {value}.";
    fixed_differs(bits) = "A fixed remainder would be {bits}." | "Un reste de longueur fixe s'écrirait {bits}.";
    truncated_differs(bits) = "A truncated remainder would be {bits}." | "Un reste tronqué s'écrirait {bits}.";
    remainder_too_large(remainder, m) = "its remainder is {remainder}, and a remainder must be below m = {m}"
        | "son reste vaut {remainder}, or un reste doit être inférieur à m = {m}";

    runs = "Runs of zeros" | "Plages de zéros";
    runs_start(bits) = "Cut the {bits} {bits|bit|bits} after each 1. Each piece stands for its number of zeros."
        | "On coupe la suite de {bits} {bits|bit|bits} après chaque 1. Chaque morceau est remplacé par son nombre de zéros.";
    run(bits, zeros) = "{bits} has {zeros} {zeros|zero|zeros} before its 1." | "{bits} compte {zeros} {zeros|zéro|zéros} avant son 1.";
    open_run(bits, zeros) = "The last run, {bits}, has no closing 1. It is closed as if it had one, and counts {zeros}."
        | "La dernière plage, {bits}, n'a pas de 1 final. On la ferme comme si elle en avait un : elle compte pour {zeros}.";

    bad_theta(text) = "θ must lie strictly between 0 and 1, and {text} does not." | "θ doit être strictement compris entre 0 et 1, ce qui n'est pas le cas de {text}.";
    choosing = "Choosing the order" | "Choix de l'ordre";
    law_title = "Geometric law" | "Loi géométrique";
    orders = "Mean length by order" | "Longueur moyenne selon l'ordre";
    fixed_mean = "fixed" | "fixe";
    truncated_column = "truncated" | "tronqué";
    law(stop, theta) = "Under the law P(n) = {stop} × θ^n, with θ = {theta}, each integer is θ times as likely as the one before."
        | "Sous la loi P(n) = {stop} × θ^n, avec θ = {theta}, la probabilité est multipliée par θ d'un entier au suivant.";
    entropy_step(entropy) = "Its entropy is −log₂(1 − θ) − θ log₂ θ / (1 − θ) = {entropy} {entropy|bit|bits} per integer."
        | "Son entropie vaut −log₂(1 − θ) − θ log₂ θ / (1 − θ) = {entropy} {entropy|bit|bits} par entier.";
    best_step(m, test) = "One more unary digit should halve the probability. The least m with θ^m + θ^(m+1) ≤ 1 is {m}, where the sum is {test}."
        | "Un chiffre unaire de plus doit diviser la probabilité par deux. Le plus petit m tel que θ^m + θ^(m+1) ≤ 1 est {m}, pour lequel la somme vaut {test}.";
    one_less(m, test) = "At m = {m} it is still {test}." | "Pour m = {m}, elle vaut encore {test}.";
    ask_m = "Give the best order m." | "Donnez le meilleur ordre m.";
    mean_step(m, mean) = "With m = {m}, a word takes {mean} {mean|bit|bits} on average."
        | "Avec m = {m}, un mot prend en moyenne {mean} {mean|bit|bits}.";
    above_entropy(excess) = "That is {excess} more than the entropy." | "C'est {excess} de plus que l'entropie.";
    at_entropy = "That is exactly the entropy." | "C'est exactement l'entropie.";
    truncated_mean(mean) = "A truncated remainder would bring that down to {mean}." | "Un reste tronqué ramènerait cette moyenne à {mean}.";
}
