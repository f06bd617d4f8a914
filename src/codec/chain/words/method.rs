use crate::lang::sentences;

sentences! {
    idea = "In a Markov source, the next symbol depends on the last one, which is the source's state. In the long run each state takes a fixed share of the time: that is the stationary distribution. A coder that knows the state pays only for the doubt that it leaves, and the mean of that, the entropy rate, is the least that any code can spend per symbol."
        | "Dans une source de Markov, le prochain symbole dépend du dernier, qui est l'état de la source. À long terme, chaque état occupe une part fixe du temps : c'est la loi stationnaire. Un codeur qui connaît l'état ne paie que l'incertitude qui reste ; sa moyenne, le taux d'entropie, est le minimum qu'un code puisse dépenser par symbole.";
    cost = "For $n$ states, a system of $n − 1$ equations, which takes about $n³ / 3$ operations." | "Pour $n$ états, un système de $n − 1$ équations, soit environ $n³ / 3$ opérations.";
    merits = "It gives the exact limit of compression for a source with memory, against which PPM and DMC can be measured. It needs the transitions to be known, and not to change; to count them in a text, use the codec markov."
        | "Elle donne la limite exacte de compression d'une source avec mémoire, à laquelle comparer PPM et DMC. Elle suppose les transitions connues et constantes ; pour les compter dans un texte, utilisez le codec markov.";
    two = "Two states" | "Deux états";
    three = "Three states" | "Trois états";
    transient = "A state that is left for good" | "Un état transitoire";

    read = "Read $p(i, j)$, the probability of going from the state $i$ to the state $j$, in row $i$ and column $j$."
        | "Lire $p(i, j)$, la probabilité de passer de l'état $i$ à l'état $j$, à la ligne $i$ et à la colonne $j$.";
    set_aside = "Set aside any state that the source can leave for good: it has $π = 0$." | "Écarter tout état que la source peut quitter définitivement : il a $π = 0$.";
    balance = "For each other state $j$ but the first, write its balance equation, $π(j) = Σ p(i, j) × π(i)$, down its column."
        | "Pour chaque autre état $j$, sauf le premier, écrire son équation d'équilibre, $π(j) = Σ p(i, j) × π(i)$, en descendant sa colonne.";
    isolate = "From the last equation up, take $π(j)$ out of the right side, and divide the rest by $g$, which is 1 less its coefficient;"
        | "En remontant depuis la dernière équation, ôter $π(j)$ du second membre, et diviser le reste par $g$, qui vaut 1 moins son coefficient ;";
    replace = "then replace $π(j)$ by that expression in the equations above." | "puis remplacer $π(j)$ par cette expression dans les équations précédentes.";
    weigh = "Give the first state the weight $w = 1$, and work out the weights of the others from their equations, in order."
        | "Donner au premier état le poids $w = 1$, puis tirer de leurs équations les poids des autres, dans l'ordre.";
    scale = "Divide each weight by their total: $π(j) = w(j) / T$." | "Diviser chaque poids par leur total : $π(j) = w(j) / T$.";
    check = "Check the balance equation of the first state." | "Vérifier l'équation d'équilibre du premier état.";

    of_stationary = "The entropy of a symbol taken alone is $H(π) = −Σ π(i) log₂ π(i)$." | "L'entropie d'un symbole pris isolément est $H(π) = −Σ π(i) log₂ π(i)$.";
    of_state = "The entropy of what follows the state $i$ is that of its row: $H(i) = −Σ p(i, j) log₂ p(i, j)$."
        | "L'entropie de ce qui suit l'état $i$ est celle de sa ligne : $H(i) = −Σ p(i, j) log₂ p(i, j)$.";
    rate = "The entropy rate is their mean under the stationary distribution: $h = Σ π(i) H(i)$." | "Le taux d'entropie est leur moyenne selon la loi stationnaire : $h = Σ π(i) H(i)$.";
}
