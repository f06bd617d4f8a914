//! The steps that encoder and decoder share: the table of `F`, a symbol's narrowing and its counting, and a scaling.

use std::sync::Arc;

use super::numbers::{self, Measures};
use super::stages::Turn;
use super::tables;
use crate::codec::arithmetic::method::{EACH_SYMBOL, NARROW};
use crate::codec::arithmetic::results::{INTERVALS, sums};
use crate::codec::arithmetic::story::letters::{Ends, high, low, of_symbol, width};
use crate::codec::arithmetic::story::steps::{self, MOST_SUMS_ASKED};
use crate::codec::arithmetic::timeline::{State, Timeline};
use crate::codec::arithmetic::words::{self, statement, steps as say};
use crate::codec::shared::coder::Rescale;
use crate::lang::{Bounds, Expr, Relation, Text, Working, named};
use crate::math::{Interval, Natural, Symbol};
use crate::trace::{Step, Value};

/// The bounds of a thinner interval differ only after some 60 decimals. Nobody follows those by hand.
const MOST_INFORMATION_PRINTED: f64 = 200.0;

pub(super) fn cumulating(timeline: &Timeline) -> Step {
    timeline.read_state(0, |State { shares, .. }| {
        let probability = |symbol| numbers::of_total(&shares.share(symbol).weight, shares);
        let ends = |symbol| numbers::ends(shares, symbol);
        let step = steps::cumulating(&timeline.alphabet, "p", probability, ends);
        // Equal shares are not worth a question.
        if timeline.is_adaptive || timeline.alphabet.len() > MOST_SUMS_ASKED {
            return step;
        }
        step.asks(statement::ask_sums(), sums(shares.clone()))
    })
}

pub(super) fn narrowing(timeline: &Timeline, turn: Turn) -> Step {
    let symbol = timeline.message[turn.index];
    let (share, before) = timeline.read_state(turn.event, |state| {
        let is_printed = state.interval.information() <= MOST_INFORMATION_PRINTED;
        (tables::share(&state.shares, symbol), is_printed.then(|| Before::of(state, symbol)))
    });
    let after = Arc::new(timeline.interval(turn.event + 1));
    let name = timeline.name(turn.index);
    let step = match before {
        Some(before) => {
            let bounds = Text::Interval(after.clone(), timeline.notation, Bounds::Both);
            worked(timeline, say::narrows(name.clone(), share, bounds), before, &after, say::ask_interval(name))
        }
        None => Step::new(say::keeps(name, share)).works([Working::given(words::information(), after.information())]),
    };
    step.applies(&[EACH_SYMBOL, NARROW]).gives(&[&INTERVALS], turn.index)
}

/// What a narrowing is worked from.
struct Before {
    interval: Interval,
    ends: Ends,
    probability: Expr,
}

impl Before {
    fn of(State { shares, interval, .. }: &State, symbol: Symbol) -> Self {
        let probability = numbers::of_total(&shares.share(symbol).weight, shares);
        let probability = named(of_symbol("p", shares.alphabet(), symbol), probability);
        Self { interval: interval.clone(), ends: numbers::ends(shares, symbol), probability }
    }
}

/// Works out the new bounds and asks for them or, where they are too long for that, follows the width's logarithm.
fn worked(timeline: &Timeline, sentence: Text, before: Before, after: &Arc<Interval>, prompt: Text) -> Step {
    let notation = timeline.notation;
    let Before { interval, ends, probability } = before;
    let are_short = numbers::is_short(&interval, notation) && numbers::is_short(after, notation);
    if !are_short && !numbers::is_wide(&interval) {
        let sum = named(words::information(), interval.information()) - probability.log2();
        let line = Working::new(words::new_information(), sum, after.information());
        return Step::new(sentence.then(say::too_long())).works([line]);
    }
    let old = Measures::of(&interval, notation);
    let new = Measures::of(after, notation);
    Step::new(sentence)
        .works([
            Working::new(words::width(), high(&old.high) - low(&old.low), &old.width),
            Working::new(words::high(), low(&old.low) + width(&old.width) * ends.named_end(), new.high),
            Working::new(words::low(), low(&old.low) + width(&old.width) * ends.named_start(), new.low),
        ])
        .asks(prompt, Value::Interval(after.clone(), notation))
}

pub(super) fn counting(timeline: &Timeline, turn: Turn) -> Step {
    let symbol = timeline.message[turn.index];
    // The state after the event is the one at hand, where the one before would have to be replayed.
    let raised = timeline.read_state(turn.event + 1, |state| state.shares.share(symbol));
    let before = |count: &Natural| u64::try_from(count).expect("adaptive counts are small") - 1;
    steps::counting(&timeline.alphabet, symbol, before(&raised.weight), before(&raised.total))
}

/// `follows_tag` is for a decoder that has its whole tag, and scales it with the bounds.
pub(super) fn scaling(timeline: &Timeline, event: usize, rescale: Rescale, follows_tag: bool) -> Step {
    let notation = timeline.notation;
    let interval_and_tag = |state: &State| -> (Interval, Option<Text>) {
        let tag = match &state.position {
            Some(position) if follows_tag => Some(Text::Number(numbers::tag(&state.interval, position), notation)),
            _ => None,
        };
        (state.interval.clone(), tag)
    };
    let (before, old_tag) = timeline.read_state(event, interval_and_tag);
    let (after, new_tag) = timeline.read_state(event + 1, interval_and_tag);
    let old = Measures::of(&before, notation);
    let new = Measures::of(&after, notation);

    let sentence = match rescale {
        Rescale::S1 => say::lower_half(),
        Rescale::S2 => say::upper_half(),
        Rescale::S3 => say::middle_half(),
    };
    let mut step = steps::scaling(timeline.rules.scalings, rescale, sentence).works([
        test(rescale, &old),
        Working::new(words::low(), scaled(rescale, low(&old.low)), new.low),
        Working::new(words::high(), scaled(rescale, high(&old.high)), new.high),
    ]);
    if let (Some(old_tag), Some(new_tag)) = (old_tag, new_tag) {
        step = step.works([Working::new("r", scaled(rescale, named("r", old_tag)), new_tag)]);
    }
    step.asks(say::ask_scaled(rescale.name()), Value::Interval(Arc::new(after), notation))
}

/// Why a scaling applies.
fn test(rescale: Rescale, interval: &Measures) -> Working {
    let low = Working::given(words::low(), &interval.low);
    let high = Working::given(words::high(), &interval.high);
    let mark = |above: u8, below: u8| Working::constant(Text::share(above, below));
    match rescale {
        Rescale::S1 => high.is(Relation::AtMost, mark(1, 2)),
        Rescale::S2 => low.is(Relation::AtLeast, mark(1, 2)),
        Rescale::S3 => mark(1, 4).is(Relation::AtMost, low).is(Relation::Below, high).is(Relation::AtMost, mark(3, 4)),
    }
}

fn scaled(rescale: Rescale, number: Expr) -> Expr {
    let doubled = Expr::from(2u8) * number;
    match rescale {
        Rescale::S1 => doubled,
        Rescale::S2 => doubled - 1u8,
        Rescale::S3 => doubled - Text::share(1u8, 2u8),
    }
}
