//! An answer that breaks ties by another rule than the sheet's.
//!
//! A free choice in each tree would not do: the decoder must build the same trees, from the symbols alone. So an answer
//! has to keep to one rule from start to end.

use std::sync::Arc;

use crate::codec::adaptive_huffman::algorithm::ties::{Equals, Ties};
use crate::codec::adaptive_huffman::words::verdicts as say;
use crate::codec::huffman::algorithm::Merged;
use crate::lang::Text;
use crate::trace::{Mistake, Outcome, Ruling, Value};

static OTHER_TIES: Mistake = Mistake { name: "other-tie-rule", message: say::other_ties };

/// A slip can agree with another rule by chance for one symbol, and seldom for this many.
const CLEAR_LEAD: usize = 2;

/// What one result would be under each of the other rules. It is only worked out for an answer that is not ours.
#[derive(Clone)]
pub(super) struct Rivals {
    are_allowed: bool,
    results: Arc<dyn Fn() -> Vec<(Ties, Value)> + Send + Sync>,
}

impl Rivals {
    pub(super) fn new(are_allowed: bool, results: impl Fn() -> Vec<(Ties, Value)> + Send + Sync + 'static) -> Self {
        Self { are_allowed, results: Arc::new(results) }
    }

    pub(super) fn judge(&self, outcome: &mut Outcome) {
        let rivals = self.clone();
        if !self.are_allowed {
            outcome.mistaken_if(&OTHER_TIES, move |given| matches!(rivals.nearest(given), Some((_, None))));
        } else if let Some(ours) = outcome.value.clone() {
            outcome.judged_by(move |given| rivals.ruling(&ours, given));
        }
    }

    pub(super) fn explain_more(&self, ours: &Value, given: &Value) -> bool {
        self.are_allowed && self.ruling(ours, given).is_some()
    }

    fn ruling(&self, ours: &Value, given: &Value) -> Option<Ruling> {
        let departure = first_difference(ours, given)?;
        match self.nearest(given)? {
            (ties, None) => Some(Ruling::accepting(say::own_ties(in_words(ties), in_words(Ties::OF_THE_SHEET)))),
            (ties, Some(slip)) if slip >= departure + CLEAR_LEAD => {
                Some(Ruling::against(say::slip_under_own_ties(in_words(ties), slip + 1), Some(slip)))
            }
            _ => None,
        }
    }

    /// The rule that an answer keeps to for longest, and the symbol at which it stops doing so, if it does.
    fn nearest(&self, given: &Value) -> Option<(Ties, Option<usize>)> {
        let slips = (self.results)().into_iter().map(|(ties, result)| (ties, first_difference(&result, given)));
        // Of equals, the last is the greatest, and the first rules are the likeliest.
        slips.rev().max_by_key(|(_, slip)| slip.unwrap_or(usize::MAX))
    }
}

/// The first symbol at which words, bits or a message differ from ours.
pub(super) fn first_difference(ours: &Value, given: &Value) -> Option<usize> {
    if let Value::Stream(words) = ours {
        let theirs = given.as_digits().unwrap_or_default();
        let same = words.digits.iter().zip(theirs).take_while(|(our, their)| our == their).count();
        return if same == words.digits.len().max(theirs.len()) { None } else { Some(words.word_at(same)) };
    }
    let (Some(ours), Some(theirs)) = (ours.items(), given.items()) else { return Some(0) };
    let is_same =
        |(our, their): &(Value, Value)| our.as_digits() == their.as_digits() && our.as_name() == their.as_name();
    let same = ours.iter().zip(theirs.iter()).take_while(is_same).count();
    if same == ours.len().max(theirs.len()) { None } else { Some(same) }
}

fn in_words(ties: Ties) -> Text {
    let higher = match ties.equals {
        Equals::FirstToReachIt => say::first_to_reach_it(),
        Equals::LastToReachIt => say::last_to_reach_it(),
        Equals::FirstInAlphabet => say::first_in_alphabet(),
        Equals::LastInAlphabet => say::last_in_alphabet(),
        Equals::FirstSeen => say::first_seen(),
        Equals::LastSeen => say::last_seen(),
    };
    match ties.merged {
        Merged::High => say::node_above(higher),
        Merged::Low => say::node_below(higher),
    }
}
