use crate::lang::sentences;

sentences! {
    idea = "Huffman's code needs the probabilities in advance. Here both sides keep the Huffman tree of the symbols sent so far: a symbol is coded with the tree as it stands, and only then counted, so the decoder can do the same. A symbol that has no leaf yet is announced by a special leaf, the escape, then named by a fixed codeword, its literal."
        | "Le code de Huffman suppose les probabilités connues d'avance. Ici, le codeur et le décodeur tiennent chacun l'arbre de Huffman des symboles déjà émis : un symbole est codé avec l'arbre courant, et compté seulement ensuite, si bien que le décodeur peut en faire autant. Un symbole qui n'a pas encore de feuille est annoncé par une feuille spéciale, l'échappement, puis désigné par un mot-code fixe, son code de transmission.";
    cost = "With $n$ different symbols, rebuilding the tree takes $n$ merges for each symbol of the message. FGK and Vitter's method only climb from one leaf to the root. The tree takes memory in proportion to $n$."
        | "Avec $n$ symboles distincts, reconstruire l'arbre demande $n$ fusions à chaque symbole du message. FGK et la méthode de Vitter ne font que remonter d'une feuille à la racine. L'arbre occupe une mémoire proportionnelle à $n$.";
    merits = "It reads the message once and sends no table of counts. But each first occurrence is costly, so it only pays on a long message. Like any Huffman code, it spends at least one bit on a symbol, and one wrong bit can spoil the decoder's tree for good."
        | "Il ne lit le message qu'une fois et ne transmet aucune table d'effectifs. Mais chaque première apparition coûte cher : il n'est rentable que sur un long message. Comme tout code de Huffman, il dépense au moins un bit par symbole, et un seul bit erroné peut fausser pour de bon l'arbre du décodeur.";
    rebuild = "A new tree after each symbol" | "Un nouvel arbre après chaque symbole";
    fgk = "The update of Faller, Gallager and Knuth (FGK)" | "La mise à jour de Faller, Gallager et Knuth (FGK)";
    vitter = "Vitter's update" | "La mise à jour de Vitter";
    phased = "FGK with phased literals, and an escape that stays" | "FGK avec des codes de transmission échelonnés et un échappement qui reste";

    send_path = "For each symbol, send the bits on the path from the root to its leaf, or to the escape if the symbol is new;"
        | "Pour chaque symbole, émettre les bits du chemin qui va de la racine à sa feuille, ou à l'échappement si le symbole est nouveau ;";
    read_path = "For each symbol, follow the bits from the root to a leaf: it is the symbol's, or the escape if the symbol is new;"
        | "Pour chaque symbole, suivre les bits de la racine jusqu'à une feuille : c'est la sienne, ou l'échappement si le symbole est nouveau ;";
    send_literal = "if it is new, send its literal, which the table gives;" | "s'il est nouveau, émettre son code de transmission, donné par la table ;";
    read_literal = "if it is new, read its literal, and look that up in the table;" | "s'il est nouveau, lire son code de transmission, donné par la table ;";
    send_index = "if it is new, send its literal: its index, from 0, among the $n$ symbols of the alphabet, on $⌈log₂ n⌉$ bits;"
        | "s'il est nouveau, émettre son code de transmission : son indice, à partir de 0, parmi les $n$ symboles de l'alphabet, sur $⌈log₂ n⌉$ bits ;";
    read_index = "if it is new, read its literal: its index, from 0, among the $n$ symbols of the alphabet, on $⌈log₂ n⌉$ bits;"
        | "s'il est nouveau, lire son code de transmission : son indice, à partir de 0, parmi les $n$ symboles de l'alphabet, sur $⌈log₂ n⌉$ bits ;";
    send_phased = "if it is new, send its index $i$, from 0, among $2^e + r$ symbols ($r < 2^e$): $i$ on $e + 1$ bits if $i < 2 × r$, or else $i − r$ on $e$ bits;"
        | "s'il est nouveau, émettre son indice $i$, à partir de 0, parmi $2^e + r$ symboles ($r < 2^e$) : $i$ sur $e + 1$ bits si $i < 2 × r$, sinon $i − r$ sur $e$ bits ;";
    read_phased = "if it is new, read its index $i$, from 0, among $2^e + r$ symbols ($r < 2^e$): $e$ bits give $i − r$, but if they are below $r$, $e + 1$ bits give $i$;"
        | "s'il est nouveau, lire son indice $i$, à partir de 0, parmi $2^e + r$ symboles ($r < 2^e$) : $e$ bits donnent $i − r$, mais s'ils valent moins de $r$, $e + 1$ bits donnent $i$ ;";
    end_sending = "Stop after the last symbol: nothing marks the end. The rate is the number of bits over the number of symbols."
        | "S'arrêter après le dernier symbole : rien ne marque la fin. Le débit est le nombre de bits divisé par le nombre de symboles.";
    end_reading = "Stop at the end of the bits, or after the stated number of symbols." | "S'arrêter à la fin des bits, ou après le nombre de symboles annoncé.";

    start_list = "Start with the escape (esc) alone in the list, with the codeword 0. It always keeps the weight 0, and the last place."
        | "Partir d'une liste réduite à l'échappement (éch), de mot-code 0. Il garde toujours le poids 0 et la dernière place.";
    count = "add 1 to its weight $w$ (a new symbol comes in at 0, just above the escape), and move it above the symbols that are now lighter;"
        | "ajouter 1 à son poids $w$ (un nouveau entre à 0, juste au-dessus de l'échappement), et le placer au-dessus des symboles plus légers ;";
    merge(last, other) = "rebuild the tree: in a copy of the list, merge the last two entries (bit {last} for the last, {other} for the other) until one is left;"
        | "refaire l'arbre : sur une copie de la liste, fusionner les deux dernières entrées ({last} à la dernière, {other} à l'autre), et répéter ;";
    tie = "each new node weighs their sum, and goes back in the list above all the entries that weigh as much or less."
        | "chaque nouveau nœud pèse leur somme, et se place dans la liste au-dessus de toutes les entrées de poids inférieur ou égal.";

    start_tree = "Start with one leaf, the escape (esc): its weight is 0, its codeword is empty, and its number is $2 × n − 1$, for an alphabet of $n$ symbols."
        | "Partir d'une seule feuille, l'échappement (éch), de poids 0, de mot-code vide et de numéro $2 × n − 1$, pour un alphabet de $n$ symboles.";
    start_lasting_escape = "Start with one leaf, the escape (esc), which always stays: its weight is 0, its codeword is empty, and its number is $2 × n + 1$, for $n$ symbols."
        | "Partir d'une seule feuille, l'échappement (éch), qui restera toujours, de poids 0, de mot-code vide et de numéro $2 × n + 1$, pour $n$ symboles.";
    sibling_property = "Keep the sibling property: the weights $w$ never fall as the numbers (#) rise, and two siblings have consecutive numbers."
        | "Garder la propriété de fratrie : les poids $w$ ne baissent jamais quand les numéros (#) montent, et deux frères ont des numéros consécutifs.";
    leaves_first = "At equal weights, keep the leaves numbered below the inner nodes."
        | "À poids égal, garder les feuilles avant les nœuds internes dans l'ordre des numéros.";
    places = "Move a node with its weight and subtree; numbers and bits stay in place." | "Déplacer un nœud avec son poids et son sous-arbre ; numéros et bits restent en place.";
    split(lower, higher) = "if it is new, give the escape, number $k$, two children of weight 0: a new escape (bit {lower}, number $k − 2$) and the symbol (bit {higher}, $k − 1$);"
        | "s'il est nouveau, donner à l'échappement, numéro $k$, deux fils de poids 0 : l'échappement (bit {lower}, numéro $k − 2$) et le symbole (bit {higher}, $k − 1$) ;";
    last_symbol = "but if no other symbol of the alphabet is still to come, just give it the escape's leaf;"
        | "mais si tous les autres symboles de l'alphabet sont déjà apparus, lui donner simplement la feuille de l'échappement ;";

    fgk_climb = "then, for each node from the symbol's leaf up to the root:" | "puis, pour chaque nœud, de la feuille du symbole à la racine :";
    swap = "swap it with the highest-numbered node of its weight, unless that is its parent;"
        | "l'échanger avec le nœud de même poids qui a le plus grand numéro, sauf si c'est son père ;";
    fgk_increment = "add 1 to its weight, and go to the parent that it now has." | "ajouter 1 à son poids, et passer à son père actuel.";

    leaf_swap = "swap the symbol's leaf with the highest-numbered leaf of its weight;" | "échanger la feuille du symbole avec la feuille de même poids qui a le plus grand numéro ;";
    wait = "if it is now the escape's sibling, start the climb at its parent, and add 1 to the leaf only after the root;"
        | "si elle est alors sœur de l'échappement, commencer la remontée à son père, et n'ajouter 1 à la feuille qu'après la racine ;";
    vitter_climb = "climb from the leaf to the root; for each node, of weight $w$:" | "remonter de la feuille à la racine ; pour chaque nœud, de poids $w$ :";
    leaf_slide = "slide a leaf past the inner nodes of weight $w$: it takes their highest number, and each of them moves down one;"
        | "faire glisser une feuille au-delà des nœuds internes de poids $w$ : elle prend leur plus grand numéro, et chacun recule d'un numéro ;";
    inner_slide = "slide an inner node past the leaves of weight $w + 1$: it takes their highest number, and each of them moves down one;"
        | "faire glisser un nœud interne au-delà des feuilles de poids $w + 1$ : il prend leur plus grand numéro, et chacune recule d'un numéro ;";
    vitter_increment = "add 1 to its weight; go to a leaf's new parent, or to the parent that an inner node had before it slid."
        | "ajouter 1 à son poids ; passer au nouveau père d'une feuille, ou au père qu'un nœud interne avait avant de glisser.";
}
