use crate::lang::sentences;

sentences! {
    symbol_rule = "In bits, a symbol is its place among the $N$ of the alphabet, counted from 0, on $w_x = ⌈log₂ N⌉$ bits and at least one."
        | "Représenter un symbole par son rang parmi les $N$ de l'alphabet, compté à partir de 0, sur $w_x = ⌈log₂ N⌉$ bits et au moins un.";
    rate_rule = "The rate is $L / n$, for $L$ bits sent and $n$ symbols." | "Pour le débit, diviser les $L$ bits émis par les $n$ symboles.";
    stop_rule = "Stop when the input runs out, or at the number of symbols if it is given."
        | "S'arrêter quand tout est lu, ou au nombre de symboles s'il est annoncé.";
    symbol_fact(bits) = "A symbol is written as its place in the alphabet, counted from 0, on {bits} {bits|bit|bits}."
        | "Un symbole est représenté par son rang dans l'alphabet, compté à partir de 0, sur {bits} {bits|bit|bits}.";
    place_of(symbol) = "place({symbol})" | "rang({symbol})";
    rate = "rate" | "débit";
    rate_unit(rate) = "{rate|bit|bits} per symbol" | "{rate|bit|bits} par symbole";
    against_fixed_length(bits) = "A code of fixed length would take {bits} {bits|bit|bits} per symbol."
        | "Un code de longueur fixe prendrait {bits} {bits|bit|bits} par symbole.";
}
