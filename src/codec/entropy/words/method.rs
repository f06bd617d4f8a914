use crate::lang::sentences;

sentences! {
    idea = "The rarer a symbol, the more one learns on seeing it: with the probability $p$, it carries $−log₂ p$ bits of information. The entropy is the mean of that information, and no lossless code spends less on average. A code made for the wrong probabilities spends more, and the excess is their divergence."
        | "Plus un symbole est rare, plus son apparition est instructive : de probabilité $p$, il apporte $−log₂ p$ bits d'information. L'entropie est la moyenne de cette information, et aucun code sans perte ne dépense moins en moyenne. Un code conçu pour de fausses probabilités dépense davantage : ce surcoût est la divergence.";
    cost = "One logarithm for each symbol of the alphabet, and one sum." | "Un logarithme par symbole de l'alphabet, puis une somme.";
    merits = "It is the yardstick of every code, but it builds none. It takes the symbols to be independent: where they are not, a coder that uses the context can do better."
        | "C'est l'étalon de tous les codes, mais elle n'en construit aucun. Elle suppose les symboles indépendants : s'ils ne le sont pas, un codeur qui exploite le contexte peut faire mieux.";
    in_bits = "In bits" | "En bits";
    in_nats = "In nats" | "En nats";
    in_base = "In another base" | "Dans une autre base";
    of_message = "The information of a message" | "Information d'un message";
    divergence = "Cross-entropy and divergence" | "Entropie croisée et divergence";

    probability = "Take the probability $p$ of each of the $n$ symbols." | "Relever la probabilité $p$ de chacun des $n$ symboles.";
    probability_of_count = "For each of the $n$ symbols, the probability $p$ is its count over the total $N$."
        | "Diviser l'effectif de chacun des $n$ symboles par le total $N$ : c'est sa probabilité $p$.";
    information(log, units) = "A symbol carries the information $I = −{log} p$, in {units}." | "Calculer l'information de chaque symbole, $I = −{log} p$, en {units}.";
    change_of_base(base) = "On a calculator, use $log_{base} x = ln x / ln {base}$." | "À la calculatrice, utiliser $log_{base} x = ln x / ln {base}$.";
    entropy(log) = "The entropy is the mean information, $H = Σ p × I = −Σ p {log} p$. A symbol with $p = 0$ adds nothing."
        | "En prendre la moyenne : c'est l'entropie, $H = Σ p × I = −Σ p {log} p$. Un symbole tel que $p = 0$ n'ajoute rien.";
    greatest(log) = "Check that $H ≤ {log} n$, the entropy of $n$ equally likely symbols." | "Vérifier que $H ≤ {log} n$, entropie de $n$ symboles équiprobables.";
    fixed_length(log, units) = "Codewords of one fixed length need $ℓ = ⌈{log} n⌉$ {units}, and at least one."
        | "Pour un code à longueur fixe, prévoir $ℓ = ⌈{log} n⌉$ {units} par mot-code, et au moins un.";

    model = "The symbols come with the probabilities $p$, but the code is made for $q$." | "Coder selon la loi $q$ des symboles qui suivent en réalité la loi $p$.";
    cost_of_symbol(log) = "That code spends $c = −{log} q$ on a symbol." | "Calculer le coût de chaque symbole, $c = −{log} q$.";
    cross_entropy(log) = "The cross-entropy is the mean cost, $C = Σ p × c = −Σ p {log} q$. A symbol with $p = 0$ adds nothing."
        | "En prendre la moyenne selon $p$ : c'est l'entropie croisée, $C = Σ p × c = −Σ p {log} q$. Un symbole tel que $p = 0$ n'ajoute rien.";
    excess(log) = "The divergence is the excess over the entropy $H$ of $p$: $D(p ‖ q) = C − H = Σ p {log} (p / q)$."
        | "Retrancher l'entropie $H$ de $p$ : il reste la divergence, $D(p ‖ q) = C − H = Σ p {log} (p / q)$.";

    count_in_message = "Count how often each symbol $s$ comes in the message: $n(s)$ times." | "Relever l'effectif $n(s)$ de chaque symbole $s$ dans le message.";
    add_up(log) = "The information of independent symbols adds up: $I = Σ n(s) × I(s)$, with $I(s) = −{log} p$."
        | "Additionner les informations, puisque les symboles sont indépendants : $I = Σ n(s) × I(s)$, avec $I(s) = −{log} p$.";
}
