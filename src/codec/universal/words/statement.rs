pub(crate) use crate::codec::shared::words::ask_bits_of_integers as ask_bits;
pub(crate) use crate::codec::shared::words::ask_words_of_integers as ask_words;
use crate::lang::sentences;

sentences! {
    gamma = "Use Elias's gamma code: an integer $n ≥ 1$ that has $ℓ$ bits in binary is written as $ℓ − 1$ zeros, then those $ℓ$ bits."
        | "On utilise le code gamma d'Elias : un entier $n ≥ 1$ qui compte $ℓ$ bits en binaire est codé par $ℓ − 1$ zéros, suivis de ces $ℓ$ bits.";
    delta = "Use Elias's delta code. For an integer $n ≥ 1$ that has $ℓ$ bits in binary, write $ℓ$ in the gamma code (in binary, after a 0 for each of its bits but the first), then $n$ in binary without its leading 1."
        | "On utilise le code delta d'Elias. Pour un entier $n ≥ 1$ qui compte $ℓ$ bits en binaire, on écrit $ℓ$ en code gamma (en binaire, précédé d'un 0 par bit au-delà du premier), puis $n$ en binaire sans son 1 de tête.";
    omega = "Use Elias's omega code. The codeword of $n ≥ 1$ grows leftward from a closing 0: while $n > 1$, put $n$ in binary in front, and replace $n$ by its number of bits less one."
        | "On utilise le code oméga d'Elias. Le mot-code de $n ≥ 1$ se construit vers la gauche à partir d'un 0 final : tant que $n > 1$, on place en tête l'écriture binaire de $n$, puis on remplace $n$ par son nombre de bits moins un.";
    fibonacci = "Use the Fibonacci code. An integer $n ≥ 1$ is split into numbers from 1, 2, 3, 5, 8, 13…, always taking the greatest that fits. From 1 up to the greatest taken, write 1 for a number that is taken and 0 for one that is not, then close with one more 1."
        | "On utilise le code de Fibonacci. Un entier $n ≥ 1$ se décompose en somme de nombres de la suite 1, 2, 3, 5, 8, 13…, en prenant toujours le plus grand possible. De 1 au plus grand nombre pris, on écrit 1 pour un nombre pris et 0 pour les autres, puis on termine par un 1 de plus.";
    exp_golomb = "Use the exponential Golomb code of order $k$. For an integer $n ≥ 0$, if $n + 2^k$ has $ℓ$ bits in binary, write $ℓ − 1 − k$ zeros, then those $ℓ$ bits."
        | "On utilise le code de Golomb exponentiel d'ordre $k$. Pour un entier $n ≥ 0$, si $n + 2^k$ compte $ℓ$ bits en binaire, on écrit $ℓ − 1 − k$ zéros, puis ces $ℓ$ bits.";
    order(k) = "Take $k = {k}$." | "On prend $k = {k}$.";

    ask_decoded = "Find the integers." | "Retrouvez les entiers.";
    writing_gamma = "Write the integer in binary first. There are as many zeros in front as there are bits after its leading 1."
        | "Écrivez d'abord l'entier en binaire. Il faut autant de zéros en tête qu'il y a de bits après son premier 1.";
    writing_delta = "A codeword has three parts: zeros, the length in binary, and the integer's last bits. Only the integer loses its leading 1."
        | "Un mot-code comprend trois parties : des zéros, la longueur en binaire, puis les derniers bits de l'entier. Seul l'entier perd son 1 de tête.";
    writing_omega = "Start from the right, with the integer and the closing 0. Each group gives the length of the next, less one, and the first has two bits."
        | "Commencez par la droite, avec l'entier et le 0 final. Chaque groupe donne la longueur du suivant moins un, et le premier compte deux bits.";
    writing_fibonacci = "Each Fibonacci number is the sum of the two before it. Subtract the greatest first, but write the bit of the smallest first."
        | "Chaque nombre de Fibonacci est la somme des deux précédents. On retranche d'abord le plus grand, mais on écrit d'abord le bit du plus petit.";
    writing_exp_golomb = "Add $2^k$ before you go into binary. Each bit beyond the first $k + 1$ calls for one zero in front."
        | "Ajoutez $2^k$ avant de passer en binaire. Chaque bit au-delà des $k + 1$ premiers demande un zéro en tête.";
    reading_gamma = "Count the zeros before the first 1: as many bits follow that 1. The next codeword starts right after."
        | "Comptez les zéros avant le premier 1 : autant de bits suivent ce 1. Le mot-code suivant commence aussitôt.";
    reading_delta = "After $z$ zeros, $z + 1$ bits give the length $ℓ$. Read $ℓ − 1$ more bits, and put the leading 1 back."
        | "Après $z$ zéros, $z + 1$ bits donnent la longueur $ℓ$. Lisez encore $ℓ − 1$ bits, et rétablissez le 1 de tête.";
    reading_omega = "Start from $n = 1$. A 1 opens a group of $n + 1$ bits, which is the new $n$; a 0 ends the codeword."
        | "Partez de $n = 1$. Un 1 ouvre un groupe de $n + 1$ bits, qui donne le nouveau $n$ ; un 0 termine le mot-code.";
    reading_fibonacci = "A codeword ends as soon as it has two 1s in a row, and the second of them adds nothing to the sum."
        | "Un mot-code s'arrête dès qu'il contient deux 1 de suite, et le second ne compte pas dans la somme.";
    reading_exp_golomb = "After $z$ zeros, read $z + 1 + k$ bits, and take $2^k$ from their value." | "Après $z$ zéros, lisez $z + 1 + k$ bits, et retranchez $2^k$ à leur valeur.";
}
