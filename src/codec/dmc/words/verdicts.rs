use crate::lang::sentences;

sentences! {
    other_rounding = "This is what true fractions or decimals give for the counts. Here, a clone's share of each count is rounded down to a multiple of $1/256$."
        | "C'est ce que l'on obtient en gardant des fractions exactes ou des décimales pour les effectifs. Ici, la part d'un clone dans chaque effectif est arrondie au multiple de $1/256$ inférieur.";
    fewer_than_the_tree(states) = "The machine starts with {states} {states|state|states}, and never loses one." | "L'automate compte {states} {states|état|états} au départ, et n'en perd jamais.";
    clonings_after_tree(states, clonings) = "The machine starts with {states} {states|state|states}, so that would mean {clonings} {clonings|cloning|clonings}."
        | "L'automate compte {states} {states|état|états} au départ : cela ferait donc {clonings} {clonings|clonage|clonages}.";
    one_state_at_least = "The machine keeps the state that it starts with." | "L'automate conserve son état de départ.";
    would_be_clonings(clonings) = "With the state that the machine starts with, your answer means {clonings} {clonings|cloning|clonings}."
        | "Compte tenu de l'état de départ, votre réponse suppose {clonings} {clonings|clonage|clonages}.";
    one_cloning_at_most = "Yet a symbol brings one at most." | "Or un symbole en provoque un au plus.";

    first_ignored = "It looks as if you left out the first threshold. The arrow's own count must reach $θ₁$ too."
        | "Vous semblez avoir oublié le premier seuil. Il faut aussi que l'effectif de la flèche atteigne $θ₁$.";
    second_ignored = "It looks as if you left out the second threshold. The target's total, less the arrow's count, must reach $θ₂$ too."
        | "Vous semblez avoir oublié le second seuil. Il faut aussi que le total de la cible, moins l'effectif de la flèche, atteigne $θ₂$.";
    to_exceed = "It looks as if you waited for the counts to exceed the thresholds. To reach them is enough."
        | "Vous semblez avoir attendu que les effectifs dépassent les seuils. Il suffit qu'ils les atteignent.";
    counted_before_testing = "It looks as if you added 1 to the arrow before testing for a cloning. Test first, with the count that coded the symbol."
        | "Vous semblez avoir ajouté 1 à la flèche avant le test de clonage. Faites d'abord le test, avec l'effectif qui a servi à coder le symbole.";
    last_test_left_out = "It looks as if you made no test after the last symbol. That one may bring a cloning too."
        | "Vous semblez ne pas avoir fait le test après le dernier symbole. Lui aussi peut provoquer un clonage.";
    counts_copied = "It looks as if you gave each clone a copy of the counts. It takes only its arrow's part, and the original keeps the rest."
        | "Vous semblez avoir donné à chaque clone une copie des effectifs. Il ne prend que la part de sa flèche, et l'original garde le reste.";
    never_cloned = "It looks as if you never cloned. Make the test after each symbol, even when the target is the current state."
        | "Vous semblez n'avoir fait aucun clonage. Faites le test après chaque symbole, même quand la cible est l'état courant.";
    rate_from_cost = "It looks as if you divided the cost. The rate counts the bits that the coder writes, its ending included."
        | "Vous semblez avoir divisé le coût. Le débit compte les bits qu'écrit le codeur, terminaison comprise.";
}
