use crate::lang::sentences;

sentences! {
    title = "Rate by block length" | "Débit selon la taille des blocs";
    key = "block length" | "taille de bloc";
    setting(size) = "blocks of {size} {size|symbol|symbols}" | "des blocs de {size} {size|symbole|symboles}";
    lesson = "A codeword has a whole number of digits. Longer blocks share that rounding among more symbols, at the price of a larger code."
        | "Un mot-code a un nombre entier de chiffres. Des blocs plus longs répartissent cet arrondi sur plus de symboles, au prix d'un code plus grand.";
}
