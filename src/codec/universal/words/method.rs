use crate::lang::sentences;

sentences! {
    idea = "Integers that are written in binary, one after another, cannot be told apart: nothing shows where each ends. A universal code adds just enough to show it, either the length in front or a closing mark. Every integer gets a codeword, however large it is, and the smallest get the shortest."
        | "Écrits en binaire les uns à la suite des autres, des entiers sont impossibles à séparer : rien n'indique où chacun s'arrête. Un code universel ajoute juste ce qu'il faut pour le savoir : la longueur en tête, ou une marque de fin. Tout entier reçoit un mot-code, si grand soit-il, et les plus petits ont les plus courts.";
    cost = "A few operations for each bit, and no table to send. The codeword of $n$ has about $2 log₂ n$ bits in the gamma and exponential Golomb codes, $1.44 log₂ n$ in the Fibonacci code, and little more than $log₂ n$, for a very large $n$, in the delta and omega codes."
        | "Quelques opérations par bit, et aucune table à transmettre. Le mot-code de $n$ compte environ $2 log₂ n$ bits pour les codes gamma et de Golomb exponentiel, $1,44 log₂ n$ pour celui de Fibonacci, et guère plus de $log₂ n$, quand $n$ est très grand, pour les codes delta et oméga.";
    merits = "They need no probabilities and no upper bound: it is enough that larger integers are rarer. Where the distribution is known, a code that is fitted to it, such as Huffman's or Golomb's, usually does better."
        | "Ces codes ne demandent ni probabilités ni borne supérieure : il suffit que les grands entiers soient plus rares que les petits. Quand la loi est connue, un code fait pour elle, comme celui de Huffman ou de Golomb, est en général plus court.";
    gamma = "Elias's gamma code" | "Code gamma d'Elias";
    delta = "Elias's delta code" | "Code delta d'Elias";
    omega = "Elias's omega code" | "Code oméga d'Elias";
    fibonacci = "The Fibonacci code" | "Code de Fibonacci";
    exp_golomb = "The exponential Golomb code" | "Code de Golomb exponentiel";

    measure = "For each integer $n ≥ 1$, with $ℓ$ its number of bits in binary:" | "Pour chaque entier $n ≥ 1$, $ℓ$ étant son nombre de bits en binaire :";
    write_zeros = "write $z = ℓ − 1$ zeros;" | "écrire $z = ℓ − 1$ zéros ;";
    write_binary = "write $n$ in binary." | "écrire $n$ en binaire.";
    write_length = "write $ℓ$ in binary, after a 0 for each of its bits but the first;" | "écrire $ℓ$ en binaire, précédé d'un 0 par bit au-delà du premier ;";
    write_tail = "write $n$ in binary, without its leading 1." | "écrire $n$ en binaire, sans son 1 de tête.";
    start_from_zero = "For each integer $n ≥ 1$, write the closing 0, then work leftward:" | "Pour chaque entier $n ≥ 1$, écrire le 0 final, puis aller vers la gauche :";
    put_group = "while $n > 1$, put the $ℓ$ bits of $n$ in front, and set $n ← ℓ − 1$;" | "tant que $n > 1$, placer en tête les $ℓ$ bits de $n$, puis poser $n ← ℓ − 1$ ;";
    stop_at_one = "once $n = 1$, the codeword is complete." | "dès que $n = 1$, le mot-code est complet.";
    split = "Split each integer $n ≥ 1$ into Fibonacci numbers (1, 2, 3, 5, 8, 13…), always taking the greatest that fits in what is left. Then:"
        | "Décomposer chaque entier $n ≥ 1$ en nombres de Fibonacci (1, 2, 3, 5, 8, 13…), en prenant toujours le plus grand possible. Puis :";
    write_marks = "from 1 up to the greatest taken, write 1 if it is taken, and 0 if not;" | "de 1 au plus grand nombre pris, écrire 1 s'il est pris, et 0 sinon ;";
    write_closing_one = "close with one more 1." | "terminer par un 1 de plus.";
    raise = "For each integer $n ≥ 0$, with $m = n + 2^k$, which has $ℓ$ bits in binary:" | "Pour chaque entier $n ≥ 0$, avec $m = n + 2^k$, qui compte $ℓ$ bits :";
    write_fewer_zeros = "write $z = ℓ − 1 − k$ zeros;" | "écrire $z = ℓ − 1 − k$ zéros ;";
    write_raised = "write $m$ in binary." | "écrire $m$ en binaire.";

    count_zeros = "For each codeword, with $z$ the number of zeros before the first 1:" | "Pour chaque mot-code, $z$ étant le nombre de zéros avant le premier 1 :";
    read_bits = "read $ℓ = z + 1$ bits, from that 1 on;" | "lire $ℓ = z + 1$ bits à partir de ce 1 ;";
    bits_are_integer = "they are the integer $n$, in binary." | "ils donnent l'entier $n$, en binaire.";
    read_length = "read a length $ℓ$, in the $z + 1$ bits from that 1 on;" | "lire une longueur $ℓ$ sur $z + 1$ bits, à partir de ce 1 ;";
    read_tail = "read $ℓ − 1$ more bits: with a 1 in front, they are the integer $n$." | "lire encore $ℓ − 1$ bits : précédés d'un 1, ils donnent l'entier $n$.";
    start_from_one = "For each codeword, start from $n = 1$:" | "Pour chaque mot-code, partir de $n = 1$ :";
    read_group = "while the next bit is 1, read a new $n$ in the $n + 1$ bits from that 1 on;" | "tant que le bit suivant est 1, lire $n + 1$ bits, ce 1 compris : c'est le nouveau $n$ ;";
    stop_at_zero = "when it is 0, that 0 ends the codeword, and the integer is $n$." | "quand c'est un 0, il termine le mot-code, et l'entier est $n$.";
    cut = "For each codeword, which ends at its first two 1s in a row:" | "Pour chaque mot-code, qui s'arrête dès qu'il contient deux 1 de suite :";
    read_marks = "drop the last 1, and set the other bits under the Fibonacci numbers 1, 2, 3, 5, 8, 13…;"
        | "retirer le dernier 1, et placer les autres bits sous les nombres de Fibonacci 1, 2, 3, 5, 8, 13… ;";
    add_terms = "the integer $n$ is the sum of the numbers that have a 1." | "l'entier $n$ est la somme des nombres marqués d'un 1.";
    read_raised = "read $m$ in the $ℓ = z + 1 + k$ bits from that 1 on;" | "lire $m$ sur $ℓ = z + 1 + k$ bits, à partir de ce 1 ;";
    lower = "the integer is $n = m − 2^k$." | "l'entier est $n = m − 2^k$.";
}
