//! McMillan's construction: a prefix code from its lengths.

use super::symbol_code::words as say;
use crate::lang::Text;
use crate::math::{Limit, Words};

/// The indices of `lengths`, shortest first, equals in their own order.
pub(crate) fn shortest_first(lengths: &[u32]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&index| lengths[index]);
    order
}

/// Words of rising `lengths`: each is the last one plus 1, padded with zeros. Stops when the tree is full.
pub(crate) fn in_turn(lengths: impl Iterator<Item = u32> + Clone, radix: u8) -> Result<Words, Limit> {
    Limit::OutputDigits.admit(lengths.clone().fold(0, |sum, length| sum.saturating_add(length as usize)))?;
    let mut words = Words::default();
    let mut word = Vec::new();
    for length in lengths {
        if words.len() > 0 {
            let Some(last) = word.iter().rposition(|&digit| digit + 1 < radix) else { break };
            word.truncate(last + 1);
            word[last] += 1;
        }
        word.resize(length as usize, 0);
        words.push(&word)?;
    }
    Ok(words)
}

/// Puts words that were made in `order` back in the order of their symbols. There must be one for each.
pub(crate) fn restore(words: &Words, order: &[usize]) -> Result<Words, Limit> {
    let mut turns = vec![0; order.len()];
    order.iter().enumerate().for_each(|(turn, &index)| turns[index] = turn);
    Words::gather(turns.into_iter().map(|turn| words.get(turn)))
}

/// The code of lengths that obey Kraft's inequality. `order` lists them shortest first.
pub(crate) fn code(lengths: &[u32], order: &[usize], radix: u8) -> Result<Words, Limit> {
    restore(&in_turn(order.iter().map(|&index| lengths[index]), radix)?, order)
}

/// How a word comes from the one made before it.
pub(crate) fn explain(before: Option<&[u8]>, word: &[u8]) -> Text {
    match before {
        None => say::first_word(word),
        Some(before) if before.len() == word.len() => say::next_word(before, word),
        Some(before) => say::padded_word(before, &word[..before.len()], word),
    }
}
