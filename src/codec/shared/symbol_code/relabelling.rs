//! Exchanging the digits on the branches of a code's tree, which leaves the code as good as it was.

use std::collections::HashMap;

use crate::math::{Digits, Words};

/// `code` with the digits of its branches exchanged so that `message` gives `digits`, if that can be done.
pub(crate) fn relabel(code: &Words, message: &[usize], digits: &[u8]) -> Option<Words> {
    // A node is named by the old digits that lead to it.
    let mut nodes: HashMap<&[u8], Exchanges> = HashMap::new();

    // The digits say what each branch that the message takes must become.
    let mut new_digits = digits.iter();
    for &block in message {
        let word = code.get(block);
        for (depth, &old) in word.iter().enumerate() {
            let new = *new_digits.next()?;
            let node = nodes.entry(&word[..depth]).or_default();
            if !node.try_add(Exchange { old, new }) {
                return None;
            }
        }
    }
    if new_digits.next().is_some() {
        return None;
    }

    // The other branches take the digits that are left.
    let mut relabelled = Words::default();
    for word in code.iter() {
        for (depth, &old) in word.iter().enumerate() {
            let node = nodes.entry(&word[..depth]).or_default();
            relabelled.digits.push(node.new_digit_for(old)?);
        }
        relabelled.end_word().ok()?;
    }
    Some(relabelled)
}

/// A branch's digit in our code, and in the other.
#[derive(Clone, Copy, PartialEq)]
struct Exchange {
    old: u8,
    new: u8,
}

/// Those of the branches of one node. No two share an old digit, or a new one.
#[derive(Default)]
struct Exchanges(Vec<Exchange>);

impl Exchanges {
    /// Whether the exchange agrees with those made so far.
    fn try_add(&mut self, exchange: Exchange) -> bool {
        for &made in &self.0 {
            if made.old == exchange.old || made.new == exchange.new {
                return made == exchange;
            }
        }
        self.0.push(exchange);
        true
    }

    /// A branch that has no new digit yet gets the lowest that is free.
    fn new_digit_for(&mut self, old: u8) -> Option<u8> {
        if let Some(made) = self.0.iter().find(|made| made.old == old) {
            return Some(made.new);
        }
        (0..Digits::MAX_RADIX).find(|&new| self.try_add(Exchange { old, new }))
    }
}
