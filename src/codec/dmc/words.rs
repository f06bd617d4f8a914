pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "DMC" | "DMC";
    about = "Dynamic Markov compression: a state machine predicts each symbol, and clones its busy states as it learns."
        | "Compression de Markov dynamique : un automate prédit chaque symbole, et clone ses états les plus fréquentés à mesure qu'il apprend.";
    unit_field = "Unit" | "Unité";
    unit_key = "What the machine predicts: whole symbols, as on the sheet, or the bits of their literals, as real DMC does."
        | "Ce que l'automate prédit : des symboles entiers, comme dans le cours, ou les bits de leurs littéraux, comme le véritable DMC.";
    thresholds_field = "Thresholds" | "Seuils";
    thresholds_key = "Two numbers, 2 and 2 by default: the count that an arrow must reach, and that its target must have had from other arrows, for a cloning."
        | "Deux nombres, 2 et 2 par défaut : pour qu'il y ait clonage, l'effectif qu'une flèche doit atteindre, et celui que sa cible doit recevoir des autres flèches.";
    states = "States at the end" | "Nombre final d'états";
    rate = "rate" | "débit";
    bits_written = "bits" | "bits";
    symbols = "symbols" | "symboles";
    machine = "Machine" | "Automate";
    neighbours = "Arrows and their counts" | "Flèches et effectifs";
    some_arrows = "Some of the arrows" | "Une partie des flèches";
    counts = "Counts and next states" | "Effectifs et états suivants";
    sharing = "Sharing" | "Partage";
    before(state) = "{state}, before" | "{state}, avant";
    as_clone(state) = "{state}, clone" | "{state}, clone";
    after(state) = "{state}, after" | "{state}, après";
    two_thresholds = "Two thresholds of 0 or more are expected, as in 2 2." | "Il faut deux seuils positifs ou nuls, par exemple 2 2.";

    start_on_bits(states, root, arrow, other_arrows) = "The {states|state|states} of the tree {states|knows|know} nothing yet: 0 and 1 are equally likely. Each literal starts from {root}, or later from a clone of it. The thresholds for a cloning are $θ₁ = {arrow}$ and $θ₂ = {other_arrows}$."
        | "{states|L'état|Les états} de l'arbre ne {states|sait|savent} encore rien : 0 et 1 sont équiprobables. Chaque littéral part de {root}, ou plus tard d'un de ses clones. Les seuils de clonage sont $θ₁ = {arrow}$ et $θ₂ = {other_arrows}$.";
    literal_starts(symbol, bits) = "Next comes “{symbol}”, whose literal is {bits}." | "Vient ensuite « {symbol} », dont le littéral est {bits}.";
    literal_ends(bits, symbol) = "That completes {bits}, the literal of “{symbol}”." | "Cela complète {bits}, le littéral de « {symbol} ».";
    start(state, arrow, other_arrows) = "The one state, {state}, knows nothing yet: all symbols are equally likely. The thresholds for a cloning are $θ₁ = {arrow}$ and $θ₂ = {other_arrows}$."
        | "L'unique état, {state}, ne sait encore rien : tous les symboles sont équiprobables. Les seuils de clonage sont $θ₁ = {arrow}$ et $θ₂ = {other_arrows}$.";
    codes(state, symbol) = "“{symbol}” is coded with the counts of the current state, {state}." | "On code « {symbol} » avec les effectifs de l'état courant, {state}.";
    reads(state, symbol) = "Among the counts of the current state, {state}, the point $t$ falls on that of “{symbol}”."
        | "Parmi les effectifs de l'état courant, {state}, le point $t$ tombe sur celui de « {symbol} ».";
    leads_to(symbol, target) = "The arrow of “{symbol}” leads to {target}." | "La flèche de « {symbol} » mène à {target}.";
    below_by_rounding = "The difference is below 0, as the target has given counts up to a clone, or had them rounded down."
        | "La différence est négative, car la cible a cédé des effectifs à un clone, ou les a vus arrondis par défaut.";
    arrow_too_rare = "It has been taken too seldom to earn a state of its own: no cloning." | "Elle a trop peu servi pour mériter son propre état : pas de clonage.";
    others_too_rare(target) = "Other arrows bring too little to {target} for there to be two pasts to tell apart: no cloning."
        | "Les autres flèches apportent trop peu à {target} pour qu'il y ait deux passés à distinguer : pas de clonage.";
    worth_cloning(target) = "It is much used, and so are other arrows into {target}, which thus mixes several pasts and is to be cloned."
        | "Elle sert souvent, tout comme d'autres flèches vers {target} : cet état mélange donc plusieurs passés, et sera cloné.";
    machine_full(states) = "Both thresholds are reached, but the machine is full, with {states} {states|state|states}: no cloning."
        | "Les deux seuils sont atteints, mais l'automate est plein, avec {states} {states|état|états} : pas de clonage.";
    clones(clone, original, symbol, from) = "The arrow of “{symbol}” from {from} now leads to {clone}, a clone of {original}. It brought the part $r$ of the visits, so {clone} takes that part of each count."
        | "La flèche de « {symbol} » issue de {from} mène désormais à {clone}, clone de {original}. Elle apportait la part $r$ des visites : {clone} prend donc cette part de chaque effectif.";
    keeps_the_rest(original, clone) = "{original} gives up what {clone} took, and keeps what the other arrows brought."
        | "{original} cède ce qu'a pris {clone}, et garde ce qu'ont apporté les autres flèches.";
    moves(symbol, state) = "The arrow of “{symbol}” is counted, and takes the machine to {state}." | "On compte la flèche de « {symbol} », qui fait passer l'automate en {state}.";
    stays(symbol, state) = "The arrow of “{symbol}” is counted, and leaves the machine in {state}." | "On compte la flèche de « {symbol} », qui laisse l'automate en {state}.";
    grown(states) = "The machine ends with {states} {states|state|states}." | "L'automate compte finalement {states} {states|état|états}.";

    ask_probability(symbol, state) = "Give the probability of “{symbol}” in the state {state}." | "Donnez la probabilité de « {symbol} » dans l'état {state}.";
    ask_symbol(state, point) = "In the state {state}, the bits give $t = {point}$. Which symbol is read?" | "Dans l'état {state}, les bits donnent $t = {point}$. Quel symbole lit-on ?";
    symbol_advice = "Lay the state's counts end to end, from 0. A share holds its lower bound, but not its upper one."
        | "Mettez les effectifs de l'état bout à bout, à partir de 0. Une part contient sa borne inférieure, mais pas sa borne supérieure.";
    ask_cloning(symbol, from, target) = "The arrow of “{symbol}” from {from} leads to {target}. Is {target} cloned?"
        | "La flèche de « {symbol} » issue de {from} mène à {target}. Faut-il cloner {target} ?";
    thresholds_are(arrow, other_arrows) = "Here $θ₁ = {arrow}$ and $θ₂ = {other_arrows}$." | "Ici, $θ₁ = {arrow}$ et $θ₂ = {other_arrows}$.";
    clone_it(target) = "clone {target}" | "cloner {target}";
    leave_it = "do not clone" | "ne pas cloner";
    cloning_advice(target) = "Compare the arrow's count, not yet raised, with $θ₁$. Then take it from the total of {target}, and compare the rest with $θ₂$."
        | "Comparez à $θ₁$ l'effectif de la flèche, pas encore augmenté. Retirez-le ensuite du total de {target}, et comparez le reste à $θ₂$.";
    ask_part(original, clone) = "Which part $r$ of each count of {original} goes to its clone, {clone}?" | "Quelle part $r$ de chaque effectif de {original} revient à son clone, {clone} ?";
    total_is(state, total) = "The counts of {state} add up to {total}." | "Les effectifs de {state} ont pour somme {total}.";
}
