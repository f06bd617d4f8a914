use crate::lang::sentences;

sentences! {
    title = "Rate by codeword length" | "Débit selon la longueur des mots-codes";
    key = "codeword length" | "longueur du mot-code";
    setting(length) = "codewords of {length} {length|digit|digits}" | "des mots-codes de {length} {length|chiffre|chiffres}";
    lesson = "Longer codewords make room for longer phrases. The rate tends to the entropy, while the dictionary grows exponentially."
        | "Des mots-codes plus longs laissent place à des lexèmes plus longs. Le débit tend vers l'entropie, mais le dictionnaire croît exponentiellement.";
}
