//! Which words have the given lengths or count as McMillan's, and what follows from a student's sum.

use std::sync::Arc;

use super::keys::Assign;
use super::results::SUM;
use super::words as say;
use crate::codec::shared::mcmillan::shortest_first;
use crate::codec::shared::symbol_code::miscounting::{PADDED_FIRST, PADDED_IN_FRONT, padded_first, padded_in_front};
use crate::codec::shared::symbol_code::{BAD_DIGIT, NOT_PREFIX, ORDER, WRONG_LENGTH, code_of, same_tree, word_lengths};
use crate::codec::shared::trie::Trie;
use crate::lang::Text;
use crate::math::{Number, Words};
use crate::problem::Mistake;
use crate::trace::{Outcome, Ruling, Value};

static STRICT: Mistake = Mistake { name: "strict-inequality", message: say::strict_inequality };
static EQUALITY: Mistake = Mistake { name: "equality-required", message: say::equality_required };
static SORTED: Mistake = Mistake { name: "shortest-first", message: say::shortest_first };

pub(super) fn judge_feasible(outcome: &mut Outcome, sum: &Number) {
    let is_feasible = *sum <= Number::ONE;
    outcome.follows(&[&SUM], |theirs| Some(Value::Bool(theirs[0].real()? <= 1.0)));
    // A sum just above 1 may be rounded to 1, and the lengths still do not fit.
    outcome.judged_by(move |given| match given {
        Value::Bool(true) if !is_feasible => Some(Ruling::against(say::would_overflow(), None)),
        Value::Bool(false) if is_feasible => Some(Ruling::against(say::would_fit(), None)),
        _ => None,
    });
    if is_feasible {
        outcome.mistaken_as(if *sum == Number::ONE { &STRICT } else { &EQUALITY }, || Some(Value::Bool(false)));
    }
}

pub(super) fn judge_words(outcome: &mut Outcome, code: &Arc<Words>, radix: u8, assign: Assign) {
    let ours = code.clone();
    outcome.items_named(move |index| say::codeword(index + 1, ours.get(index.min(ours.len() - 1)).len()));
    let ours = code.clone();
    outcome.judged_by(move |given| Some(placed(rule_on_words(code_of(given)?, &ours, radix, assign)?)));

    let mut name = |mistake, words: fn(&[u32], &[usize], u8) -> Option<Words>| {
        let ours = code.clone();
        outcome.mistaken_as(mistake, move || {
            let lengths = word_lengths(&ours);
            Some(Value::words(&Arc::new(words(&lengths, &shortest_first(&lengths), radix)?)))
        });
    };
    name(&PADDED_IN_FRONT, padded_in_front);
    name(&PADDED_FIRST, padded_first);
    let ours = code.clone();
    outcome.mistaken_if(&SORTED, move |given| code_of(given).is_some_and(|theirs| is_only_reordered(&theirs, &ours)));
}

/// A fault that belongs to no codeword's step is shown before the first is placed.
fn placed(ruling: Ruling) -> Ruling {
    if ruling.objection.is_some() && ruling.contradicted.is_none() { ruling.contradicting(ORDER, 0) } else { ruling }
}

fn rule_on_words(theirs: Words, ours: &Arc<Words>, radix: u8, assign: Assign) -> Option<Ruling> {
    if theirs.len() != ours.len() {
        return Some(Ruling::against(say::word_count(theirs.len(), ours.len()), None).breaking("word-count"));
    }
    for (index, word) in theirs.iter().enumerate() {
        if word.iter().any(|&digit| digit >= radix) {
            let reason = say::bad_digits(index + 1, Text::digits(&[radix - 1]));
            return Some(Ruling::against(reason, Some(index)).breaking(BAD_DIGIT));
        }
        let length = ours.get(index).len();
        if word.len() != length {
            return Some(Ruling::against(say::wrong_length(index + 1, length), Some(index)).breaking(WRONG_LENGTH));
        }
    }
    let theirs = Trie::new(Arc::new(theirs));
    if let Some(clash) = theirs.clash() {
        let short = theirs.code.get(clash.short);
        let long = theirs.code.get(clash.long);
        let reason = if short == long {
            say::same_word(clash.short + 1, clash.long + 1, short)
        } else {
            say::begins_word(clash.short + 1, short, clash.long + 1, long)
        };
        return Some(Ruling::against(reason, Some(clash.later())).breaking(NOT_PREFIX));
    }
    // Words of one length may be handed out in any order, and the digits on the branches exchanged.
    if same_tree(&theirs, &Trie::new(ours.clone()), |index| ours.get(index).len()) {
        return Some(Ruling::accepting(say::same_tree()));
    }
    if assign == Assign::Any {
        return Some(Ruling::accepting(say::not_packed()));
    }
    let order = shortest_first(&word_lengths(ours));
    let turn = order.iter().position(|&index| theirs.code.get(index) != ours.get(index))?;
    Some(Ruling::against(say::not_packed(), Some(order[turn])).breaking("other-codewords").contradicting(ORDER, turn))
}

/// Whether the words come shortest first, where the lengths did not.
fn is_only_reordered(theirs: &Words, ours: &Words) -> bool {
    let mut lengths = word_lengths(ours);
    if lengths.is_sorted() {
        return false;
    }
    lengths.sort_unstable();
    word_lengths(theirs) == lengths
}
