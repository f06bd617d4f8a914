//! Which words count as McMillan's, and what follows from a student's sum.

use std::sync::Arc;

use super::words as say;
use crate::codec::shared::symbol_code::{Objection, code_of, prefix_clash, same_tree};
use crate::codec::shared::trie::Trie;
use crate::math::Words;
use crate::trace::{Ruling, Value};

/// Whether a code exists, going by a student's sum.
pub(super) fn feasible_by(sum: &Value) -> Option<Value> {
    Some(Value::Bool(sum.real()? <= 1.0))
}

pub(super) fn rule_on_words(given: &Value, ours: &Arc<Words>, radix: u8) -> Option<Ruling> {
    let theirs = code_of(given)?;
    if theirs.len() != ours.len() || theirs.digits.iter().any(|&digit| digit >= radix) {
        return None;
    }
    Some(Ruling { objection: objection(theirs, ours), ..Ruling::default() })
}

fn objection(theirs: Words, ours: &Arc<Words>) -> Option<Objection> {
    for index in 0..ours.len() {
        let length = ours.get(index).len();
        if theirs.get(index).len() != length {
            return Some((say::wrong_length(index + 1, length), Some(index)));
        }
    }
    let theirs = Trie::new(Arc::new(theirs));
    if let Some(clash) = prefix_clash(&theirs, |index| say::number(index + 1)) {
        return Some(clash);
    }
    // Words of one length may be handed out in any order, and the digits on the branches exchanged.
    if !same_tree(&theirs, &Trie::new(ours.clone()), |index| ours.get(index).len()) {
        return Some((say::not_packed(), None));
    }
    None
}
