use crate::lang::sentences;
pub(crate) use crate::lang::verdicts::not_bits;

sentences! {
    bits_of(number, symbol) = "the bits of symbol number {number} (“{symbol}”)" | "les bits du symbole numéro {number} (« {symbol} »)";

    would_read(symbol) = "There, a decoder would read “{symbol}”." | "À cet endroit, un décodeur lirait « {symbol} ».";
    goes_on = "There, a decoder would stop before the end of your bits, and take the rest for the next symbol."
        | "À cet endroit, un décodeur s'arrêterait avant la fin de vos bits, et prendrait le reste pour le symbole suivant.";
    unfinished = "At the end of these bits, a decoder would still be waiting for more." | "À la fin de ces bits, un décodeur en attendrait d'autres.";
    announces_known = "There, your bits would announce as new a symbol that has already come."
        | "À cet endroit, vos bits annonceraient comme nouveau un symbole déjà apparu.";
    names_no_symbol = "There, your bits would name no symbol." | "À cet endroit, vos bits ne désigneraient aucun symbole.";
    escape_alone = "The tree is still the escape alone." | "L'arbre se réduit encore à l'échappement.";
    weights_by_then(weights) = "Check your tree against the counts so far: {weights}." | "Comparez votre arbre aux effectifs atteints : {weights}.";
    weight_for(weight, symbol) = "{weight} for “{symbol}”" | "{weight} pour « {symbol} »";

    own_ties(theirs, ours) = "This is right, with a rule for ties that the problem leaves open. The decoder must keep to it too.\nYours: {theirs}\nThe sheet's: {ours}"
        | "C'est juste, avec une règle pour les égalités que l'énoncé laisse libre. Le décodeur doit la suivre aussi.\nLa vôtre : {theirs}\nCelle du cours : {ours}";
    slip_under_own_ties(theirs, number) = "You start with a rule for ties that the problem allows. {theirs} By that rule, the first slip is at symbol number {number}."
        | "Vous partez d'une règle pour les égalités que l'énoncé autorise. {theirs} Avec cette règle, la première erreur concerne le symbole numéro {number}.";
    node_above(higher) = "Of two symbols of one count, {higher} is higher in the list; a new node goes above the entries of its weight."
        | "De deux symboles de même effectif, {higher} est plus haut dans la liste ; un nouveau nœud se place au-dessus des entrées de même poids.";
    node_below(higher) = "Of two symbols of one count, {higher} is higher in the list; a new node goes below the entries of its weight."
        | "De deux symboles de même effectif, {higher} est plus haut dans la liste ; un nouveau nœud se place au-dessous des entrées de même poids.";
    first_to_reach_it = "the first to reach it" | "le premier à l'atteindre";
    last_to_reach_it = "the last to reach it" | "le dernier à l'atteindre";
    first_in_alphabet = "the first in the alphabet" | "le premier dans l'alphabet";
    last_in_alphabet = "the last in the alphabet" | "le dernier dans l'alphabet";
    first_seen = "the first to have come" | "le premier apparu";
    last_seen = "the last to have come" | "le dernier apparu";

    other_ties = "It looks as if you broke ties by another rule than the problem's, which the decoder follows. A symbol only passes those that it outnumbers, and a new node goes above the entries of its weight."
        | "Vous semblez avoir départagé les égalités autrement que l'énoncé, que suit le décodeur. Un symbole ne dépasse que ceux d'effectif strictement inférieur, et un nouveau nœud se place au-dessus des entrées de même poids.";
    updated_first = "It looks as if you updated the tree before coding each symbol. The sheet's algorithm has that slip too, but its example codes first, as the decoder requires."
        | "Vous semblez avoir mis l'arbre à jour avant de coder chaque symbole. L'algorithme du cours contient la même erreur, mais son exemple code d'abord, comme l'exige le décodeur.";
    first_escape = "It looks as if you took the lone escape's codeword from another method. It is 0 in a rebuilt tree, and empty with FGK or Vitter's method."
        | "Vous semblez avoir pris, pour l'échappement seul, le mot-code d'une autre méthode. C'est 0 dans un arbre reconstruit, et le mot vide avec FGK ou la méthode de Vitter.";
    no_escape = "It looks as if you sent each new symbol by its literal alone. Send the escape's codeword first, or the decoder will take the literal for a path."
        | "Vous semblez avoir émis chaque nouveau symbole par son seul code de transmission. Émettez d'abord le mot-code de l'échappement, sans quoi le décodeur y verra un chemin dans l'arbre.";
    no_literal = "It looks as if you sent the escape alone for a new symbol. It only says that one is coming: add the literal, which says which."
        | "Vous semblez n'avoir émis que l'échappement pour un nouveau symbole. Il ne fait que l'annoncer : ajoutez le code de transmission, qui dit lequel.";
    never_moved = "It looks as if you never moved a node. Before one gains 1, it must pass those that it would outweigh, or the tree is no longer Huffman's."
        | "Vous semblez n'avoir déplacé aucun nœud. Avant de gagner 1, un nœud doit dépasser ceux qui deviendraient plus légers que lui, sans quoi l'arbre n'est plus de Huffman.";
    not_counted = "It looks as if you only updated the tree for new symbols. Add 1 to a symbol's weight each time that it comes."
        | "Vous semblez n'avoir mis l'arbre à jour que pour les nouveaux symboles. Ajoutez 1 au poids d'un symbole à chacune de ses apparitions.";
}
