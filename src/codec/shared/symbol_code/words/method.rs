use crate::lang::sentences;

sentences! {
    list_blocks = "List the $n^k$ blocks of $k$ symbols that the source's $n$ symbols can make, in lexicographic order."
        | "Énumérer dans l'ordre lexicographique les $n^k$ blocs de $k$ symboles que l'on peut former avec les $n$ symboles de la source.";
    multiply = "Give each block the product of the probabilities of its symbols."
        | "Attribuer à chaque bloc le produit des probabilités de ses symboles.";

    lone_symbol = "A codeword cannot be empty, so give a lone symbol one digit." | "Un mot-code ne pouvant être vide, donner un chiffre à l'unique symbole.";
    all_zeros = "the very first codeword is $ℓ$ zeros;" | "former le tout premier mot-code de $ℓ$ zéros ;";
    add_one(radix) = "for any other, add 1 to the previous codeword, in base {radix}, then append zeros up to the length $ℓ$."
        | "pour les suivants, ajouter 1 au mot-code précédent, en base {radix}, puis compléter à droite par des zéros jusqu'à la longueur $ℓ$.";

    kraft_sum(radix) = "With $ℓ$ the length of each codeword, Kraft's sum is $K = Σ {radix}^(−ℓ)$."
        | "Calculer la somme de Kraft $K = Σ {radix}^(−ℓ)$, où $ℓ$ est la longueur de chaque mot-code.";
    mean_length = "With $p$ the probability of each codeword, the mean length is $L = Σ p ℓ$."
        | "Calculer la longueur moyenne $L = Σ p ℓ$, où $p$ est la probabilité de chaque mot-code.";
    rate = "A block holds $k$ symbols, so the rate per symbol is $R = L / k$." | "Un bloc contenant $k$ symboles, en déduire le débit par symbole $R = L / k$.";
    entropy = "The entropy is $H = −Σ p log₂ p$, with a term for each symbol of the source."
        | "Calculer l'entropie $H = −Σ p log₂ p$, avec un terme par symbole de la source.";
    block_entropy = "A block of $k$ independent symbols has the entropy $H_k = k H$." | "En déduire l'entropie d'un bloc de $k$ symboles indépendants, $H_k = k H$.";
    fixed_length(radix) = "A fixed-length code for $n$ symbols needs the length $⌈log_{radix} n⌉$."
        | "Comparer à un code de longueur fixe : pour $n$ symboles, il faut la longueur $⌈log_{radix} n⌉$.";
    excess(rate) = "The excess over the entropy is $e = {rate} − H$; as a share of it, $e / H$."
        | "Calculer l'écart à l'entropie, $e = {rate} − H$, puis l'écart relatif $e / H$.";
    excess_in_digits(rate, radix) = "In digits, the entropy is $H_{radix} = H / log₂ {radix}$. The excess over it is $e = {rate} − H_{radix}$; as a share of it, $e / H_{radix}$."
        | "Convertir l'entropie en chiffres, $H_{radix} = H / log₂ {radix}$, puis calculer l'écart $e = {rate} − H_{radix}$ et l'écart relatif $e / H_{radix}$.";
    efficiency(rate, entropy) = "The efficiency is $η = {entropy} / {rate}$, and the redundancy $ρ = 1 − η$."
        | "Calculer l'efficacité $η = {entropy} / {rate}$ et la redondance $ρ = 1 − η$.";
    variance = "The lengths have the variance $V = Σ p (ℓ − L)²$, and the standard deviation $σ = √V$."
        | "Calculer la variance des longueurs, $V = Σ p (ℓ − L)²$, et leur écart type $σ = √V$.";

    take_symbols = "Read the message from left to right, a symbol at a time." | "Lire le message de gauche à droite, symbole par symbole.";
    take_blocks = "Cut the message into blocks. If the last is short, fill it with the source's first symbol."
        | "Découper le message en blocs. Si le dernier est trop court, le compléter avec le premier symbole de la source.";
    write = "Replace each symbol by its codeword, from the code's table." | "Remplacer chaque symbole par son mot-code, lu dans la table du code.";
    write_block = "Replace each block by its codeword, from the code's table." | "Remplacer chaque bloc par son mot-code, lu dans la table du code.";
    join = "Send the codewords end to end, with nothing between them." | "Émettre les mots-codes bout à bout, sans séparateur.";

    look_ahead = "Try the ways of cutting the digits into codewords, and keep the one that uses them all."
        | "Essayer les découpages de la suite en mots-codes, et retenir celui qui utilise tous les chiffres.";
    start = "Start at the root of the code's tree." | "Partir de la racine de l'arbre du code.";
    descend = "For each digit received, go down the branch that bears it;" | "Pour chaque chiffre reçu, descendre par la branche qui le porte ;";
    at_a_leaf = "at a leaf, write what it stands for, and go back to the root." | "sur une feuille, écrire ce qu'elle code et revenir à la racine.";
    at_a_cut = "at a cut, write what the node stands for, and go back to the root." | "à chaque coupure, écrire ce que code le nœud atteint et revenir à la racine.";
    stop = "Stop when the digits run out, or at the message's length if that is given."
        | "S'arrêter à la fin des chiffres, ou à la longueur du message si elle est donnée.";
}
