//! The tables in which PPM is worked on paper: a row for each context, or for each escape or symbol that is sent.

use super::escape_names;
use super::items::Items;
use super::record::Sent;
use super::results;
use super::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Tape, Tint, Value, Worksheet};

/// Of the escape, of the empty context, and of order −1.
const SPELLINGS: &[(&str, &str)] = &[
    ("△", "esc"),
    ("Δ", "esc"),
    ("éch", "esc"),
    ("ech", "esc"),
    ("escape", "esc"),
    ("ε", "\"\""),
    ("∅", "\"\""),
    ("λ", "\"\""),
    ("0", "\"\""),
    ("−1", "-1"),
];

pub(super) fn counts() -> Worksheet {
    Worksheet::of_entries(common::context(), [say::followed_by()]).open_ended()
}

pub(super) fn escape_weights() -> Worksheet {
    Worksheet::of_entries(common::context(), [say::escape_weight()])
}

pub(super) fn sent(items: &Items) -> Worksheet {
    by_item(say::sent()).working(common::context(), column(items, context))
}

pub(super) fn senders(items: &Items) -> Worksheet {
    by_item(common::context()).working(say::sent(), column(items, what))
}

/// A message whose items were not kept has no working.
pub(super) fn probabilities(items: Option<&Items>) -> Worksheet {
    let worksheet = by_item(Text::formula("P"));
    match items {
        Some(items) => with_route(worksheet, items),
        None => worksheet,
    }
}

pub(super) fn costs(items: &Items) -> Worksheet {
    with_route(by_item(say::cost()), items).working(Text::formula("P"), column(items, probability))
}

/// The number of rows would tell how many escapes there are.
fn by_item(heading: Text) -> Worksheet {
    Worksheet::of_items([heading]).open_ended().also_spelt(SPELLINGS)
}

fn with_route(worksheet: Worksheet, items: &Items) -> Worksheet {
    worksheet.working(common::context(), column(items, context)).working(say::sent(), column(items, what))
}

fn column(items: &Items, cell: fn(&Items, Sent) -> Value) -> impl Fn(usize) -> Option<Value> + use<> {
    let items = items.clone();
    move |row| Some(cell(&items, *items.sent.get(row)?))
}

fn context(items: &Items, sent: Sent) -> Value {
    Value::Name(items.context(sent))
}

fn what(items: &Items, sent: Sent) -> Value {
    Value::Name(items.what(sent))
}

fn probability(_: &Items, sent: Sent) -> Value {
    results::fraction(sent.probability)
}

/// A student's escapes and symbols, over the message that a decoder would write from them.
pub(super) fn draw_sent(items: &Items, theirs: &Value, at_fault: Option<usize>) -> Option<Pane> {
    let names = theirs.each(|item| item.as_name().cloned())?;
    let last = names.len().checked_sub(1)?;
    let column = |index: usize| {
        let name = &names[index];
        let emphasis = Emphasis::active_if(at_fault == Some(index));
        if escape_names::is_escape(&items.contexts.alphabet, &name.text) {
            return vec![Cell::new(common::escape(), emphasis).tinted(Tint::Yours)];
        }
        vec![Cell::new(name.clone(), emphasis).tinted(Tint::Yours), Cell::plain(name.clone())]
    };
    let captions = vec![say::sent(), say::decoded()];
    Some(Pane::tape(say::your_list(), Tape::around(captions, names.len(), at_fault.unwrap_or(last), column)))
}
