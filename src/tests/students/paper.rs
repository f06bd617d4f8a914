//! What a simulated student hands in, and the habits that they all have.

use std::fmt;

use crate::math::Dice;

/// Each of its three ways to work draws a small problem of its own.
pub(super) struct Student {
    pub(super) codec: &'static str,
    /// Right work, with ties broken at random, any convention that is left unset, and rounding on the way.
    pub(super) careful: fn(&mut Dice) -> Script,
    /// Its last answer is one that the definition rejects, however near it comes.
    pub(super) false_: fn(&mut Dice) -> Option<Script>,
    /// One slip, with all the rest rightly worked from it. The problem sets its conventions.
    pub(super) slipping: fn(&mut Dice) -> Option<(Script, Slip)>,
}

/// A problem's keys, and the answers in the order of the codec's results, all as they would be typed.
#[derive(Clone, Default)]
pub(super) struct Script {
    pub(super) keys: Vec<(&'static str, String)>,
    pub(super) answers: Vec<(&'static str, String)>,
}

impl Script {
    pub(super) fn key(&mut self, name: &'static str, value: impl ToString) {
        self.keys.push((name, value.to_string()));
    }

    pub(super) fn answer(&mut self, result: &'static str, typed: impl ToString) {
        self.answers.push((result, typed.to_string()));
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, value) in &self.keys {
            write!(f, "--{key} '{value}' ")?;
        }
        self.answers.iter().try_for_each(|(result, typed)| write!(f, "--answer '{result}={typed}' "))
    }
}

#[derive(Debug)]
pub(super) struct Slip {
    pub(super) result: &'static str,
    /// From 0. `None` for a single value, and where a judge may rightly blame any of several entries.
    pub(super) item: Option<usize>,
    /// What should have been written there, which the message must not give.
    pub(super) right: String,
}

pub(super) fn spaced<T: ToString>(items: &[T]) -> String {
    items.iter().map(T::to_string).collect::<Vec<_>>().join(" ")
}

/// A message over the first `letters` letters.
pub(super) fn message(dice: &mut Dice, letters: usize, length: usize) -> String {
    (0..length).map(|_| letter(dice.below(letters))).collect()
}

pub(super) fn letter(index: usize) -> char {
    char::from(b'a' + index as u8)
}

pub(super) fn alphabet(letters: usize) -> String {
    (0..letters).map(letter).collect()
}

/// `value` on `width` bits.
pub(super) fn bits(value: usize, width: usize) -> String {
    (0..width).rev().map(|place| if value >> place & 1 == 1 { '1' } else { '0' }).collect()
}

/// The fewest bits that tell `count` things apart.
pub(super) fn width_for(count: usize) -> usize {
    count.next_power_of_two().trailing_zeros() as usize
}

pub(super) fn shuffle<T>(dice: &mut Dice, items: &mut [T]) {
    for last in (1..items.len()).rev() {
        items.swap(last, dice.below(last + 1));
    }
}

/// How one student uses a calculator, all through a script.
#[derive(Clone, Copy)]
pub(super) struct Calculator {
    places: usize,
    rounds_logarithms: bool,
    rounds_terms: bool,
}

impl Calculator {
    pub(super) fn draw(dice: &mut Dice) -> Self {
        Self { places: dice.within(2..=4), rounds_logarithms: dice.below(2) == 0, rounds_terms: dice.below(2) == 0 }
    }

    /// The value that the student writes down, and goes on from.
    pub(super) fn rounded(self, value: f64) -> f64 {
        self.written(value).parse().unwrap()
    }

    pub(super) fn written(self, value: f64) -> String {
        format!("{:.*}", self.places, value + 0.0)
    }

    /// The sum of `weight × −log₂ probability`.
    pub(super) fn information(self, terms: &[(f64, f64)]) -> f64 {
        let mut sum = 0.0;
        for &(weight, probability) in terms.iter().filter(|(weight, _)| *weight > 0.0) {
            let logarithm =
                if self.rounds_logarithms { self.rounded(-probability.log2()) } else { -probability.log2() };
            sum += if self.rounds_terms { self.rounded(weight * logarithm) } else { weight * logarithm };
        }
        sum
    }

    pub(super) fn entropy(self, probabilities: &[f64]) -> f64 {
        self.information(&probabilities.iter().map(|&p| (p, p)).collect::<Vec<_>>())
    }
}
