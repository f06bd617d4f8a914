use crate::lang::sentences;

sentences! {
    no_probability = "A probability lies between 0 and 1." | "Une probabilité est comprise entre 0 et 1.";
    adds_up_to(total) = "Your probabilities add up to {total}, where those of a distribution add up to 1."
        | "La somme de vos probabilités vaut {total}, alors que celle d'une loi vaut 1.";
    negative_entropy = "An entropy is never negative." | "Une entropie n'est jamais négative.";
    above_the_greatest(log, outcomes) = "An entropy never exceeds ${log} n$, where $n$ is the number of outcomes: here $n = {outcomes}$."
        | "Une entropie ne dépasse jamais ${log} n$, où $n$ est le nombre d'issues : ici, $n = {outcomes}$.";
    rounded_below_zero = "This amount is never negative, but rounding along the way would account for the gap. Keep four decimals in what you subtract."
        | "Cette quantité n'est jamais négative, mais des arrondis en cours de calcul expliqueraient l'écart. Gardez quatre décimales dans les termes de la différence.";
}
