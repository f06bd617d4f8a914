use crate::lang::sentences;

sentences! {
    of_probabilities = "A Markov source goes from state to state, and emits each state that it enters. A row gives the probabilities of what follows its state:"
        | "Une source de Markov passe d'état en état, et émet chaque état où elle entre. Chaque ligne donne les probabilités de ce qui suit son état :";
    of_weights = "A Markov source goes from state to state, and emits each state that it enters. Divided by its sum, a row gives the probabilities of what follows its state:"
        | "Une source de Markov passe d'état en état, et émet chaque état où elle entre. Divisée par sa somme, chaque ligne donne les probabilités de ce qui suit son état :";
    from = "from" | "de";
    to = "to" | "vers";
    states(count, names) = "The source has the {count|state|states} {names}." | "La source a pour {count|état|états} {names}.";

    ask_stationary = "Find the stationary distribution: the probability of each state in the long run." | "Déterminez la loi stationnaire, c'est-à-dire la probabilité de chaque état à long terme.";
    stationary_hint = "A step must leave it unchanged: $π(j) = Σ p(i, j) × π(i)$ for each state $j$, down its column. The probabilities also add up to 1."
        | "Un pas doit la laisser inchangée : $π(j) = Σ p(i, j) × π(i)$ pour chaque état $j$, en descendant sa colonne. De plus, la somme des probabilités vaut 1.";
    ask_entropy = "Work out the entropy of the stationary distribution, in bits." | "Calculez l'entropie de la loi stationnaire, en bits.";
    entropy_hint = "$H(π) = −Σ π(i) log₂ π(i)$, with a term for each state." | "$H(π) = −Σ π(i) log₂ π(i)$, avec un terme par état.";
    ask_state_entropies = "For each state, work out the entropy of what follows it, in bits." | "Pour chaque état, calculez l'entropie de ce qui le suit, en bits.";
    state_entropies_hint = "Each row is a distribution. A probability of 0 adds nothing to its entropy." | "Chaque ligne est une loi. Une probabilité nulle n'ajoute rien à son entropie.";
    ask_rate = "Work out the source's entropy rate, in bits per symbol." | "Calculez le taux d'entropie de la source, en bits par symbole.";
    rate_hint = "Take the entropy of each row, and weight it by the stationary probability of its state." | "Prenez l'entropie de chaque ligne, et pondérez-la par la probabilité stationnaire de son état.";
}
