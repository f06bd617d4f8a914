//! Judging states, bits and a decoded message: what else is right, what follows, and what a wrong answer would mean.

mod meanings;
mod mistakes;

use std::sync::Arc;

pub(super) use self::mistakes::of_size as explain_size;
use super::encoding::Encoding;
use super::results::STATES;
use super::states::States;
use super::words::verdicts as say;
use crate::codec::shared::fraction_bits::against_decimal_digits;
use crate::math::{Alphabet, Digits, Natural};
use crate::problem::Message;
use crate::trace::{Outcome, Ruling, Value};

pub(super) fn explain_states(outcome: &mut Outcome, encoding: &Arc<Encoding>, states: &Arc<States>) {
    outcome.starts_from(Value::integer(encoding.start.clone()));
    let ours = encoding.clone();
    outcome.items_named(move |index| say::state_after(index + 1, ours.symbol_at(index)));
    let ours = encoding.clone();
    let states = states.clone();
    outcome.means(move |answer| meanings::of_states(&ours, &states, answer));
    mistakes::of_states(outcome, encoding);
}

pub(super) fn explain_bits(outcome: &mut Outcome, encoding: &Arc<Encoding>, states: &Arc<States>) {
    let ours = encoding.clone();
    if encoding.coder.renormalizes {
        outcome.follows(&[&STATES], move |known| bits_with_shedding(&ours, &known[0]));
        outcome.judged_by(against_decimal_digits);
    } else {
        outcome.follows(&[&STATES], |known| bits_of_last_state(&known[0]));
        let states = states.clone();
        outcome.judged_by(move |answer| {
            let last_state = states.after(ours.message.len());
            against_decimal_digits(answer).or_else(|| accept_leading_zeros(&last_state, answer))
        });
    }
    let ours = encoding.clone();
    outcome.means(move |answer| meanings::of_bits(&ours, answer.as_digits()?));
    mistakes::of_bits(outcome, encoding);
}

pub(super) fn explain_decoded(outcome: &mut Outcome, alphabet: &Arc<Alphabet>, message: &Message) {
    outcome.found_backwards().items_named(|index| say::found_from_the_end(index + 1));
    let symbols = Value::symbols(alphabet, message);
    outcome.mistaken_as(&mistakes::NOT_REVERSED, move || Some(Value::Message(symbols.iter().rev().collect())));
}

fn accept_leading_zeros(last_state: &Natural, answer: &Value) -> Option<Ruling> {
    let ours = Digits::of_natural(last_state, 2, 1);
    let leading = answer.as_digits()?.strip_suffix(&ours[..])?;
    leading.iter().all(|&digit| digit == 0).then(|| Ruling::accepting(say::leading_zeros()))
}

/// Where no bits are shed, the code is the last of a student's states, in binary.
fn bits_of_last_state(states: &Value) -> Option<Value> {
    let last = states.items()?.iter().next_back()?;
    Some(Value::Word(Digits::of_natural(&meanings::read_state(&last)?, 2, 1)))
}

/// Each of a student's states sheds the bits that the next symbol calls for.
fn bits_with_shedding(encoding: &Encoding, states: &Value) -> Option<Value> {
    let coder = &encoding.coder;
    let states = states.each(Value::to_u64)?;
    if states.len() != encoding.message.len() {
        return None;
    }
    let mut state = encoding.start.clone();
    let mut stack = Digits::default();
    for (&symbol, next_state) in encoding.message.iter().zip(states) {
        coder.shed(&mut state, coder.counts.slice(symbol), &mut stack);
        state = Natural::from(next_state);
    }
    Some(Value::Word(coder.write(&state, &stack)))
}
