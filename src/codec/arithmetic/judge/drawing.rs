//! A student's interval or number, under the shares that it should have fallen among.

use super::hand::Hand;
use super::model::Model;
use super::span::Span;
use super::work::Work;
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::words as say;
use crate::lang::Text;
use crate::math::{Notation, Number, Symbol};
use crate::trace::{Cell, Emphasis, IntervalBar, Pane, Value};

/// Of the intervals that a number goes through, the last ones are shown.
const MOST_BARS: usize = 4;

/// The wrong row, or else the last, under the interval that it divides. That is the student's own, from the row before.
pub(super) fn their_interval(work: &Work, list: &Value, wrong: Option<usize>) -> Option<Pane> {
    let hand = &work.hand;
    let items = list.items()?;
    let row = wrong.or(items.len().checked_sub(1))?;
    let is_decoding = work.received.is_some();
    // A decoder's adaptive shares would tell the earlier symbols, which rows that are not checked have not earned.
    if !work.is_by_hand() || (is_decoding && hand.model.is_adaptive() && wrong.is_none()) {
        return None;
    }
    let symbol = *work.message.get(row)?;
    let theirs: Vec<Span> = items.iter().take(row + 1).map(|interval| hand.read(&interval)).collect::<Option<_>>()?;
    let turn = work.turns(&theirs, &work.message).into_iter().nth(row)?;
    if turn.interval.is_empty() {
        return None;
    }

    let notation = if items.iter().take(row + 1).any(|interval| has_decimals(&interval)) {
        Notation::Decimals
    } else {
        hand.notation
    };
    let [low, high] = bounds(hand, &turn.interval, notation);
    let caption = if is_decoding { Cell::default() } else { Cell::plain(work.name(symbol)) };
    let divided = IntervalBar { caption, low, high, ..shared_out(hand, &turn.model, &turn.interval, None) };

    let own = &theirs[row];
    let [low, high] = bounds(hand, own, notation);
    let span = place(&own.low, &turn.interval)..place(&own.end, &turn.interval);
    let caption = Cell::new(say::yours(), Emphasis::active_if(wrong.is_some()));
    Some(Pane::intervals(say::your_interval(), vec![divided, IntervalBar::yours(caption, span, low, high)]))
}

pub(super) fn their_bits(work: &Work, bits: &Value) -> Option<Pane> {
    let bits = bits.as_digits().filter(|bits| bits.iter().all(|&digit| digit <= 1))?;
    their_number(work, &work.fraction(&Position::of_bits(bits))?)
}

/// Follows a number down the message's intervals, to the first symbol whose share it misses. `None` if it misses none.
///
/// The bars have no bounds, which are another question's answer.
pub(super) fn their_number(work: &Work, number: &Number) -> Option<Pane> {
    if !work.is_by_hand() {
        return None;
    }
    let hand = &work.hand;
    let mut model = hand.model.clone();
    let mut interval = hand.whole();
    let mut tag = number * &interval.end;
    let mut bars = Vec::new();
    for &symbol in work.message.iter() {
        let point = place(&tag, &interval);
        let mut bar = shared_out(hand, &model, &interval, Some(symbol));
        bar.caption = Cell::plain(work.name(symbol));
        let share = hand.narrow(&interval, &model.share(symbol));
        if !share.holds(&tag) {
            let caption = Cell::new(say::yours(), Emphasis::Active);
            bars.extend([bar, IntervalBar::yours(caption, point..point, Text::Empty, Text::Empty)]);
            bars.drain(..bars.len().saturating_sub(MOST_BARS + 1));
            return Some(Pane::intervals(say::your_number(), bars));
        }
        bars.push(IntervalBar { pointer: Some(point), ..bar });

        let (scaled, scalings) = hand.scale(&share);
        interval = scaled;
        for rescale in scalings {
            tag = hand.double(&tag, rescale);
        }
        model.count(symbol);
    }
    None
}

/// An interval that is not empty, cut into the symbols' shares. It has no bounds yet.
fn shared_out(hand: &Hand, model: &Model, interval: &Span, chosen: Option<Symbol>) -> IntervalBar {
    let symbols = hand.alphabet.len();
    let start = |part: usize| {
        if part == symbols { 1.0 } else { place(&hand.narrow(interval, &model.share(part as Symbol)).low, interval) }
    };
    let label = |part: usize| hand.alphabet.name(part as Symbol).into();
    let bar = IntervalBar::of(symbols, chosen.map(|symbol| symbol as usize), label, start);
    IntervalBar { low: Text::Empty, high: Text::Empty, ..bar }
}

/// How far along an interval a number lies, from 0 at its start to 1 at its end.
fn place(number: &Number, interval: &Span) -> f64 {
    ((number - &interval.low) / &interval.width()).to_f64()
}

fn bounds(hand: &Hand, interval: &Span, notation: Notation) -> [Text; 2] {
    let high = if hand.is_on_integers() { &interval.end - &Number::ONE } else { interval.end.clone() };
    [interval.low.clone(), high].map(|bound| Text::Number(bound, notation))
}

fn has_decimals(interval: &Value) -> bool {
    (0..2).any(|bound| matches!(interval.item(bound), Some(Value::Typed(typed)) if typed.precision.is_some()))
}
