use crate::lang::sentences;

sentences! {
    idea = "A code is regular if its codewords all differ, decipherable if no string of digits has two readings, and a prefix code if no codeword is a prefix of another; each property implies the one before. The first and the last are seen at a glance. For the second, Sardinas and Patterson's test follows two readings that start differently: it lists the suffixes by which one can be ahead, and looks for a codeword that lets the other catch up."
        | "Un code est régulier si ses mots-codes sont tous distincts, déchiffrable si aucune suite de chiffres n'a deux lectures, et préfixe si aucun mot-code n'est préfixe d'un autre ; chaque propriété entraîne la précédente. La première et la dernière se voient d'un coup d'œil. Pour la deuxième, le test de Sardinas et Patterson suit deux lectures qui commencent différemment : il recense les suffixes dont l'une peut être en avance, et cherche un mot-code qui permette à l'autre de la rattraper.";
    cost = "Every suffix is the end of a codeword, and is kept only once. So the test ends, after at most as many suffixes as the code has digits, each set against every codeword."
        | "Tout suffixe est la fin d'un mot-code, et n'est retenu qu'une fois. Le test se termine donc, avec au plus autant de suffixes que le code compte de chiffres, chacun étant confronté à tous les mots-codes.";
    merits = "The test always decides, whereas Kraft's sum can only rule a code out. It says nothing of how well a code compresses: that takes a source, and the code's efficiency on it."
        | "Le test tranche toujours, alors que la somme de Kraft ne peut qu'écarter un code. Il ne dit rien de la qualité de la compression : il faut pour cela une source, sur laquelle on calcule l'efficacité du code.";
    ambiguous = "A regular code that is not decipherable" | "Code régulier, mais non déchiffrable";
    decipherable = "A decipherable code that is not a prefix code" | "Code déchiffrable, mais non préfixe";
    singular = "A code that is not regular" | "Code non régulier";
    prefix = "A prefix code, measured on a source" | "Code préfixe, évalué sur une source";
    blocks = "A code for blocks" | "Code par blocs";

    draw = "Draw the tree of the codewords, with a branch for each digit." | "Dessiner l'arbre des mots-codes, avec une branche par chiffre.";
    kraft(radix) = "With $ℓ$ the length of each codeword, work out $K = Σ {radix}^(−ℓ)$. A decipherable code has $K ≤ 1$, but that is not enough."
        | "Calculer $K = Σ {radix}^(−ℓ)$, où $ℓ$ est la longueur de chaque mot-code. Pour être déchiffrable, $K ≤ 1$ est nécessaire, mais ne suffit pas.";
    all_different = "Look for two equal codewords. If there are none, the code is regular." | "Chercher deux mots-codes égaux. S'il n'y en a pas, le code est régulier.";
    no_prefix = "Look for a codeword that is a prefix (the start) of another. If there is none, it is a prefix code."
        | "Chercher un mot-code qui soit préfixe (c'est-à-dire le début) d'un autre. S'il n'y en a pas, le code est préfixe.";
    short_cut = "A prefix code is decipherable, and a code that is not regular is not. For any other, run Sardinas and Patterson's test:"
        | "Un code préfixe est déchiffrable ; un code non régulier ne l'est pas. Pour les autres, appliquer le test de Sardinas et Patterson :";
    first_round = "in round 1, wherever a codeword is a prefix of another, take it off and note the suffix that is left;"
        | "au tour 1, chaque fois qu'un mot-code est préfixe d'un autre, l'en retirer et noter le suffixe qui reste ;";
    next_round = "in each later round, do the same between the last round's suffixes and the codewords, both ways round, noting only new suffixes;"
        | "aux tours suivants, faire de même entre les suffixes du tour précédent et les mots-codes, dans les deux sens ; ne noter que les nouveaux ;";
    catches_up = "if a suffix is a codeword, stop: the code is not decipherable;" | "si un suffixe est un mot-code, s'arrêter : le code n'est pas déchiffrable ;";
    nothing_new = "if a round brings no new suffix, stop: the code is decipherable." | "si un tour n'apporte rien de nouveau, s'arrêter : le code est déchiffrable.";
    two_readings = "To show an ambiguity, start two readings with a codeword and its prefix, and add codewords to the shorter until they end together."
        | "Pour exhiber une ambiguïté, partir d'un mot-code et de son préfixe, et prolonger la lecture en retard jusqu'à ce que les deux finissent ensemble.";

    flow(rate) = "A line that sends $r$ digits a second has the information rate $r × H / {rate}$."
        | "Pour une ligne qui émet $r$ chiffres par seconde, calculer le débit d'information $r × H / {rate}$.";
}
