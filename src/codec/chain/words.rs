pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Markov chain" | "Chaîne de Markov";
    about = "The stationary distribution and the entropy rate of a source that is given by its transitions."
        | "La loi stationnaire et le taux d'entropie d'une source donnée par ses transitions.";
    states_field = "States" | "États";
    states_key = "The names of the states, in the order of the rows." | "Les noms des états, dans l'ordre des lignes.";
    transitions_field = "Transitions" | "Transitions";
    transitions_key = "A row for each state, with the probability of each next state: 0.9 0.1; 0.4 0.6."
        | "Une ligne par état, avec la probabilité de chaque état suivant : 0,9 0,1 ; 0,4 0,6.";
    stationary = "Stationary distribution" | "Loi stationnaire";
    stationary_entropy = "Entropy of the stationary distribution (bits)" | "Entropie de la loi stationnaire (bits)";
    state_entropies = "Entropy of each state's transitions (bits)" | "Entropie des transitions de chaque état (bits)";
    entropy_rate = "Entropy rate (bits per symbol)" | "Taux d'entropie (bits par symbole)";
    transitions = "Transitions" | "Transitions";
    graph = "Graph" | "Graphe";
    equations = "Equations" | "Équations";
    entropies = "Entropies" | "Entropies";
    state = "state" | "état";
    your_distribution = "Your distribution" | "Votre loi";
    a_step_later = "a step later" | "un pas après";
    per_symbol(bits) = "{bits|bit|bits} per symbol" | "{bits|bit|bits} par symbole";

    not_square(rows, columns) = "The table has {rows} {rows|row|rows} and {columns} {columns|column|columns}. It needs a row and a column for each state."
        | "La table a {rows} {rows|ligne|lignes} et {columns} {columns|colonne|colonnes}. Il faut une ligne et une colonne par état.";
    too_many_states(states, most) = "The chain has {states} states, past the limit of {most}." | "La chaîne a {states} états, au-delà de la limite de {most}.";
    other_headings = "The rows and the columns must name the same states, in the same order." | "Les lignes et les colonnes doivent nommer les mêmes états, dans le même ordre.";
    leads_nowhere(state) = "The row of “{state}” has only zeros. A state must lead somewhere, if only to itself."
        | "La ligne de « {state} » ne contient que des zéros. Un état doit mener quelque part, ne serait-ce qu'à lui-même.";
    row_sum(state, sum) = "The row of “{state}” adds up to {sum}, not 1." | "La ligne de « {state} » a pour somme {sum}, et non 1.";
    correct_or_normalize = "Correct it, or set normalize = true to divide each row by its sum." | "Corrigez-la, ou ajoutez normalize = true pour diviser chaque ligne par sa somme.";
    transposed = "The columns do add up to 1, so exchange rows and columns: here a row is the state that is left."
        | "Les colonnes, elles, ont pour somme 1 : transposez la table, car une ligne correspond ici à l'état de départ.";
    several_classes(classes) = "This chain has several stationary distributions. It can never leave any of the groups {classes}, so where it spends its time depends on where it starts. Give one group at a time."
        | "Cette chaîne a plusieurs lois stationnaires. Elle ne peut sortir d'aucun des groupes {classes} : son comportement à long terme dépend donc de l'état de départ. Donnez un seul groupe à la fois.";

    reading(states) = "The source has {states} {states|state|states}. What it emits next depends on the state that it is in, and on nothing earlier."
        | "La source a {states} {states|état|états}. Ce qu'elle émet ensuite dépend de l'état où elle se trouve, et de rien de plus ancien.";
    ask_transient = "Is there a state that the source can leave, never to come back?" | "Y a-t-il un état que la source peut quitter sans jamais y revenir ?";
    follow_the_arrows = "From each state, follow the arrows, and see whether a way back always remains." | "Depuis chaque état, suivez les flèches, et regardez s'il reste toujours un chemin de retour.";
    all_recur = "Every state leads to every other sooner or later, so none is set aside." | "Chaque état mène tôt ou tard à tous les autres : aucun n'est écarté.";
    left_for_good(count, states) = "Sooner or later the source leaves {states} for good, so in the long run {count|this state has|these states have} the probability 0."
        | "Tôt ou tard, la source quitte {states} définitivement : à long terme, {count|cet état a|ces états ont} une probabilité nulle.";
    arrives(state, equation) = "The column of “{state}” holds the ways to arrive there: {equation}." | "La colonne de « {state} » contient les façons d'y arriver : {equation}.";
    ask_balance(unknown, terms) = "In the balance equation of {unknown}, what are the coefficients of {terms}, in that order?"
        | "Dans l'équation d'équilibre de {unknown}, quels sont, dans l'ordre, les coefficients de {terms} ?";
    isolates(unknown, equation) = "With {unknown} alone on the left, its equation is {equation}." | "Une fois {unknown} isolé à gauche, son équation s'écrit {equation}.";
    coefficient_of(unknown) = "(coefficient of {unknown})" | "(coefficient de {unknown})";
    coefficient_in(unknown, state) = "(coefficient of {unknown}, in the equation of “{state}”)" | "(coefficient de {unknown}, dans l'équation de « {state} »)";
    ask_factor(unknown, other) = "Solve the equation of {unknown} for it. What is the coefficient of {other}?" | "Isolez {unknown} dans son équation. Quel est le coefficient de {other} ?";
    replaces(unknown) = "In the equations above it, {unknown} gives way to that expression, and like terms are gathered."
        | "Dans les équations précédentes, {unknown} est remplacé par cette expression, puis on regroupe les termes.";
    is_nowhere_else(unknown) = "No equation above it has {unknown}, so there is nothing to replace." | "Aucune des équations précédentes ne contient {unknown} : il n'y a rien à remplacer.";
    first_weight(state) = "The equations fix only proportions, so “{state}” is given the weight 1." | "Les équations ne fixent que des proportions : on donne donc à « {state} » le poids 1.";
    next_weight(state) = "The equation of “{state}” needs only weights that are known." | "L'équation de « {state} » ne fait intervenir que des poids déjà connus.";
    ask_weight(state) = "Give the weight of “{state}”." | "Donnez le poids de « {state} ».";
    must_add_up = "Probabilities add up to 1, so each weight is to be divided by their total." | "Des probabilités ont pour somme 1 : il faut diviser chaque poids par leur total.";
    share_of_time(state) = "This is the share of its time that the source spends in “{state}”." | "Voici la proportion du temps que la source passe en « {state} ».";
    ask_probability(state) = "Give the stationary probability of “{state}”." | "Donnez la probabilité stationnaire de « {state} ».";
    checks(state) = "The equation of “{state}” has not been used, and it holds too." | "L'équation de « {state} » n'a pas servi, et elle est vérifiée elle aussi.";

    two_entropies = "A symbol can be coded alone, or knowing the one before it. Each way has its entropy." | "On peut coder un symbole seul, ou en connaissant le précédent. À chaque façon correspond une entropie.";
    without_the_past = "A code that ignores the past sees only how often each state comes." | "Un code qui ignore le passé ne voit que la fréquence de chaque état.";
    leaves_a_doubt(state) = "The row of “{state}” is the distribution of what follows it." | "La ligne de « {state} » est la loi de ce qui le suit.";
    is_certain(state) = "What follows “{state}” is certain, and brings no information." | "Ce qui suit « {state} » est certain, et n'apporte aucune information.";
    memory_helps = "Each state counts as often as it comes. The rate is below $H(π)$, since a state tells something of the next."
        | "Chaque état compte en proportion de sa fréquence. Le taux est inférieur à $H(π)$, car un état renseigne sur le suivant.";
    no_memory = "All the states that come back have the same row, so the past tells nothing: the rate is $H(π)$."
        | "Tous les états qui reviennent ont la même ligne : le passé n'apprend rien, et le taux vaut $H(π)$.";
    ask_entropy = "Give $H(π)$, in bits." | "Donnez $H(π)$, en bits.";
    ask_state_entropy(state) = "Give the entropy of the row of “{state}”, in bits." | "Donnez l'entropie de la ligne de « {state} », en bits.";
    ask_rate = "Give the entropy rate $h$, in bits per symbol." | "Donnez le taux d'entropie $h$, en bits par symbole.";
}
