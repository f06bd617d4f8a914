//! Sentences that a few codecs share.

use crate::lang::sentences;

sentences! {
    total_too_large(bits) = "As integers, the weights add up to more than the limit of 2^{bits}. Use simpler weights."
        | "Ramenés à des entiers, les poids totalisent plus que la limite de 2^{bits}. Prenez des poids plus simples.";
}
