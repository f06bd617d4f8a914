//! Memoryless sources, and their extension to blocks.

use std::sync::Arc;

use dashu_int::ops::Gcd;

use super::limit::Limit;
use super::number::{Natural, Notation, Number, bit_length, log2};
use super::symbol::{Alphabet, Name, Symbol};
use super::watch;

/// Symbols with integer weights over one positive total, so that comparing and adding them needs no fractions.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) weights: Vec<Natural>,
    pub(crate) total: Natural,
    pub(crate) notation: Notation,
}

impl Source {
    pub(crate) fn new(alphabet: Arc<Alphabet>, weights: Vec<Natural>, notation: Notation) -> Self {
        Self { alphabet, total: weights.iter().sum(), weights, notation }
    }

    /// The counts of a message that is not empty.
    pub(crate) fn of_counts(alphabet: Arc<Alphabet>, message: &[Symbol]) -> Self {
        let mut counts = vec![0u32; alphabet.len()];
        message.iter().for_each(|&symbol| counts[symbol as usize] += 1);
        Self::new(alphabet, counts.into_iter().map(Natural::from).collect(), Notation::Counts)
    }

    pub(crate) fn len(&self) -> usize {
        self.weights.len()
    }

    pub(crate) fn probability(&self, symbol: Symbol) -> Number {
        Number::ratio(self.weights[symbol as usize].clone(), self.total.clone())
    }

    /// In bits per symbol.
    pub(crate) fn entropy(&self) -> f64 {
        entropy_of_weights(&self.weights, &self.total)
    }
}

/// In bits.
pub(crate) fn entropy_of_weights(weights: &[Natural], total: &Natural) -> f64 {
    let whole = log2(total);
    let informations = weights.iter().filter(|weight| !weight.is_zero()).map(|weight| whole - log2(weight));
    informations.fold(0.0, |sum, information| sum + (-information).exp2() * information)
}

/// The weight before each item, then the total.
pub(crate) fn running_sums<'a>(weights: impl Iterator<Item = &'a Natural>) -> Vec<Natural> {
    let mut sums = vec![Natural::ZERO];
    for weight in weights {
        watch::checkpoint_at(sums.len());
        sums.push(&sums[sums.len() - 1] + weight);
    }
    sums
}

/// Non-negative numbers as integers in the same proportions, over their least common denominator.
pub(crate) fn lowest_integers(numbers: &[Number]) -> Result<Vec<Natural>, Limit> {
    let mut common = Natural::ONE;
    for number in numbers {
        watch::checkpoint();
        common *= number.denominator() / (&common).gcd(number.denominator());
        Limit::NumberBits.admit(bit_length(&common))?;
        Limit::ExactBits.admit(bit_length(&common).saturating_mul(numbers.len()))?;
    }
    Ok(numbers.iter().map(|number| number.numerator() * (&common / number.denominator())).collect())
}

/// The entropy, in bits, of the distribution that these counts are proportional to.
pub(crate) fn entropy_of_counts(counts: impl Iterator<Item = u64> + Clone) -> f64 {
    let total = counts.clone().sum::<u64>() as f64;
    let shares = counts.filter(|&count| count > 0).map(|count| count as f64 / total);
    shares.fold(0.0, |sum, share| sum - share * share.log2())
}

/// Every string of `size` symbols of a source, in lexicographic order.
#[derive(Debug)]
pub(crate) struct Blocks {
    pub(crate) source: Source,
    pub(crate) size: usize,
    pub(crate) weights: Vec<Natural>,
    pub(crate) total: Natural,
}

impl Blocks {
    pub(crate) fn new(source: Source, size: usize) -> Result<Self, Limit> {
        let count = Limit::Entries.admit(source.len().saturating_pow(size as u32))?;
        let bits = Limit::NumberBits.admit(bit_length(&source.total).saturating_mul(size))?;
        Limit::ExactBits.admit(count.saturating_mul(bits))?;
        let mut weights = source.weights.clone();
        for _ in 1..size {
            let mut longer = Vec::with_capacity(weights.len() * source.len());
            for weight in &weights {
                watch::checkpoint();
                longer.extend(source.weights.iter().map(|last| weight * last));
            }
            weights = longer;
        }
        Ok(Self { total: source.total.pow(size), source, size, weights })
    }

    pub(crate) fn len(&self) -> usize {
        self.weights.len()
    }

    pub(crate) fn symbols(&self, mut block: usize) -> Vec<Symbol> {
        let mut symbols = vec![0; self.size];
        for symbol in symbols.iter_mut().rev() {
            *symbol = (block % self.source.len()) as Symbol;
            block /= self.source.len();
        }
        symbols
    }

    /// The block that these symbols spell; a short one is padded with the first symbol.
    pub(crate) fn index(&self, symbols: &[Symbol]) -> usize {
        (0..self.size).fold(0, |index, at| index * self.source.len() + symbols.get(at).map_or(0, |&s| s as usize))
    }

    pub(crate) fn name(&self, block: usize) -> Name {
        match self.size {
            1 => self.source.alphabet.name(block as Symbol),
            _ => self.source.alphabet.spell(&self.symbols(block)),
        }
    }

    pub(crate) fn probability(&self, block: usize) -> Number {
        Number::ratio(self.weights[block].clone(), self.total.clone())
    }

    /// A weight as the source would write it: a count of single symbols, or else a probability.
    pub(crate) fn written(&self, weight: &Natural) -> Number {
        match (self.source.notation, self.size) {
            (Notation::Counts, 1) => Number::whole(weight.clone()),
            _ => Number::ratio(weight.clone(), self.total.clone()),
        }
    }

    /// The blocks by falling weight, equals in their own order.
    pub(crate) fn by_falling_weight(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.len()).collect();
        watch::sort_by(&mut order, |&a, &b| self.weights[b].cmp(&self.weights[a]));
        order
    }
}
