use crate::lang::sentences;

sentences! {
    idea = "When small integers are the likeliest, their codewords should be the shortest. Golomb's code cuts the integers into groups of $m$: it writes the number of the group in unary, then the place inside the group in binary. Codewords thus grow by one bit every $m$ integers, which suits probabilities that halve every $m$ integers."
        | "Quand les petits entiers sont les plus probables, leurs mots-codes doivent être les plus courts. Le code de Golomb range les entiers par groupes de $m$ : il écrit le numéro du groupe en unaire, puis le rang dans le groupe en binaire. Les mots-codes s'allongent ainsi d'un bit tous les $m$ entiers, ce qui convient à des probabilités divisées par deux tous les $m$ entiers.";
    cost = "One division for each integer, and no table. The codeword of $n$ has about $n / m + 1 + log₂ m$ bits."
        | "Une division par entier, et aucune table. Le mot-code de $n$ compte environ $n / m + 1 + log₂ m$ bits.";
    merits = "With the right order and a truncated remainder, no prefix code does better on a geometric distribution, such as that of the lengths of runs. With too small an order, a large integer gets a very long codeword."
        | "Avec le bon ordre et un reste tronqué, aucun code préfixe ne fait mieux sur une loi géométrique, comme celle des longueurs de plages. Avec un ordre trop petit, un grand entier reçoit un mot-code très long.";
    fixed = "A remainder of fixed length" | "Reste de longueur fixe";
    truncated = "A truncated remainder" | "Reste tronqué";
    runs = "Runs of zeros" | "Plages de zéros";
    geometric = "Choosing the order" | "Choix de l'ordre";

    fixed_sizes = "A remainder takes $b = ⌈log₂ m⌉$ bits." | "Un reste occupe $b = ⌈log₂ m⌉$ bits.";
    truncated_sizes = "With $b = ⌈log₂ m⌉$ bits, $s = 2^b − m$ values are spare, so the $s$ first remainders can be shorter."
        | "Sur $b = ⌈log₂ m⌉$ bits, $s = 2^b − m$ valeurs sont en trop : les $s$ premiers restes peuvent être plus courts.";
    divide = "For each integer $n$, with $q = ⌊n / m⌋$ and $r = n − q × m$:" | "Pour chaque entier $n$, avec $q = ⌊n / m⌋$ et $r = n − q × m$ :";
    write_unary(stroke, stop) = "write $q$ in unary: the digit {stroke}, $q$ times, then a {stop};" | "écrire $q$ en unaire : $q$ fois le chiffre {stroke}, puis un {stop} ;";
    write_unary_alone(stroke, stop) = "write the digit {stroke}, $q$ times, then a {stop}." | "écrire $q$ fois le chiffre {stroke}, puis un {stop}.";
    write_fixed = "write $r$ on $b$ bits." | "écrire $r$ sur $b$ bits.";
    write_short = "if $r < s$, write $r$ on $b − 1$ bits;" | "si $r < s$, écrire $r$ sur $b − 1$ bits ;";
    write_long = "if $r ≥ s$, write $r + s$ on $b$ bits." | "si $r ≥ s$, écrire $r + s$ sur $b$ bits.";
    read_unary(stroke, stop) = "For each codeword, with $q$ the number of digits {stroke} before the first {stop}:"
        | "Pour chaque mot-code, $q$ étant le nombre de {stroke} avant le premier {stop} :";
    read_fixed = "read $r$ in the next $b$ bits;" | "lire $r$ dans les $b$ bits suivants ;";
    read_short = "if the next $b − 1$ bits are worth less than $s$, they are $r$;" | "si les $b − 1$ bits suivants valent moins de $s$, ils donnent $r$ ;";
    read_long = "otherwise, take one more bit: the $b$ bits are $r + s$;" | "sinon, prendre un bit de plus : les $b$ bits donnent $r + s$ ;";
    recombine = "the integer is $n = q × m + r$." | "l'entier est $n = q × m + r$.";

    cut = "Cut the bits after each 1." | "Couper la suite de bits après chaque 1.";
    closed_run = "Replace each piece by its number of zeros." | "Remplacer chaque morceau par son nombre de zéros.";
    open_run = "If the last piece has no 1, count it as if it had one." | "Si le dernier morceau n'a pas de 1, le compter comme s'il en avait un.";

    distribution = "The integer $n$ has the probability $P(n) = (1 − θ) × θ^n$." | "L'entier $n$ a pour probabilité $P(n) = (1 − θ) × θ^n$.";
    entropy = "The entropy is $H = −log₂ (1 − θ) − θ × log₂ θ / (1 − θ)$." | "L'entropie vaut $H = −log₂ (1 − θ) − θ × log₂ θ / (1 − θ)$.";
    best_order = "With a truncated remainder, the best order is the least $m$ with $θ^m + θ^(m + 1) ≤ 1$." | "Avec un reste tronqué, le meilleur ordre est le plus petit $m$ tel que $θ^m + θ^(m + 1) ≤ 1$.";
    fixed_mean = "The mean length is $L = 1 / (1 − θ^m) + b$: the quotient's, plus $b = ⌈log₂ m⌉$ bits of remainder."
        | "La longueur moyenne est $L = 1 / (1 − θ^m) + b$ : celle du quotient, plus $b = ⌈log₂ m⌉$ bits de reste.";
    truncated_mean = "The mean length is $L = θ^s / (1 − θ^m) + b$, with $b = ⌈log₂ m⌉$ and $s = 2^b − m$."
        | "La longueur moyenne est $L = θ^s / (1 − θ^m) + b$, avec $b = ⌈log₂ m⌉$ et $s = 2^b − m$.";
}
