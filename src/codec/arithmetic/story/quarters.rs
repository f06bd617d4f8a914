//! An interval against the quarters of the whole, which is all that decides a scaling.

use std::ops::Range;

use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::Registers;
use crate::lang::{Bounds, Joint, Text, text};
use crate::math::{Interval, Notation, approximate};
use crate::trace::{IntervalBar, Pane, Part};

pub(super) fn of_interval(interval: &Interval, notation: Notation) -> Pane {
    let span = approximate(&interval.low, &interval.over)..approximate(&interval.high(), &interval.over);
    let quarters = [Text::share(1u8, 4u8), Text::share(1u8, 2u8), Text::share(3u8, 4u8)];
    pane(Text::interval(interval, notation, Bounds::Both), span, quarters, 1u8.into())
}

pub(super) fn of_registers(registers: Registers) -> Pane {
    let Registers { low, high, precision } = registers;
    let values: u64 = 1 << precision;
    let span = low as f64 / values as f64..(high + 1) as f64 / values as f64;
    let quarters = [1, 2, 3].map(|count| Text::from(values / 4 * count));
    let bounds = text!("[", Text::List(vec![low.into(), high.into()], Joint::Bounds), "]");
    pane(bounds, span, quarters, (values - 1).into())
}

fn pane(bounds: Text, span: Range<f64>, quarters: [Text; 3], top: Text) -> Pane {
    let bar = IntervalBar {
        low: 0u8.into(),
        high: top,
        parts: vec![Part { label: Text::Empty, span }],
        chosen: Some(0),
        marks: [0.25, 0.5, 0.75].into_iter().zip(quarters).collect(),
        ..IntervalBar::default()
    };
    Pane::intervals(say::lying(bounds), vec![bar])
}
