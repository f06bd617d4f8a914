use crate::lang::sentences;

sentences! {
    title = "Adaptive Huffman code" | "Code de Huffman adaptatif";
    about = "Huffman coding in one pass: both sides keep the tree of the counts so far."
        | "Le codage de Huffman en une seule passe : codeur et décodeur tiennent à jour l'arbre des effectifs observés.";
    method_key = "Rebuild the tree for each symbol, as on the sheet, or update it by FGK or by Vitter's method."
        | "Reconstruire l'arbre à chaque symbole, comme dans le cours, ou le mettre à jour par FGK ou par la méthode de Vitter.";
    literals_key = "The word that names each new symbol: A=00 B=01. By default, its index in binary."
        | "Le mot qui désigne chaque nouveau symbole : A=00 B=01. Par défaut, son indice en binaire.";
    node(number, weight) = "#{number}, of weight {weight}" | "le n° {number}, de poids {weight}";
    leaf_node(number, symbol, weight) = "#{number}, “{symbol}”, of weight {weight}" | "le n° {number}, « {symbol} », de poids {weight}";
    counts = "Counts" | "Effectifs";
    by_number = "Nodes" | "Nœuds";
    leaf = "leaf" | "feuille";
    literals_form = "Literals are written A=00 B=01, or as a table." | "Les littéraux s'écrivent A=00 B=01, ou sous forme de table.";
    literal_stranger(symbol) = "“{symbol}” has a literal, but is not in the alphabet." | "« {symbol} » a un littéral, mais n'est pas dans l'alphabet.";
    not_new = "an escape announces a new symbol, and this one has already come" | "un échappement annonce un nouveau symbole, or celui-ci est déjà apparu";

    rebuild_rule = "The tree starts with the escape alone. Each symbol is coded with the tree as it stands, then counted, and the tree is built again."
        | "L'arbre ne contient d'abord que l'échappement. Chaque symbole est codé avec l'arbre courant, puis compté, et l'arbre est reconstruit.";
    fgk_rule = "The tree starts with the escape alone. Nodes are numbered (#) so that weights never fall as numbers rise, and siblings are neighbours; FGK keeps that true by swaps."
        | "L'arbre ne contient d'abord que l'échappement. Les nœuds sont numérotés (#) par poids croissant, deux frères ayant des numéros consécutifs ; FGK maintient cet ordre par des échanges.";
    vitter_rule = "The tree starts with the escape alone. Nodes are numbered (#) by rising weight, and Vitter's method keeps the leaves of each weight below its inner nodes."
        | "L'arbre ne contient d'abord que l'échappement. Les nœuds sont numérotés (#) par poids croissant, et la méthode de Vitter garde, à poids égal, les feuilles avant les nœuds internes.";
    known(symbol, word) = "“{symbol}” is in the tree, and its path spells {word}." | "« {symbol} » est dans l'arbre, et son chemin donne {word}.";
    first(symbol, literal) = "The first symbol is bound to be new, so “{symbol}” sends its literal alone: {literal}."
        | "Le premier symbole est forcément nouveau : pour « {symbol} », on n'envoie que le littéral, {literal}.";
    new(symbol, escape, literal) = "“{symbol}” is new: send the escape's word, {escape}, then its literal, {literal}."
        | "« {symbol} » est nouveau : on envoie le mot de l'échappement, {escape}, puis son littéral, {literal}.";
    known_read(word, symbol) = "{word} leads to the leaf of “{symbol}”." | "{word} mène à la feuille de « {symbol} ».";
    first_read(literal, symbol) = "The first symbol is a literal alone: {literal} is “{symbol}”." | "Le premier symbole est un littéral seul : {literal} désigne « {symbol} ».";
    new_read(escape, literal, symbol) = "{escape} leads to the escape, so a literal follows: {literal} is “{symbol}”."
        | "{escape} mène à l'échappement, donc un littéral suit : {literal} désigne « {symbol} ».";
    rebuilt(symbol, count) = "The count of “{symbol}” is now {count}. The tree is built again, with the digit 0 on the lighter branches."
        | "L'effectif de « {symbol} » passe à {count}. On reconstruit l'arbre, avec le chiffre 0 sur les branches les plus légères.";
    split(symbol) = "The escape's leaf splits: a new escape is its 0 child, and “{symbol}” its 1 child."
        | "La feuille de l'échappement se dédouble : un nouvel échappement en est le fils 0, et « {symbol} » le fils 1.";
    took_escape(symbol) = "No other symbol is still to come, so “{symbol}” takes the escape's leaf."
        | "Tous les autres symboles sont déjà apparus : « {symbol} » prend la feuille de l'échappement.";
    leaf_swapped(node, other) = "First, the leaf swaps with the highest-numbered leaf of its weight. It is now {node}; the other is {other}."
        | "La feuille est d'abord échangée avec la feuille de même poids qui a le plus grand numéro. Elle devient {node} ; l'autre devient {other}.";
    swapped(node, other) = "Before it gains weight, a node swaps with the highest-numbered of its equals. It is now {node}; the other is {other}."
        | "Avant que son poids augmente, un nœud est échangé avec le nœud de même poids qui a le plus grand numéro. Il devient {node} ; l'autre devient {other}.";
    leaf_slid(count, node) = "Before it gains weight, the leaf slides past {count} inner {count|node|nodes} of its weight. It is now {node}."
        | "Avant que son poids augmente, la feuille passe devant {count} {count|nœud interne|nœuds internes} de même poids. Elle devient {node}.";
    inner_slid(count, node) = "Before it gains weight, the inner node slides past {count} {count|leaf|leaves} of the next weight. It is now {node}."
        | "Avant que son poids augmente, le nœud interne passe devant {count} {count|feuille|feuilles} de poids immédiatement supérieur. Il devient {node}.";
    raised(symbol, weight) = "“{symbol}” now weighs {weight}, and the nodes above it have been raised. The weights are in order again."
        | "« {symbol} » a maintenant le poids {weight}, et ses ancêtres ont été mis à jour. Les poids sont de nouveau dans l'ordre.";
    updated_first = "It looks as if you updated the tree before coding each symbol. The sheet's algorithm has that slip too, but its example codes first, as the decoder requires."
        | "Vous semblez avoir mis l'arbre à jour avant de coder chaque symbole. L'algorithme du cours contient la même erreur, mais son exemple code d'abord, comme l'exige le décodeur.";
}
