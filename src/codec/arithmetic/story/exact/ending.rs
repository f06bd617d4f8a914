//! The steps that turn an exact encoder's last interval into its last bits.

use super::numbers::{self, Measures};
use crate::codec::arithmetic::algorithm::tag;
use crate::codec::arithmetic::method::{END, LENGTH, MIDPOINT, SEND, SHORTEN};
use crate::codec::arithmetic::results::{SHORTEST, TAG};
use crate::codec::arithmetic::story::letters::{high, low, width};
use crate::codec::arithmetic::story::steps;
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words::{self, statement, steps as say};
use crate::lang::{Bounds, Expr, Relation, Text, Working, common, named, prints_exactly};
use crate::math::{Digits, Interval, Natural, Number};
use crate::problem::common::{BITS, SIZE};
use crate::trace::{Step, Value};

/// `None` where the last interval's numbers are too long to be worked on.
fn short_measures(timeline: &Timeline) -> Option<Measures> {
    numbers::is_short(&timeline.last, timeline.notation).then(|| Measures::of(&timeline.last, timeline.notation))
}

/// `None` where it would be rounded.
fn short_midpoint(timeline: &Timeline) -> Option<Text> {
    if !numbers::is_short(&timeline.last, timeline.notation) {
        return None;
    }
    let midpoint = tag::midpoint(&timeline.last);
    prints_exactly(&midpoint, timeline.notation).then_some(Text::Number(midpoint, timeline.notation))
}

/// As the start of the upper half, the midpoint gets enough digits to be seen inside.
fn midpoint_text(timeline: &Timeline) -> Text {
    let last = &timeline.last;
    let upper_half = Interval { low: &last.low + last.high(), width: last.width.clone(), over: &last.over * 2u8 };
    short_midpoint(timeline).unwrap_or_else(|| Text::interval(&upper_half, timeline.notation, Bounds::Low))
}

pub(super) fn midpoint(timeline: &Timeline) -> Step {
    let last = &timeline.last;
    let notation = timeline.notation;
    let sentence = say::midpoint(Text::interval(last, notation, Bounds::Both), midpoint_text(timeline));
    let mut step = Step::new(sentence).applies(&[MIDPOINT]);
    if let (Some(last), Some(midpoint)) = (short_measures(timeline), short_midpoint(timeline)) {
        step = step.works([Working::new("r", (low(last.low) + high(last.high)) / 2u8, midpoint)]);
    }
    step.gives(&[&TAG], 0).asks(statement::ask_tag(), Value::Exact(tag::midpoint(last), notation))
}

pub(super) fn length(timeline: &Timeline) -> Step {
    let length = tag::length(&timeline.last);
    let from_information = named(words::information(), timeline.last.information()).ceil() + 1u8;
    let unit = common::bit_unit(length);
    let step = Step::new(say::length()).applies(&[LENGTH]).gives(&[&SIZE], 0);
    let Some(last) = short_measures(timeline) else {
        return step.works([Working::new("ℓ", from_information, length).then(unit)]);
    };
    step.works([
        Working::new(words::width(), high(last.high) - low(last.low), &last.width),
        Working::new("ℓ", (-width(last.width).log2()).ceil() + 1u8, length).via(from_information).then(unit),
    ])
    .asks(say::ask_length(), Value::integer(length))
}

pub(super) fn sending(timeline: &Timeline, code: &[u8]) -> Step {
    let mut step = Step::new(say::sends(code)).applies(&[SEND]);
    if let Some(midpoint) = short_midpoint(timeline) {
        let shifted = named("r", midpoint) * Expr::from(2u8).pow(named("ℓ", code.len()));
        let cut = Working::new(Text::Empty, shifted.floor(), Expr::in_base(code, 2)).via(&Digits::value(code));
        step = step.works([cut]);
    }
    step.gives(&[&BITS], 0).asks(say::ask_bits(code.len(), midpoint_text(timeline)), Value::word(code))
}

pub(super) fn shortest(timeline: &Timeline) -> Step {
    let bits = tag::shortest(&timeline.last);
    let mut step = Step::new(say::shortest_is(&bits)).applies(&[SHORTEN]).gives(&[&SHORTEST], 0);
    let Some(last) = short_measures(timeline) else { return step };
    if bits.len() > 1 {
        step = step.works([first_fraction(timeline, &last, bits.len() - 1, Relation::AtLeast)]);
    }
    let numerator = Working::new(Text::Empty, &Digits::value(&bits), Expr::in_base(&bits, 2));
    step.works([first_fraction(timeline, &last, bits.len(), Relation::Below), numerator])
}

/// The first fraction of this many bits that is not below the interval, set against its upper bound.
fn first_fraction(timeline: &Timeline, last: &Measures, bits: usize, relation: Relation) -> Working {
    let power = Expr::from(2u8).pow(bits);
    let numerator = tag::first_from_low(&timeline.last, bits);
    let denominator = Natural::ONE << bits;
    let unreduced = Expr::from(&numerator) / &denominator;
    let value = Text::Number(Number::ratio(numerator, denominator), timeline.notation);
    Working::new(Text::Empty, (Expr::from(&last.low) * &power).ceil() / power, value)
        .via(unreduced)
        .is(relation, Working::given(words::high(), &last.high))
}

pub(super) fn final_one(timeline: &Timeline, code: &[u8]) -> Step {
    let symbols = timeline.message.len();
    let ending = &code[timeline.written(timeline.events.len())..];
    let last = Measures::of(&timeline.last, timeline.notation);
    let holds_half = Working::given(words::low(), last.low)
        .is(Relation::Below, Working::constant(Text::share(1u8, 2u8)))
        .is(Relation::Below, Working::given(words::high(), last.high));
    Step::new(say::holds_half().then(steps::writing(ending)))
        .applies(&[END])
        .works([holds_half])
        // The ending counts as part of the last symbol's word, and answers for any bit past it.
        .gives(&[&BITS], symbols.saturating_sub(1))
        .gives(&[&BITS], symbols)
        .asks(say::ask_ending(), Value::word(ending))
}
