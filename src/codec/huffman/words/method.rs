use crate::lang::sentences;

sentences! {
    idea = "The rarest symbols can best afford long codewords. Huffman makes the two rarest into siblings, whose codewords differ only in their last digit, and from then on treats the pair as one symbol that weighs their sum. Repeating this builds the code's tree from its leaves up to its root."
        | "Ce sont les symboles les plus rares qui supportent le mieux de longs mots-codes. Huffman fait des deux plus rares deux frères, dont les mots-codes ne diffèrent que par le dernier chiffre, puis traite la paire comme un seul symbole, qui pèse leur somme. En recommençant, on construit l'arbre du code des feuilles vers la racine.";
    cost = "Building the code of $n$ symbols takes a time of order $n log n$. There are fewer than $n$ merges, and a heap gives up the lightest nodes and takes in their parent in about $log n$ operations. Sorting the symbols once costs the same, and the merges are then linear, as the parents come by rising weight. Coding takes one look-up for each symbol, and decoding one branch for each digit."
        | "Construire le code de $n$ symboles demande un temps de l'ordre de $n log n$. Il y a moins de $n$ fusions, et un tas fournit les nœuds les plus légers puis reçoit leur père en $log n$ opérations environ. Trier une fois les symboles coûte autant, et les fusions se font alors en temps linéaire, car les pères arrivent par poids croissant. Le codage consulte la table une fois par symbole, et le décodage suit une branche par chiffre.";
    merits = "No decipherable code with a codeword for each symbol has a smaller mean length. But a codeword has a whole number of digits, so a very likely symbol wastes nearly a bit; blocks reduce that waste, with a table that grows exponentially. The probabilities must be known beforehand, and the decoder must be given the code."
        | "Aucun code déchiffrable qui attribue un mot-code à chaque symbole n'a une longueur moyenne plus petite. Mais un mot-code compte un nombre entier de chiffres, si bien qu'un symbole très probable fait perdre près d'un bit ; les blocs réduisent cette perte, au prix d'une table qui croît exponentiellement. Il faut connaître les probabilités à l'avance, et transmettre le code au décodeur.";
    binary = "A binary code of least variance" | "Code binaire à variance minimale";
    low = "New nodes below their equals" | "Nouveaux nœuds sous ceux de même poids";
    ternary = "Three digits, and a dummy symbol" | "Trois chiffres, et un symbole fictif";
    canonical = "Canonical codewords" | "Mots-codes canoniques";
    blocks = "Blocks of symbols" | "Blocs de symboles";

    list = "List the symbols by falling weight $w$ (probability or count), equals in the source's order. Each is a leaf."
        | "Ranger les symboles par poids $w$ décroissant (probabilité ou effectif), les ex æquo dans l'ordre de la source. Chacun est une feuille.";
    pad = "With $D$ digits, $n$ symbols need $m = ⌈(n − 1) / (D − 1)⌉$ merges. End the list with $d = m × (D − 1) + 1 − n$ dummy symbols of weight 0."
        | "Avec $D$ chiffres, $n$ symboles demandent $m = ⌈(n − 1) / (D − 1)⌉$ fusions. Ajouter en fin de liste $d = m × (D − 1) + 1 − n$ symboles fictifs de poids 0.";
    merge_two = "Until one node is left, merge the last two under a parent that weighs their sum:"
        | "Tant qu'il reste plusieurs nœuds, fusionner les deux derniers sous un père qui pèse leur somme :";
    merge_several = "Until one node is left, merge the last $D$ under a parent that weighs their sum:"
        | "Tant qu'il reste plusieurs nœuds, fusionner les $D$ derniers sous un père qui pèse leur somme :";
    upper_gets_zero = "give the branch 0 to the upper one, and 1 to the last of the list;" | "donner la branche 0 à l'avant-dernier, et la branche 1 au dernier ;";
    lower_gets_zero = "give the branch 0 to the last of the list, and 1 to the upper one;" | "donner la branche 0 au dernier, et la branche 1 à l'avant-dernier ;";
    digits_downward = "give them the branches 0 to $D − 1$, going down the list;" | "leur donner les branches 0 à $D − 1$, en descendant la liste ;";
    digits_upward = "give them the branches 0 to $D − 1$, going up the list;" | "leur donner les branches 0 à $D − 1$, en remontant la liste ;";
    put_above = "list the parent instead of them, above any node of the same weight." | "ranger le père dans la liste, au-dessus des nœuds de même poids.";
    put_below = "list the parent instead of them, below any node of the same weight." | "ranger le père dans la liste, au-dessous des nœuds de même poids.";
    read = "Read each symbol's codeword along the branches, from the root to its leaf." | "Lire le mot-code de chaque symbole sur les branches, de la racine à sa feuille.";
    depths = "A symbol's length $ℓ$ is the depth of its leaf. Take the symbols by rising length, equals in the source's order:"
        | "La longueur $ℓ$ d'un symbole est la profondeur de sa feuille. Prendre les symboles par longueur croissante, les ex æquo dans l'ordre de la source :";
    first_word = "give the first a codeword of $ℓ$ zeros;" | "donner au premier un mot-code de $ℓ$ zéros ;";
    next_word(radix) = "after a codeword $c′$ of length $ℓ′$, write $c = (c′ + 1) × {radix}^(ℓ − ℓ′)$ on $ℓ$ digits."
        | "après un mot-code $c′$ de longueur $ℓ′$, écrire $c = (c′ + 1) × {radix}^(ℓ − ℓ′)$ sur $ℓ$ chiffres.";
    lone_symbol = "With only one symbol, merge nothing, and give it a codeword of one digit." | "S'il n'y a qu'un symbole, ne rien fusionner, et lui donner un mot-code d'un chiffre.";

    shannon(entropy) = "By Shannon's theorem, an optimal code has ${entropy} ≤ L ≤ {entropy} + 1$." | "D'après le théorème de Shannon, un code optimal vérifie ${entropy} ≤ L ≤ {entropy} + 1$.";
    shannon_on_blocks(entropy) = "By Shannon's theorem, an optimal code for blocks of $k$ symbols has ${entropy} ≤ R ≤ {entropy} + 1 / k$."
        | "D'après le théorème de Shannon, un code optimal sur des blocs de $k$ symboles vérifie ${entropy} ≤ R ≤ {entropy} + 1 / k$.";
    gallager = "With $p_max$ the greatest probability, Gallager's bound is $L ≤ H + p_max$ if $p_max ≥ 1/2$, and $L ≤ H + p_max + 0.086$ otherwise."
        | "Si $p_max$ est la plus grande probabilité, la borne de Gallager est $L ≤ H + p_max$ quand $p_max ≥ 1/2$, et $L ≤ H + p_max + 0,086$ sinon.";
    gallager_on_blocks = "With $p_max$ the greatest probability of a block, Gallager's bound is $R ≤ H + p_max / k$ if $p_max ≥ 1/2$, and $R ≤ H + (p_max + 0.086) / k$ otherwise."
        | "Si $p_max$ est la plus grande probabilité d'un bloc, la borne de Gallager est $R ≤ H + p_max / k$ quand $p_max ≥ 1/2$, et $R ≤ H + (p_max + 0,086) / k$ sinon.";
}
