use crate::lang::sentences;

sentences! {
    idea = "The symbols share out $[0, 1)$ in proportion to their probabilities, and each symbol of the message keeps its own share of the current interval. The last interval is as wide as the message is likely, and any number in it, a tag, names the message. A wide interval takes few bits to point into, so a symbol of probability $p$ costs $−log₂ p$ bits, whole number or not."
        | "Les symboles se partagent $[0 ; 1[$ en proportion de leurs probabilités, et chaque symbole du message ne garde que sa part de l'intervalle courant. Le dernier intervalle a pour largeur la probabilité du message, et n'importe lequel de ses points, appelé représentant, désigne ce message. Peu de bits suffisent à viser un intervalle large : un symbole de probabilité $p$ coûte ainsi $−log₂ p$ bits, que ce nombre soit entier ou non.";
    cost = "Two multiplications for each symbol, and no table of codewords. Exact bounds grow longer with each symbol, so their time is quadratic in the length of the message. On integer registers, it is linear."
        | "Deux multiplications par symbole, et aucune table de mots-codes. Les bornes exactes s'allongent à chaque symbole, d'où un temps quadratique en la longueur du message. Sur des registres entiers, le temps est linéaire.";
    merits = "With exact intervals it loses less than 2 bits on the whole message, even where one symbol is very likely and Huffman's code does badly, and the probabilities may change at each symbol. But it is slower than Huffman's code, one wrong bit spoils all that follows, and the decoder must be told when to stop."
        | "Avec des intervalles exacts, il perd moins de 2 bits sur tout le message, même quand un symbole très probable met le code de Huffman en défaut, et les probabilités peuvent changer à chaque symbole. En revanche, il est plus lent que le code de Huffman, un seul bit erroné fausse toute la suite, et il faut dire au décodeur quand s'arrêter.";
    exact = "Exact intervals" | "Intervalles exacts";
    value = "Decoding a number" | "Décodage d'un nombre";
    scaled = "With the scalings S1 and S2" | "Avec les mises à l'échelle S1 et S2";
    middle = "With the middle scaling S3" | "Avec la mise à l'échelle centrale S3";
    integer = "On integer registers" | "Sur des registres entiers";
    adaptive = "With adaptive counts" | "Avec des effectifs adaptatifs";
    halving = "Adaptive counts on integer registers" | "Effectifs adaptatifs sur des registres entiers";

    cumulate_probabilities = "Add up the probabilities $p$ in order: $F(s)$ is their sum up to the symbol $s$, and $F(s − 1)$ their sum before it, 0 for the first."
        | "Cumuler les probabilités $p$ dans l'ordre : $F(s)$ est leur somme jusqu'au symbole $s$, et $F(s − 1)$ leur somme avant lui, 0 pour le premier.";
    cumulate_frequencies = "Each count $n$ starts at 1, and $T$ is their total. $F(s)$ is the sum of the $p = n / T$ up to the symbol $s$, and $F(s − 1)$ their sum before it."
        | "Chaque effectif $n$ part de 1, et $T$ est leur total. $F(s)$ est la somme des $p = n / T$ jusqu'au symbole $s$, et $F(s − 1)$ leur somme avant lui.";
    cumulate_counts = "Add up the counts $n$ in order: $F(s)$ is their sum up to the symbol $s$, $F(s − 1)$ their sum before it, and $T$ their total."
        | "Cumuler les effectifs $n$ dans l'ordre : $F(s)$ est leur somme jusqu'au symbole $s$, $F(s − 1)$ leur somme avant lui, et $T$ leur total.";
    cumulate_adaptive_counts = "Each count $n$ starts at 1. $F(s)$ is their sum up to the symbol $s$, $F(s − 1)$ their sum before it, and $T$ their total."
        | "Chaque effectif $n$ part de 1. $F(s)$ est leur somme jusqu'au symbole $s$, $F(s − 1)$ leur somme avant lui, et $T$ leur total.";
    count = "Count the symbol: $n(s) ← n(s) + 1$, which changes $T$ and $F$." | "Compter le symbole : $n(s) ← n(s) + 1$, ce qui modifie $T$ et $F$.";
    halve = "If $T ≥ M / 4$, replace each count $n$ by $⌈n / 2⌉$." | "Si $T ≥ M / 4$, remplacer chaque effectif $n$ par $⌈n / 2⌉$.";
    end_symbol = "Decoding up to an end symbol" | "Décodage jusqu'à un symbole de fin";
    stop_at_symbol = "Stop once the end symbol is decoded." | "S'arrêter dès que le symbole de fin est décodé.";
    measure = "Count the $L$ bits of the code, with its ending. The rate is $L / n$, for $n$ symbols."
        | "Compter les $L$ bits du code, fin comprise. Le débit vaut $L / n$, pour $n$ symboles.";
    stop = "Stop when the given number of symbols is reached." | "S'arrêter une fois atteint le nombre de symboles annoncé.";

    window_size = "Read the code through a window of $q_min = ⌈−log₂ p_min⌉ + 1$ bits, $p_min$ being the least probability. Past its end, read zeros."
        | "Lire le code par une fenêtre de $q_min = ⌈−log₂ p_min⌉ + 1$ bits, $p_min$ étant la plus petite probabilité. Le compléter au besoin par des zéros.";
    start = "Start from $[low, high) = [0, 1)$." | "Partir de $[bas ; haut[ = [0 ; 1[$.";
    none_pending = "No bit is pending: $u = 0$." | "Aucun bit n'est en attente : $u = 0$.";
    tag_of_bits = "The tag $r$ is the code, read as a binary fraction." | "Le représentant $r$ est le code, lu comme une fraction binaire.";
    tag_of_value = "The tag $r$ is the number received." | "Le représentant $r$ est le nombre reçu.";
    each_symbol = "For each symbol $s$, with $width = high − low$:" | "Pour chaque symbole $s$, avec $largeur = haut − bas$ :";
    each_unknown = "For each symbol to find, with $width = high − low$:" | "Pour chaque symbole à trouver, avec $largeur = haut − bas$ :";
    locate = "The tag's position in the interval is $t = (r − low) / width$." | "La position du représentant dans l'intervalle est $t = (r − bas) / largeur$.";
    read_window = "Take $q = q_min$ bits as a binary fraction $r$. Its position in the interval is $t = (r − low) / width$."
        | "Lire $q = q_min$ bits comme une fraction binaire $r$. Sa position dans l'intervalle est $t = (r − bas) / largeur$.";
    find = "The symbol is the $s$ with $F(s − 1) ≤ t < F(s)$." | "Le symbole est le $s$ tel que $F(s − 1) ≤ t < F(s)$.";
    delta = "It is certain if $δ = low + width × F(s) − r$ is at least $2^(−q)$. If not, or if $t < 0$, read again with $q ← q + 1$."
        | "Il est certain si $δ = bas + largeur × F(s) − r$ vaut au moins $2^(−q)$. Sinon, ou si $t < 0$, relire avec $q ← q + 1$.";
    narrow = "$high ← low + width × F(s)$, then $low ← low + width × F(s − 1)$." | "$haut ← bas + largeur × F(s)$, puis $bas ← bas + largeur × F(s − 1)$.";
    scale = "While a scaling applies, apply the first that does to each bound $x$:" | "Tant que c'est possible, appliquer à chaque borne $x$ la première mise à l'échelle qui convient :";
    scale_with_tag = "While a scaling applies, apply the first that does to each bound $x$, and to $r$:"
        | "Tant que c'est possible, appliquer à chaque borne $x$, et à $r$, la première mise à l'échelle qui convient :";
    scale_and_slide = "While a scaling applies, apply the first that does to each bound $x$, and slide the window on by one bit:"
        | "Tant que c'est possible, appliquer à chaque borne $x$ la première mise à l'échelle qui convient, et avancer la fenêtre d'un bit :";
    lower = "S1, if $high ≤ 1/2$: $x ← 2x$." | "S1, si $haut ≤ 1/2$ : $x ← 2x$.";
    upper = "S2, if $low ≥ 1/2$: $x ← 2x − 1$." | "S2, si $bas ≥ 1/2$ : $x ← 2x − 1$.";
    central = "S3, if $low ≥ 1/4$ and $high ≤ 3/4$: $x ← 2x − 1/2$." | "S3, si $bas ≥ 1/4$ et $haut ≤ 3/4$ : $x ← 2x − 1/2$.";
    write_zero = "Write 0." | "Écrire 0.";
    write_one = "Write 1." | "Écrire 1.";
    write_zero_and_pending = "Write 0, then $u$ ones; $u ← 0$." | "Écrire 0, puis $u$ fois 1 ; $u ← 0$.";
    write_one_and_pending = "Write 1, then $u$ zeros; $u ← 0$." | "Écrire 1, puis $u$ fois 0 ; $u ← 0$.";
    wait = "One more bit is pending: $u ← u + 1$." | "Un bit de plus est en attente : $u ← u + 1$.";
    flip = "Flip the window's new first bit." | "Inverser le nouveau premier bit de la fenêtre.";
    midpoint = "The tag is the last interval's midpoint, $r = (low + high) / 2$." | "Le représentant est le milieu du dernier intervalle, $r = (bas + haut) / 2$.";
    length = "It needs $ℓ = ⌈−log₂ width⌉ + 1$ bits." | "Il lui faut $ℓ = ⌈−log₂ largeur⌉ + 1$ bits.";
    send = "Send its first $ℓ$ bits, which are $⌊r × 2^ℓ⌋$ written on $ℓ$ bits." | "Émettre ses $ℓ$ premiers bits, c'est-à-dire $⌊r × 2^ℓ⌋$ écrit sur $ℓ$ bits.";
    shortest = "For the shortest tag instead, take the fewest bits $k$ with $⌈low × 2^k⌉ / 2^k < high$."
        | "Pour obtenir plutôt le plus court représentant, prendre le plus petit nombre de bits $k$ tel que $⌈bas × 2^k⌉ / 2^k < haut$.";
    end_with_one = "After the last symbol, write 1." | "Après le dernier symbole, écrire 1.";
    end_with_one_and_pending = "After the last symbol, write 1, then $u$ zeros." | "Après le dernier symbole, écrire 1, puis $u$ fois 0.";

    register_size = "A register has $n_b$ bits, at least $⌈log₂ (4 × T / n_min)⌉$, where $n_min$ is the least count. It takes $M = 2^(n_b)$ values."
        | "Un registre a $n_b$ bits, au moins $⌈log₂ (4 × T / n_min)⌉$, où $n_min$ est le plus petit effectif. Il prend $M = 2^(n_b)$ valeurs.";
    start_registers = "Start from $low = 0$ and $high = M − 1$, both included." | "Partir de $bas = 0$ et $haut = M − 1$, bornes incluses.";
    fill_tag = "The tag $v$ is the first $n_b$ bits of the code, which goes on with zeros."
        | "Le représentant $v$ reçoit les $n_b$ premiers bits du code, complété par des zéros.";
    each_symbol_on_integers = "For each symbol $s$, with $width = high − low + 1$:" | "Pour chaque symbole $s$, avec $largeur = haut − bas + 1$ :";
    each_unknown_on_integers = "For each symbol to find, with $width = high − low + 1$:" | "Pour chaque symbole à trouver, avec $largeur = haut − bas + 1$ :";
    locate_on_integers = "The tag's position among the counts is $t = ⌊((v − low + 1) × T − 1) / width⌋$."
        | "La position du représentant parmi les effectifs est $t = ⌊((v − bas + 1) × T − 1) / largeur⌋$.";
    narrow_on_integers = "$high ← low + ⌊width × F(s) / T⌋ − 1$, then $low ← low + ⌊width × F(s − 1) / T⌋$."
        | "$haut ← bas + ⌊largeur × F(s) / T⌋ − 1$, puis $bas ← bas + ⌊largeur × F(s − 1) / T⌋$.";
    shift = "While a scaling applies, apply the first that does to each bound $x$, then add 1 to $high$:"
        | "Tant que c'est possible, appliquer à chaque borne $x$ la première mise à l'échelle qui convient, puis ajouter 1 à $haut$ :";
    shift_with_tag = "While a scaling applies, apply the first that does to each bound $x$ and to $v$, then add 1 to $high$ and the code's next bit to $v$:"
        | "Tant qu'une mise à l'échelle convient, appliquer la première à chaque borne $x$ et à $v$, puis ajouter 1 à $haut$ et le bit suivant à $v$ :";
    lower_on_integers = "S1, if $high < M / 2$: $x ← 2x$." | "S1, si $haut < M / 2$ : $x ← 2x$.";
    upper_on_integers = "S2, if $low ≥ M / 2$: $x ← 2x − M$." | "S2, si $bas ≥ M / 2$ : $x ← 2x − M$.";
    central_on_integers = "S3, if $low ≥ M / 4$ and $high < 3M / 4$: $x ← 2x − M / 2$." | "S3, si $bas ≥ M / 4$ et $haut < 3M / 4$ : $x ← 2x − M / 2$.";
    end_with_low = "After the last symbol, write $low$ on $n_b$ bits. After its first bit, insert $u$ times the opposite bit."
        | "Après le dernier symbole, écrire $bas$ sur $n_b$ bits, en insérant après son premier bit $u$ fois le bit opposé.";
}
