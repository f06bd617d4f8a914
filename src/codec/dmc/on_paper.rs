//! DMC as a student may work it: with counts that are not kept in 256ths, and perhaps with one rule mistaken.

use super::algorithm::Thresholds;
use super::machine::{Machine, State, UNIT, Unit};
use crate::math::Symbol;

/// Counts that are equal as fractions may differ by this much as floats.
const NOISE: f64 = 1e-9;

/// How a clone's share of a count is written down.
#[derive(Clone, Copy)]
pub(super) enum Rounding {
    /// As the rules say.
    InUnits,
    TrueFractions,
    Decimals(i32),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Slip {
    FirstThresholdIgnored,
    SecondThresholdIgnored,
    ThresholdsToExceed,
    CountedBeforeCoding,
    /// The symbol is priced as if it had been counted, and the machine grows as it should.
    PricedAsCounted,
    CountedBeforeTesting,
    LastTestLeftOut,
    CountsCopied,
    NeverCloned,
}

/// A symbol's part of the counts of its state.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub(super) before: f64,
    pub(super) count: f64,
    pub(super) total: f64,
}

pub(super) struct Paper {
    rounding: Rounding,
    slip: Option<Slip>,
    thresholds: Thresholds,
    most_states: usize,
    /// By state, then by symbol.
    counts: Vec<Vec<f64>>,
    targets: Vec<Vec<usize>>,
    /// One for each symbol coded.
    pub(super) shares: Vec<Share>,
}

impl Paper {
    pub(super) fn new(unit: Unit, thresholds: Thresholds, rounding: Rounding, slip: Option<Slip>) -> Self {
        let start = Machine::new(unit);
        let counts = vec![vec![1.0; start.alphabet_size()]; start.states()];
        let targets_of = |state| start.arrows(state as State).iter().map(|arrow| arrow.target as usize).collect();
        let targets = (0..start.states()).map(targets_of).collect();
        Self { rounding, slip, thresholds, most_states: unit.most_states(), counts, targets, shares: Vec::new() }
    }

    pub(super) fn code(&mut self, message: &[Symbol]) {
        let mut state = 0;
        for (place, &symbol) in message.iter().enumerate() {
            let symbol = symbol as usize;
            let is_last = place + 1 == message.len();
            match self.slip {
                Some(Slip::CountedBeforeCoding) => {
                    self.counts[state][symbol] += 1.0;
                    self.price(state, symbol);
                    self.test(state, symbol);
                }
                Some(Slip::CountedBeforeTesting) => {
                    self.price(state, symbol);
                    self.counts[state][symbol] += 1.0;
                    self.test(state, symbol);
                }
                Some(Slip::LastTestLeftOut) if is_last => self.price(state, symbol),
                _ => {
                    self.price(state, symbol);
                    self.test(state, symbol);
                    self.counts[state][symbol] += 1.0;
                }
            }
            state = self.targets[state][symbol];
        }
    }

    pub(super) fn states(&self) -> usize {
        self.counts.len()
    }

    pub(super) fn probabilities(&self) -> Vec<f64> {
        self.shares.iter().map(|share| share.count / share.total).collect()
    }

    pub(super) fn cost(&self) -> f64 {
        self.shares.iter().map(|share| (share.total / share.count).log2()).sum()
    }

    fn price(&mut self, state: usize, symbol: usize) {
        let counts = &self.counts[state];
        let extra = if self.slip == Some(Slip::PricedAsCounted) { 1.0 } else { 0.0 };
        let total = counts.iter().sum::<f64>() + extra;
        self.shares.push(Share { before: counts[..symbol].iter().sum(), count: counts[symbol] + extra, total });
    }

    /// Clones the target of an arrow, if that is due.
    fn test(&mut self, state: usize, symbol: usize) {
        let count = self.counts[state][symbol];
        let target = self.targets[state][symbol];
        let total: f64 = self.counts[target].iter().sum();
        let is_arrow_busy = self.reaches(count, self.thresholds.arrow);
        let are_others_busy = self.reaches(total - count, self.thresholds.other_arrows);
        let is_due = match self.slip {
            Some(Slip::FirstThresholdIgnored) => are_others_busy,
            Some(Slip::SecondThresholdIgnored) => is_arrow_busy,
            Some(Slip::NeverCloned) => false,
            _ => is_arrow_busy && are_others_busy,
        };
        if is_due && self.states() < self.most_states {
            self.targets.push(self.targets[target].clone());
            self.targets[state][symbol] = self.states();
            let shares = self.take_from(target, count / total);
            self.counts.push(shares);
        }
    }

    fn reaches(&self, count: f64, threshold_in_units: u64) -> bool {
        let threshold = threshold_in_units as f64 / UNIT as f64;
        if self.slip == Some(Slip::ThresholdsToExceed) { count > threshold + NOISE } else { count > threshold - NOISE }
    }

    /// The counts of a clone, which its original gives up.
    fn take_from(&mut self, original: usize, part: f64) -> Vec<f64> {
        if self.slip == Some(Slip::CountsCopied) {
            return self.counts[original].clone();
        }
        let least = match self.rounding {
            Rounding::TrueFractions => NOISE,
            Rounding::InUnits | Rounding::Decimals(_) => 1.0 / UNIT as f64,
        };
        let mut shares = Vec::new();
        for count in &mut self.counts[original] {
            let share = self.rounding.of(*count * part).max(least);
            *count = (*count - share).max(least);
            shares.push(share);
        }
        shares
    }
}

impl Rounding {
    fn of(self, share: f64) -> f64 {
        match self {
            Self::InUnits => (share * UNIT as f64 + NOISE).floor() / UNIT as f64,
            Self::TrueFractions => share,
            Self::Decimals(places) => (share * 10f64.powi(places)).round() / 10f64.powi(places),
        }
    }
}
