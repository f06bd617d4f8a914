//! Sentences that a few codecs share.

use crate::lang::sentences;

sentences! {
    total_too_large(bits) = "As integers, the weights add up to more than the limit of 2^{bits}. Use simpler weights."
        | "Ramenés à des entiers, les poids totalisent plus que la limite de 2^{bits}. Prenez des poids plus simples.";
    codewords = "Codewords" | "Mots-codes";
    writes(token, word) = "The codeword of {token} is {word}." | "Le mot-code de {token} est {word}.";
    reads(word, item) = "The codeword {word} stands for {item}." | "Le mot-code {word} représente {item}.";
    bits_not_number = "Give the bits, each 0 or 1, and not the number that they stand for."
        | "Donnez les bits, qui valent 0 ou 1, et non le nombre qu'ils représentent.";
}
