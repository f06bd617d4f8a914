pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Joint distribution" | "Loi jointe";
    about = "The marginals, conditional distributions, entropies and mutual information of two variables."
        | "Les lois marginales et conditionnelles, les entropies et l'information mutuelle de deux variables.";
    x_field = "Values of X" | "Valeurs de X";
    x_key = "The values of X, one for each row." | "Les valeurs de X, une par ligne.";
    y_field = "Values of Y" | "Valeurs de Y";
    y_key = "The values of Y, one for each column." | "Les valeurs de Y, une par colonne.";
    table_field = "Table" | "Tableau";
    not_joint = "Each row adds up to 1, where a joint distribution adds up to 1 as a whole." | "Chaque ligne a pour somme 1, alors qu'une loi conjointe a pour somme 1 dans son ensemble.";
    rows_made_equal = "Each row adds up to 1, so normalize has made all the values of X equally likely."
        | "Chaque ligne a pour somme 1 : normalize a donc rendu équiprobables toutes les valeurs de X.";
    read_as_counts = "Each row adds up to 1, and the cells are read as counts." | "Chaque ligne a pour somme 1, et les cases sont lues comme des effectifs.";
    use_chain = "If these are the transitions of a Markov source, use the codec chain." | "S'il s'agit des transitions d'une source de Markov, utilisez le codec chain.";
    multiply_rows = "If they are the probabilities of Y given X, multiply each row by the probability of its x."
        | "S'il s'agit des probabilités de Y sachant X, multipliez chaque ligne par la probabilité de son x.";
    table_key = "Counts or probabilities, a row for each x: 1 2; 3 4, or [[1, 2], [3, 4]]."
        | "Des effectifs ou des probabilités, une ligne par valeur de x : 1 2; 3 4, ou [[1, 2], [3, 4]].";
    joint = "Distribution of $(X, Y)$" | "Loi de $(X, Y)$";
    px = "Distribution of $X$" | "Loi de $X$";
    py = "Distribution of $Y$" | "Loi de $Y$";
    y_given_x = "Distribution of $Y$ given $X$" | "Loi de $Y$ sachant $X$";
    x_given_y = "Distribution of $X$ given $Y$" | "Loi de $X$ sachant $Y$";
    hx = "Entropy $H(X)$" | "Entropie $H(X)$";
    hy = "Entropy $H(Y)$" | "Entropie $H(Y)$";
    hxy = "Joint entropy $H(X, Y)$" | "Entropie conjointe $H(X, Y)$";
    hy_given_each_x = "Entropies $H(Y | X = x)$" | "Entropies $H(Y | X = x)$";
    hx_given_each_y = "Entropies $H(X | Y = y)$" | "Entropies $H(X | Y = y)$";
    hy_given_x = "Conditional entropy $H(Y | X)$" | "Entropie conditionnelle $H(Y | X)$";
    hx_given_y = "Conditional entropy $H(X | Y)$" | "Entropie conditionnelle $H(X | Y)$";
    mutual_information = "Mutual information $I(X ; Y)$" | "Information mutuelle $I(X ; Y)$";
    independent = "$X$ and $Y$ are independent" | "$X$ et $Y$ sont indépendantes";
    joint_table = "Joint table" | "Tableau de la loi jointe";
    your_table = "Your table" | "Votre tableau";
    marginals = "Marginal distributions" | "Lois marginales";
    entropies = "Entropies" | "Entropies";
    overlap = "How the entropies overlap" | "Recouvrement des entropies";
    entropy_by_value(other, known) = "Entropy of ${other}$ for each value of ${known}$" | "Entropie de ${other}$ pour chaque valeur de ${known}$";
    other_than_zero(outcome, known) = "$p({outcome} | {known})$, if not 0" | "$p({outcome} | {known})$ non nulles";
    weighted_mean = "mean" | "moyenne";


    start = "The table has a row for each value of $X$ and a column for each value of $Y$, so each cell stands for a pair."
        | "Le tableau a une ligne par valeur de $X$ et une colonne par valeur de $Y$ : chaque case correspond à un couple.";
    row_filled(event, probabilities) = "The pairs where ${event}$ have the probabilities {probabilities}." | "Les couples où ${event}$ ont pour probabilités {probabilities}.";
    gather = "To study one variable alone, gather the cells where it has the same value."
        | "Pour étudier une variable seule, on regroupe les cases où elle a la même valeur.";
    row_marginal(event) = "All the cases where ${event}$ are in one row, whatever $Y$ is." | "Une même ligne réunit tous les cas où ${event}$, quelle que soit $Y$.";
    column_marginal(event) = "All the cases where ${event}$ are in one column, whatever $X$ is." | "Une même colonne réunit tous les cas où ${event}$, quelle que soit $X$.";
    all_products = "Every cell is the product of its two marginals, as here, so $X$ and $Y$ are independent."
        | "Comme ici, chaque case est le produit de ses deux probabilités marginales : $X$ et $Y$ sont indépendantes.";
    not_a_product = "This cell is not the product of its two marginals. One is enough: $X$ and $Y$ are not independent."
        | "Cette case n'est pas le produit de ses deux probabilités marginales. Cela suffit : $X$ et $Y$ ne sont pas indépendantes.";
    given_start(known, other) = "Once ${known}$ is known, only the cells with that value are still possible. Scaled to add up to 1, they are the distribution of ${other}$."
        | "Une fois ${known}$ connue, seules restent possibles les cases qui ont cette valeur. Ramenées à un total de 1, elles forment la loi de ${other}$.";
    given(event, other, probabilities) = "Given ${event}$, the distribution of ${other}$ is {probabilities}." | "Sachant ${event}$, la loi de ${other}$ est {probabilities}.";

    entropies_start = "An entropy is the mean number of bits that an outcome needs. In the sums, equal probabilities share one term."
        | "Une entropie est le nombre moyen de bits nécessaires pour coder une issue. Dans les sommes, on regroupe les probabilités égales.";
    marginal_entropy(variable) = "To code ${variable}$ alone, only its marginal distribution matters." | "Pour coder ${variable}$ seule, sa loi marginale suffit.";
    joint_entropy = "To code both at once, each cell is taken as one symbol." | "Pour coder les deux à la fois, on traite chaque case comme un symbole.";
    remaining_start(known, other) = "Each value of ${known}$ leaves ${other}$ a distribution of its own, and so an entropy of its own."
        | "À chaque valeur de ${known}$ correspond une loi de ${other}$, et donc une entropie.";
    certain(event, other) = "Given ${event}$, ${other}$ is certain, and costs nothing." | "Sachant ${event}$, ${other}$ est certaine, et ne coûte rien.";
    uncertain(event, other, values) = "Given ${event}$, ${other}$ can still take {values} values." | "Sachant ${event}$, ${other}$ peut encore prendre {values} valeurs.";
    mean(known) = "Each of these entropies counts as often as its value of ${known}$ occurs." | "Chacune de ces entropies est pondérée par la probabilité de la valeur de ${known}$ qui lui correspond.";
    chain_rule(known, other) = "Coding the pair is coding ${known}$, then ${other}$ given ${known}$. So a subtraction gives the same amount."
        | "Coder le couple revient à coder ${known}$, puis ${other}$ sachant ${known}$. Une soustraction redonne donc la même valeur.";
    overlap_start = "What $X$ and $Y$ have in common is counted in both $H(X)$ and $H(Y)$, but only once in $H(X, Y)$."
        | "Ce que $X$ et $Y$ ont en commun est compté à la fois dans $H(X)$ et dans $H(Y)$, mais une seule fois dans $H(X, Y)$.";
    saving = "Coding the pair takes fewer bits than coding $X$ and $Y$ apart." | "Coder le couple demande moins de bits que coder $X$ et $Y$ séparément.";
    no_saving = "$X$ and $Y$ are independent, so coding them together saves nothing." | "$X$ et $Y$ sont indépendantes : les coder ensemble ne fait rien gagner.";
    gain = "It is also what knowing one variable saves on the other, either way round." | "C'est aussi ce que la connaissance d'une variable fait gagner sur l'autre, dans les deux sens.";

    ask_marginal(event) = "Give $P({event})$." | "Donnez $P({event})$.";
    ask_independent = "Are $X$ and $Y$ independent?" | "$X$ et $Y$ sont-elles indépendantes ?";
    independence_advice = "Compare cells with the product of their two marginals. One cell that differs settles it."
        | "Comparez les cases au produit de leurs deux probabilités marginales. Une seule case qui en diffère suffit pour conclure.";
    ask_given(other, event) = "Give the distribution of ${other}$ given ${event}$." | "Donnez la loi de ${other}$ sachant ${event}$.";
    ask_amount(name) = "Give ${name}$, in bits." | "Donnez ${name}$, en bits.";
    swapped = "It looks as if you swapped $X$ and $Y$, as in $H(X | Y)$ for $H(Y | X)$. The variable after the bar is the one that is known."
        | "Vous semblez avoir échangé $X$ et $Y$, par exemple $H(X | Y)$ au lieu de $H(Y | X)$. La variable placée après la barre est celle que l'on connaît.";
}
