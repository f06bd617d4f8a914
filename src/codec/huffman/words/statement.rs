use crate::lang::sentences;

sentences! {
    huffman = "Use a Huffman code." | "On utilise un code de Huffman.";
    dummies = "Dummy symbols of weight 0 may be added, so that every merge takes $D$ nodes."
        | "On ajoute au besoin des symboles fictifs de poids nul, pour que chaque fusion prenne $D$ nœuds.";
    list(count) = "The nodes are listed by falling weight, equal symbols in the source's order, and each merge takes the last {count}."
        | "Les nœuds sont rangés par poids décroissant, les symboles ex æquo dans l'ordre de la source, et chaque fusion prend les {count} derniers.";
    two = "two" | "deux";
    goes_above = "A new node goes above any of the same weight." | "Un nouveau nœud se place au-dessus de ceux de même poids.";
    goes_below = "A new node goes below any of the same weight." | "Un nouveau nœud se place au-dessous de ceux de même poids.";
    heavier_gets_zero = "In a merge, the bit 0 goes to the heavier node or, at equal weights, to the one that is listed first."
        | "Dans une fusion, le bit 0 va au nœud le plus lourd ou, à poids égal, au premier dans la liste.";
    lighter_gets_zero = "In a merge, the bit 0 goes to the lighter node or, at equal weights, to the one that is listed last."
        | "Dans une fusion, le bit 0 va au nœud le plus léger ou, à poids égal, au dernier dans la liste.";
    digits_from_heaviest = "In a merge, the digits go in order from the heaviest node to the lightest, and at equal weights down the list."
        | "Dans une fusion, les chiffres sont attribués dans l'ordre du nœud le plus lourd au plus léger et, à poids égal, en descendant la liste.";
    digits_from_lightest = "In a merge, the digits go in order from the lightest node, even a dummy, to the heaviest, and at equal weights up the list."
        | "Dans une fusion, les chiffres sont attribués par poids croissant, nœuds fictifs compris, et, à poids égal, en remontant la liste.";
    heavier_drawn_first = "The tree is drawn with its heavier branches first." | "L'arbre est dessiné en commençant par les branches les plus lourdes.";
    lighter_drawn_first = "The tree is drawn with its lighter branches first." | "L'arbre est dessiné en commençant par les branches les plus légères.";
    from_the_tree = "Codewords are read from the root down." | "Les mots-codes se lisent à partir de la racine.";
    canonical = "The codewords are canonical: only their lengths are worked out. Taken by rising length, equals in the source's order, each symbol gets the least codeword that has no earlier one as a prefix."
        | "Les mots-codes sont canoniques : on ne calcule que leurs longueurs. Par longueur croissante, les ex æquo dans l'ordre de la source, chaque symbole reçoit le plus petit mot-code dont aucun des précédents n'est préfixe.";

    ask_dummies = "How many dummy symbols of weight 0 are needed, for every merge to take $D$ nodes?"
        | "Combien faut-il de symboles fictifs de poids nul pour que chaque fusion prenne $D$ nœuds ?";
    dummies_hint = "Each merge leaves $D − 1$ fewer nodes, and the last must leave only the root."
        | "Chaque fusion retire $D − 1$ nœuds, et la dernière ne doit laisser que la racine.";
    ask_merges = "Give the weight of the node that each merge makes, in order." | "Donnez, dans l'ordre, le poids du nœud créé par chaque fusion.";
    ask_code = "Build the tree, and give the codeword of each symbol." | "Construisez l'arbre, et donnez le mot-code de chaque symbole.";
    ask_block_code = "Build the tree, and give the codeword of each block." | "Construisez l'arbre, et donnez le mot-code de chaque bloc.";
    binary_hint = "Merge the two lightest nodes, and put their sum back in the list. Sort again before each merge: a new node need not be among the lightest."
        | "Fusionnez les deux nœuds les plus légers, et replacez leur somme dans la liste. Retriez avant chaque fusion : un nouveau nœud n'est pas forcément parmi les plus légers.";
    radix_hint = "Each merge leaves $D − 1$ fewer nodes: add dummy symbols until $D − 1$ divides the number of leaves less one. Then always merge the $D$ lightest nodes."
        | "Chaque fusion retire $D − 1$ nœuds : ajoutez des symboles fictifs jusqu'à ce que $D − 1$ divise le nombre de feuilles moins un. Fusionnez ensuite toujours les $D$ nœuds les plus légers.";
    ask_shannon = "What upper bound does Shannon's theorem put on the mean length per symbol?"
        | "Quelle borne supérieure le théorème de Shannon donne-t-il à la longueur moyenne par symbole ?";
    shannon_hint = "Start from the entropy, counted in the code's digits. Each codeword wastes at most one digit, which its symbols share."
        | "Partez de l'entropie, comptée en chiffres du code. Chaque mot-code perd au plus un chiffre, que ses symboles se partagent.";
    ask_gallager = "What upper bound does Gallager's theorem put on the mean length per symbol?"
        | "Quelle borne supérieure le théorème de Gallager donne-t-il à la longueur moyenne par symbole ?";
    gallager_hint = "On average, a codeword exceeds the entropy by at most the greatest probability $p_max$, plus $0.086$ if $p_max < 1/2$. The symbols of a block share that excess."
        | "En moyenne, un mot-code dépasse l'entropie d'au plus la plus grande probabilité $p_max$, augmentée de $0,086$ si $p_max < 1/2$. Les symboles d'un bloc se partagent cet écart.";
}
