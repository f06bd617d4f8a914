pub(super) mod method;
pub(super) mod statement;
pub(super) mod sweeps;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Universal codes" | "Codes universels";
    about = "Codewords for integers of any size: Elias's gamma, delta and omega, Fibonacci, and exponential Golomb."
        | "Des mots-codes pour des entiers de toute taille : gamma, delta et oméga d'Elias, Fibonacci et Golomb exponentiel.";
    method_field = "Method" | "Méthode";
    method_key = "The code. All start at 1, but exp-golomb starts at 0." | "Le code. Tous commencent à 1, sauf exp-golomb, qui commence à 0.";
    k_field = "Order k" | "Ordre k";
    k_key = "The order of exp-golomb." | "L'ordre du code exp-golomb.";
    in_binary = "in binary" | "en binaire";
    terms = "terms" | "termes";
    parts = "parts" | "parties";
    term = "term" | "terme";
    fibonacci_numbers = "Fibonacci numbers" | "Nombres de Fibonacci";
    ask_binary(integer) = "Write {integer} in binary." | "Écrivez {integer} en binaire.";
    ask_raised(integer, k) = "Write ${integer} + 2^({k})$ in binary." | "Écrivez ${integer} + 2^({k})$ en binaire.";
    ask_zeros = "How many zeros come before the next 1?" | "Combien de zéros précèdent le prochain 1 ?";
    zeros_are(zeros) = "Here $z = {zeros}$." | "Ici, $z = {zeros}$.";
    ask_next_word = "Which bits make up the next codeword?" | "Quels bits forment le mot-code suivant ?";

    why_gamma = "In binary, an integer starts with a 1. So zeros in front of it can be counted, and tell how many bits follow that 1."
        | "En binaire, un entier commence par un 1. Des zéros placés devant lui peuvent donc être comptés, et annoncer le nombre de bits qui suivent ce 1.";
    why_delta = "The integer's length comes first, in binary, and zeros announce the length of that length. The integer's leading 1 is certain, so it is not sent."
        | "La longueur de l'entier vient d'abord, en binaire, et des zéros annoncent la longueur de cette longueur. Le 1 de tête de l'entier est certain : on ne le transmet pas.";
    why_omega = "A codeword is a chain of groups of bits. Each gives the length of the next, less one, and the last is the integer. Every group starts with a 1, so a 0 can end the chain."
        | "Un mot-code est une suite de groupes de bits. Chacun donne la longueur du suivant moins un, et le dernier est l'entier. Tout groupe commence par un 1 : un 0 peut donc clore la suite.";
    why_fibonacci = "Each Fibonacci number is the sum of the two before it, so taking the greatest never takes two neighbours. Two 1s in a row can thus mark the end of a codeword."
        | "Chaque nombre de Fibonacci est la somme des deux précédents : en prenant le plus grand, on ne prend jamais deux voisins. Deux 1 de suite peuvent donc marquer la fin d'un mot-code.";
    why_exp_golomb(k) = "Here $k = {k}$. With $2^k$ added, even 0 has a leading 1 and $k$ more bits, so zeros need only announce the bits beyond those."
        | "Ici, $k = {k}$. Une fois augmenté de $2^k$, même 0 compte un 1 de tête et $k$ autres bits : les zéros n'annoncent que les bits supplémentaires.";

    writes_zeros(zeros, binary, word) = "{zeros} {zeros|zero announces|zeros announce} the length of {binary}: the codeword is {word}."
        | "{zeros} {zeros|zéro annonce|zéros annoncent} la longueur de {binary} : le mot-code est {word}.";
    writes_no_zero(binary) = "{binary} is as short as can be, so it needs no zero in front, and is the whole codeword."
        | "{binary} a la longueur minimale : aucun zéro ne le précède, et il forme tout le mot-code.";
    writes_delta(length, tail, word) = "The length is written {length}, and the bits after the leading 1 are {tail}: the codeword is {word}."
        | "La longueur s'écrit {length}, et les bits qui suivent le 1 de tête sont {tail} : le mot-code est {word}.";
    writes_length_alone(word) = "Nothing follows the leading 1, so the codeword is the length alone: {word}."
        | "Rien ne suit le 1 de tête : le mot-code se réduit à la longueur, {word}.";
    writes_groups(word) = "Each group goes in front of the one whose length it gives: the codeword is {word}."
        | "Chaque groupe se place devant celui dont il donne la longueur : le mot-code est {word}.";
    writes_no_group(word) = "As $n = 1$ from the start, there is no group: the codeword is {word}." | "Comme $n = 1$ dès le départ, il n'y a aucun groupe : le mot-code est {word}.";
    writes_marks(numbers, marks, word) = "Marking the terms {numbers} with 1 if taken, and 0 if not, gives {marks}. With the closing 1, the codeword is {word}."
        | "En marquant les termes {numbers} d'un 1 s'ils sont pris, d'un 0 sinon, on obtient {marks}. Avec le 1 final, le mot-code est {word}.";
    on_bits(length) = "on {length} {length|bit|bits}" | "sur {length} {length|bit|bits}";

    reads_zeros(zeros, word) = "{zeros} {zeros|zero comes|zeros come} before the first 1, which tells where the codeword ends: it is {word}."
        | "{zeros} {zeros|zéro précède|zéros précèdent} le premier 1, ce qui indique où s'arrête le mot-code : c'est {word}.";
    reads_no_zero(word) = "No zero comes before the first 1, so the codeword is as short as can be: it is {word}."
        | "Aucun zéro ne précède le premier 1 : le mot-code a la longueur minimale, et c'est {word}.";
    reads_delta(zeros, length, count, tail) = "After {zeros} {zeros|zero|zeros}, {length} is the length. It calls for {count} more {count|bit|bits}, {tail}, and the leading 1 is put back."
        | "Après {zeros} {zeros|zéro|zéros}, {length} donne la longueur. On lit donc encore {count} {count|bit|bits}, {tail}, et on rétablit le 1 de tête.";
    reads_length_alone = "No zero comes first, so the length is this lone 1. The integer has only its leading 1, and nothing more is read."
        | "Aucun zéro en tête : la longueur est donnée par ce seul 1. L'entier se réduit à son 1 de tête, et on ne lit rien de plus.";
    reads_groups(word) = "The codeword is {word}: a 0 stands where another group would start, so the last group is the integer."
        | "Le mot-code est {word} : un 0 se trouve là où commencerait un autre groupe, et le dernier groupe est donc l'entier.";
    reads_no_group = "The first bit is a 0, which ends the codeword at once: $n$ is still 1." | "Le premier bit est un 0, qui termine aussitôt le mot-code : $n$ vaut toujours 1.";
    reads_marks(word, marks, numbers) = "Two 1s in a row end the codeword {word}. Before the last 1, the bits {marks} mark which are taken among {numbers}."
        | "Deux 1 de suite terminent le mot-code {word}. Avant le dernier 1, les bits {marks} désignent les termes pris parmi {numbers}.";
    group_of(before) = "read on ${before} + 1$ bits" | "lu sur ${before} + 1$ bits";
}
