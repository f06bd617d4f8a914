pub(super) mod limited;
pub(super) mod method;
pub(super) mod statement;
pub(super) mod verdicts;

use crate::lang::sentences;

sentences! {
    title = "Huffman code" | "Code de Huffman";
    about = "The optimal prefix code, built by merging the lightest nodes. Any radix, on symbols or blocks."
        | "Le code préfixe optimal, construit en fusionnant les nœuds les plus légers. En toute base, par symboles ou par blocs.";
    max_length_field = "Longest word" | "Longueur maximale";
    max_length_key = "No codeword may be longer. The best such binary code is found by package-merge, and its words are canonical."
        | "Aucun mot-code ne peut être plus long. Le meilleur code binaire qui s'y tienne est obtenu par la méthode des paquets, et ses mots sont canoniques.";
    merged_field = "New node" | "Nouveau nœud";
    merged_key = "Whether a new node goes above its equals, for the least variance, or below them."
        | "Placer un nouveau nœud au-dessus des nœuds de même poids, pour une variance minimale, ou en dessous.";
    zero_field = "Digit 0 goes to" | "Le 0 va au";
    zero_key = "Which of the merged nodes gets the digit 0." | "Celui des nœuds fusionnés qui reçoit le chiffre 0.";
    assign_field = "Codewords" | "Mots-codes";
    assign_key = "Read the codewords from the tree, or make canonical ones of the same lengths by McMillan's construction."
        | "Lire les mots-codes sur l'arbre, ou former des mots-codes canoniques de mêmes longueurs par la construction de McMillan.";
    dummies_result = "Dummy symbols" | "Symboles fictifs";
    merges_result = "Weights of the merged nodes" | "Poids des nœuds fusionnés";
    shannon_bound = "Shannon's bound on the rate" | "Borne de Shannon sur le débit";
    gallager_bound = "Gallager's bound on the rate" | "Borne de Gallager sur le débit";
    merges = "Merges" | "Fusions";
    merge_heading = "merge" | "fusion";
    forest = "Forest" | "Forêt";

    bounding = "Bounds on the rate" | "Bornes sur le débit";
    per_symbol = "Length per symbol" | "Longueur par symbole";
    root = "root" | "racine";

    list = "Each merge will add a digit to the codewords of the nodes that it takes. That costs least for the lightest, so they go to the end of the list, where the merges are made."
        | "Chaque fusion allongera d'un chiffre les mots-codes des nœuds qu'elle prend. C'est pour les plus légers que cela coûte le moins : on les range en fin de liste, là où se font les fusions.";
    nothing_to_merge = "The list has a single entry, so there is nothing to merge." | "La liste n'a qu'une entrée : il n'y a rien à fusionner.";
    each_merge_removes(radix, fewer) = "A merge turns {radix} nodes into one, and so leaves {fewer} fewer."
        | "Une fusion remplace {radix} nœuds par un seul : elle en retire donc {fewer}.";
    dummies(count) = "For every merge to be full, {count} dummy {count|symbol|symbols} ∅ {count|is|are} added: what goes unused is then at the bottom of the tree, and not at its root."
        | "Pour que toutes soient complètes, on ajoute {count} {count|symbole fictif|symboles fictifs} ∅ : la place perdue est alors au bas de l'arbre, et non à sa racine.";
    no_dummy_needed = "Here that ends on exactly one node, so no dummy symbol is needed." | "Ici, on aboutit exactement à un nœud : aucun symbole fictif n'est nécessaire.";
    merge(nodes, name) = "The lightest are {nodes}: they merge into a new node, {name}." | "Les plus légers sont {nodes} : leur fusion donne un nouveau nœud, {name}.";
    merge_on_branches(nodes, digits, name) = "The lightest, {nodes}, become the branches {digits} of a new node, {name}."
        | "Les plus légers, {nodes}, deviennent les branches {digits} d'un nouveau nœud, {name}.";
    goes_above(peer) = "It goes above {peer}, which weighs the same." | "Il se place au-dessus de {peer}, de même poids.";
    goes_below(peer) = "It goes below {peer}, which weighs the same." | "Il se place au-dessous de {peer}, de même poids.";
    tie(rival, taken) = "Taking {rival} instead of its equal, {taken}, would give the same mean length."
        | "Prendre {rival} au lieu de {taken}, son ex æquo, donnerait la même longueur moyenne.";
    last_merge(nodes) = "Only {nodes} are left: they merge into the root." | "Il ne reste que {nodes} : leur fusion donne la racine.";
    last_merge_on_branches(nodes, digits) = "Only {nodes} are left: they become the branches {digits} of the root."
        | "Il ne reste que {nodes}, qui deviennent les branches {digits} de la racine.";
    ask_merge(count) = "Choose the {count} nodes to merge." | "Choisissez les {count} nœuds à fusionner.";
    pick_rule = "A lighter node is left out. Huffman always merges the lightest."
        | "Un nœud plus léger est laissé de côté. Huffman fusionne toujours les plus légers.";
    tree_word(name, word) = "From the root down to “{name}”, the branches spell {word}."
        | "De la racine jusqu'à « {name} », les branches donnent {word}.";
    depths = "The mean length depends only on the depths of the leaves, so nothing else is kept. A decoder that is sent these lengths can make the same codewords."
        | "La longueur moyenne ne dépend que de la profondeur des feuilles : on ne garde rien d'autre. Un décodeur qui reçoit ces longueurs peut retrouver les mêmes mots-codes.";
    first_word(name, word) = "No symbol has a smaller length than “{name}”, which starts the count with {word}."
        | "Aucun symbole n'a une longueur plus petite que « {name} », qui ouvre la numérotation avec {word}.";
    next_word(name, word) = "“{name}” has the same length as the symbol before it, so adding 1 gives its codeword, {word}."
        | "« {name} » a la même longueur que le symbole précédent : en ajoutant 1, on obtient son mot-code, {word}.";
    next_longer_word(name, zeros, word) = "Adding 1 steps past all that starts with the last codeword. With {zeros} more {zeros|zero|zeros} to reach its length, “{name}” gets {word}."
        | "En ajoutant 1, on dépasse tous les mots dont le dernier mot-code est préfixe. Avec {zeros} {zeros|zéro|zéros} de plus pour atteindre sa longueur, « {name} » reçoit {word}.";

    shannon_step = "Rounding each symbol's information up to a whole number of digits wastes less than one, and Huffman's code does at least as well."
        | "Arrondir l'information de chaque symbole à un nombre entier de chiffres en fait perdre moins d'un, et le code de Huffman fait au moins aussi bien.";
    shannon_on_blocks = "A block's codeword wastes at most one digit on average, and its symbols share that: longer blocks tighten the bound."
        | "Le mot-code d'un bloc perd en moyenne un chiffre au plus, que ses symboles se partagent : des blocs plus longs resserrent la borne.";
    one_dominates(name) = "“{name}” takes at least half of the probability. So the first form of the bound applies."
        | "« {name} » concentre au moins la moitié de la probabilité. La première forme de la borne s'applique donc.";
    none_dominates(name) = "Even the likeliest, “{name}”, has less than half of the probability, so the second form of the bound applies."
        | "Même le plus probable, « {name} », n'atteint pas la moitié de la probabilité : la seconde forme de la borne s'applique.";
}
