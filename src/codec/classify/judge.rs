//! Any shortest string with two readings is as good as ours, and an information rate may carry earlier errors.

use super::findings::Flow;
use super::words as say;
use crate::codec::shared::symbol_code::readings::{Readings, Ways};
use crate::codec::shared::trie::Trie;
use crate::trace::{Ruling, Value};

/// `shortest` is the length of our own string.
pub(super) fn rule_on_ambiguity(given: &Value, trie: &Trie, shortest: usize) -> Option<Ruling> {
    let digits = given.as_digits()?;
    // A string far longer than ours is wrong in any case, and not worth the search.
    let longest_examined = 4 * shortest + 64;
    if digits.len() > longest_examined || Readings::new(trie, digits).of_all_the_digits() != Ways::Several {
        return Some(Ruling::against(say::not_ambiguous(), None));
    }
    if digits.len() != shortest {
        return Some(Ruling::against(say::not_shortest(), None));
    }
    Some(Ruling::default())
}

/// The information rate that a student's entropy and rate lead to.
pub(super) fn information_rate_by(entropy: &Value, rate: &Value, digits_per_second: f64) -> Option<Value> {
    let flow = Flow::new(digits_per_second, entropy.real()?, rate.real()?);
    Some(Value::Real(flow.bits))
}
