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

    ask_words_of_integers = "Give the codeword of each integer." | "Donnez le mot-code de chaque entier.";
    ask_bits_of_integers = "Encode the integers, and write their codewords one after another." | "Codez les entiers, et écrivez leurs mots-codes à la suite.";
    bits_per_symbol(rate) = "{rate|bit|bits} per symbol" | "{rate|bit|bits} par symbole";
    fixed_length_hint(radix) = "There are ${radix}^ℓ$ codewords of length $ℓ$, and each symbol needs its own."
        | "Il existe ${radix}^ℓ$ mots-codes de longueur $ℓ$, et il en faut un par symbole.";
    kraft_sum_hint(radix) = "Each codeword of length $ℓ$ counts for ${radix}^(−ℓ)$." | "Chaque mot-code de longueur $ℓ$ compte pour ${radix}^(−ℓ)$.";
    ask_code = "Build the code, and give its table of codewords." | "Construisez le code, et donnez la table de ses mots-codes.";
    indices_received(indices) = "The decoder receives the indices {indices}." | "Le décodeur reçoit les indices {indices}.";
    context_order_key = "The length of the longest context." | "La longueur du plus long contexte.";
    ask_phrases = "Cut the message into phrases." | "Découpez le message en mots.";
    codeword_too_short(name) = "The codeword of “{name}” is too short." | "Le mot-code de « {name} » est trop court.";
    codeword_too_long(name) = "The codeword of “{name}” is too long." | "Le mot-code de « {name} » est trop long.";
}
