use crate::lang::sentences;

sentences! {
    probability_of(state) = "the probability of “{state}”" | "la probabilité de « {state} »";
    entropy_of(state) = "the entropy of the row of “{state}”" | "l'entropie de la ligne de « {state} »";
    add_up_to(sum) = "Your probabilities add up to {sum}, not 1." | "La somme de vos probabilités vaut {sum}, et non 1.";
    would_move(state, now, later) = "Your distribution is not stationary: in one step, the probability of “{state}” would go from {now} to {later}."
        | "Votre loi n'est pas stationnaire : en un pas, la probabilité de « {state} » passerait de {now} à {later}.";

    uniform = "It looks as if you wrote the equations along the rows, which always makes the states equally likely. The ways into a state are in its column."
        | "Vous semblez avoir écrit les équations le long des lignes, ce qui rend toujours les états équiprobables. Les façons d'arriver dans un état se lisent dans sa colonne.";
    not_scaled = "It looks as if you stopped at the weights. Their proportions are right: divide each by their total."
        | "Vous semblez en être resté aux poids. Leurs proportions sont justes : divisez chacun par leur total.";
    one_step = "It looks as if you took the mean of each column. That is one step from equally likely states, and further steps would change it again."
        | "Vous semblez avoir pris la moyenne de chaque colonne. Cela ne fait qu'un pas à partir d'états équiprobables, et les pas suivants modifieraient encore cette loi.";
    unweighted = "It looks as if you took the plain mean of the rows' entropies. Weight each by the stationary probability of its state."
        | "Vous semblez avoir pris la moyenne simple des entropies des lignes. Pondérez chacune par la probabilité stationnaire de son état.";
    added_up = "It looks as if you added the rows' entropies up. Weight each by the stationary probability of its state."
        | "Vous semblez avoir additionné les entropies des lignes. Pondérez chacune par la probabilité stationnaire de son état.";
    entropy_for_rate = "It looks as if you gave the entropy of the stationary distribution, which ignores the state before. The rate comes from the rows."
        | "Vous semblez avoir donné l'entropie de la loi stationnaire, qui ignore l'état précédent. Le taux se calcule à partir des lignes.";
    rate_for_entropy = "It looks as if you gave the entropy rate. What is asked comes from the stationary distribution alone."
        | "Vous semblez avoir donné le taux d'entropie. Ce qui est demandé ne dépend que de la loi stationnaire.";
}
