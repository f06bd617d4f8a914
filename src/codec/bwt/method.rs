//! The method of the Burrows-Wheeler transform, and its rules in each direction.

use super::sentinel::Sentinel;
use super::words::method as say;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "none",
            title: say::no_sentinel,
            keys: &[("sentinel", "none"), ("encode", "banana"), ("decode", "nbaa"), ("row", "2")],
        },
        Variant {
            name: "first",
            title: say::sentinel_first,
            keys: &[("sentinel", "first"), ("encode", "nana"), ("decode", "anb$a")],
        },
        Variant {
            name: "last",
            title: say::sentinel_last,
            keys: &[("sentinel", "last"), ("encode", "nana"), ("decode", "bn$aa")],
        },
        Variant {
            name: "from-1",
            title: say::rows_from_one,
            keys: &[("sentinel", "none"), ("first_index", "1"), ("encode", "nana"), ("decode", "nbaa"), ("row", "3")],
        },
    ],
};

pub(super) const SENTINEL: Rule = Rule("sentinel");
pub(super) const ROTATE: Rule = Rule("rotate");
pub(super) const SORT: Rule = Rule("sort");
pub(super) const LAST_SYMBOLS: Rule = Rule("last symbols");
pub(super) const OWN_ROW: Rule = Rule("own row");

pub(super) fn sorting(sentinel: Option<Sentinel>, first_index: usize) -> Rules {
    let mut rules = Rules::default();
    match sentinel {
        Some(Sentinel::SortsFirst) => rules.add(SENTINEL, say::add_first()),
        Some(Sentinel::SortsLast) => rules.add(SENTINEL, say::add_last()),
        None => {}
    }
    rules.add(ROTATE, say::rotate());
    rules.add(SORT, say::sort(first_index));
    rules.add(LAST_SYMBOLS, say::last_symbols());
    rules.add(OWN_ROW, if sentinel.is_some() { say::marked_row() } else { say::own_row() });
    rules
}

pub(super) const START: Rule = Rule("start");
pub(super) const FIRST_COLUMN: Rule = Rule("first column");
pub(super) const WRITE: Rule = Rule("write");
pub(super) const MOVE: Rule = Rule("move");
pub(super) const STOP: Rule = Rule("stop");

pub(super) fn undoing(sentinel: Option<Sentinel>, first_index: usize) -> Rules {
    let mut rules = Rules::default();
    let start = if sentinel.is_some() { say::start_at_sentinel() } else { say::start_at_row() };
    rules.add(START, say::number_rows(first_index).then(start));
    let first_column = match sentinel {
        Some(Sentinel::SortsFirst) => say::sort_column_sentinel_first(),
        Some(Sentinel::SortsLast) => say::sort_column_sentinel_last(),
        None => say::sort_column(),
    };
    let first_rows = if first_index == 0 { say::smaller_symbols() } else { say::past_smaller_symbols() };
    rules.add(FIRST_COLUMN, first_column.then(first_rows));
    rules.add(WRITE, say::write());
    rules.add_nested(1, MOVE, say::move_on());
    rules.add(STOP, if sentinel.is_some() { say::stop_and_unmark() } else { say::stop() });
    rules
}
