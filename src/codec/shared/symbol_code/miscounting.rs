//! The known mistakes in McMillan's construction. In both, `order` lists the lengths shortest first.

use super::words::verdicts as say;
use crate::codec::shared::mcmillan::in_symbol_order;
use crate::math::Words;
use crate::problem::Mistake;

pub(crate) static PADDED_IN_FRONT: Mistake = Mistake { name: "padded-in-front", message: say::padded_in_front };
pub(crate) static PADDED_FIRST: Mistake = Mistake { name: "padded-first", message: say::padded_first };

/// The words are 0, 1, 2… each written on its own length.
pub(crate) fn padded_in_front(lengths: &[u32], order: &[usize], radix: u8) -> Option<Words> {
    count(lengths, order, radix, |word, length| [&vec![0; length - word.len()], word].concat())
}

/// The zeros are appended before 1 is added.
pub(crate) fn padded_first(lengths: &[u32], order: &[usize], radix: u8) -> Option<Words> {
    count(lengths, order, radix, |word, length| [word, &vec![0; length - word.len()]].concat())
}

fn count(lengths: &[u32], order: &[usize], radix: u8, pad: impl Fn(&[u8], usize) -> Vec<u8>) -> Option<Words> {
    let mut words = Words::default();
    let mut word = Vec::new();
    for (turn, &index) in order.iter().enumerate() {
        word = pad(&word, lengths[index] as usize);
        if turn > 0 {
            let rising = word.iter().rposition(|&digit| digit < radix - 1)?;
            word[rising] += 1;
            word[rising + 1..].fill(0);
        }
        words.push(&word).ok()?;
    }
    in_symbol_order(&words, order).ok()
}
