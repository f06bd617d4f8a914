use crate::lang::sentences;

sentences! {
    title = "Joint law" | "Loi jointe";
    about = "The margins, conditional laws, entropies and mutual information of two variables."
        | "Les lois marginales et conditionnelles, les entropies et l'information mutuelle de deux variables.";
    x_key = "The values of X, one for each row." | "Les valeurs de X, une par ligne.";
    y_key = "The values of Y, one for each column." | "Les valeurs de Y, une par colonne.";
    table_key = "Counts or probabilities, a row for each x: 1 2; 3 4, or [[1, 2], [3, 4]]."
        | "Des effectifs ou des probabilités, une ligne par valeur de x : 1 2; 3 4, ou [[1, 2], [3, 4]].";
    px = "Law of X" | "Loi de X";
    py = "Law of Y" | "Loi de Y";
    y_given_x = "Law of Y given X" | "Loi de Y sachant X";
    x_given_y = "Law of X given Y" | "Loi de X sachant Y";
    hx = "Entropy H(X)" | "Entropie H(X)";
    hy = "Entropy H(Y)" | "Entropie H(Y)";
    hxy = "Joint entropy H(X,Y)" | "Entropie conjointe H(X,Y)";
    hy_given_x = "Conditional entropy H(Y|X)" | "Entropie conditionnelle H(Y|X)";
    hx_given_y = "Conditional entropy H(X|Y)" | "Entropie conditionnelle H(X|Y)";
    mutual_information = "Mutual information I(X;Y)" | "Information mutuelle I(X;Y)";
    independent = "X and Y are independent" | "X et Y sont indépendantes";
    joint_table = "Joint table" | "Table de la loi jointe";
    margins = "Margins" | "Lois marginales";
    entropies = "Entropies" | "Entropies";
    overlap = "How the entropies overlap" | "Recouvrement des entropies";

    empty_table = "The table has no cells." | "La table ne contient aucune case.";
    ragged(row, cells, first) = "Row {row} has {cells} {cells|cell|cells}, but row 1 has {first}. Every row needs the same length."
        | "La ligne {row} compte {cells} {cells|case|cases}, mais la ligne 1 en compte {first}. Toutes les lignes doivent avoir la même longueur.";
    rows(count) = "{count} {count|row|rows}" | "{count} {count|ligne|lignes}";
    columns(count) = "{count} {count|column|columns}" | "{count} {count|colonne|colonnes}";
    label_count(key, labels, size) = "{key} has {labels} {labels|label|labels}, but the table has {size}."
        | "{key} a {labels} {labels|étiquette|étiquettes}, mais la table a {size}.";

    start = "The table has a row for each value of X and a column for each value of Y." | "La table a une ligne par valeur de X et une colonne par valeur de Y.";
    counts(total) = "Its cells are counts, out of {total}." | "Ses cases sont des effectifs, sur un total de {total}.";
    margin(event, terms, sum, probability) = "The cells where {event} add up to {terms} = {sum}, so P({event}) = {probability}."
        | "Les cases où {event} totalisent {terms} = {sum}, d'où P({event}) = {probability}.";
    all_products = "Every cell is the product of its two margins, so X and Y are independent."
        | "Chaque case est le produit de ses deux marges : X et Y sont indépendantes.";
    not_a_product(x, y, cell, px, py) = "P({x}, {y}) = {cell} is not the product of its margins, {px} × {py}, so X and Y are not independent."
        | "P({x}, {y}) = {cell} n'est pas le produit de ses marges, {px} × {py} : X et Y ne sont pas indépendantes.";
    given_start(known, other) = "Once {known} is known, the law of {other} is the cells with that value, divided by their sum."
        | "Une fois {known} connue, la loi de {other} s'obtient en divisant par leur somme les cases qui ont cette valeur.";
    given(event, sum, law) = "Given {event}, each cell is divided by {sum}: {law}." | "Sachant {event}, on divise chaque case par {sum} : {law}.";
    entropies_start = "Each entropy is drawn as a bar. What X and Y have in common is where their bars overlap."
        | "Chaque entropie est figurée par une barre. Ce que X et Y ont en commun correspond au recouvrement de leurs barres.";
    margin_entropy(variable, entropy) = "From the margin of {variable}: H({variable}) = −Σ p log₂ p = {entropy} {entropy|bit|bits}."
        | "D'après la loi marginale de {variable} : H({variable}) = −Σ p log₂ p = {entropy} {entropy|bit|bits}.";
    joint_entropy(entropy) = "The same sum over all the cells gives H(X,Y) = {entropy} {entropy|bit|bits}."
        | "La même somme, sur toutes les cases, donne H(X,Y) = {entropy} {entropy|bit|bits}.";
    chain_rule(other, known, name, entropy) = "By the chain rule, what {other} still holds once {known} is known is {name} = H(X,Y) − H({known}) = {entropy} {entropy|bit|bits}."
        | "D'après la règle de la chaîne, l'incertitude qui reste sur {other}, une fois {known} connue, vaut {name} = H(X,Y) − H({known}) = {entropy} {entropy|bit|bits}.";
    shared(apart, together, shared) = "Apart, X and Y would take {apart} {apart|bit|bits}, and together they take {together}. The saving is I(X;Y) = {shared} {shared|bit|bits}."
        | "Séparément, X et Y demanderaient {apart} {apart|bit|bits} ; ensemble, {together}. Le gain est I(X;Y) = {shared} {shared|bit|bits}.";
    ask_margin(event) = "Give P({event})." | "Donnez P({event}).";
    ask_independent = "Are X and Y independent?" | "X et Y sont-elles indépendantes ?";
    ask_given(other, event) = "Give the law of {other} given {event}." | "Donnez la loi de {other} sachant {event}.";
    ask_amount(name) = "Give {name}, in bits." | "Donnez {name}, en bits.";
    swapped = "It looks as if you swapped X and Y, as in H(X|Y) for H(Y|X). The variable after the bar is the one that is known."
        | "Vous semblez avoir échangé X et Y, par exemple H(X|Y) au lieu de H(Y|X). La variable placée après la barre est celle que l'on connaît.";
}
