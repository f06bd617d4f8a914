use crate::lang::sentences;

sentences! {
    idea = "A bit tells the most when its two values are equally likely. Fano's code therefore sorts the symbols, and cuts the list into two sides of nearly equal weight: the first bit says which side a symbol is on. Each side is cut in the same way, so the tree grows from the root down."
        | "Un bit apporte le plus d'information quand ses deux valeurs sont équiprobables. Le code de Fano trie donc les symboles, puis coupe la liste en deux groupes de poids presque égaux : le premier bit indique de quel côté se trouve un symbole. Chaque groupe est coupé à son tour, et l'arbre se construit ainsi de la racine vers les feuilles.";
    cost = "A sort and $n − 1$ cuts, for $n$ symbols, take a time of order $n log n$. A symbol is then encoded by one look-up, and decoded by one step down the tree for each digit."
        | "Pour $n$ symboles, un tri et $n − 1$ coupes prennent un temps de l'ordre de $n log n$. Ensuite, coder un symbole demande un accès à la table, et le décoder un pas dans l'arbre par chiffre.";
    merits = "It is quick by hand, leaves no branch of the tree unused, and stays within one bit of the entropy. But a cut takes no account of those that will follow, so Huffman's code is sometimes shorter."
        | "Il se construit vite à la main, ne laisse aucune branche inutilisée et reste à un bit au plus de l'entropie. Mais une coupe ne tient pas compte des suivantes : le code de Huffman est parfois plus court.";
    earlier = "The earlier cut, on a tie" | "La première coupe, en cas d'égalité";
    later = "The later cut, on a tie" | "La seconde coupe, en cas d'égalité";
    blocks = "Coding in blocks" | "Codage par blocs";

    order = "List the symbols by falling weight, equals in the source's order. This list is the first part."
        | "Ranger les symboles par poids décroissant, les ex æquo dans l'ordre de la source. Cette liste est la première partie.";
    even_cut = "While a part has several symbols, cut it in two where the gap between the weights of the two sides is least:"
        | "Tant qu'une partie compte plusieurs symboles, la couper en deux là où l'écart entre les poids des deux côtés est le plus faible :";
    take_earlier = "if two cuts leave the same gap, take the earlier;" | "si deux coupes laissent le même écart, retenir la première ;";
    take_later = "if two cuts leave the same gap, take the later;" | "si deux coupes laissent le même écart, retenir la seconde ;";
    label = "append $`0`$ to the codewords before the cut, and $`1`$ to those after it."
        | "ajouter $`0`$ à la fin des mots-codes situés avant la coupe, et $`1`$ à la fin des autres.";
}
