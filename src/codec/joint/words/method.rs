use crate::lang::sentences;

sentences! {
    idea = "One table says all there is to know of two variables: the probability of each pair of values. Adding up a row or a column forgets one variable, and dividing it by its sum takes that value as known. The entropies of these distributions measure how many bits one variable saves on the other."
        | "Un seul tableau dit tout de deux variables : il donne la probabilité de chaque couple de valeurs. Sommer une ligne ou une colonne revient à oublier une variable ; la diviser par sa somme, à tenir cette valeur pour connue. Les entropies de ces lois mesurent combien de bits une variable fait gagner sur l'autre.";
    cost = "A few passes over the table, with one logarithm for each cell in each." | "Quelques parcours du tableau, avec chaque fois un logarithme par case.";
    merits = "It shows why a context helps: on average, knowing $X$ never makes $Y$ dearer to code, and makes it cheaper unless they are independent. But it needs a probability for every pair, and each further variable multiplies the size of the table."
        | "On y voit pourquoi un contexte est utile : en moyenne, connaître $X$ ne rend jamais $Y$ plus coûteuse à coder, et fait gagner des bits dès qu'elles ne sont pas indépendantes. Mais il faut une probabilité par couple, et chaque variable de plus multiplie la taille du tableau.";
    dependent = "Two dependent variables" | "Deux variables dépendantes";
    independent = "Two independent variables" | "Deux variables indépendantes";

    cells = "The cell of row $x$ and column $y$ is $p(x, y) = P(X = x, Y = y)$." | "Lire $p(x, y) = P(X = x, Y = y)$ dans la case de la ligne $x$ et de la colonne $y$.";
    cells_of_counts = "The cell of row $x$ and column $y$ counts the $n(x, y)$ cases where both $X = x$ and $Y = y$. Over the total $N$ of all the cells, it is $p(x, y) = P(X = x, Y = y)$."
        | "Relever, en ligne $x$ et en colonne $y$, le nombre $n(x, y)$ des cas où $X = x$ et $Y = y$. Le diviser par le total $N$ des cases : c'est $p(x, y) = P(X = x, Y = y)$.";
    row_sum = "Add up each row for the marginal of $X$: $p(x) = Σ_y p(x, y)$." | "Sommer chaque ligne pour obtenir la loi marginale de $X$ : $p(x) = Σ_y p(x, y)$.";
    column_sum = "Add up each column for the marginal of $Y$: $p(y) = Σ_x p(x, y)$." | "Sommer chaque colonne pour obtenir celle de $Y$ : $p(y) = Σ_x p(x, y)$.";
    product_test = "$X$ and $Y$ are independent exactly when $p(x) × p(y) = p(x, y)$ in every cell." | "Conclure à l'indépendance si $p(x) × p(y) = p(x, y)$ dans toutes les cases.";

    keep_row = "For each $x$ with $p(x) > 0$, keep only its row:" | "Pour chaque $x$ tel que $p(x) > 0$, ne garder que sa ligne :";
    keep_column = "For each $y$ with $p(y) > 0$, keep only its column:" | "Pour chaque $y$ tel que $p(y) > 0$, ne garder que sa colonne :";
    divide(outcome, known) = "divide each of its cells by their sum: $p({outcome} | {known}) = p(x, y) / p({known})$."
        | "en diviser chaque case par leur somme : $p({outcome} | {known}) = p(x, y) / p({known})$.";

    entropy = "A distribution's entropy is $−Σ p log₂ p$, over its probabilities other than 0." | "Pour l'entropie d'une loi, calculer $−Σ p log₂ p$ sur ses probabilités non nulles.";
    marginal_entropy = "For $H(X)$, take the probabilities $p(x)$; for $H(Y)$, the $p(y)$." | "Pour $H(X)$, prendre les probabilités $p(x)$ ; pour $H(Y)$, les $p(y)$.";
    joint_entropy = "For the joint entropy $H(X, Y)$, take the $p(x, y)$ of all the cells." | "Pour l'entropie conjointe $H(X, Y)$, prendre les $p(x, y)$ de toutes les cases.";

    take_conditional(known, outcome) = "For each ${known}$ with $p({known}) > 0$, take the probabilities $p = p({outcome} | {known})$:"
        | "Pour chaque ${known}$ tel que $p({known}) > 0$, prendre les probabilités $p = p({outcome} | {known})$ :";
    entropy_given_value(other, known, value) = "their entropy is $H({other} | {known} = {value}) = −Σ p log₂ p$." | "calculer leur entropie, $H({other} | {known} = {value}) = −Σ p log₂ p$.";
    mean(other, known, value) = "Take the weighted mean: $H({other} | {known}) = Σ p({value}) × H({other} | {known} = {value})$."
        | "Prendre la moyenne pondérée : $H({other} | {known}) = Σ p({value}) × H({other} | {known} = {value})$.";
    chain(other, known) = "Check it by the chain rule: $H({other} | {known}) = H(X, Y) − H({known})$." | "Vérifier par la règle de la chaîne : $H({other} | {known}) = H(X, Y) − H({known})$.";

    overlap = "Draw $H(X)$ and $H(Y)$ as two bars that together span $H(X, Y)$." | "Figurer $H(X)$ et $H(Y)$ par deux barres qui, ensemble, couvrent $H(X, Y)$.";
    saving = "Their overlap is the mutual information, $I(X ; Y) = H(X) + H(Y) − H(X, Y)$."
        | "Mesurer leur recouvrement : c'est l'information mutuelle, $I(X ; Y) = H(X) + H(Y) − H(X, Y)$.";
    gain = "Check that $I(X ; Y) = H(Y) − H(Y | X) = H(X) − H(X | Y)$." | "Vérifier que $I(X ; Y) = H(Y) − H(Y | X) = H(X) − H(X | Y)$.";
}
