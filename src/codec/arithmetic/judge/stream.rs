//! The bits that the scalings write, and the rate of any code.

use std::sync::Arc;

use super::hand::Hand;
use super::mistakes::name_mistakes;
use super::work::Work;
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::results::{INTERVAL, INTERVALS, REGISTER_BITS};
use crate::codec::arithmetic::words::verdicts as say;
use crate::codec::shared::fraction_bits::{against_decimal_digits, read_fraction_bits};
use crate::lang::{Text, verdicts};
use crate::math::{Digits, Notation, Number};
use crate::trace::{Mistake, Outcome, Ruling, Value};

static NO_ENDING: Mistake = Mistake { name: "ending-forgotten", message: say::no_ending };
static BY_ALPHABET: Mistake = Mistake { name: "divided-by-alphabet", message: say::by_alphabet };

pub(super) fn judge_bits(outcome: &mut Outcome, work: &Arc<Work>) {
    outcome.items_named(work.on_index(name));
    outcome.judged_by(work.on_answer(rule_on_bits)).means(work.on_answer(meaning_of_bits));
    outcome.read_by(read_as_fraction);
    if !work.is_by_hand() {
        return;
    }
    if work.hand.is_on_integers() {
        follow_registers(outcome, work);
    } else {
        outcome.follows(&[&INTERVALS], work.on_earlier(code_of_list));
    }
    let own = work.clone();
    outcome.mistaken_as(&NO_ENDING, move || Some(Value::Word(own.hand.write(&own.intervals(&own.hand)?, &[]))));
    name_mistakes(outcome, work, code);
}

/// The scalings and the ending depend on the student's size of registers, as well as on their intervals.
fn follow_registers(outcome: &mut Outcome, work: &Arc<Work>) {
    let own = work.clone();
    outcome.follows(&[&REGISTER_BITS, &INTERVALS], move |known| {
        let hand = own.hand.with_precision(&known[0])?;
        Some(Value::Word(hand.code(&own.read_list(&known[1])?)?))
    });
    let own = work.clone();
    outcome.follows(&[&REGISTER_BITS, &INTERVALS, &INTERVAL], move |known| {
        let hand = own.hand.with_precision(&known[0])?;
        let precision = hand.precision?;
        let low = known[2].item(0)?.to_u64().filter(|low| low >> precision == 0)?;
        let ending = Digits::of_bits(low, precision as usize);
        Some(Value::Word(hand.write(&own.read_list(&known[1])?, &ending)))
    });
}

/// A first word of `0` may be set apart by a point, where that gives our very code.
fn read_as_fraction(typed: &str, ours: &Value) -> Option<Value> {
    let fraction = read_fraction_bits(typed)?;
    let with_the_zero = [&[0], fraction.as_digits()?].concat();
    let is_set_apart = typed.starts_with('0') && ours.part_at(0)?.as_digits()? == [0];
    if is_set_apart && ours.as_digits()? == with_the_zero { None } else { Some(fraction) }
}

fn name(work: &Work, index: usize) -> Text {
    match work.message.get(index) {
        Some(&symbol) => say::bits_of(index + 1, work.name(symbol)),
        None => say::ending(),
    }
}

fn code(work: &Work, hand: &Hand) -> Option<Value> {
    Some(Value::Word(hand.code(&work.intervals(hand)?)?))
}

fn code_of_list(work: &Work, list: &Value) -> Option<Value> {
    Some(Value::Word(work.hand.code(&work.read_list(list)?)?))
}

/// A rounded bound may fall on the other side of a half, and so change the scalings.
fn rule_on_bits(work: &Work, given: &Value) -> Option<Ruling> {
    if let Some(ruling) = against_decimal_digits(given) {
        return Some(ruling);
    }
    let theirs = Some(Digits::from(given.as_digits()?));
    let ours = work.intervals(&work.hand)?;
    let lacks_ending = theirs == Some(work.hand.write(&ours, &[]));
    if lacks_ending || theirs == work.hand.code(&ours) {
        return None;
    }
    let is_rounding = work.all_rounded_intervals().any(|way| work.hand.code(&way) == theirs);
    is_rounding.then(|| Ruling::imprecise(say::rounded_too_far(), None))
}

fn meaning_of_bits(work: &Work, given: &Value) -> Option<Text> {
    let bits = given.as_digits()?;
    let decoded = work.decode(&work.hand, &Position::of_bits(bits))?;
    if decoded == *work.message {
        return Some(say::decodes_all_the_same());
    }
    Some(verdicts::would_decode_to(work.message_value(decoded).text()))
}

pub(super) fn judge_rate(outcome: &mut Outcome, work: &Arc<Work>) {
    outcome.means(work.on_answer(meaning_of_rate));
    let work = work.clone();
    outcome.mistaken_as(&BY_ALPHABET, move || {
        let bits = code(&work, &work.hand)?.as_digits()?.len();
        Some(Value::Exact(Number::ratio(bits, work.hand.alphabet.len()), Notation::Fractions))
    });
}

fn meaning_of_rate(work: &Work, given: &Value) -> Option<Text> {
    let rate = given.number().filter(|rate| !rate.is_negative())?;
    let bits = rate * &Number::whole(work.message.len());
    Some(say::rate_makes(Text::Number(bits, Notation::Decimals)))
}
