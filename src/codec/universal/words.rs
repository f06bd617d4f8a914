use crate::lang::sentences;

sentences! {
    title = "Universal codes" | "Codes universels";
    about = "Words for integers of any size: Elias's gamma, delta and omega, Fibonacci, and exponential Golomb."
        | "Des mots pour des entiers de toute taille : gamma, delta et oméga d'Elias, Fibonacci et Golomb exponentiel.";
    method_key = "The code. All start at 1, but exp-golomb starts at 0." | "Le code. Tous commencent à 1, sauf exp-golomb, qui commence à 0.";
    k_key = "The order of exp-golomb." | "L'ordre du code exp-golomb.";
    in_binary = "in binary" | "en binaire";
    terms = "terms" | "termes";
    parts = "parts" | "parties";
    gamma_rule = "Elias's gamma code writes n in binary, after one 0 for each bit that follows its leading 1."
        | "Le code gamma d'Elias écrit n en binaire, précédé d'un 0 pour chaque bit qui suit son 1 de tête.";
    delta_rule = "Elias's delta code writes the number of bits of n in the gamma code, then n without its leading 1."
        | "Le code delta d'Elias écrit le nombre de bits de n en code gamma, puis n sans son 1 de tête.";
    omega_rule = "Elias's omega code ends with n in binary and a 0. Before each group stands its length less 1, until that would be 1."
        | "Le code oméga d'Elias se termine par n en binaire et un 0. Chaque groupe est précédé de sa longueur moins 1, tant que celle-ci dépasse 1.";
    fibonacci_rule = "A bit for each of 1, 2, 3, 5, 8… says whether it is a term of n. No two terms are neighbours, so one more 1 can end the word."
        | "Un bit pour chacun des nombres 1, 2, 3, 5, 8… indique s'il figure dans la décomposition de n. Deux termes ne sont jamais consécutifs : un 1 de plus termine le mot.";
    exp_golomb_rule(k, offset) = "The exponential Golomb code of order {k} writes n + {offset} in binary, after one 0 for each bit beyond the shortest word's."
        | "Le code de Golomb exponentiel d'ordre {k} écrit n + {offset} en binaire, précédé d'un 0 par bit au-delà de la longueur du mot le plus court.";
    gamma(integer, binary, zeros) = "{integer} is {binary} in binary, which calls for {zeros} {zeros|zero|zeros}."
        | "{integer} s'écrit {binary} en binaire, ce qui demande {zeros} {zeros|zéro|zéros}.";
    delta(integer, binary, length) = "{integer} is {binary} in binary, on {length} {length|bit|bits}: that length comes first, in the gamma code."
        | "{integer} s'écrit {binary} en binaire, sur {length} {length|bit|bits} : cette longueur vient d'abord, en code gamma.";
    omega(integer, binary, groups) = "{integer} is {binary} in binary, and takes {groups} {groups|group|groups} before the closing 0."
        | "{integer} s'écrit {binary} en binaire, et prend {groups} {groups|groupe|groupes} avant le 0 final.";
    fibonacci(integer, terms) = "Taking the greatest Fibonacci number each time splits {integer} into {terms}."
        | "En prenant chaque fois le plus grand nombre de Fibonacci possible, on décompose {integer} en {terms}.";
    exp_golomb(integer, offset, binary, zeros) = "{integer} + {offset} is {binary} in binary, which calls for {zeros} {zeros|zero|zeros}."
        | "{integer} + {offset} s'écrit {binary} en binaire, ce qui demande {zeros} {zeros|zéro|zéros}.";
    gives(parts) = "The word is {parts}." | "Le mot est {parts}.";
    reads(parts, integer) = "The next word is {parts}, which stands for {integer}." | "Le mot suivant est {parts}, qui représente {integer}.";
}
