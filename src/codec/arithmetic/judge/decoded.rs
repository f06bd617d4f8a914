//! The decoded message. Each of its intervals must hold the tag.

use std::sync::Arc;

use super::hand::Hand;
use super::mistakes::name_mistakes;
use super::span::floor;
use super::work::Work;
use crate::codec::arithmetic::method::{FIND, LOCATE};
use crate::codec::arithmetic::results::INTERVALS;
use crate::codec::arithmetic::words::verdicts as say;
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Outcome, Value};

pub(super) fn judge(outcome: &mut Outcome, work: &Arc<Work>, gives_intervals: bool) {
    // The test that makes a window certain is worked for the right symbol, and would name it.
    if work.hand.is_scaled() && !work.hand.is_on_integers() {
        outcome.taught_by(&[LOCATE, FIND]);
    }
    if !work.is_by_hand() {
        return;
    }
    outcome.means(work.on_answer(meaning));
    work.follow_setting_up(outcome, decoded);
    if gives_intervals {
        outcome.follows(&[&INTERVALS], work.on_earlier(symbols_of));
    }
    name_mistakes(outcome, work, decoded);
}

fn decoded(work: &Work, hand: &Hand) -> Option<Value> {
    Some(work.message_value(work.decode(hand, work.received.as_ref()?)?))
}

/// The symbols in whose shares a student's intervals lie, each within the one before.
fn symbols_of(work: &Work, list: &Value) -> Option<Value> {
    let hand = &work.hand;
    let mut model = hand.model.clone();
    let mut before = hand.whole();
    let mut message = Vec::new();
    for interval in work.read_list(list)? {
        let symbol = hand.owner(&model, &before, &interval.midpoint())?;
        model.count(symbol);
        message.push(symbol);
        before = hand.scaled(&interval);
    }
    Some(work.message_value(message))
}

/// The interval that their first wrong symbol would leave, beside the tag as it is scaled by then.
fn meaning(work: &Work, given: &Value) -> Option<Text> {
    let hand = &work.hand;
    let is_named = |symbol: Symbol, name: &Value| name.as_name() == Some(&hand.alphabet.name(symbol));
    let names = given.items()?;
    let slip = names.iter().zip(work.message.iter()).position(|(name, &symbol)| !is_named(symbol, &name))?;
    let name = names.get(slip)?;
    let symbol = hand.alphabet.symbols().find(|&symbol| is_named(symbol, &name))?;
    let intervals = hand.intervals(&[&work.message[..slip], &[symbol]].concat(), &[])?;

    let mut tag = work.fraction(work.received.as_ref()?)? * &hand.whole().end;
    for interval in &intervals[..slip] {
        for rescale in hand.scale(interval).1 {
            tag = hand.double(&tag, rescale);
        }
    }
    if hand.is_on_integers() {
        tag = floor(&tag);
    }
    let interval = hand.value(&intervals[slip])?.brief();
    Some(say::would_leave(work.name(symbol), interval, Text::Number(tag, hand.notation)))
}
