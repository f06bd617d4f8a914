pub(crate) use crate::codec::shared::words::bits_per_symbol;
use crate::lang::sentences;

sentences! {
    successive_trees = "The tree after each symbol" | "L'arbre après chaque symbole";
    list = "List" | "Liste";
    trees = "Trees" | "Arbres";
    by_number = "Nodes" | "Nœuds";
    node = "node" | "nœud";
    leaf = "leaf" | "feuille";
    before = "before" | "avant";
    after = "after" | "après";
    tree_before = "Before" | "Avant";
    tree_after = "After" | "Après";
    bits_sent = "bits sent" | "bits émis";
    rate = "rate" | "débit";

    ask_bits(symbol) = "Give all the bits that are sent for “{symbol}”." | "Donnez tous les bits émis pour « {symbol} ».";
    known(symbol, word) = "“{symbol}” has a leaf: send the path to it, {word}." | "« {symbol} » a une feuille : on émet le chemin qui y mène, {word}.";
    known_read(word, symbol) = "{word} leads to the leaf of “{symbol}”." | "{word} mène à la feuille de « {symbol} ».";
    escape(symbol, word) = "“{symbol}” has no leaf yet: send the escape's codeword, {word}, to announce a new symbol."
        | "« {symbol} » n'a pas encore de feuille : on émet le mot-code de l'échappement, {word}, pour annoncer un nouveau symbole.";
    escape_read(word) = "{word} leads to the escape, so the symbol is a new one." | "{word} mène à l'échappement : le symbole est donc nouveau.";
    empty_escape(symbol) = "“{symbol}” has no leaf yet. The escape is the root, so its path takes no bit: the first symbol is bound to be new."
        | "« {symbol} » n'a pas encore de feuille. L'échappement est la racine, et son chemin ne coûte aucun bit : le premier symbole est forcément nouveau.";
    empty_escape_read = "The root is the escape, so no bit is needed to reach it: the first symbol is bound to be new."
        | "La racine est l'échappement, que l'on atteint sans lire de bit : le premier symbole est forcément nouveau.";
    literal(symbol, literal) = "To say which symbol is new, send the literal of “{symbol}”, {literal}."
        | "Pour dire quel est le nouveau symbole, on émet le code de transmission de « {symbol} », {literal}.";
    with_escape(escape, word) = "After the escape's {escape}, that makes {word}." | "Avec le {escape} de l'échappement, cela fait {word}.";
    literal_read(literal, symbol) = "After the escape comes a literal: {literal} is that of “{symbol}”."
        | "Après l'échappement vient un code de transmission : {literal} est celui de « {symbol} ».";

    list_starts = "No symbol has come yet, so the tree is the escape alone, which stands for them all. Weights are shown in brackets."
        | "Aucun symbole n'est encore apparu : l'arbre se réduit à l'échappement, qui les représente tous. Les poids sont notés entre parenthèses.";
    enters(symbol) = "“{symbol}” comes into the list, just above the escape." | "« {symbol} » entre dans la liste, juste au-dessus de l'échappement.";
    keeps_place(symbol) = "“{symbol}” is counted. It outweighs no symbol above it, so it keeps its place in the list."
        | "On compte « {symbol} ». Aucun symbole placé plus haut n'est plus léger : il garde sa place dans la liste.";
    overtakes(symbol, other) = "“{symbol}” is counted. It now outweighs “{other}”, and moves above it in the list."
        | "On compte « {symbol} ». Il pèse maintenant plus que « {other} », et passe au-dessus de lui dans la liste.";
    merged(one, zero, parent) = "The last two entries, {one} (bit 1) and {zero} (bit 0), merge into {parent}."
        | "Les deux dernières entrées, {one} (bit 1) et {zero} (bit 0), fusionnent en {parent}.";
    tied(other) = "It weighs as much as {other}, and so goes above it." | "À égalité de poids avec {other}, ce nœud se place au-dessus.";
    tree_is_whole = "That is the root of the new tree." | "C'est la racine du nouvel arbre.";
    merged_at_once(merges, most) = "The tree is built again. Its {merges} merges are made in one step, as no more than {most} are shown one by one."
        | "On reconstruit l'arbre. Ses {merges} fusions sont faites en une seule étape : on ne les détaille que jusqu'à {most}.";

    tree_starts = "No symbol has come yet, so the escape is the root. Each node is shown with its number (#), its symbol if it is a leaf, and its weight in brackets."
        | "Aucun symbole n'est encore apparu : l'échappement est la racine. Chaque nœud est noté avec son numéro (#), son symbole si c'est une feuille, et son poids entre parenthèses.";
    root_number = "number of the root" | "numéro de la racine";
    why_siblings = "With this property, merging the nodes in pairs from the lowest number up is a run of Huffman's algorithm. So there is no need to rebuild the tree: it is enough to keep the weights in order."
        | "Avec cette propriété, fusionner les nœuds deux à deux, par numéros croissants, c'est dérouler l'algorithme de Huffman. Inutile donc de reconstruire l'arbre : il suffit de garder les poids dans l'ordre.";
    why_leaves_first = "Ties allow several Huffman trees. With the leaves first, Vitter's method keeps one of least height, which limits the cost of a rare or new symbol."
        | "Les égalités autorisent plusieurs arbres de Huffman. En plaçant les feuilles d'abord, la méthode de Vitter en garde un de hauteur minimale, ce qui limite le coût d'un symbole rare ou nouveau.";
    split(parent, escape, leaf) = "The new symbol needs a leaf: the escape {parent} becomes the parent of {escape} and {leaf}, both of weight 0."
        | "Il faut une feuille au nouveau symbole : l'échappement {parent} devient le père de {escape} et de {leaf}, tous deux de poids 0.";
    number_of(leaf) = "for {leaf}" | "pour {leaf}";
    took_escape(leaf) = "No other symbol is still to come, so the escape is of no more use: its leaf becomes {leaf}."
        | "Tous les autres symboles sont déjà apparus, et l'échappement ne servira plus : sa feuille devient {leaf}.";
    swapped(node, leader, moved) = "With 1 more, {node} would outweigh {leader}, the highest-numbered node of its weight. So they swap first, and the former becomes {moved}."
        | "Avec 1 de plus, {node} pèserait plus que {leader}, le nœud de même poids qui a le plus grand numéro. On les échange d'abord : le premier devient {moved}.";
    leaf_swapped(node, leader, moved) = "With 1 more, {node} would outweigh {leader}, the highest-numbered leaf of its weight. So they swap first, and the former becomes {moved}."
        | "Avec 1 de plus, {node} pèserait plus que {leader}, la feuille de même poids qui a le plus grand numéro. On les échange d'abord : la première devient {moved}.";
    leaf_slid(leaf, count, passed, moved) = "With 1 more, {leaf} would outweigh the inner {count|node|nodes} {passed}. It slides past first, and becomes {moved}."
        | "Avec 1 de plus, la feuille {leaf} pèserait plus que {count|le nœud interne|les nœuds internes} {passed}. Elle glisse d'abord au-delà, et devient {moved}.";
    inner_slid(node, count, passed, moved) = "With 1 more, the inner node {node} would weigh as much as the {count|leaf|leaves} {passed}, and leaves must come first. It slides past, and becomes {moved}."
        | "Avec 1 de plus, le nœud interne {node} pèserait autant que {count|la feuille|les feuilles} {passed}, qui {count|doit|doivent} alors le précéder. Il glisse au-delà, et devient {moved}.";
    ask_swap(node) = "Node {node} is about to gain 1. With which node does it swap first?" | "Le nœud {node} va gagner 1. Avec quel nœud l'échange-t-on d'abord ?";
    no_swap = "None" | "Aucun";
    swap_advice = "Find the highest-numbered node of the same weight. A node swaps neither with itself nor with its parent."
        | "Cherchez le nœud de même poids qui a le plus grand numéro. Un nœud ne s'échange ni avec lui-même ni avec son père.";
    leaf_swap_advice = "Find the highest-numbered leaf of the same weight. Inner nodes do not count here."
        | "Cherchez la feuille de même poids qui a le plus grand numéro. Les nœuds internes ne comptent pas ici.";
    ask_slide(node) = "Before it gains 1, does {node} slide? If so, choose the last node that it passes."
        | "Avant de gagner 1, {node} doit-il glisser ? Si oui, choisissez le dernier nœud qu'il dépasse.";
    no_slide = "It stays" | "Il reste en place";
    leaf_slide_advice = "A leaf passes the inner nodes of its own weight, and no others." | "Une feuille dépasse les nœuds internes de même poids, et eux seuls.";
    inner_slide_advice = "An inner node passes the leaves that weigh 1 more than it does, and no others."
        | "Un nœud interne dépasse les feuilles qui pèsent 1 de plus que lui, et elles seules.";
    up_to(first, last) = "{first} to {last}" | "{first} à {last}";
    waits(leaf, parent) = "As the escape's sibling, {leaf} weighs as much as its own parent, which it cannot slide past. It waits, and the climb starts at {parent}."
        | "Sœur de l'échappement, la feuille {leaf} pèse autant que son propre père, qu'elle ne peut pas dépasser. Elle attend, et la remontée part de {parent}.";
    leader_gains(node) = "Node {node} has the highest number of its weight, so it can gain 1."
        | "Le nœud {node} a le plus grand numéro parmi ceux de son poids : il peut gagner 1.";
    gains_under_parent(node) = "Node {node} gains 1 with no swap, as the highest-numbered node of its weight is its own parent."
        | "Le nœud {node} gagne 1 sans échange, car le nœud de même poids qui a le plus grand numéro est son propre père.";
    gains(node) = "Where it stands, {node} has no node to slide past, so it can gain 1." | "À cette place, {node} n'a aucun nœud à dépasser : il peut gagner 1.";
    parent_next(parent) = "Its parent, {parent}, is next." | "On passe à son père, {parent}.";
    former_parent_next(parent) = "Its former parent, {parent}, is next, as a heavier leaf has taken its place there."
        | "On passe à son ancien père, {parent}, sous lequel une feuille plus lourde l'a remplacé.";
    root_gains(root) = "The root, {root}, gains 1: its weight is the number of symbols so far." | "La racine, {root}, gagne 1 : son poids est le nombre de symboles déjà vus.";
    waiting_leaf_gains(leaf) = "Last, {leaf} gains the 1 that it was waiting for." | "Enfin, la feuille {leaf}, qui attendait, gagne 1.";
}
