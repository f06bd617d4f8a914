//! In a periodic text several rows are the text itself, and any of them is right.

use std::ops::Range;

use crate::trace::{Ruling, Value};

pub(super) fn any_of(own_rows: &Range<usize>, given: &Value) -> Option<Ruling> {
    let row = usize::try_from(given.to_u64()?).ok()?;
    if own_rows.contains(&row) { Some(Ruling::default()) } else { None }
}
