use crate::lang::sentences;

sentences! {
    yours_is(token) = "Yours is {token}." | "Le vôtre est {token}.";
    would_write(piece) = "It spells “{piece}”." | "Il donne « {piece} ».";
    not_counts = "Its distance and its length count symbols, so they are whole numbers, from 0 up."
        | "Sa distance et sa longueur comptent des symboles : ce sont des entiers positifs ou nuls.";
    no_distance = "It has a length, but nowhere to copy from: the symbol just before it is at the distance 1."
        | "Il a une longueur, mais rien à recopier : le symbole qui le précède immédiatement est à la distance 1.";
    before_start(known) = "Its distance reaches before the start of the text, which has {known} {known|symbol|symbols} so far."
        | "Sa distance remonte avant le début du texte, qui ne compte encore que {known} {known|symbole|symboles}.";
    past_window(window) = "But its match starts outside the window, which holds only {window} {window|symbol|symbols}."
        | "Mais son motif commence hors de la fenêtre, qui ne contient que {window} {window|symbole|symboles}.";
    overlaps = "But its length is greater than its distance, and here a match may not run past the window."
        | "Mais sa longueur dépasse sa distance, alors qu'ici un motif ne peut pas déborder de la fenêtre.";
    not_longest(piece) = "It spells “{piece}”, which does come next, but a longer match starts in the window."
        | "Il donne « {piece} », qui vient bien ensuite, mais un motif plus long commence dans la fenêtre.";
    not_nearest = "Its match is as long as can be, but a nearer one is just as long." | "Son motif est bien de longueur maximale, mais il en existe un aussi long et plus proche.";
    not_farthest = "Its match is as long as can be, but a farther one is just as long." | "Son motif est bien de longueur maximale, mais il en existe un aussi long et plus éloigné.";
    not_own_match = "That match would do, but it is not the one that your earlier answer takes."
        | "Ce motif conviendrait, mais ce n'est pas celui que retient votre réponse précédente.";
    wrong_width(word, bits) = "Yours, {word}, has {bits} {bits|bit|bits}." | "Le vôtre, {word}, compte {bits} {bits|bit|bits}.";
    swapped = "It looks as if you wrote each length before its distance. The distance comes first."
        | "Vous semblez avoir écrit chaque longueur avant sa distance. C'est la distance qui vient en premier.";
    distance_from_zero = "It looks as if you counted distances from 0. The last symbol of the window is at the distance 1."
        | "Vous semblez avoir compté les distances à partir de 0. Le dernier symbole de la fenêtre est à la distance 1.";
    position_for_distance = "It looks as if you gave where each match starts, counted from the left. Count back from the position to code."
        | "Vous semblez avoir repéré le début de chaque motif en comptant depuis la gauche. Comptez à reculons depuis la position à coder.";
    not_padded = "It looks as if you left out the leading zeros of the fields. Keep them, or the decoder cannot tell where a field ends."
        | "Vous semblez avoir omis les zéros de tête des champs. Gardez-les, sans quoi le décodeur ne sait pas où finit un champ.";
    copy_cut_short = "It looks as if you stopped each copy at the end of what was written before it. Copy the whole length, going on into the new symbols."
        | "Vous semblez avoir arrêté chaque copie à la fin du texte déjà écrit. Recopiez toute la longueur, en poursuivant dans les nouveaux symboles.";
}
