use crate::lang::sentences;

sentences! {
    idea = "DMC predicts with a state machine: each state has an arrow for each symbol, and the counts of those arrows give an arithmetic coder its probabilities. A state that several busy arrows lead to mixes different pasts, so one of them gets its own copy of it, a clone, which learns apart. The machine starts small, and changes only after a symbol is coded, so the decoder can grow the same one."
        | "DMC prédit à l'aide d'un automate : de chaque état part une flèche par symbole, et les effectifs de ces flèches donnent ses probabilités à un codeur arithmétique. Un état où aboutissent plusieurs flèches fréquentées mélange des passés différents : l'une d'elles en reçoit donc sa propre copie, un clone, qui apprend de son côté. L'automate, petit au départ, ne change qu'après le codage d'un symbole, si bien que le décodeur peut construire le même.";
    cost = "A symbol looks at one state and its arrows, and adds at most one state. Memory grows with the message, so cloning stops at a fixed number of states: here 65,536, or fewer for a large alphabet, and about a million on bits."
        | "Un symbole ne consulte qu'un état et ses flèches, et ajoute au plus un état. La mémoire croît avec le message : le clonage s'arrête donc à un nombre fixé d'états, ici 65 536, ou moins pour un grand alphabet, et environ un million sur des bits.";
    merits = "It needs no order and no escapes, and finds by itself how much of the past to remember. It is fast, and at its best on two symbols. On a large alphabet each state has many counts to learn, and low thresholds make states faster than they can learn."
        | "Il se passe d'ordre et d'échappements, et trouve seul quelle longueur de passé retenir. Il est rapide, et donne le meilleur sur deux symboles. Sur un grand alphabet, chaque état a beaucoup d'effectifs à apprendre, et des seuils bas créent les états plus vite qu'ils n'apprennent.";
    usual = "A first cloning" | "Un premier clonage";
    rounding = "Other thresholds, and counts that are rounded" | "D'autres seuils, et des effectifs arrondis";

    start = "Start with one state, to which each symbol's arrow returns with the count 1. Write $n(A, x)$ for the count of $x$ in a state $A$, and $N(A)$ for their total."
        | "Partir d'un seul état, où revient la flèche de chaque symbole, d'effectif 1. Noter $n(A, x)$ l'effectif de $x$ dans l'état $A$, et $N(A)$ leur total.";
    on_bits = "On bits, as real compressors do" | "Sur des bits, comme les vrais compresseurs";
    literals = "Write each symbol as a literal, its place in the alphabet in binary. The machine takes these bits one by one, as its symbols $x$."
        | "Écrire chaque symbole sous forme de littéral, son rang dans l'alphabet en binaire. L'automate prend ces bits un à un, comme symboles $x$.";
    start_as_tree = "Start with a tree: a state for each start of a literal, whose last bit leads back to the root, and every count at 1. Write $n(A, x)$ for the count of $x$ in a state $A$, and $N(A)$ for their total."
        | "Partir d'un arbre : un état par début de littéral, le dernier bit ramenant à la racine, et tous les effectifs à 1. Noter $n(A, x)$ l'effectif de $x$ dans un état $A$, et $N(A)$ leur total.";
    code = "For each symbol $x$, in the current state $A$, code it with $P(x | A) = n(A, x) / N(A)$, and then:"
        | "Pour chaque symbole $x$, dans l'état courant $A$, le coder avec $P(x | A) = n(A, x) / N(A)$, puis :";
    read = "In the current state $A$, lay the counts end to end. The next symbol $x$ is the one on which $t$ falls, with $P(x | A) = n(A, x) / N(A)$. Then:"
        | "Dans l'état courant $A$, mettre les effectifs bout à bout. Le symbole $x$ est celui sur lequel tombe $t$, avec $P(x | A) = n(A, x) / N(A)$. Puis :";
    test = "with $C$ the target of its arrow, and $θ₁$ and $θ₂$ the two thresholds, if $n(A, x) ≥ θ₁$ and $N(C) − n(A, x) ≥ θ₂$:"
        | "$C$ étant la cible de sa flèche, et $θ₁$ et $θ₂$ les deux seuils, si $n(A, x) ≥ θ₁$ et $N(C) − n(A, x) ≥ θ₂$ :";
    clone = "add a clone $C′$ with the same targets as $C$, then turn that arrow to $C′$;"
        | "créer un clone $C′$ aux mêmes cibles que $C$, puis diriger la flèche vers $C′$ ;";
    share = "give $C′$ the part $r = n(A, x) / N(C)$ of each count of $C$, rounded down to a multiple of $1/256$, and $1/256$ at least;"
        | "donner à $C′$ la part $r = n(A, x) / N(C)$ de chaque effectif de $C$, arrondie au multiple de $1/256$ inférieur, et d'au moins $1/256$ ;";
    rest = "leave to $C$ the rest of each count, and $1/256$ at least;" | "laisser à $C$ le reste de chaque effectif, et au moins $1/256$ ;";
    count_and_follow = "cloning or not, add 1 to $n(A, x)$, and follow the arrow to the next state."
        | "clonage ou non, ajouter 1 à $n(A, x)$, et suivre la flèche vers l'état suivant.";
}
