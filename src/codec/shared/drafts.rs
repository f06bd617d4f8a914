//! The pieces that drills are drawn from. Draws may be neither added nor reordered: a seed keeps its exercise.

use std::ops::RangeInclusive;

use crate::math::Dice;
use crate::problem::Draft;

/// Keys whose values are not drawn.
pub(crate) fn fixed<const N: usize>(keys: [(&'static str, &str); N]) -> Draft {
    keys.map(|(key, value)| (key, value.to_owned())).into()
}

/// The first `count` letters from `first` on.
pub(crate) fn letters(first: char, count: usize) -> String {
    (first..).take(count).collect()
}

/// A source over `letters` whose probabilities are multiples of `1 / parts`, a divisor of 100.
pub(crate) fn decimal_source(dice: &mut Dice, letters: &str, parts: usize) -> String {
    let decimal = |share: usize| format!("0.{:02}", share * 100 / parts).trim_end_matches('0').to_owned();
    source(letters, dice.shares(letters.len(), parts).into_iter().map(decimal))
}

pub(crate) fn source(letters: &str, weights: impl IntoIterator<Item = impl ToString>) -> String {
    spaced(letters.chars().zip(weights).map(|(letter, weight)| format!("{letter}={}", weight.to_string())))
}

pub(crate) fn message(dice: &mut Dice, letters: &str, length: RangeInclusive<usize>) -> String {
    let letters: Vec<char> = letters.chars().collect();
    (0..dice.within(length)).map(|_| dice.pick(&letters)).collect()
}

pub(crate) fn integers(dice: &mut Dice, count: usize, range: RangeInclusive<usize>) -> String {
    spaced((0..count).map(|_| dice.within(range.clone())))
}

pub(crate) fn spaced(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// A message to encode over the first `size` small letters.
pub(crate) fn over_alphabet(dice: &mut Dice, size: usize, length: RangeInclusive<usize>) -> Draft {
    let alphabet = letters('a', size);
    let encode = message(dice, &alphabet, length);
    vec![("alphabet", alphabet), ("encode", encode)]
}
