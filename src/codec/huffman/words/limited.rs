use crate::lang::sentences;

sentences! {
    only_binary(radix) = "A limit on the length needs a binary code, and radix is {radix}." | "Une longueur maximale suppose un code binaire, or radix vaut {radix}.";
    too_few_words(limit, room, words, least) = "With {limit} {limit|bit|bits} at most, a prefix code has {room} codewords at most, and {words} are needed. Raise max_length to {least}."
        | "Avec au plus {limit} {limit|bit|bits}, un code préfixe compte au plus {room} mots-codes, or il en faut {words}. Portez max_length à {least}.";
    no_tree = "With max_length, only the lengths are worked out, and no tree. Leave assign out, or set it to canonical."
        | "Avec max_length, on ne calcule que les longueurs, sans arbre. Omettez assign, ou donnez-lui la valeur canonical.";

    limit(bits) = "No codeword may have more than {bits} {bits|bit|bits}." | "Aucun mot-code ne peut dépasser {bits} {bits|bit|bits}.";
    use_package_merge = "The code is the best binary prefix code within that limit, which package-merge finds."
        | "On cherche le meilleur code préfixe binaire qui respecte cette limite, par la méthode des paquets (package-merge).";
    ties = "In each list, symbols of equal weight are in the reverse of the source's order, and come before a package of that weight."
        | "Dans chaque liste, les symboles de même poids sont rangés à l'inverse de l'ordre de la source, et précèdent un paquet de ce poids.";
    ask_code = "Build the best code within the limit." | "Construisez le meilleur code qui respecte la limite.";
    ask_lengths = "Give the length of each codeword in the best code within the limit." | "Donnez la longueur de chaque mot-code du meilleur code qui respecte la limite.";
    hint = "Make a list for each depth, from the deepest up: the symbols, with the items of the list before, packed two by two. Then work back from the first $2n − 2$ items of the last list."
        | "Dressez une liste par profondeur, en partant de la plus grande : les symboles, plus les éléments de la liste précédente, groupés par deux. Revenez ensuite en arrière depuis les $2n − 2$ premiers éléments de la dernière liste.";

    limit_ignored = "It looks as if you used Huffman's code, with no limit. Its longest codewords are too long here."
        | "Vous semblez avoir utilisé le code de Huffman, sans limite. Ses plus longs mots-codes sont trop longs ici.";
    title = "A limit on the length, by package-merge" | "Longueur limitée, par la méthode des paquets";
    start_rule = "Make a list for each depth, from the greatest length allowed up to 1. The first holds the $n$ symbols, by rising weight."
        | "Dresser une liste par profondeur, de la plus grande longueur permise jusqu'à 1. La première contient les $n$ symboles, par poids croissant.";
    package_rule = "For the next list, pack the items of the last two by two, adding their weights, and drop one that is left over;"
        | "Pour la liste suivante, grouper deux par deux les éléments de la précédente en additionnant leurs poids, et abandonner celui qui resterait seul ;";
    merge_rule = "then merge these packages with the $n$ symbols by rising weight, a symbol first on a tie."
        | "fusionner ensuite ces paquets avec les $n$ symboles par poids croissant, le symbole d'abord en cas d'égalité.";
    take_rule = "In the list of depth 1, take the first $2n − 2$ items." | "Dans la liste de profondeur 1, retenir les $2n − 2$ premiers éléments.";
    unpack_rule = "Where $k$ packages are taken, take what they hold: the first $2k$ items of the list one deeper."
        | "Là où $k$ paquets sont retenus, retenir leur contenu : les $2k$ premiers éléments de la liste de profondeur suivante.";
    length_rule = "The length of a codeword is the number of lists in which its symbol is taken. Then go through the symbols by rising length:"
        | "La longueur d'un mot-code est le nombre de listes où son symbole est retenu. Parcourir ensuite les symboles par longueur croissante :";

    lists = "Lists" | "Listes";
    depth(depth) = "depth {depth}" | "prof. {depth}";
    packages = "Packages" | "Paquets";
    first_list(depth) = "The list of depth {depth} holds only the symbols. To take a symbol in a list is to give its codeword one more bit, at the price of its weight."
        | "La liste de profondeur {depth} ne contient que les symboles. Retenir un symbole dans une liste, c'est allonger son mot-code d'un bit, au prix de son poids.";
    never_deeper(symbols) = "With {symbols} symbols, no codeword needs to be longer than that." | "Avec {symbols} symboles, aucun mot-code n'a besoin d'être plus long.";
    packs(depth, packages) = "Two items at depth {depth} take as much room in the tree as one a level up. They make {packages} {packages|package|packages}, shown in brackets."
        | "Deux éléments à la profondeur {depth} occupent dans l'arbre autant de place qu'un seul au niveau supérieur. Ils forment {packages} {packages|paquet|paquets}, entre parenthèses.";
    one_left_over = "The heaviest item is left over, and dropped." | "L'élément le plus lourd reste seul, et on l'abandonne.";
    ask_packages(depth) = "Give the weights of the packages that the list of depth {depth} makes." | "Donnez les poids des paquets tirés de la liste de profondeur {depth}.";
    merges(depth) = "The packages and all the symbols make the list of depth {depth}." | "Les paquets et tous les symboles forment la liste de profondeur {depth}.";
    takes_first(items) = "A full tree with $n$ leaves has $2n − 2$ branches, so the {items} lightest items of depth 1 are taken, and starred."
        | "Un arbre complet à $n$ feuilles a $2n − 2$ branches : on marque donc d'une étoile les {items} éléments les plus légers de la profondeur 1.";
    unpacks(packages, above, items, depth) = "At depth {above}, {packages} {packages|package is|packages are} taken, and so are the first {items} items of depth {depth}."
        | "À la profondeur {above}, on a retenu {packages} {packages|paquet|paquets}, d'où les {items} premiers éléments de la profondeur {depth}.";
    nothing_to_unpack(above, depth) = "No package is taken at depth {above}, so nothing is at depth {depth}." | "Aucun paquet n'est retenu à la profondeur {above} : on ne retient donc rien à la profondeur {depth}.";
    items_taken = "(items taken)" | "(éléments retenus)";
    ask_taken(depth) = "How many items are taken at depth {depth}?" | "Combien d'éléments retient-on à la profondeur {depth} ?";
    is_taken(symbol, lists) = "“{symbol}” is taken in {lists} {lists|list|lists}, so its codeword has {lists} {lists|bit|bits}."
        | "« {symbol} » est retenu dans {lists} {lists|liste|listes} : son mot-code a donc {lists} {lists|bit|bits}.";

    too_long(name, bits, limit) = "The codeword of “{name}” has {bits} bits, past the limit of {limit}. Huffman's merges alone do not keep to it."
        | "Le mot-code de « {name} » a {bits} bits, au-delà de la limite de {limit}. Les seules fusions de Huffman ne la respectent pas.";
}
