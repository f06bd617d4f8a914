//! Setting a student's bits against the number that they are to spell.

use crate::codec::binary::algorithm::first_bits_in_bulk;
use crate::codec::binary::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Digits, Natural, Notation, Number};
use crate::trace::{Ruling, Value};

/// The number that is to be written in binary.
pub(crate) struct Target {
    pub(crate) number: Number,
    pub(crate) notation: Notation,
    /// How many of its bits are asked for.
    pub(crate) count: usize,
}

impl Target {
    pub(super) fn bits(&self, count: usize) -> Digits {
        first_bits_in_bulk(&self.number, count)
    }

    fn written(&self, number: Number) -> Text {
        Text::Number(number, self.notation)
    }

    /// An expansion is right if it is worth the number, wherever its period starts.
    pub(super) fn rule_on_expansion(&self, given: &Value, remark: Text) -> Option<Ruling> {
        let Value::Expansion(head, period) = given else { return None };
        if given.is_long() {
            return None;
        }
        let worth = Digits::worth(head, period);
        if worth == self.number {
            return Some(Ruling::accepting(remark));
        }
        let written: Vec<u8> = [&head[..], &period[..]].concat();
        let ours = self.bits(written.len());
        let fault = match (0..written.len()).find(|&place| written[place] != ours[place]) {
            Some(place) => say::wrong_doubling(place + 1),
            None if period.is_empty() => say::rest_is_left(),
            None => say::wrong_brackets(),
        };
        Some(Ruling::against(say::expansion_is_worth(self.written(worth)).then(fault), None))
    }

    pub(super) fn meaning_of_bits(&self, given: &Value) -> Option<Text> {
        let bits = given.as_digits()?;
        if given.is_long() {
            return None;
        }
        let worth = Digits::worth(bits, &[]);
        let last_place = Number::ratio(1u8, Natural::ONE << bits.len());
        Some(if worth > self.number {
            say::worth_too_much(self.written(worth))
        } else if &worth + &last_place <= self.number {
            say::worth_too_little(self.written(worth), bits.len())
        } else {
            say::wrong_count(bits.len())
        })
    }
}
