use crate::lang::sentences;

sentences! {
    title = "rANS" | "rANS";
    about = "Asymmetric numeral systems: each symbol is stacked into one integer, which grows by a factor of about 1/p."
        | "Numération asymétrique : chaque symbole est empilé dans un seul entier, qui est ainsi multiplié par 1/p environ.";
    state_key = "The state before the first symbol. With renormalize, 0 stands for the total of the counts."
        | "L'état avant le premier symbole. Avec renormalize, 0 désigne le total des effectifs.";
    renormalize_key = "Shed low bits, so that the state stays between the total of the counts and twice it."
        | "Évacuer les bits de poids faible, pour que l'état reste entre le total des effectifs et son double.";
    states = "State after each symbol" | "État après chaque symbole";
    counts = "Counts" | "Effectifs";
    slots = "slots" | "cases";
    bad_state(state, least, most) = "With renormalize, a state lies from {least} to {most}, and {state} does not."
        | "Avec renormalize, un état est compris entre {least} et {most}, ce qui n'est pas le cas de {state}.";
    start(total, state) = "The counts add up to M = {total}, and the state starts at {state}. A symbol with f slots from c takes x to ⌊x / f⌋ × M + c + (x mod f)."
        | "Les effectifs totalisent M = {total}, et l'état part de {state}. Un symbole qui a f cases à partir de c change x en ⌊x / f⌋ × M + c + (x mod f).";
    kept_small = "First, x sheds bits until it is below 2f." | "Auparavant, on évacue des bits de x jusqu'à ce qu'il passe sous 2f.";
    sheds(bound, before, bits, kept) = "To get below {bound}, {before} sheds the bits {bits}, which leaves {kept}."
        | "Pour passer sous {bound}, on évacue {bits} de l'écriture binaire de {before}, et il reste {kept}.";
    pushes(symbol, count, state, formula, after) = "“{symbol}” has f = {count}, so {state} becomes {formula} = {after}."
        | "Pour « {symbol} », f = {count} : {state} devient {formula} = {after}.";
    ends(state) = "The code is the last state, {state}, in binary." | "Le code est le dernier état, {state}, en binaire.";
    then_shed = "The bits shed follow it, latest first." | "Les bits évacués le suivent, du plus récent au plus ancien.";
    decoding_starts(state, total) = "The bits give the state {state}. Its remainder by M = {total} is a slot of the last symbol coded, so the message comes out backwards."
        | "Les bits donnent l'état {state}. Son reste modulo M = {total} est une case du dernier symbole codé : le message ressort à l'envers.";
    pops(state, total, slot, symbol, formula, before) = "{state} mod {total} = {slot} is a slot of “{symbol}”. Taking it out leaves {formula} = {before}."
        | "{state} mod {total} = {slot} est une case de « {symbol} ». Une fois ce symbole dépilé, il reste {formula} = {before}.";
    refills(bits, state) = "That is below M, so the bits {bits} come in, which makes {state}." | "C'est moins que M : on ajoute {bits} à droite de l'écriture binaire, ce qui donne {state}.";
    unstacked(state) = "The state is back at {state}, and the symbols are put in reverse order." | "L'état est revenu à {state}, et l'on remet les symboles dans l'ordre.";
    ask_state(symbol) = "Give the state after “{symbol}”." | "Donnez l'état après « {symbol} ».";
    ask_symbol = "Which symbol comes out next?" | "Quel symbole ressort ensuite ?";
}
