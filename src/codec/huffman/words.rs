use crate::lang::sentences;

sentences! {
    title = "Huffman code" | "Code de Huffman";
    about = "The optimal prefix code, built by merging the lightest nodes. Any radix, on symbols or blocks."
        | "Le code préfixe optimal, construit en fusionnant les nœuds les plus légers. En toute base, par symboles ou par blocs.";
    merged_key = "Whether a new node goes above its equals, for the least variance, or below them."
        | "Placer un nouveau nœud au-dessus des nœuds de même poids, pour une variance minimale, ou en dessous.";
    zero_key = "Which of the merged nodes gets the digit 0." | "Celui des nœuds fusionnés qui reçoit le chiffre 0.";
    assign_key = "Read the words from the tree, or make canonical words of the same lengths by McMillan's construction."
        | "Lire les mots sur l'arbre, ou former des mots canoniques de mêmes longueurs par la construction de McMillan.";
    merges_result = "Weights of the merged nodes" | "Poids des nœuds fusionnés";
    shannon_bound = "Shannon's bound on the rate" | "Borne de Shannon sur le débit";
    gallager_bound = "Gallager's bound on the rate" | "Borne de Gallager sur le débit";
    merges = "Merges" | "Fusions";
    forest = "Forest" | "Forêt";

    start(count) = "List the {count} {count|entry|entries} by falling weight, equals in the source's order. Each starts as a tree of its own."
        | "On range les entrées, au nombre de {count}, par poids décroissant, en suivant l'ordre de la source en cas d'égalité. Chacune forme d'abord un arbre à elle seule.";
    dummies(radix, count) = "Every merge must take {radix} nodes, so {count} dummy {count|symbol|symbols} ∅ of weight 0 {count|is|are} added."
        | "Chaque fusion doit prendre {radix} nœuds : on ajoute {count} {count|symbole fictif|symboles fictifs} ∅ de poids 0.";
    merge(nodes, name, weight) = "{nodes} are the lightest. They merge into {name}, which weighs {weight}."
        | "{nodes} sont les plus légers. Leur fusion donne {name}, de poids {weight}.";
    goes_above(peer) = "It goes above its equal, {peer}." | "Il se place au-dessus de {peer}, de même poids.";
    goes_below(peer) = "It goes below its equal, {peer}." | "Il se place en dessous de {peer}, de même poids.";
    tie(rival, taken) = "{rival} ties with {taken}, and would give the same mean length." | "{rival}, à égalité avec {taken}, donnerait la même longueur moyenne.";
    last_merge(nodes, weight) = "Only {nodes} are left. They merge into the root, which weighs {weight}."
        | "Il ne reste que {nodes}. Leur fusion donne la racine, de poids {weight}.";
    ask_merge(count) = "Choose the {count} nodes to merge." | "Choisissez les {count} nœuds à fusionner.";
    pick_rule = "A lighter node is left out. Huffman always merges the lightest."
        | "Un nœud plus léger est laissé de côté. Huffman fusionne toujours les plus légers.";
    heavier_gets_zero = "At each fork the heaviest branch has the digit 0." | "À chaque nœud, la branche la plus lourde porte le chiffre 0.";
    lighter_gets_zero = "At each fork the lightest branch has the digit 0." | "À chaque nœud, la branche la plus légère porte le chiffre 0.";
    tree_word(name, word) = "From the root down to “{name}”, the branches spell {word}."
        | "De la racine jusqu'à « {name} », les branches donnent {word}.";
    canonical_word(name, length, word) =
        "“{name}” lies at depth {length}. Counting upward through the words, shortest first, gives it {word}."
        | "« {name} » est à la profondeur {length}. En numérotant les mots du plus court au plus long, on lui attribue {word}.";
    shannon_bounds(entropy, bound) = "By Shannon's theorem, the rate lies between the entropy, {entropy}, and {bound}, both in code digits per symbol."
        | "D'après le théorème de Shannon, le débit est compris entre l'entropie, {entropy}, et {bound}, en chiffres du code par symbole.";
    gallager_bounds(likeliest, bound) = "As the greatest probability is {likeliest}, Gallager's bound is {bound}."
        | "La plus forte probabilité étant {likeliest}, la borne de Gallager vaut {bound}.";

    can_be_beaten(mean) = "This is a prefix code, but its mean length, {mean}, can be beaten."
        | "C'est bien un code préfixe, mais on peut faire mieux que sa longueur moyenne, {mean}.";
    far_too_long = "These words are far longer than they need be." | "Ces mots sont bien plus longs que nécessaire.";
    bad_merge(number, nodes, lighter) = "Merge {number} of your tree joins {nodes}, while the lighter {lighter} was waiting."
        | "La fusion {number} de votre arbre réunit {nodes}, alors que {lighter}, plus léger, attendait.";
    bad_merge_size(number, nodes) = "Merge {number} of your tree joins {nodes}: check how many nodes it should take."
        | "La fusion {number} de votre arbre réunit {nodes} : vérifiez combien de nœuds elle doit prendre.";
    variance_can_be_beaten(variance) = "The code is optimal, but another has a smaller variance than its {variance}."
        | "Le code est optimal, mais un autre a une variance plus faible que la sienne, {variance}.";
    not_canonical = "The lengths are optimal, but the words are not the canonical ones for them."
        | "Les longueurs sont optimales, mais les mots ne sont pas les mots canoniques correspondants.";
    no_dummies = "It looks as if you added no dummy symbols. Without them the last merge is short of nodes, and a short word is wasted."
        | "Vous semblez n'avoir ajouté aucun symbole fictif. Sans eux, la dernière fusion manque de nœuds et un mot court est perdu.";
}
