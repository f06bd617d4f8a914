use crate::lang::sentences;

sentences! {
    idea = "The symbols share out the interval from 0 to 1, each in proportion to its probability. A codeword names a share by the first bits of its midpoint, with enough of them for every number that starts so to lie in that share. The shares do not overlap, so no codeword is a prefix of another."
        | "Les symboles se partagent l'intervalle de 0 à 1, chacun en proportion de sa probabilité. Un mot-code désigne une part par les premiers bits de son milieu, assez nombreux pour que tout nombre commençant ainsi tombe dans cette part. Les parts étant disjointes, aucun mot-code n'est préfixe d'un autre.";
    cost = "One pass over the symbols builds the code, with no sorting. A symbol is then encoded by one look-up, and decoded by one step down the tree for each digit."
        | "Un seul parcours des symboles, sans tri, construit le code. Ensuite, coder un symbole demande un accès à la table, et le décoder un pas dans l'arbre par chiffre.";
    merits = "Each codeword is one bit longer than Shannon's, so $H + 1 ≤ L < H + 2$: on single symbols, this is a poor code. But one codeword can be worked out without the others. Applied to a whole message, the method becomes arithmetic coding, and the extra bits are paid only once."
        | "Chaque mot-code a un bit de plus que celui de Shannon, d'où $H + 1 ≤ L < H + 2$ : symbole par symbole, ce code est médiocre. Mais on peut calculer un mot-code sans connaître les autres. Appliquée à un message entier, la méthode devient le codage arithmétique, et le surcoût n'est payé qu'une fois.";
    symbols = "One symbol at a time" | "Symbole par symbole";
    blocks = "Coding in blocks" | "Codage par blocs";

    order = "Number the symbols from 1, in the source's order, and start from $F_0 = 0$."
        | "Numéroter les symboles à partir de 1, dans l'ordre de la source, et partir de $F_0 = 0$.";
    share = "For each symbol $i$, of probability $p_i$, whose share runs from $F_(i − 1)$ to $F_i = F_(i − 1) + p_i$:"
        | "Pour chaque symbole $i$, de probabilité $p_i$, dont la part va de $F_(i − 1)$ à $F_i = F_(i − 1) + p_i$ :";
    midpoint = "take the midpoint $M_i = F_(i − 1) + p_i / 2$;" | "prendre le milieu $M_i = F_(i − 1) + p_i / 2$ ;";
    length = "take the length $ℓ = ⌈−log₂ p_i⌉ + 1$;" | "prendre la longueur $ℓ = ⌈−log₂ p_i⌉ + 1$ ;";
    first_bits = "keep the midpoint's first $ℓ$ bits after the point, without rounding: write $⌊M_i × 2^ℓ⌋$ on $ℓ$ bits."
        | "garder les $ℓ$ premiers bits après la virgule du milieu, sans arrondir : écrire $⌊M_i × 2^ℓ⌋$ sur $ℓ$ bits.";
}
