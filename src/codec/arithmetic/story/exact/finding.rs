//! The steps in which an exact decoder finds a symbol: from its whole tag, or through a window.

use super::numbers::{self, Measures};
use super::stages::Turn;
use super::window::{self, Reading, Window};
use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::method::{DELTA, EACH_SYMBOL, FIND, LOCATE, WINDOW_SIZE};
use crate::codec::arithmetic::story::letters::{high, low, width};
use crate::codec::arithmetic::story::{decisions, steps};
use crate::codec::arithmetic::timeline::{State, Timeline};
use crate::codec::arithmetic::words::{self, steps as say};
use crate::lang::{Expr, Relation, Text, Working, common, named, prints_exactly};
use crate::math::{Natural, Number, Symbol};
use crate::trace::Step;

/// A longer window's `2^(−q)` is left as a power.
const MOST_BITS_AS_DECIMAL: usize = 12;

pub(super) fn from_whole_tag(timeline: &Timeline, turn: Turn) -> Step {
    let (lines, known) = timeline.read_state(turn.event, |state| {
        let position = state.position.as_ref().expect("a decoder follows a number");
        let t = numbers::position_text(&numbers::fraction(&position.above, &position.over), timeline.notation);
        let mut lines = Vec::new();
        if is_legible(state) {
            let tag = numbers::tag(&state.interval, position);
            if can_be_worked(state, &tag) {
                lines.extend([width_line(state), position_line(state, &tag, &t)]);
            }
        }
        // Where the bounds are too long to work from, the student is told the position.
        let known = if lines.is_empty() { say::at_position(&t) } else { Text::Empty };
        lines.push(steps::within(&numbers::ends(&state.shares, timeline.message[turn.index]), t));
        (lines, known)
    });
    let step = Step::new(say::found(timeline.name(turn.index))).applies(&[EACH_SYMBOL, LOCATE, FIND]).works(lines);
    decisions::which_symbol(step, known, &timeline.alphabet, timeline.message[turn.index])
}

pub(super) fn sizing_window(timeline: &Timeline) -> Step {
    let line = timeline.read_state(0, |state| least_width_line(&state.shares));
    Step::new(say::window_size()).applies(&[WINDOW_SIZE]).works([line])
}

pub(super) fn reading_window(window: &Window, turn: Turn) -> Step {
    window.timeline.read_state(turn.event, |state| {
        let bits = window::least_width(&state.shares);
        let reading = window.read(turn.event, state, bits);
        let mut step = Step::new(say::window_reads(bits)).applies(&[EACH_SYMBOL, LOCATE]);
        // The least probability changes with the counts.
        if state.shares.is_adaptive() && turn.index > 0 {
            step = step.applies(&[WINDOW_SIZE]).works([least_width_line(&state.shares)]);
        }
        step = step.works([tag_line(state, &reading)]);
        if can_be_worked(state, &reading.tag) {
            step = step.works([width_line(state)]);
        }
        step.works([window_position_line(state, &reading)])
    })
}

pub(super) fn through_window(window: &Window, turn: Turn) -> Step {
    let symbol = window.timeline.message[turn.index];
    let name = window.timeline.name(turn.index);
    let (step, known) = window.timeline.read_state(turn.event, |state| {
        let least = window::least_width(&state.shares);
        let needed = window.needed_width(turn.event, state, symbol);
        let sure = window.read(turn.event, state, needed);
        let certainty = delta_line(state, &sure, symbol, Relation::AtLeast);
        if needed == least {
            let within = steps::within(&numbers::ends(&state.shares, symbol), position_text(state, &sure));
            let step = Step::new(say::certain(name)).works([within, certainty]);
            return (step, say::at_position(position_text(state, &sure)));
        }
        let first = window.read(turn.event, state, least);
        let doubt = match first.symbol {
            Some(seeming) => delta_line(state, &first, seeming, Relation::Below),
            None => Working::given("t", position_text(state, &first)).is(Relation::Below, Working::constant(0u8)),
        };
        let lines = [doubt, tag_line(state, &sure), window_position_line(state, &sure), certainty];
        let known = say::left_a_doubt(least, shown(state, &first.tag), position_text(state, &first), needed);
        (Step::new(say::widened(least, needed, name)).works(lines), known)
    });
    decisions::which_symbol(step.applies(&[FIND, DELTA]), known, &window.timeline.alphabet, symbol)
}

fn is_legible(state: &State) -> bool {
    numbers::is_wide(&state.interval) || numbers::is_short(&state.interval, state.shares.notation())
}

/// In a thin interval, a rounded tag could not be told from a bound.
fn can_be_worked(state: &State, tag: &Number) -> bool {
    numbers::is_wide(&state.interval) || (is_legible(state) && prints_exactly(tag, state.shares.notation()))
}

fn measures(state: &State) -> Measures {
    Measures::of(&state.interval, state.shares.notation())
}

fn shown(state: &State, number: &Number) -> Text {
    Text::Number(number.clone(), state.shares.notation())
}

fn position_text(state: &State, reading: &Reading) -> Text {
    numbers::position_text(&reading.position, state.shares.notation())
}

fn width_line(state: &State) -> Working {
    let interval = measures(state);
    Working::new(words::width(), high(interval.high) - low(interval.low), interval.width)
}

fn position_line(state: &State, tag: &Number, position: &Text) -> Working {
    let interval = measures(state);
    Working::new("t", (named("r", shown(state, tag)) - low(interval.low)) / width(interval.width), position)
}

fn window_position_line(state: &State, reading: &Reading) -> Working {
    let position = position_text(state, reading);
    if can_be_worked(state, &reading.tag) {
        position_line(state, &reading.tag, &position)
    } else {
        Working::given("t", position)
    }
}

fn least_width_line(shares: &Shares) -> Working {
    let least = named("p_min", numbers::of_total(&shares.least().weight, shares));
    let bits = window::least_width(shares);
    Working::new("q_min", (-least.log2()).ceil() + 1u8, bits).then(common::bit_unit(bits))
}

fn tag_line(state: &State, reading: &Reading) -> Working {
    Working::new("r", Expr::after_point(&reading.bits, 2), shown(state, &reading.tag))
}

/// δ, set against the most that the unread bits can add.
fn delta_line(state: &State, reading: &Reading, symbol: Symbol, relation: Relation) -> Working {
    let delta = shown(state, &window::delta(state, &reading.bits, symbol));
    let line = if can_be_worked(state, &reading.tag) {
        let interval = measures(state);
        let end = low(interval.low) + width(interval.width) * numbers::ends(&state.shares, symbol).named_end();
        Working::new("δ", end - named("r", shown(state, &reading.tag)), delta)
    } else {
        Working::given("δ", delta)
    };
    let bits = reading.bits.len();
    let power = Expr::from(2u8).pow(-Expr::from(bits));
    if bits > MOST_BITS_AS_DECIMAL {
        return line.is(relation, Working::constant(power));
    }
    line.is(relation, Working::new(Text::Empty, power, shown(state, &Number::ratio(1u8, Natural::ONE << bits))))
}
