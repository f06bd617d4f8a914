use crate::lang::sentences;

sentences! {
    literal_table = "Each symbol of the alphabet has a fixed codeword, its literal:" | "Chaque symbole de l'alphabet a un code de transmission, fixé d'avance :";
    literal_rule(width) = "A symbol's literal is its index in the alphabet, from 0, written on {width} {width|bit|bits}."
        | "Le code de transmission d'un symbole est son indice dans l'alphabet, à partir de 0, écrit sur {width} {width|bit|bits}.";
    phased_rule(long, wide, offset, narrow) = "Literals are phased: each of the first {long} symbols of the alphabet sends its index, from 0, on {wide} bits, and any other its index less {offset}, on {narrow} {narrow|bit|bits}."
        | "Les codes de transmission sont échelonnés : chacun des {long} premiers symboles de l'alphabet émet son indice, à partir de 0, sur {wide} bits, et tout autre son indice moins {offset}, sur {narrow} {narrow|bit|bits}.";
    phased_alike(symbols, width) = "Literals are phased, but {symbols} is a power of 2: each symbol sends its index, from 0, on {width} {width|bit|bits}."
        | "Les codes de transmission sont échelonnés, mais {symbols} est une puissance de 2 : chaque symbole émet son indice, à partir de 0, sur {width} {width|bit|bits}.";
    adaptive_code = "Use adaptive Huffman coding. At first the tree is one leaf of weight 0, the escape. A symbol that has come before is sent as its codeword; a new one, as the escape's codeword, then its literal. The tree is updated afterwards."
        | "On utilise le codage de Huffman adaptatif. L'arbre se réduit d'abord à une feuille de poids 0, l'échappement. Un symbole déjà vu est émis par son mot-code ; un nouveau, par celui de l'échappement suivi de son code de transmission. L'arbre est mis à jour ensuite.";
    rebuild = "The tree is rebuilt after each symbol, from the list of the symbols seen, by falling count: a new one comes last, and a symbol only passes those that it outnumbers. The escape always closes the list, with the weight 0; while it is alone, its codeword is 0. Each merge takes the last two entries, and the new node goes above those of its weight."
        | "L'arbre est reconstruit après chaque symbole, à partir de la liste des symboles vus, par effectif décroissant : un nouveau se place en dernier, et un symbole ne dépasse que ceux d'effectif strictement inférieur. L'échappement ferme toujours la liste, avec le poids 0 ; tant qu'il est seul, son mot-code est 0. Chaque fusion prend les deux dernières entrées, et le nouveau nœud passe au-dessus de ceux de même poids.";
    last_entry_gets_zero = "In a merge, the bit 0 goes to the lighter entry or, at equal weights, to the last in the list."
        | "Dans une fusion, le bit 0 va à l'entrée la plus légère ou, à poids égal, à la dernière de la liste.";
    last_entry_gets_one = "In a merge, the bit 0 goes to the heavier entry or, at equal weights, to the one that is higher in the list."
        | "Dans une fusion, le bit 0 va à l'entrée la plus lourde ou, à poids égal, à la plus haute dans la liste.";
    lower_number_gets_zero = "Of two siblings, the one with the lower number gets the bit 0." | "De deux frères, celui qui a le plus petit numéro reçoit le bit 0.";
    higher_number_gets_zero = "Of two siblings, the one with the higher number gets the bit 0." | "De deux frères, celui qui a le plus grand numéro reçoit le bit 0.";
    escape_goes = "The last symbol of the alphabet to come just takes the escape's leaf, and there is no escape from then on."
        | "Le dernier symbole de l'alphabet à apparaître prend simplement la feuille de l'échappement, qui disparaît.";
    escape_stays = "The escape stays in the tree, even once every symbol of the alphabet has come."
        | "L'échappement reste dans l'arbre, même quand tous les symboles de l'alphabet sont apparus.";
    numbered_tree = "While the escape is alone, its codeword is empty. A new symbol gives it two children of weight 0, the symbol and a new escape. Nodes are numbered downwards as they are made: the root has the highest number, the escape the lowest. A node that moves takes its subtree along, and the numbers stay in place."
        | "Tant que l'échappement est seul, son mot-code est vide. Un nouveau symbole lui donne deux fils de poids 0, le symbole et un nouvel échappement. Les nœuds reçoivent à leur création des numéros décroissants : la racine a le plus grand, l'échappement le plus petit. Un nœud déplacé emporte son sous-arbre, et les numéros restent en place.";
    lone_symbol = "A symbol that is alone in the tree has the codeword 0." | "Un symbole seul dans l'arbre a pour mot-code 0.";
    fgk = "The update is FGK's: from the symbol's leaf up to the root, each node swaps with the highest-numbered node of its weight, unless that is its parent. It then gains 1, and the parent that it now has comes next."
        | "La mise à jour est celle de FGK : de la feuille du symbole à la racine, chaque nœud est échangé avec le nœud de même poids qui a le plus grand numéro, sauf si c'est son père. Il gagne ensuite 1, et l'on passe à son père actuel.";
    vitter = "The update is Vitter's. The symbol's leaf swaps with the highest-numbered leaf of its weight, then the climb to the root starts. Before it gains 1, a leaf of weight $w$ slides past the inner nodes of weight $w$, and an inner node past the leaves of weight $w + 1$; each node passed moves down one number. Next comes a leaf's new parent, or an inner node's former parent. If the symbol's leaf is the escape's sibling when the climb starts, start from its parent, and add 1 to the leaf last."
        | "La mise à jour est celle de Vitter. La feuille du symbole est échangée avec la feuille de même poids qui a le plus grand numéro, puis on remonte vers la racine. Avant de gagner 1, une feuille de poids $w$ glisse au-delà des nœuds internes de poids $w$, et un nœud interne au-delà des feuilles de poids $w + 1$ ; chaque nœud dépassé recule d'un numéro. On passe ensuite au nouveau père d'une feuille, ou à l'ancien père d'un nœud interne. Si la feuille du symbole est sœur de l'échappement au moment de remonter, on part de son père, et elle gagne 1 en dernier.";

    ask_words = "Give the bits sent for each symbol." | "Donnez les bits émis pour chaque symbole.";
    words_hint = "Code each symbol with the tree as it stands, and only then update it. Draw the tree again after each symbol, with its weights."
        | "Codez chaque symbole avec l'arbre tel qu'il est, et ne le mettez à jour qu'ensuite. Redessinez l'arbre après chaque symbole, avec ses poids.";
    bits_hint = "Write the bits of the symbols one after another. A new symbol costs the escape's codeword and a literal."
        | "Mettez bout à bout les bits de chaque symbole. Un nouveau symbole coûte le mot-code de l'échappement et un code de transmission.";
    decoding_hint = "Follow the bits from the root to a leaf, and read a literal if it is the escape. Update the tree as the encoder did before you read on."
        | "Suivez les bits de la racine jusqu'à une feuille, et lisez un code de transmission si c'est l'échappement. Mettez l'arbre à jour comme le codeur avant de lire la suite.";
}
