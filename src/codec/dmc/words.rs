use crate::lang::sentences;

sentences! {
    title = "DMC" | "DMC";
    about = "Dynamic Markov compression: a state machine predicts each symbol, and clones its busy states as it learns."
        | "Compression de Markov dynamique : un automate prédit chaque symbole, et clone ses états les plus fréquentés à mesure qu'il apprend.";
    thresholds_key = "Two numbers, 2 and 2 by default: the count that an arrow must reach, and that its target must have had from other arrows, for a cloning."
        | "Deux nombres, 2 et 2 par défaut : pour qu'il y ait clonage, l'effectif qu'une flèche doit atteindre, et celui que sa cible doit recevoir des autres flèches.";
    states = "States at the end" | "Nombre final d'états";
    machine = "Machine" | "Automate";
    counts = "Counts and next states" | "Effectifs et états suivants";
    two_thresholds = "Two thresholds of 0 or more are expected, as in 2 2." | "Il faut deux seuils positifs ou nuls, par exemple 2 2.";
    start(first, second, most) = "The machine starts with one state and counts of 1. An arrow that reaches {first} gets a clone of its target, if that has had {second} more from other arrows. Counts are rounded down to 256ths, and cloning stops at {most} {most|state|states}."
        | "L'automate part d'un seul état, aux effectifs égaux à 1. Quand l'effectif d'une flèche atteint {first}, on clone sa cible, si celle-ci reçoit des autres flèches un effectif d'au moins {second}. Les effectifs sont arrondis au 256ᵉ inférieur, et le clonage s'arrête à {most} {most|état|états}.";
    codes(state, symbol, share, cost) = "In {state}, “{symbol}” has the probability {share}, which costs {cost} {cost|bit|bits}."
        | "Dans {state}, « {symbol} » a la probabilité {share}, ce qui coûte {cost} {cost|bit|bits}.";
    reads(state, symbol, share, cost) = "In {state}, the bits fall in the share of “{symbol}”, {share}, which uses up {cost} {cost|bit|bits}."
        | "Dans {state}, les bits tombent dans la part de « {symbol} », {share}, ce qui consomme {cost} {cost|bit|bits}.";
    follows(state) = "Its arrow gains 1, and leads to {state}." | "Sa flèche, dont l'effectif augmente de 1, mène à {state}.";
    clones(symbol, from, count, target, others, clone) = "The arrow for “{symbol}” from {from} counts {count}, and its target {target} has had {others} from other arrows, so {target} is cloned. The arrow now leads to {clone}, which takes its share of the counts; then it gains 1."
        | "La flèche « {symbol} » issue de {from} a pour effectif {count}, et les autres flèches apportent {others} à sa cible {target} : on clone {target}. La flèche mène désormais à {clone}, qui prend sa part des effectifs ; puis l'effectif de la flèche augmente de 1.";
    grown(states) = "The machine ends with {states} {states|state|states}." | "L'automate compte finalement {states} {states|état|états}.";
}
