use crate::lang::sentences;

sentences! {
    start = "Use DMC. Its machine starts with one state, to which the arrow of each symbol returns, with a count of 1."
        | "On utilise DMC. Au départ, l'automate a un seul état, où revient la flèche de chaque symbole, avec un effectif de 1.";
    start_on_bits(width) = "Use DMC on bits. Each symbol is first written as a literal: its place in the alphabet, counted from 0, on {width} {width|bit|bits}. The machine starts as a tree, with a state for each start of a literal, the empty one included. A state has an arrow for 0 and one for 1, each with a count of 1, and a literal's last bit leads back to the root."
        | "On utilise DMC sur des bits. Chaque symbole est d'abord écrit sous forme de littéral : son rang dans l'alphabet, compté à partir de 0, sur {width} {width|bit|bits}. L'automate est au départ un arbre, avec un état par début de littéral, y compris le début vide. Chaque état a une flèche pour 0 et une pour 1, d'effectif 1, et le dernier bit d'un littéral ramène à la racine.";
    order_on_bits = "A bit's probability is the count $n$ of its arrow over the total of the current state. Once it is coded, the arrow's target may be cloned; then the arrow's count gains 1, and the arrow is followed."
        | "La probabilité d'un bit est l'effectif $n$ de sa flèche, divisé par le total de l'état courant. Une fois le bit codé, la cible de la flèche peut être clonée ; puis l'effectif de la flèche augmente de 1, et on la suit.";
    order_of_work = "A symbol's probability is the count $n$ of its arrow over the total of the current state. Once it is coded, the arrow's target may be cloned; then the arrow's count gains 1, and the arrow is followed."
        | "La probabilité d'un symbole est l'effectif $n$ de sa flèche, divisé par le total de l'état courant. Une fois le symbole codé, on clone s'il y a lieu la cible de la flèche ; puis on ajoute 1 à l'effectif de la flèche, et on la suit.";
    test(arrow, other_arrows) = "With $N$ the total of the counts that leave the target, it is cloned if $n ≥ θ₁ = {arrow}$ and $N − n ≥ θ₂ = {other_arrows}$."
        | "En notant $N$ le total des effectifs qui partent de la cible, on la clone si $n ≥ θ₁ = {arrow}$ et $N − n ≥ θ₂ = {other_arrows}$.";
    cloning = "The clone copies the arrows of the original, and only then is the arrow turned to it. It takes the part $n / N$ of each count, rounded down to a multiple of $1/256$, and the original keeps the rest; no count goes below $1/256$."
        | "Le clone copie les flèches de l'original, après quoi la flèche est dirigée vers lui. Il prend la part $n / N$ de chaque effectif, arrondie au multiple de $1/256$ inférieur, et l'original garde le reste ; aucun effectif ne descend sous $1/256$.";
    limit(states) = "Cloning stops when the machine has {states} {states|state|states}." | "Le clonage s'arrête quand l'automate compte {states} {states|état|états}.";
    layout = "A state lays out its counts in the order of the alphabet." | "Un état range ses effectifs dans l'ordre de l'alphabet.";

    ask_states = "How many states does the machine have once the last symbol is dealt with?" | "Combien d'états l'automate compte-t-il une fois le dernier symbole traité ?";
    states_hint = "Keep a table of each state's counts and targets. Make the test after every symbol, the last included, and before you add 1 to its arrow. A target may be the current state itself."
        | "Tenez un tableau des effectifs et des cibles de chaque état. Faites le test après chaque symbole, dernier compris, et avant d'ajouter 1 à sa flèche. La cible peut être l'état courant lui-même.";
}
