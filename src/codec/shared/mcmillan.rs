//! McMillan's construction (1956): a prefix code from its lengths.
//!
//! Taken shortest first, each length gets the first word, in dictionary order, that no earlier word begins.

use crate::math::{Limit, Words};

/// Hands out the words of the construction.
pub(crate) struct FreeWords {
    radix: u8,
    /// The last word handed out.
    last: Option<Vec<u8>>,
}

impl FreeWords {
    pub(crate) fn new(radix: u8) -> Self {
        Self { radix, last: None }
    }

    /// The first free word of this length, or `None` if the tree is full. Lengths must never fall.
    pub(crate) fn take(&mut self, length: u32) -> Option<&[u8]> {
        if let Some(word) = &mut self.last {
            // Add 1 to the last digit that can still rise, and drop those after it.
            let rising = word.iter().rposition(|&digit| digit < self.radix - 1)?;
            word[rising] += 1;
            word.truncate(rising + 1);
        }
        // Zeros fill the word up to its length. The first word has nothing else.
        let word = self.last.get_or_insert_default();
        word.resize(length as usize, 0);
        Some(word)
    }
}

/// The code of lengths that obey Kraft's inequality. `order` lists them shortest first.
pub(crate) fn code(lengths: &[u32], order: &[usize], radix: u8) -> Result<Words, Limit> {
    admit_lengths(lengths)?;
    let mut free_words = FreeWords::new(radix);
    let mut words = Words::default();
    for &index in order {
        let word = free_words.take(lengths[index]).expect("Kraft's inequality leaves room for every word");
        words.push(word)?;
    }
    in_symbol_order(&words, order)
}

/// The indices of `lengths`, shortest first, equals in their own order.
pub(crate) fn shortest_first(lengths: &[u32]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&index| lengths[index]);
    order
}

/// Refuses a code that would be too large, before any of its words is made.
pub(crate) fn admit_lengths(lengths: &[u32]) -> Result<(), Limit> {
    let mut digits: usize = 0;
    for &length in lengths {
        digits = digits.saturating_add(length as usize);
    }
    Limit::OutputDigits.admit(digits)?;
    Ok(())
}

/// Puts words that were made in `order` back in the order of their symbols. There must be one for each.
pub(crate) fn in_symbol_order(words: &Words, order: &[usize]) -> Result<Words, Limit> {
    let mut turn_of_symbol = vec![0; order.len()];
    for (turn, &symbol) in order.iter().enumerate() {
        turn_of_symbol[symbol] = turn;
    }
    Words::gather(turn_of_symbol.into_iter().map(|turn| words.get(turn)))
}
