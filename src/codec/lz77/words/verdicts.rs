pub(crate) use crate::codec::shared::sliding::words::verdicts::*;
use crate::lang::sentences;

sentences! {
    nth_token(number) = "token number {number}" | "le triplet numéro {number}";
    codeword_of_token(number) = "the codeword of token number {number}" | "le mot-code du triplet numéro {number}";
    another_match(number, distance) = "This is right: several matches are equally long, and the problem leaves the choice to you. In token number {number}, the solution takes the one at the distance {distance}."
        | "C'est juste : plusieurs motifs ont la même longueur, et l'énoncé vous laisse le choix. Pour le triplet numéro {number}, le corrigé retient celui qui est à la distance {distance}.";
    idle_distance_allowed = "This is right: with a length of 0, the distance plays no part. The solution writes 0 there."
        | "C'est juste : quand la longueur est nulle, la distance ne joue aucun rôle. Le corrigé écrit alors 0.";

    is_the_token(word, token) = "Yours, {word}, is the token {token}." | "Le vôtre, {word}, représente le triplet {token}.";
    no_symbol = "It has no symbol. Every token ends with one, even the last: its match must stop before the end of the message."
        | "Il n'a pas de symbole. Tout triplet en comporte un, même le dernier : son motif doit s'arrêter avant la fin du message.";
    past_lookahead(lookahead) = "But the match and the symbol after it must all be in view, and the encoder sees only {lookahead} {lookahead|symbol|symbols}."
        | "Mais le motif et le symbole qui le suit doivent être en vue, et le codeur ne voit que {lookahead} {lookahead|symbole|symboles}.";
    idle_distance = "With no match, the distance is written as 0." | "En l'absence de motif, on écrit une distance nulle.";
    widths(distance, length, symbol) = "Its fields must take $w_d = {distance}$, $w_ℓ = {length}$ and $w_x = {symbol}$."
        | "Ses champs doivent en occuper $w_d = {distance}$, $w_ℓ = {length}$ et $w_x = {symbol}$.";

    symbol_counted = "It looks as if your lengths include the token's own symbol. A length counts only what is copied."
        | "Vos longueurs semblent inclure le symbole du triplet. La longueur ne compte que ce qui est recopié.";
    symbol_not_passed = "It looks as if, after a match, you start again on the token's own symbol. That symbol has been sent: go on after it."
        | "Après un motif, vous semblez repartir du symbole du triplet. Ce symbole est déjà émis : reprenez juste après lui.";
    length_too_wide = "It looks as if you gave the length one bit too many. With $A$ symbols in view, it only runs from 0 to $A − 1$."
        | "Vous semblez avoir donné un bit de trop à la longueur. Avec $A$ symboles en vue, elle ne va que de 0 à $A − 1$.";
    distance_too_narrow = "It looks as if you gave the distance one bit too few. It runs from 0 to $W$, which makes $W + 1$ values."
        | "Il semble manquer un bit à la distance. Elle va de 0 à $W$, soit $W + 1$ valeurs.";
}
