use crate::lang::sentences;

sentences! {
    nth_token(number) = "token number {number}" | "le triplet numéro {number}";
    codeword_of_token(number) = "the codeword of token number {number}" | "le mot-code du triplet numéro {number}";
    another_match(number, distance) = "This is right: several matches are equally long, and the problem leaves the choice to you. In token number {number}, the solution takes the one at the distance {distance}."
        | "C'est juste : plusieurs motifs ont la même longueur, et l'énoncé vous laisse le choix. Pour le triplet numéro {number}, le corrigé retient celui qui est à la distance {distance}.";
    idle_distance_allowed = "This is right: with a length of 0, the distance plays no part. The solution writes 0 there."
        | "C'est juste : quand la longueur est nulle, la distance ne joue aucun rôle. Le corrigé écrit alors 0.";

    yours_is(token) = "Yours is {token}." | "Le vôtre est {token}.";
    is_the_token(word, token) = "Yours, {word}, is the token {token}." | "Le vôtre, {word}, représente le triplet {token}.";
    would_write(piece) = "It spells “{piece}”." | "Il donne « {piece} ».";
    not_counts = "Its distance and its length count symbols, so they are whole numbers, from 0 up."
        | "Sa distance et sa longueur comptent des symboles : ce sont des entiers positifs ou nuls.";
    no_symbol = "It has no symbol. Every token ends with one, even the last: its match must stop before the end of the message."
        | "Il n'a pas de symbole. Tout triplet en comporte un, même le dernier : son motif doit s'arrêter avant la fin du message.";
    no_distance = "It has a length, but nowhere to copy from: the symbol just before it is at the distance 1."
        | "Il a une longueur, mais rien à recopier : le symbole qui le précède immédiatement est à la distance 1.";
    before_start(known) = "Its distance reaches before the start of the text, which has {known} {known|symbol|symbols} so far."
        | "Sa distance remonte avant le début du texte, qui ne compte encore que {known} {known|symbole|symboles}.";
    past_window(window) = "But its match starts outside the window, which holds only {window} {window|symbol|symbols}."
        | "Mais son motif commence hors de la fenêtre, qui ne contient que {window} {window|symbole|symboles}.";
    past_lookahead(lookahead) = "But the match and the symbol after it must all be in view, and the encoder sees only {lookahead} {lookahead|symbol|symbols}."
        | "Mais le motif et le symbole qui le suit doivent être en vue, et le codeur ne voit que {lookahead} {lookahead|symbole|symboles}.";
    overlaps = "But its length is greater than its distance, and here a match may not run past the window."
        | "Mais sa longueur dépasse sa distance, alors qu'ici un motif ne peut pas déborder de la fenêtre.";
    not_longest(piece) = "It spells “{piece}”, which does come next, but a longer match starts in the window."
        | "Il donne « {piece} », qui vient bien ensuite, mais un motif plus long commence dans la fenêtre.";
    not_nearest = "Its match is as long as can be, but a nearer one is just as long." | "Son motif est bien de longueur maximale, mais il en existe un aussi long et plus proche.";
    not_farthest = "Its match is as long as can be, but a farther one is just as long." | "Son motif est bien de longueur maximale, mais il en existe un aussi long et plus éloigné.";
    not_own_match = "That match would do, but it is not the one that your earlier answer takes."
        | "Ce motif conviendrait, mais ce n'est pas celui que retient votre réponse précédente.";
    idle_distance = "With no match, the distance is written as 0." | "En l'absence de motif, on écrit une distance nulle.";
    wrong_width(word, bits) = "Yours, {word}, has {bits} {bits|bit|bits}." | "Le vôtre, {word}, compte {bits} {bits|bit|bits}.";
    widths(distance, length, symbol) = "Its fields must take $w_d = {distance}$, $w_ℓ = {length}$ and $w_x = {symbol}$."
        | "Ses champs doivent en occuper $w_d = {distance}$, $w_ℓ = {length}$ et $w_x = {symbol}$.";

    swapped = "It looks as if you wrote each length before its distance. The distance comes first."
        | "Vous semblez avoir écrit chaque longueur avant sa distance. C'est la distance qui vient en premier.";
    distance_from_zero = "It looks as if you counted distances from 0. The last symbol of the window is at the distance 1."
        | "Vous semblez avoir compté les distances à partir de 0. Le dernier symbole de la fenêtre est à la distance 1.";
    position_for_distance = "It looks as if you gave where each match starts, counted from the left. Count back from the position to code."
        | "Vous semblez avoir repéré le début de chaque motif en comptant depuis la gauche. Comptez à reculons depuis la position à coder.";
    symbol_counted = "It looks as if your lengths include the token's own symbol. A length counts only what is copied."
        | "Vos longueurs semblent inclure le symbole du triplet. La longueur ne compte que ce qui est recopié.";
    symbol_not_passed = "It looks as if, after a match, you start again on the token's own symbol. That symbol has been sent: go on after it."
        | "Après un motif, vous semblez repartir du symbole du triplet. Ce symbole est déjà émis : reprenez juste après lui.";
    not_padded = "It looks as if you left out the leading zeros of the fields. Keep them, or the decoder cannot tell where a field ends."
        | "Vous semblez avoir omis les zéros de tête des champs. Gardez-les, sans quoi le décodeur ne sait pas où finit un champ.";
    length_too_wide = "It looks as if you gave the length one bit too many. With $A$ symbols in view, it only runs from 0 to $A − 1$."
        | "Vous semblez avoir donné un bit de trop à la longueur. Avec $A$ symboles en vue, elle ne va que de 0 à $A − 1$.";
    distance_too_narrow = "It looks as if you gave the distance one bit too few. It runs from 0 to $W$, which makes $W + 1$ values."
        | "Il semble manquer un bit à la distance. Elle va de 0 à $W$, soit $W + 1$ valeurs.";
    copy_cut_short = "It looks as if you stopped each copy at the end of what was written before it. Copy the whole length, going on into the new symbols."
        | "Vous semblez avoir arrêté chaque copie à la fin du texte déjà écrit. Recopiez toute la longueur, en poursuivant dans les nouveaux symboles.";
}
