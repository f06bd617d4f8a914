use crate::lang::sentences;

sentences! {
    row_of(event) = "the row ${event}$" | "la ligne ${event}$";
    distribution_given(other, event) = "the distribution of ${other}$ given ${event}$" | "la loi de ${other}$ sachant ${event}$";
    row_adds_up_to(event, total) = "Given ${event}$, your probabilities add up to {total}, where those of a distribution add up to 1."
        | "Sachant ${event}$, la somme de vos probabilités vaut {total}, alors que celle d'une loi vaut 1.";
    above_unconditional(other, known) = "Your value exceeds $H({other})$, yet on average, knowing ${known}$ never adds to the uncertainty."
        | "Votre valeur dépasse $H({other})$, or connaître ${known}$ n'augmente jamais l'incertitude en moyenne.";
    above_the_sum = "Your value exceeds $H(X) + H(Y)$, yet coding the pair never costs more than coding $X$ and $Y$ apart."
        | "Votre valeur dépasse $H(X) + H(Y)$, or coder le couple ne coûte jamais plus que coder $X$ et $Y$ séparément.";
    below_one_alone(variable) = "Your value is below $H({variable})$, yet the pair holds at least as much information as ${variable}$ alone."
        | "Votre valeur est inférieure à $H({variable})$, or le couple contient au moins autant d'information que ${variable}$ seule.";
    negative_overlap = "A mutual information is never negative." | "Une information mutuelle n'est jamais négative.";
    above_one_alone(variable) = "Your value exceeds $H({variable})$, yet ${variable}$ cannot share more information than it holds."
        | "Votre valeur dépasse $H({variable})$, or ${variable}$ ne peut pas partager plus d'information qu'elle n'en contient.";
    test_this_cell(x, y) = "Independence must hold in every cell. Test the one where ${x}$ and ${y}$."
        | "L'indépendance doit se vérifier dans toutes les cases. Testez celle où ${x}$ et ${y}$.";
    find_a_cell = "To say no, you need a cell that is not the product of its marginals. Test them again, with exact fractions."
        | "Pour répondre non, il faut une case qui ne soit pas le produit de ses probabilités marginales. Refaites le test avec des fractions exactes.";

    counts = "It looks as if you gave counts. Divide each by the total of the table to get a probability."
        | "Vous semblez avoir donné des effectifs. Divisez chacun par le total du tableau pour obtenir une probabilité.";
    transposed = "It looks as if you swapped the rows and the columns. Give a row for each value of $X$."
        | "Vous semblez avoir échangé les lignes et les colonnes. Donnez une ligne par valeur de $X$.";
    products = "It looks as if you multiplied the marginals, which only holds for independent variables. Find the probability of each pair itself."
        | "Vous semblez avoir multiplié les lois marginales, ce qui ne vaut que pour des variables indépendantes. Cherchez directement la probabilité de chaque couple.";
    conditioned = "It looks as if you divided by the total of the row, which gives $p(y | x)$. In a joint distribution, it is the whole table that adds up to 1."
        | "Vous semblez avoir divisé par le total de la ligne, ce qui donne $p(y | x)$. Dans une loi jointe, c'est le tableau entier qui a pour somme 1.";
    other_variable = "It looks as if you took the other variable's marginal. The sums of the rows give that of $X$, and the sums of the columns that of $Y$."
        | "Vous semblez avoir pris la loi marginale de l'autre variable. Les sommes des lignes donnent celle de $X$, et les sommes des colonnes celle de $Y$.";
    not_divided = "It looks as if you kept the joint probabilities $p(x, y)$. Divide them by the probability of what is known."
        | "Vous semblez avoir gardé les probabilités jointes $p(x, y)$. Divisez-les par la probabilité de ce qui est connu.";
    sum_of_entropies = "It looks as if you added $H(X)$ and $H(Y)$, which only holds for independent variables. Work out a term for each cell."
        | "Vous semblez avoir additionné $H(X)$ et $H(Y)$, ce qui ne vaut que pour des variables indépendantes. Calculez un terme par case.";
    weighted_early = "It looks as if you multiplied by the probability of the condition. That weight only comes in with the mean."
        | "Vous semblez avoir multiplié par la probabilité de la condition. Ce poids n'intervient que dans la moyenne.";
    unweighted = "It looks as if you gave the same weight to every value of the known variable. Weight each entropy by the probability of its value."
        | "Vous semblez avoir donné le même poids à toutes les valeurs de la variable connue. Pondérez chaque entropie par la probabilité de sa valeur.";
    condition_ignored = "This is the entropy with nothing known, which is only the same for independent variables. Work from the conditional distributions."
        | "C'est l'entropie sans condition, qui n'est la même que pour des variables indépendantes. Partez des lois conditionnelles.";
    mismatched = "It looks as if you subtracted the other variable's conditional entropy. $H(Y)$ goes with $H(Y | X)$, and $H(X)$ with $H(X | Y)$."
        | "Vous semblez avoir retranché l'entropie conditionnelle de l'autre variable. $H(Y)$ va avec $H(Y | X)$, et $H(X)$ avec $H(X | Y)$.";
}
