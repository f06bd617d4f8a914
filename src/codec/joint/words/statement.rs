use crate::lang::sentences;

sentences! {
    table_of_probabilities = "This table gives the joint distribution of two variables, with a row for each value of $X$ and a column for each value of $Y$:"
        | "Le tableau suivant donne la loi jointe de deux variables, avec une ligne par valeur de $X$ et une colonne par valeur de $Y$ :";
    table_of_counts = "This table has a row for each value of $X$ and a column for each value of $Y$. The probability of a pair is its count over the total:"
        | "Le tableau suivant a une ligne par valeur de $X$ et une colonne par valeur de $Y$. La probabilité d'un couple est son effectif divisé par le total :";
    table_of_proportions = "This table has a row for each value of $X$ and a column for each value of $Y$. The probability of a pair is its weight over the total:"
        | "Le tableau suivant a une ligne par valeur de $X$ et une colonne par valeur de $Y$. La probabilité d'un couple est son poids divisé par le total :";
    values(count, variable, values) = "${variable}$ takes the {count|value|values} {values}." | "${variable}$ prend {count|la valeur|les valeurs} {values}.";
    layout = "Their joint table has a row for each value of $X$ and a column for each value of $Y$, in that order."
        | "Le tableau de leur loi jointe a une ligne par valeur de $X$ et une colonne par valeur de $Y$, dans cet ordre.";

    ask_joint = "Give the joint distribution of $(X, Y)$: a row of probabilities for each value of $X$, and a column for each value of $Y$."
        | "Donnez la loi jointe de $(X, Y)$ : une ligne de probabilités par valeur de $X$, et une colonne par valeur de $Y$.";
    joint_hint = "Each cell is the probability that $X = x$ and $Y = y$ together. The whole table must add up to 1."
        | "Chaque case est la probabilité d'avoir à la fois $X = x$ et $Y = y$. Le total du tableau doit valoir 1.";
    ask_marginal(variable) = "Find the marginal distribution of ${variable}$." | "Déterminez la loi marginale de ${variable}$.";
    rows_hint = "Add up each row. The probabilities must come to 1." | "Sommez chaque ligne. Le total des probabilités doit valoir 1.";
    columns_hint = "Add up each column. The probabilities must come to 1." | "Sommez chaque colonne. Le total des probabilités doit valoir 1.";
    ask_conditionals(other, known) = "Find the distribution of ${other}$ given each value of ${known}$." | "Déterminez la loi de ${other}$ sachant chaque valeur de ${known}$.";
    conditionals_hint(outcome, known) = "$p({outcome} | {known}) = p(x, y) / p({known})$: divide by the probability of what is known."
        | "$p({outcome} | {known}) = p(x, y) / p({known})$ : divisez par la probabilité de ce qui est connu.";
    independent_hint = "Compare each $p(x, y)$ with $p(x) × p(y)$. One cell that differs is enough to say no."
        | "Comparez chaque $p(x, y)$ à $p(x) × p(y)$. Un seul écart suffit pour répondre non.";
    ask_entropy(variable) = "Work out the entropy $H({variable})$, in bits." | "Calculez l'entropie $H({variable})$, en bits.";
    entropy_hint(variable) = "Work out $−Σ p log₂ p$ over the marginal distribution of ${variable}$." | "Calculez $−Σ p log₂ p$ sur la loi marginale de ${variable}$.";
    ask_joint_entropy = "Work out the joint entropy $H(X, Y)$, in bits." | "Calculez l'entropie conjointe $H(X, Y)$, en bits.";
    joint_entropy_hint = "Work out $−Σ p log₂ p$ with a term for each cell. A cell of 0 adds nothing." | "Calculez $−Σ p log₂ p$ avec un terme par case. Une case nulle n'ajoute rien.";
    ask_line_entropies(other, known, value) = "Work out the entropy $H({other} | {known} = {value})$ for each value ${value}$ that occurs, in bits."
        | "Calculez l'entropie $H({other} | {known} = {value})$ pour chaque valeur ${value}$ possible, en bits.";
    line_entropies_hint(outcome, known) = "For each ${known}$, work out $−Σ p log₂ p$ over the probabilities $p({outcome} | {known})$."
        | "Pour chaque ${known}$, calculez $−Σ p log₂ p$ sur les probabilités $p({outcome} | {known})$.";
    ask_conditional_entropy(other, known) = "Work out the conditional entropy $H({other} | {known})$, in bits." | "Calculez l'entropie conditionnelle $H({other} | {known})$, en bits.";
    conditional_entropy_hint(other, known, value) = "Weight each $H({other} | {known} = {value})$ by $p({value})$, or take $H({known})$ away from $H(X, Y)$."
        | "Pondérez chaque $H({other} | {known} = {value})$ par $p({value})$, ou bien retranchez $H({known})$ de $H(X, Y)$.";
    ask_mutual_information = "Work out the mutual information $I(X ; Y)$, in bits." | "Calculez l'information mutuelle $I(X ; Y)$, en bits.";
    mutual_information_hint = "It is what knowing $X$ saves on $Y$: $H(Y) − H(Y | X)$." | "C'est ce que la connaissance de $X$ fait gagner sur $Y$ : $H(Y) − H(Y | X)$.";
}
