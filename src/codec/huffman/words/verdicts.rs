use crate::lang::sentences;

sentences! {
    can_be_beaten(mean) = "This is a prefix code, but its mean length, {mean}, can be beaten."
        | "C'est bien un code préfixe, mais on peut faire mieux que sa longueur moyenne, {mean}.";
    far_too_long = "These codewords are far longer than they need be." | "Ces mots-codes sont bien plus longs que nécessaire.";
    bad_merge(number, nodes, lighter) = "Merge {number} of your tree joins {nodes}, while the lighter {lighter} was waiting."
        | "La fusion {number} de votre arbre réunit {nodes}, alors que {lighter}, plus léger, attendait.";
    bad_merge_size(number, nodes) = "Merge {number} of your tree joins {nodes}: check how many nodes it should take."
        | "La fusion {number} de votre arbre réunit {nodes} : vérifiez combien de nœuds elle doit prendre.";
    lengths_can_be_beaten(mean) = "A prefix code has these lengths, but their mean, {mean}, can be beaten."
        | "Il existe un code préfixe de ces longueurs, mais on peut faire mieux que leur moyenne, {mean}.";
    optimal_lengths = "These lengths are optimal too. The solution breaks a tie another way."
        | "Ces longueurs sont optimales elles aussi. Le corrigé tranche autrement une égalité.";
    variance_can_be_beaten(variance) = "The code is optimal, but another has a smaller variance than its {variance}."
        | "Le code est optimal, mais un autre a une variance plus faible que la sienne, {variance}.";
    not_canonical(name) = "The lengths are optimal, but the codeword of “{name}” is not the canonical one for them."
        | "Les longueurs sont optimales, mais le mot-code de « {name} » n'est pas le mot-code canonique correspondant.";

    weight_of_merge(number) = "the weight of merge {number}" | "le poids de la fusion {number}";
    other_scale(theirs, ours) = "This is right, with weights out of {theirs}. The solution's are out of {ours}."
        | "C'est juste, avec des poids rapportés à {theirs}. Ceux du corrigé sont rapportés à {ours}.";
    adds_up(weights) = "The lightest nodes then weigh {weights}." | "Les nœuds les plus légers pèsent alors {weights}.";
    merge_count(count, fewer) = "You give {count} {count|merge|merges}. Each takes {fewer} {fewer|node|nodes} off the list, and they go on until only the root is left."
        | "Vous donnez {count} {count|fusion|fusions}. Chacune raccourcit la liste de {fewer} {fewer|nœud|nœuds}, et l'on continue jusqu'à ce qu'il ne reste que la racine.";
    lighter_than_the_last(number) = "Your merge {number} weighs less than the one before it, which cannot happen when the lightest nodes go first."
        | "Votre fusion {number} pèse moins que la précédente, ce qui est impossible si l'on prend toujours les nœuds les plus légers.";
    root_holds_all = "The last merge should weigh as much as all the symbols together, and yours does not."
        | "La dernière fusion devrait peser autant que tous les symboles réunis, ce qui n'est pas le cas de la vôtre.";
    last_merge_is_short(leaves, left, radix) = "From {leaves} leaves, the last merge would find only {left} nodes, and not {radix}."
        | "En partant de {leaves} feuilles, la dernière fusion ne trouverait que {left} nœuds au lieu de {radix}.";
    dummies_to_spare = "Every merge would be full, but fewer dummies would do as much: add as few as you can."
        | "Toutes les fusions seraient complètes, mais on y arrive avec moins de symboles fictifs : ajoutez-en le moins possible.";
    below_the_entropy = "No code can keep to your bound, which is below the entropy." | "Aucun code ne peut respecter votre borne, qui est inférieure à l'entropie.";

    no_dummies = "It looks as if you added no dummy symbols. Without them the last merge is short of nodes, and a short codeword is wasted: add them before the first merge."
        | "Vous semblez n'avoir ajouté aucun symbole fictif. Sans eux, la dernière fusion manque de nœuds et un mot-code court est perdu : ajoutez-les avant la première fusion.";
    not_sorted_again = "It looks as if you left each new node at the end of the list. Put it back at its place by weight before the next merge."
        | "Vous semblez avoir laissé chaque nouveau nœud en fin de liste. Replacez-le selon son poids avant la fusion suivante.";
    never_sorted = "It looks as if you merged the symbols in the order that they are given. Sort them by weight first, and again after each merge."
        | "Vous semblez avoir fusionné les symboles dans l'ordre de l'énoncé. Triez-les d'abord par poids, puis de nouveau après chaque fusion.";
    heaviest_first = "It looks as if you merged the heaviest nodes first. Each merge lengthens the codewords below it, so take the lightest."
        | "Vous semblez avoir fusionné d'abord les nœuds les plus lourds. Chaque fusion allonge les mots-codes qu'elle regroupe : prenez les plus légers.";
    leaves_first = "It looks as if you grouped all the symbols before you took any new node. A new node counts at once, and may be among the lightest."
        | "Vous semblez avoir regroupé tous les symboles avant de reprendre un nouveau nœud. Celui-ci compte aussitôt, et peut être parmi les plus légers.";
    multiple_of_radix = "It looks as if you made the number of leaves a multiple of $D$. A merge takes $D$ nodes but gives one back, so count by $D − 1$."
        | "Vous semblez avoir complété le nombre de feuilles à un multiple de $D$. Une fusion prend $D$ nœuds mais en rend un : comptez par $D − 1$.";
    remainder_for_dummies = "It looks as if you gave the remainder of $n − 1$ by $D − 1$. The dummies are what it lacks to reach $D − 1$."
        | "Vous semblez avoir donné le reste de la division de $n − 1$ par $D − 1$. Les symboles fictifs sont ce qui lui manque pour atteindre $D − 1$.";
    lower_bound = "It looks as if you gave the entropy, which is the lower bound. Add what a codeword may waste."
        | "Vous semblez avoir donné l'entropie, qui est la borne inférieure. Ajoutez ce qu'un mot-code peut perdre.";
    not_shared = "It looks as if you charged each symbol with what a whole block wastes. Divide that by $k$."
        | "Vous semblez avoir imputé à chaque symbole la perte d'un bloc entier. Divisez cette perte par $k$.";
    bound_per_block = "It looks as if you bounded the length of a block's codeword. Divide by $k$ to bound the length per symbol."
        | "Vous semblez avoir borné la longueur du mot-code d'un bloc. Divisez par $k$ pour borner la longueur par symbole.";
    entropy_in_bits = "It looks as if you left the entropy in bits. Divide it by $log₂ D$, to count it in the code's digits."
        | "Vous semblez avoir laissé l'entropie en bits. Divisez-la par $log₂ D$ pour la compter en chiffres du code.";
    wrong_case = "It looks as if you took the other case of the theorem. The constant is added only if $p_max < 1/2$."
        | "Vous semblez avoir appliqué l'autre cas du théorème. On n'ajoute la constante que si $p_max < 1/2$.";
    likeliest_symbol = "It looks as if you took the likeliest symbol for $p_max$. The code is one of blocks, so take the likeliest block."
        | "Vous semblez avoir pris pour $p_max$ le symbole le plus probable. Le code porte sur des blocs : prenez le bloc le plus probable.";
}
