//! Information, entropy and divergence (Shannon, 1948; Kullback and Leibler, 1951).
//!
//! A symbol of probability p carries the information −log p. Each measure of a source is a sum over its symbols.

use crate::codec::shared::log::Log;
use crate::math::{Number, Source, Symbol, log2, watch};

/// H(p) = Σ p × −log p
pub(super) fn entropy(source: &Source, base: Base, log: &mut Log<Visit>) -> f64 {
    let mut bits = 0.0;
    for weight in &source.weights {
        if weight.is_zero() {
            log.see(|| Visit::NeverOccurs);
            continue;
        }
        // p is weight / total. Logarithms keep it within a float however long those two are.
        let information = log2(&source.total) - log2(weight);
        let p = (-information).exp2();
        bits += p * information;
        log.see(|| Visit::AddsTerm);
    }
    bits * base.worth_of_a_bit()
}

/// Σ p × −log q: what a code made for q spends on a symbol of the source. `against` has the q of each symbol.
pub(super) fn cross_entropy(source: &Source, against: &[Number], base: Base, log: &mut Log<Term>) -> f64 {
    let mut sum = 0.0;
    for symbol in source.alphabet.symbols() {
        watch::checkpoint();
        let p = source.probability(symbol);
        let q = &against[symbol as usize];
        let term = Term::new(&p, q, base);
        sum += term.weighted;
        log.see(|| term);
    }
    sum
}

/// D(p‖q) = Σ p log(p/q), which is the excess of the cross-entropy over the entropy.
pub(super) fn divergence(entropy: f64, cross_entropy: f64) -> f64 {
    // Only rounding can take it below 0.
    (cross_entropy - entropy).max(0.0)
}

/// −log p, which is infinite where p is 0.
pub(super) fn information(p: &Number, base: Base) -> f64 {
    p.information() / base.bits_in_a_unit()
}

/// How often a message has each of the source's symbols.
pub(super) fn count_symbols(source: &Source, message: &[Symbol]) -> Vec<usize> {
    let mut counts = vec![0; source.len()];
    for &symbol in message {
        counts[symbol as usize] += 1;
    }
    counts
}

/// Σ n × −log p: the information of independent symbols adds up.
pub(super) fn message_information(source: &Source, counts: &[usize], base: Base) -> f64 {
    let mut sum = 0.0;
    for (symbol, &count) in source.alphabet.symbols().zip(counts) {
        watch::checkpoint();
        if count > 0 {
            sum += count as f64 * information(&source.probability(symbol), base);
        }
    }
    sum
}

/// log n: the entropy of n symbols that are equally likely, which no source of n symbols exceeds.
pub(super) fn greatest_entropy(symbols: usize, base: Base) -> f64 {
    information(&Number::ratio(1u8, symbols), base)
}

/// The fewest digits that give each symbol a codeword of its own, and at least one.
pub(super) fn fixed_length(symbols: usize, base: Base) -> u32 {
    let mut length = 1;
    while base.radix().saturating_pow(length) < symbols as u64 {
        length += 1;
    }
    length
}

/// The sum of the entropy came to the next symbol.
///
/// A term is shown as it comes from p in lowest terms. Reducing is slow, so `Term::of_entropy` waits to be asked.
#[derive(Clone, Copy)]
pub(super) enum Visit {
    AddsTerm,
    NeverOccurs,
}

/// What one symbol adds to a sum. In the entropy, q is p itself.
#[derive(Clone, Copy)]
pub(super) struct Term {
    /// −log q
    pub(super) information: f64,
    /// p × −log q
    pub(super) weighted: f64,
}

impl Term {
    fn new(p: &Number, q: &Number, base: Base) -> Self {
        let information = information(q, base);
        let weighted = if p.is_zero() {
            // A symbol that never occurs costs nothing: 0 log 0 counts as 0.
            0.0
        } else if q.is_zero() {
            // Said outright, as a p too small for a float would give 0 × ∞.
            f64::INFINITY
        } else {
            p.to_f64() * information
        };
        Self { information, weighted }
    }

    pub(super) fn of_entropy(source: &Source, symbol: Symbol, base: Base) -> Self {
        let p = source.probability(symbol);
        Self::new(&p, &p, base)
    }
}

/// The base of the logarithms, which sets the unit of information.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Base {
    /// At least 2.
    Integer(u64),
    E,
}

impl Base {
    pub(super) const TWO: Self = Self::Integer(2);

    /// How many digits a code has to write with. None has e of them, so bits stand in.
    pub(super) fn radix(self) -> u64 {
        match self {
            Self::Integer(base) => base,
            Self::E => 2,
        }
    }

    pub(super) fn to_f64(self) -> f64 {
        match self {
            Self::Integer(base) => base as f64,
            Self::E => std::f64::consts::E,
        }
    }

    fn bits_in_a_unit(self) -> f64 {
        match self {
            Self::Integer(base) => (base as f64).log2(),
            Self::E => std::f64::consts::LOG2_E,
        }
    }

    /// A bit is the information of a fair coin.
    fn worth_of_a_bit(self) -> f64 {
        information(&Number::ratio(1u8, 2u8), self)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::math::{Alphabet, Natural, Notation};

    #[test]
    fn the_terms_that_are_shown_add_up_to_the_entropy() {
        let alphabet = Alphabet::new((0..4).map(Alphabet::default_name)).unwrap();
        let source = Source::new(Arc::new(alphabet), [5u8, 0, 3, 2].map(Natural::from).into(), Notation::Counts);
        assert_eq!(entropy(&source, Base::TWO, &mut Log::off()), source.entropy());
        for base in [Base::TWO, Base::Integer(3), Base::E] {
            let entropy = entropy(&source, base, &mut Log::off());
            let sum: f64 = (0..4).map(|symbol| Term::of_entropy(&source, symbol, base).weighted).sum();
            assert!((sum - entropy).abs() < 1e-12);
        }
    }
}
