use crate::lang::sentences;

sentences! {
    idea = "In a prefix code on $D$ digits, a codeword of length $ℓ$ rules out all that starts with it, which is the share $D^(−ℓ)$ of the tree. Kraft's inequality says that lengths are those of a prefix code exactly when their shares add up to 1 at most. McMillan's construction then finds the code, by giving each length, shortest first, the first free place."
        | "Dans un code préfixe à $D$ chiffres, un mot-code de longueur $ℓ$ interdit tout ce qui commence par lui, soit la part $D^(−ℓ)$ de l'arbre. Selon l'inégalité de Kraft, des longueurs sont celles d'un code préfixe si et seulement si la somme de leurs parts ne dépasse pas 1. La construction de McMillan fournit alors ce code, en donnant à chaque longueur, de la plus courte à la plus longue, la première place libre.";
    cost = "One term for each length. The construction sorts the lengths, then makes one addition for each codeword."
        | "Un terme par longueur. La construction trie les longueurs, puis fait une addition par mot-code.";
    merits = "The lengths alone settle the matter, and for every decipherable code, prefix or not; they are also enough for a decoder to rebuild the code. But the test says nothing of given codewords, which may have good lengths and still be ambiguous."
        | "Les longueurs suffisent pour trancher, et cela pour tout code déchiffrable, préfixe ou non ; elles suffisent aussi au décodeur pour reconstruire le code. Mais le test ne dit rien de mots-codes donnés, qui peuvent avoir de bonnes longueurs et rester ambigus.";
    feasible = "Lengths that fit" | "Longueurs réalisables";
    infeasible = "Lengths that do not fit" | "Longueurs irréalisables";
    ternary = "A code on three digits" | "Code ternaire";

    share(radix) = "Give a codeword of length $ℓ$ the share ${radix}^(−ℓ)$ of the tree." | "Attribuer à un mot-code de longueur $ℓ$ la part ${radix}^(−ℓ)$ de l'arbre.";
    add_up(radix) = "Add up the shares: Kraft's sum is $K = Σ {radix}^(−ℓ)$." | "Additionner les parts pour obtenir la somme de Kraft $K = Σ {radix}^(−ℓ)$.";
    compare = "Compare with 1: a prefix code has these lengths if and only if $K ≤ 1$."
        | "Comparer à 1 : il existe un code préfixe ayant ces longueurs si et seulement si $K ≤ 1$.";
    order = "For each length $ℓ$, shortest first, equals in the order given:" | "Pour chaque longueur $ℓ$, par ordre croissant, les ex æquo dans l'ordre donné :";
    full_tree = "If adding 1 would need one more digit, stop: the tree is full." | "Si ajouter 1 demande un chiffre de plus, s'arrêter : l'arbre est plein.";
}
