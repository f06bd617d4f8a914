use crate::lang::sentences;

sentences! {
    state_after(number, symbol) = "the state after symbol number {number} (“{symbol}”)" | "l'état après le symbole numéro {number} (« {symbol} »)";
    found_from_the_end(number) = "symbol number {number} (they come out from last to first)" | "le symbole numéro {number} (ils ressortent du dernier au premier)";
    leading_zeros = "This is the same number. The solution writes it with no leading zeros." | "C'est le même nombre. Le corrigé l'écrit sans zéros de tête.";

    not_whole = "A state is a whole number, as each division is rounded down." | "Un état est un entier naturel : chaque division est arrondie par défaut.";
    out_of_range(least, most) = "Every state lies from $M = {least}$ to $2M − 1 = {most}$, since bits are shed until $x < 2f$ before each symbol is stacked."
        | "Tout état est compris entre $M = {least}$ et $2M − 1 = {most}$, car on évacue des bits jusqu'à avoir $x < 2f$ avant d'empiler chaque symbole.";
    other_slot(slot, owner) = "Your state falls in the slot {slot}, so a decoder would take the symbol for “{owner}”."
        | "Votre état tombe dans la case {slot} : un décodeur prendrait le symbole pour « {owner} ».";
    other_past(state) = "Your state falls in a slot of that symbol, but unstacking it would give back $x = {state}$."
        | "Votre état tombe bien dans une case de ce symbole, mais en le dépilant on retrouverait $x = {state}$.";
    in_the_state = "That digit belongs to the last state." | "Ce chiffre appartient au dernier état.";
    shed_before(number, symbol) = "That digit is shed before symbol number {number} (“{symbol}”) is stacked."
        | "Ce chiffre est évacué avant d'empiler le symbole numéro {number} (« {symbol} »).";
    would_unstack(message, state) = "Your bits would decode to {message}, and leave the state $x = {state}$."
        | "Vos bits se décoderaient en {message}, en laissant l'état $x = {state}$.";
    undecodable = "A decoder could not take the whole message out of your bits." | "Un décodeur ne pourrait pas tirer tout le message de vos bits.";

    own_count = "It looks as if your $c$ includes the symbol's own count. It adds up only the counts before it, and is 0 for the first symbol."
        | "Votre $c$ semble inclure l'effectif du symbole lui-même. Il ne cumule que les effectifs précédents, et vaut 0 pour le premier symbole.";
    no_offset = "It looks as if you did not add $c$, which is what puts the state in the symbol's own slots."
        | "Vous semblez avoir oublié d'ajouter $c$ ; c'est pourtant lui qui place l'état dans les cases du symbole.";
    no_remainder = "It looks as if you dropped the remainder $x mod f$. Add it, or the decoder cannot undo the division."
        | "Vous semblez avoir oublié le reste $x mod f$. Ajoutez-le, sans quoi le décodeur ne peut pas défaire la division.";
    never_shed = "It looks as if you shed no bits. Before each symbol, halve $x$ for as long as $x ≥ 2f$."
        | "Vous semblez n'avoir évacué aucun bit. Avant chaque symbole, divisez $x$ par deux tant que $x ≥ 2f$.";
    shed_once = "It looks as if you shed one bit at most for each symbol. Go on for as long as $x ≥ 2f$."
        | "Vous semblez n'avoir évacué qu'un bit au plus par symbole. Continuez tant que $x ≥ 2f$.";
    stacked_backwards = "It looks as if you stacked the message from its end, as many programs do. Here the first symbol goes in first."
        | "Vous semblez avoir empilé le message depuis sa fin, comme le font beaucoup de programmes. Ici, on commence par le premier symbole.";
    from_zero = "It looks as if you started from $x = 0$. Start from the state that the problem gives." | "Vous semblez être parti de $x = 0$. Partez de l'état que donne l'énoncé.";
    earliest_first = "It looks as if you wrote the bits in the order that they were shed. The decoder needs the latest first."
        | "Vous semblez avoir écrit les bits dans l'ordre où ils ont été évacués. Le décodeur a d'abord besoin des plus récents.";
    shed_bits_alone = "It looks as if you counted only the bits that were shed. The decoder starts from the last state, so that is sent too."
        | "Vous semblez n'avoir compté que les bits évacués. Le décodeur part du dernier état : il faut le transmettre aussi.";
    state_alone = "It looks as if you wrote the last state alone. The bits that were shed come after it."
        | "Vous semblez n'avoir écrit que le dernier état. Il faut le faire suivre des bits évacués.";
    not_reversed = "It looks as if you wrote the symbols as they came out. The last comes out first, so reverse them."
        | "Vous semblez avoir écrit les symboles dans leur ordre de sortie. Le dernier sort le premier : inversez-les.";
}
