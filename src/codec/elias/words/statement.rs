pub(crate) use crate::codec::shared::words::ask_code;
use crate::lang::sentences;

sentences! {
    code = "Use the Shannon-Fano-Elias code: a probability $p$ gets a codeword of $ℓ = ⌈−log₂ p⌉ + 1$ bits."
        | "On utilise le code de Shannon-Fano-Elias : à une probabilité $p$ correspond un mot-code de $ℓ = ⌈−log₂ p⌉ + 1$ bits.";
    codewords = "The probabilities share out [0, 1) in the order given, with no sorting, and a codeword is the first $ℓ$ bits of the midpoint of its share."
        | "Les probabilités se partagent [0 ; 1[ dans l'ordre donné, sans tri, et un mot-code est formé des $ℓ$ premiers bits du milieu de sa part.";

    code_hint = "The midpoint is the sum of the earlier probabilities, plus $p / 2$. Multiply it by $2^ℓ$, and write the integer part on $ℓ$ bits."
        | "Le milieu est la somme des probabilités précédentes, plus $p / 2$. Multipliez-le par $2^ℓ$, et écrivez la partie entière sur $ℓ$ bits.";
}
