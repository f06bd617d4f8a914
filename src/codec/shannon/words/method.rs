use crate::lang::sentences;

sentences! {
    idea = "A symbol of probability $p$ carries $−log₂ p$ bits of information, and ideally its codeword would be just that long. Shannon's code rounds that length up. The lengths then obey Kraft's inequality, so a prefix code can be built on them, shortest codeword first."
        | "Un symbole de probabilité $p$ apporte $−log₂ p$ bits d'information, et son mot-code aurait idéalement cette longueur. Le code de Shannon l'arrondit à l'entier supérieur. Les longueurs vérifient alors l'inégalité de Kraft, et l'on peut en tirer un code préfixe en commençant par les mots-codes les plus courts.";
    cost = "Sorting $n$ symbols takes a time of order $n log n$. A symbol is then encoded by one look-up, and decoded by one step down the tree for each digit."
        | "Trier $n$ symboles prend un temps de l'ordre de $n log n$. Ensuite, coder un symbole demande un accès à la table, et le décoder un pas dans l'arbre par chiffre.";
    merits = "A length depends on one probability alone, which makes it easy to prove that $H ≤ L < H + 1$, and on blocks gives Shannon's theorem. But rounding leaves part of the tree unused: Huffman's code is never longer on average, and often shorter."
        | "Chaque longueur ne dépend que d'une probabilité, d'où une preuve facile de $H ≤ L < H + 1$ et, par blocs, du théorème de Shannon. Mais l'arrondi laisse une partie de l'arbre inutilisée : le code de Huffman n'est jamais plus long en moyenne, et il est souvent plus court.";
    kraft = "Codewords by McMillan's construction" | "Mots-codes par la construction de McMillan";
    cumulative = "Codewords from cumulative probabilities" | "Mots-codes tirés des probabilités cumulées";
    ternary = "A code on three digits" | "Code ternaire";
    blocks = "Coding in blocks" | "Codage par blocs";

    order = "List the symbols by falling probability, equals in the source's order."
        | "Ranger les symboles par probabilité décroissante, les ex æquo dans l'ordre de la source.";
    length(radix) = "For each in turn, of probability $p$, take the length $ℓ = ⌈−log_{radix} p⌉$:"
        | "Pour chacun tour à tour, de probabilité $p$, prendre la longueur $ℓ = ⌈−log_{radix} p⌉$ :";
    running_sum = "let $F$ be the sum of the probabilities above it in the list;" | "noter $F$ la somme des probabilités qui le précèdent dans la liste ;";
    first_digits(radix) = "its codeword is the first $ℓ$ digits of $F$ after the point, in base {radix}: write $⌊F × {radix}^ℓ⌋$ on $ℓ$ digits."
        | "prendre pour mot-code les $ℓ$ premiers chiffres après la virgule de $F$ en base {radix} : écrire $⌊F × {radix}^ℓ⌋$ sur $ℓ$ chiffres.";
}
