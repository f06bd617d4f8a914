//! The tables in which a text is measured on paper: a row for each context, or for each order.

use std::sync::Arc;

use super::sample::Sample;
use super::words as say;
use crate::lang::{Text, common};
use crate::trace::{Bar, Cell, Emphasis, Pane, Tint, Value, Worksheet};

pub(super) fn counts(sample: &Sample) -> Worksheet {
    let worksheet = match sample.machine {
        Some(_) => Worksheet::of_entries(say::state(), [say::symbols_read()]),
        None => Worksheet::of_entries(common::context(), [say::followed_by()]),
    };
    worksheet.open_ended()
}

pub(super) fn entropies(sample: &Arc<Sample>) -> Worksheet {
    let sample = sample.clone();
    let counted = move |order: usize| Some(Value::integer(sample.tallies.get(order)?.total()));
    Worksheet::of_items([say::entropy()]).given(say::order_heading(), Text::from).working(Text::formula("N"), counted)
}

/// A student's entropies as bars, in which one that is out of line with the others shows.
pub(super) fn draw_entropies(theirs: &Value, at_fault: Option<usize>) -> Option<Pane> {
    let mut bars = Vec::new();
    for (order, entropy) in theirs.items()?.iter().enumerate() {
        let bits = entropy.real().filter(|bits| bits.is_finite())?;
        let label = Cell::new(say::order(order), Emphasis::active_if(at_fault == Some(order))).tinted(Tint::Yours);
        bars.push(Bar { label, span: 0.0..bits.max(0.0), value: entropy.item_text() });
    }
    if bars.is_empty() { None } else { Some(Pane::bars(say::your_entropies(), bars)) }
}
