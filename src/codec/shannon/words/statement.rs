pub(crate) use crate::codec::shared::words::ask_code;
use crate::lang::sentences;

sentences! {
    binary_code = "Use Shannon's binary code, also called Shannon-Fano: a probability $p$ gets a codeword of $⌈−log₂ p⌉$ bits."
        | "On utilise le code binaire de Shannon, dit aussi de Shannon-Fano : à une probabilité $p$ correspond un mot-code de $⌈−log₂ p⌉$ bits.";
    code(radix) = "Use Shannon's code, also called Shannon-Fano: a probability $p$ gets a codeword of $⌈−log_{radix} p⌉$ digits."
        | "On utilise le code de Shannon, dit aussi de Shannon-Fano : à une probabilité $p$ correspond un mot-code de $⌈−log_{radix} p⌉$ chiffres.";
    by_counting = "The codewords are made by McMillan's construction, by falling probability, equals in the source's order."
        | "Les mots-codes sont formés par la construction de McMillan, par probabilité décroissante, les ex æquo dans l'ordre de la source.";
    by_running_sums(radix) = "The symbols are listed by falling probability, equals in the source's order. A codeword is the first digits after the point, in base {radix}, of the sum of the probabilities above it."
        | "Les symboles sont rangés par probabilité décroissante, les ex æquo dans l'ordre de la source. Un mot-code est formé des premiers chiffres après la virgule, en base {radix}, de la somme des probabilités qui le précèdent.";

    length_hint(radix) = "The length is the least $ℓ$ with ${radix}^(−ℓ) ≤ p$." | "La longueur est le plus petit $ℓ$ tel que ${radix}^(−ℓ) ≤ p$.";
    counting_hint(radix) = "The first codeword is all zeros. For each next one, add 1 in base {radix}, then append the zeros that it lacks."
        | "Le premier mot-code n'a que des zéros. Pour passer au suivant, ajoutez 1 en base {radix}, puis complétez à droite par des zéros.";
    running_sums_hint(radix) = "With $F$ the sum of the probabilities above, write $⌊F × {radix}^ℓ⌋$ on $ℓ$ digits."
        | "Si $F$ est la somme des probabilités précédentes, écrivez $⌊F × {radix}^ℓ⌋$ sur $ℓ$ chiffres.";
}
