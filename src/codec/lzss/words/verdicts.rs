pub(crate) use crate::codec::shared::sliding::words::verdicts::*;
use crate::lang::sentences;

sentences! {
    nth_token(number) = "token number {number}" | "le jeton numéro {number}";
    codeword_of_token(number) = "the codeword of token number {number}" | "le mot-code du jeton numéro {number}";
    another_match(number, distance) = "This is right: several matches are equally long, and the problem leaves the choice to you. In token number {number}, the solution takes the one at the distance {distance}."
        | "C'est juste : plusieurs motifs ont la même longueur, et l'énoncé vous laisse le choix. Pour le jeton numéro {number}, le corrigé retient celui qui est à la distance {distance}.";
    is_the_token(word, token) = "Yours, {word}, is the token {token}." | "Le vôtre, {word}, représente le jeton {token}.";
    wrong_flag = "A literal takes the flag 0, and a match the flag 1." | "Un littéral prend le drapeau 0, et un motif le drapeau 1.";
    match_missed = "That symbol does come next, but a match that is long enough starts in the window."
        | "Ce symbole vient bien ensuite, mais un motif assez long commence dans la fenêtre.";
    too_short(shortest) = "A match is sent only if it has {shortest} {shortest|symbol|symbols} at least." | "Un motif n'est émis que s'il compte au moins {shortest} {shortest|symbole|symboles}.";
    too_long(longest) = "A match must be in view, and the encoder sees only {longest} {longest|symbol|symbols}."
        | "Un motif doit être en vue, et le codeur ne voit que {longest} {longest|symbole|symboles}.";
    widths(symbol, distance, length) = "After the flag, a literal takes $w_x = {symbol}$, and a match $w_d = {distance}$ then $w_ℓ = {length}$."
        | "Après le drapeau, un littéral en occupe $w_x = {symbol}$, et un motif $w_d = {distance}$ puis $w_ℓ = {length}$.";

    flags_swapped = "It looks as if you exchanged the flags. Here 0 comes before a literal, and 1 before a match."
        | "Vous semblez avoir interverti les drapeaux. Ici, 0 précède un littéral, et 1 un motif.";
    flags_left_out = "It looks as if you left the flags out. Without them, the decoder cannot tell a literal from a match."
        | "Vous semblez avoir omis les drapeaux. Sans eux, le décodeur ne distingue pas un littéral d'un motif.";
    least_not_taken_off = "It looks as if you wrote the distances and the lengths as they are. The fields hold $d − 1$ and $ℓ − ℓ_min$."
        | "Vous semblez avoir écrit les distances et les longueurs telles quelles. Les champs contiennent $d − 1$ et $ℓ − ℓ_min$.";
}
