use crate::lang::sentences;

sentences! {
    idea = "If the dictionary starts with every symbol, some known phrase always comes next, and its index is all that need be sent. Each phrase sent, with the symbol after it, makes a new entry. The decoder learns that symbol from the next phrase, and so builds the same dictionary one step behind."
        | "Si le dictionnaire contient dès le départ tous les symboles, la suite du message commence toujours par un mot connu, dont il suffit d'émettre l'indice. Chaque mot émis, prolongé du symbole qui le suit, forme une nouvelle entrée. Le décodeur découvre ce symbole avec le mot suivant : il construit le même dictionnaire, avec un temps de retard.";
    cost = "One pass, with one look-up for each symbol, and memory for one entry per index sent. With $k$ entries, an index takes about $log₂ k$ bits."
        | "Une seule passe, avec une recherche par symbole, et une entrée en mémoire par indice émis. Pour $k$ entrées, un indice occupe environ $log₂ k$ bits.";
    merits = "It is simple and fast, needs no probabilities, and unlike LZ78 sends no symbol beside the index. It learns slowly, by one symbol for each entry, and many entries are never used but still widen the indices."
        | "Simple et rapide, il se passe de probabilités et, contrairement à LZ78, n'émet aucun symbole à côté de l'indice. Il apprend lentement, d'un symbole par entrée, et bien des entrées ne servent jamais tout en élargissant les indices.";
    from_indices = "Encoding, and decoding indices" | "Codage, et décodage d'indices";
    from_bits = "Decoding bits" | "Décodage d'une suite de bits";

    start(first) = "Start the dictionary with the alphabet's symbols, numbered from {first}."
        | "Partir d'un dictionnaire formé des symboles de l'alphabet, numérotés à partir de {first}.";
    reserving = "Reserved indices, and a fixed width" | "Indices réservés et largeur fixe";
    reserve(first) = "Skip the reserved indices: new entries are numbered from {first}." | "Sauter les indices réservés : les nouvelles entrées sont numérotées à partir de {first}.";
    largest_with_reserved = "Call $m$ the largest index that is taken as an index is sent: it starts as the last reserved one, and grows by 1 after each."
        | "Noter $m$ le plus grand indice attribué au moment d'une émission : c'est d'abord le dernier indice réservé, puis il augmente de 1 après chacune.";
    write_in_width(bits) = "Write each index $j$ on $w_j = {bits}$ {bits|bit|bits}." | "Écrire chaque indice $j$ sur $w_j = {bits}$ {bits|bit|bits}.";
    read_in_width(bits) = "Read each index $j$ on $w_j = {bits}$ {bits|bit|bits}:" | "Lire chaque indice $j$ sur $w_j = {bits}$ {bits|bit|bits} :";
    read_bits_with_reserved = "Read each index $j$ on $w_j = ⌈log₂ (m + 1)⌉$ bits; $m$ starts as the last reserved index, and grows by 1 after each:"
        | "Lire chaque indice $j$ sur $w_j = ⌈log₂ (m + 1)⌉$ bits ; $m$ est d'abord le dernier indice réservé, puis augmente de 1 après chacun :";
    fill_up(last) = "Add no entry after number {last}." | "N'ajouter aucune entrée au-delà du numéro {last}.";
    longest = "Until the message ends, cut off the longest phrase $y$ of the dictionary that begins what is left;"
        | "Jusqu'à la fin du message, détacher le plus long mot $y$ du dictionnaire qui soit préfixe de ce qui reste ;";
    send = "send its index $j$;" | "émettre son indice $j$ ;";
    add = "if a symbol $x$ follows, add $y x$ at the next free index. The next phrase starts at that $x$."
        | "s'il est suivi d'un symbole $x$, ajouter $y x$ au premier indice libre. Le mot suivant commence à ce $x$.";
    largest = "Call $m$ the largest index in the dictionary as an index is sent: it starts as the alphabet's last, and grows by 1 after each."
        | "Noter $m$ le plus grand indice du dictionnaire au moment d'émettre : il part du dernier indice de l'alphabet et croît de 1 à chaque fois.";
    write = "Write each index $j$ on $w_j = ⌈log₂ (m + 1)⌉$ bits, and at least one."
        | "Écrire chaque indice $j$ sur $w_j = ⌈log₂ (m + 1)⌉$ bits, et au moins un.";
    read_index = "For each index $j$ received:" | "Pour chaque indice $j$ reçu :";
    read_bits = "Read each index $j$ on $w_j = ⌈log₂ (m + 1)⌉$ bits, at least one; $m$ starts as the alphabet's last index, and grows by 1 after each:"
        | "Lire chaque indice $j$ sur $w_j = ⌈log₂ (m + 1)⌉$ bits, au moins un ; $m$ part du dernier indice de l'alphabet et croît de 1 après chaque lecture :";
    known = "if $j$ is in the dictionary, write its phrase;" | "si $j$ est dans le dictionnaire, écrire son mot ;";
    not_yet_known = "if it is not there yet, write the previous phrase, then that phrase's first symbol;"
        | "s'il n'y est pas encore, écrire le mot précédent, puis le premier symbole de celui-ci ;";
    complete = "from the second index on, add a new entry: the previous phrase, then the first symbol of the one just written."
        | "dès le deuxième indice, ajouter une entrée : le mot précédent, suivi du premier symbole du mot que l'on vient d'écrire.";
}
