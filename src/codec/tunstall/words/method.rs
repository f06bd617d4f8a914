use crate::lang::sentences;

sentences! {
    idea = "Tunstall's code turns Huffman's round: the codewords all have one length, and the pieces of the message, called phrases, vary. Since every phrase costs the same, likely text should be cut into long phrases. The phrases are the leaves of a tree, grown by splitting the likeliest leaf for as long as there are codewords to spare."
        | "Le code de Tunstall prend le contre-pied de celui de Huffman : les mots-codes ont tous la même longueur, et ce sont les morceaux du message, appelés lexèmes, qui varient. Comme tous les lexèmes coûtent autant, un texte probable doit se découper en lexèmes longs. Ce sont les feuilles d'un arbre, que l'on fait croître en éclatant la feuille la plus probable tant qu'il reste assez de mots-codes.";
    cost = "For $M$ phrases, the tree has fewer than $2M$ nodes, and a priority queue grows it in about $M log₂ M$ operations. Encoding then follows one edge for each symbol, and decoding looks up one phrase for each codeword."
        | "Pour $M$ lexèmes, l'arbre compte moins de $2M$ nœuds, et une file de priorité le construit en $M log₂ M$ opérations environ. Le codage suit ensuite une arête par symbole, et le décodage consulte la table une fois par mot-code.";
    merits = "On a memoryless source, no dictionary with as many codewords compresses better. Decoding is fast, and a corrupted digit spoils only one phrase. But the probabilities must be known beforehand, and the rate nears the entropy slowly, while each extra bit in the codewords doubles the dictionary."
        | "Sur une source sans mémoire, aucun dictionnaire disposant d'autant de mots-codes ne comprime mieux. Le décodage est rapide, et un chiffre erroné n'altère qu'un lexème. En revanche, il faut connaître les probabilités d'avance, et le débit ne s'approche que lentement de l'entropie, alors que chaque bit ajouté aux mots-codes double le dictionnaire.";
    grown = "Tunstall's dictionary" | "Dictionnaire de Tunstall";
    given = "A given dictionary" | "Dictionnaire donné";
    any_words = "With any distinct codewords" | "Avec des mots-codes distincts quelconques";
    inadmissible = "A dictionary that is not admissible" | "Dictionnaire non admissible";

    room = "With $L$ digits in base $D$, there are $D^L$ codewords." | "Avec $L$ chiffres en base $D$, on dispose de $D^L$ mots-codes.";
    root = "Start from a root with a leaf for each of the $N$ symbols." | "Partir d'une racine portant une feuille pour chacun des $N$ symboles.";
    while_room = "While the number $M$ of leaves satisfies $M + N − 1 ≤ D^L$:" | "Tant que le nombre $M$ de feuilles vérifie $M + N − 1 ≤ D^L$ :";
    likeliest = "take the likeliest leaf $v$ (if tied, say the leftmost);" | "prendre la feuille $v$ la plus probable (à égalité, celle de gauche) ;";
    split = "split it: a child $v x$ for each symbol $x$, with $P(v x) = P(v) × P(x)$." | "l'éclater : un fils $v x$ par symbole $x$, avec $P(v x) = P(v) × P(x)$.";
    number = "Number the phrases from 0 in lexicographic order. A phrase's codeword is its index $i$, written on $L$ digits."
        | "Numéroter les lexèmes à partir de 0, dans l'ordre lexicographique. Le mot-code d'un lexème est son indice $i$, écrit sur $L$ chiffres.";
    number_any = "Give each phrase its own codeword of $L$ digits: any will do, such as its index $i$ in lexicographic order, from 0."
        | "Donner à chaque lexème son propre mot-code de $L$ chiffres, au choix : par exemple son indice $i$ dans l'ordre lexicographique, à partir de 0.";

    draw = "Draw the $M$ phrases as paths from one root, with a symbol on each edge." | "Tracer les $M$ lexèmes comme des chemins issus d'une même racine, à raison d'un symbole par arête.";
    least_length = "Take codewords of $L = ⌈log_D M⌉$ digits in base $D$, and one at least." | "Prendre des mots-codes de $L = ⌈log_D M⌉$ chiffres en base $D$, un au moins.";
    valid = "The dictionary is valid if every long enough string begins with a phrase: no branch is missing on the way to the phrases."
        | "Le dictionnaire est valide si toute chaîne assez longue commence par un lexème : aucune branche ne manque avant d'en atteindre un.";
    instantaneous = "It is instantaneous if no phrase is a prefix of another." | "Il est instantané si aucun lexème n'est préfixe d'un autre.";
    admissible = "It is admissible if it is valid and instantaneous, and $M$ is at most $D^L$, the number of codewords of $L$ digits in base $D$."
        | "Il est admissible s'il est valide et instantané, et si $M$ ne dépasse pas $D^L$, le nombre de mots-codes de $L$ chiffres en base $D$.";

    entropy = "The entropy is $H = −Σ P(x) log₂ P(x)$, over the symbols $x$." | "L'entropie vaut $H = −Σ P(x) log₂ P(x)$, somme sur les symboles $x$.";
    mean = "The mean length of a phrase $Y$ is $E[|Y|] = Σ P(v)$ over the inner nodes, root included; $P(v)$ is the product of the $P(x)$ on the way to $v$."
        | "Un lexème $Y$ a pour longueur moyenne $E[|Y|] = Σ P(v)$ sur les nœuds internes, racine comprise ; $P(v)$ est le produit des $P(x)$ menant à $v$.";
    rate = "With codewords of $L$ digits, the rate, or compression factor, is $κ = L / E[|Y|]$."
        | "Avec des mots-codes de $L$ chiffres, le débit, ou facteur de compression, vaut $κ = L / E[|Y|]$.";
    binary_bound = "Every admissible dictionary has $κ ≥ H$." | "Tout dictionnaire admissible vérifie $κ ≥ H$.";
    bound = "Every admissible dictionary has $κ ≥ H / log₂ D$, the entropy in base $D$." | "Tout dictionnaire admissible vérifie $κ ≥ H / log₂ D$, l'entropie en base $D$.";

    walk = "While symbols remain, follow them from the root down to a leaf:" | "Tant qu'il reste des symboles, les suivre de la racine à une feuille :";
    pad = "if they run out first, pad them to the first phrase that extends them;" | "s'ils s'épuisent avant, prendre le premier lexème qui les prolonge ;";
    send = "write the phrase's codeword: its index $i$, on $L$ digits." | "écrire le mot-code du lexème : son indice $i$, sur $L$ chiffres.";
    send_any = "write the codeword that the phrase was given." | "écrire le mot-code attribué à ce lexème.";
    group = "Cut the digits into codewords of $L$ digits, and for each:" | "Découper les chiffres en mots-codes de $L$ chiffres et, pour chacun :";
    look_up = "read it as a number $i$, and write the phrase of index $i$, counting from 0 in lexicographic order."
        | "le lire comme un nombre $i$, et écrire le lexème d'indice $i$, compté à partir de 0 dans l'ordre lexicographique.";
    trim = "If the message's length is given, drop any symbols beyond it." | "Si la longueur du message est donnée, écarter les symboles en trop.";
}
