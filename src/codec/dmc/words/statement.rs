use crate::lang::sentences;

sentences! {
    start = "Use DMC. Its machine starts with one state, to which the arrow of each symbol returns, with a count of 1."
        | "On utilise DMC. Au départ, l'automate a un seul état, où revient la flèche de chaque symbole, avec un effectif de 1.";
    order_of_work = "A symbol's probability is the count $n$ of its arrow over the total of the current state. Once it is coded, the arrow's target may be cloned; then the arrow's count gains 1, and the arrow is followed."
        | "La probabilité d'un symbole est l'effectif $n$ de sa flèche, divisé par le total de l'état courant. Une fois le symbole codé, on clone s'il y a lieu la cible de la flèche ; puis on ajoute 1 à l'effectif de la flèche, et on la suit.";
    test(arrow, other_arrows) = "With $N$ the total of the counts that leave the target, it is cloned if $n ≥ θ₁ = {arrow}$ and $N − n ≥ θ₂ = {other_arrows}$."
        | "En notant $N$ le total des effectifs qui partent de la cible, on la clone si $n ≥ θ₁ = {arrow}$ et $N − n ≥ θ₂ = {other_arrows}$.";
    cloning = "The clone copies the arrows of the original, and only then is the symbol's arrow turned to it. It takes the part $n / N$ of each count, rounded down to a multiple of $1/256$, and the original keeps the rest; no count goes below $1/256$."
        | "Le clone copie les flèches de l'original, après quoi la flèche du symbole est dirigée vers lui. Il prend la part $n / N$ de chaque effectif, arrondie au multiple de $1/256$ inférieur, et l'original garde le reste ; aucun effectif ne descend sous $1/256$.";
    limit(states) = "Cloning stops when the machine has {states} {states|state|states}." | "Le clonage s'arrête quand l'automate compte {states} {states|état|états}.";
    layout = "A state lays out its counts in the order of the alphabet." | "Un état range ses effectifs dans l'ordre de l'alphabet.";

    ask_states = "How many states does the machine have once the last symbol is dealt with?" | "Combien d'états l'automate compte-t-il une fois le dernier symbole traité ?";
    states_hint = "Keep a table of each state's counts and targets. Make the test after every symbol, the last included, and before you add 1 to its arrow. A target may be the current state itself."
        | "Tenez un tableau des effectifs et des cibles de chaque état. Faites le test après chaque symbole, dernier compris, et avant d'ajouter 1 à sa flèche. La cible peut être l'état courant lui-même.";
}
