//! How states and counts are written. A count comes in the machine's units.

use crate::codec::dmc::machine::{State, UNIT};
use crate::lang::{Text, text};
use crate::math::{Notation, Number};

pub(super) fn state_name(state: State) -> Text {
    Text::code(format!("s{}", state + 1))
}

/// Exact, so that a line of working can be checked: a multiple of 1/256 has 8 decimals at most.
pub(super) fn exact(units: u64) -> Text {
    Text::Number(Number::ratio(units, UNIT), Notation::Decimals)
}

/// Exact too, and it may be negative.
pub(super) fn difference(units: u64, less: u64) -> Text {
    Text::Number(&Number::ratio(units, UNIT) - &Number::ratio(less, UNIT), Notation::Decimals)
}

/// To two decimals at most.
pub(super) fn brief(units: u64) -> Text {
    Text::Rounded(units as f64 / UNIT as f64, 2)
}

/// One count over another. Whole counts are left as they are.
pub(super) fn ratio(part: u64, whole: u64) -> Text {
    if part.is_multiple_of(UNIT) && whole.is_multiple_of(UNIT) {
        return Text::share(part / UNIT, whole / UNIT);
    }
    Text::Number(Number::ratio(part, whole), Notation::Fractions)
}

/// `N(s1)`, as markup.
pub(super) fn total_name(state: State) -> Text {
    text!("N(", state_name(state), ")")
}
