pub(crate) use crate::codec::shared::words::bits_per_symbol as rate_unit;
use crate::lang::sentences;

sentences! {
    symbol_rule = "In bits, a symbol is its place among the $N$ of the alphabet, counted from 0, on $w_x = ⌈log₂ N⌉$ bits and at least one."
        | "Représenter un symbole par son rang parmi les $N$ de l'alphabet, compté à partir de 0, sur $w_x = ⌈log₂ N⌉$ bits et au moins un.";
    rate_rule = "The size $L$ is the number of bits sent, and the rate is $L / n$, for $n$ symbols."
        | "Compter les $L$ bits émis ; pour le débit, les diviser par les $n$ symboles.";
    stop_rule = "Stop when the input runs out, or at the number of symbols if it is given."
        | "S'arrêter quand tout est lu, ou au nombre de symboles s'il est annoncé.";
    symbol_fact(bits) = "A symbol is written as its place in the alphabet, counted from 0, on {bits} {bits|bit|bits}."
        | "Un symbole est représenté par son rang dans l'alphabet, compté à partir de 0, sur {bits} {bits|bit|bits}.";
    alphabet = "Alphabet" | "Alphabet";
    place = "place" | "rang";
    place_of(symbol) = "place({symbol})" | "rang({symbol})";
    rate = "rate" | "débit";
    against_fixed_length(bits) = "A code of fixed length would take {bits} {bits|bit|bits} per symbol."
        | "Un code de longueur fixe prendrait {bits} {bits|bit|bits} par symbole.";

    ask_longest = "Which is the longest known phrase that comes next?" | "Quel est le plus long mot connu par lequel la suite commence ?";
    longest_advice = "Read on in the message, a symbol at a time, for as long as what you have read is in the dictionary."
        | "Avancez dans le message, symbole par symbole, tant que ce que vous avez lu figure dans le dictionnaire.";
    message_column = "message" | "message";

    nth_phrase(number) = "phrase number {number}" | "le mot numéro {number}";
    codeword_of_phrase(number) = "the codeword of phrase number {number}" | "le mot-code du mot numéro {number}";
    not_next(piece, position) = "It spells “{piece}”, which is not what the message has from its symbol number {position} on."
        | "Il donne « {piece} », alors que le message se poursuit autrement à partir de son symbole numéro {position}.";
    message_not_covered = "The end of the message is still to be coded." | "La fin du message reste à coder.";
    past_the_message = "This is right up to the end of the message, but then goes on with nothing left to code."
        | "C'est juste jusqu'à la fin du message, mais la réponse continue alors qu'il ne reste rien à coder.";
    not_binary = "A codeword has no other digits than 0 and 1." | "Un mot-code n'a pas d'autres chiffres que 0 et 1.";
    no_symbol_at(bits, place) = "Its symbol, {bits}, would be at the place {place}, past the end of the alphabet."
        | "Son symbole, {bits}, serait au rang {place}, au-delà de la fin de l'alphabet.";
    stranger(symbol) = "It has “{symbol}”, which is not in the alphabet." | "Il contient « {symbol} », qui n'est pas dans l'alphabet.";
}
