//! Measuring a symbol code and encoding with it, for any student who has one.

use super::paper::{Calculator, Script, Slip, letter, spaced};
use crate::math::Dice;

/// The results in which a slip can be made here.
pub(super) const RESULTS: [&str; 8] =
    ["entropy", "mean_length", "rate", "excess", "efficiency", "redundancy", "variance", "kraft_sum"];

/// Counts, coded one symbol at a time or in pairs.
pub(super) struct Source {
    pub(super) counts: Vec<usize>,
    pub(super) size: usize,
    /// Of each block.
    pub(super) weights: Vec<usize>,
    pub(super) names: Vec<String>,
}

impl Source {
    pub(super) fn new(counts: Vec<usize>, size: usize) -> Self {
        let mut blocks = vec![(String::new(), 1)];
        for _ in 0..size {
            let mut longer = Vec::new();
            for (name, weight) in &blocks {
                for (symbol, count) in counts.iter().enumerate() {
                    longer.push((format!("{name}{}", letter(symbol)), weight * count));
                }
            }
            blocks = longer;
        }
        let (names, weights) = blocks.into_iter().unzip();
        Self { counts, size, weights, names }
    }

    pub(super) fn draw(dice: &mut Dice, script: &mut Script) -> Self {
        let (symbols, size) = if dice.below(4) == 0 { (dice.within(2..=3), 2) } else { (dice.within(3..=7), 1) };
        let source = Self::new((0..symbols).map(|_| dice.within(1..=5)).collect(), size);
        let entries = source.counts.iter().enumerate().map(|(symbol, count)| format!("{}={count}", letter(symbol)));
        script.key("source", spaced(&entries.collect::<Vec<_>>()));
        script.key("block", size);
        source
    }

    pub(super) fn total(&self) -> usize {
        self.weights.iter().sum()
    }

    /// Some blocks, and the text that they spell.
    pub(super) fn message(&self, dice: &mut Dice) -> (Vec<usize>, String) {
        let blocks: Vec<usize> = (0..dice.within(3..=7)).map(|_| dice.below(self.names.len())).collect();
        let text = blocks.iter().map(|&block| self.names[block].as_str()).collect();
        (blocks, text)
    }

    pub(super) fn table(&self, code: &[String]) -> String {
        spaced(&self.names.iter().zip(code).map(|(name, word)| format!("{name}={word}")).collect::<Vec<_>>())
    }
}

/// A script that is being written, with a slip in one of its numbers or in none.
pub(super) struct Sheet {
    pub(super) script: Script,
    pub(super) calculator: Calculator,
    pub(super) slips_in: Option<&'static str>,
    pub(super) slip: Option<Slip>,
}

impl Sheet {
    pub(super) fn new(dice: &mut Dice, script: Script, slips_in: Option<&'static str>) -> Self {
        Self { script, calculator: Calculator::draw(dice), slips_in, slip: None }
    }

    /// Writes a number down, and gives what the student goes on from.
    pub(super) fn write(&mut self, result: &'static str, mut value: f64) -> f64 {
        if self.slips_in == Some(result) {
            self.slip = Some(Slip { result, item: None, right: format!("{value:.4}") });
            value = 1.3 * value + 0.23;
        }
        self.script.answer(result, self.calculator.written(value));
        self.calculator.rounded(value)
    }

    pub(super) fn entropy(&mut self, source: &Source) -> f64 {
        let total: usize = source.counts.iter().sum();
        let probabilities: Vec<f64> = source.counts.iter().map(|&count| count as f64 / total as f64).collect();
        let entropy = self.write("entropy", self.calculator.entropy(&probabilities));
        if source.size > 1 {
            self.write("block_entropy", entropy * source.size as f64);
        }
        entropy
    }

    /// Gives the rate.
    pub(super) fn measure(&mut self, source: &Source, code: &[String], radix: usize, entropy: f64) -> f64 {
        let mean_of = |factor: &dyn Fn(f64) -> f64| {
            let terms =
                source.weights.iter().zip(code).map(|(&weight, word)| weight as f64 * factor(word.len() as f64));
            terms.sum::<f64>() / source.total() as f64
        };
        let bound = entropy / (radix as f64).log2();
        let mean = self.write("mean_length", mean_of(&|length| length));
        let rate = self.write("rate", mean / source.size as f64);
        self.write("excess", rate - bound);
        let efficiency = self.write("efficiency", bound / rate);
        self.write("redundancy", 1.0 - efficiency);
        self.write("variance", mean_of(&|length| (length - mean).powi(2)));
        rate
    }
}

pub(super) fn kraft_sum(code: &[String], radix: usize) -> f64 {
    code.iter().map(|word| (radix as f64).powi(-(word.len() as i32))).sum()
}

/// `value` on `width` digits.
pub(super) fn digits(value: usize, radix: usize, width: usize) -> String {
    (0..width as u32).rev().map(|place| (value / radix.pow(place) % radix).to_string()).collect()
}

/// McMillan's words for lengths that fit. `order` lists them shortest first.
pub(super) fn counted_words(lengths: &[usize], order: &[usize], radix: usize) -> Vec<String> {
    let mut words = vec![String::new(); lengths.len()];
    let mut next = 0;
    let mut width = 0;
    for &index in order {
        next *= radix.pow((lengths[index] - width) as u32);
        width = lengths[index];
        words[index] = digits(next, radix, width);
        next += 1;
    }
    words
}

/// Any prefix code with lengths that fit.
pub(super) fn scattered_words(dice: &mut Dice, lengths: &[usize], radix: usize) -> Vec<String> {
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&index| lengths[index]);
    let mut words = vec![String::new(); lengths.len()];
    for index in order {
        let mut free: Vec<String> =
            (0..radix.pow(lengths[index] as u32)).map(|value| digits(value, radix, lengths[index])).collect();
        free.retain(|word| !words.iter().any(|taken| !taken.is_empty() && word.starts_with(taken.as_str())));
        words[index] = free.swap_remove(dice.below(free.len()));
    }
    words
}
