//! What only the integer coder has: a size of registers, and bounds that may be written in binary or half open.

use crate::codec::arithmetic::story::integer::Size;
use crate::codec::arithmetic::words::verdicts as say;
use crate::math::{Typed, listing};
use crate::trace::{Mistake, Outcome, Value};

static NO_QUARTER: Mistake = Mistake { name: "quarter-forgotten", message: say::no_quarter };

pub(crate) fn judge_precision(outcome: &mut Outcome, size: Size) {
    outcome.means(move |given| {
        let bits = given.to_u64()?;
        Some(if size.is_imposed {
            say::size_is_given()
        } else if bits < size.least.into() {
            say::too_few_bits()
        } else {
            say::too_many_bits()
        })
    });
    if !size.is_imposed {
        outcome.mistaken_as(&NO_QUARTER, move || Some(Value::integer(size.least - 2)));
    }
}

/// Bounds in binary, or intervals that are open at the top. `None` leaves any others to the usual readings.
pub(super) fn read_bounds(typed: &str, ours: &Value, precision: u32) -> Option<Value> {
    let intervals = half_open(typed, precision).or_else(|| in_binary(typed, precision))?;
    let mut values = Vec::new();
    for bounds in intervals {
        let [low, high] = bounds.map(|bound| Typed::parse(&bound.to_string()).ok().map(Value::Typed));
        values.push(Value::Tuple(vec![low?, high?]));
    }
    match ours {
        Value::List(_) => Some(Value::List(values.into_iter().collect())),
        Value::Tuple(_) if values.len() == 1 => values.pop(),
        _ => None,
    }
}

/// The first integer of an interval, and its last.
type Bounds = [u64; 2];

/// `[16, 25)`, or in French `[16 ; 25[`, holds the integers from 16 to 24. `None` if no interval is written so.
fn half_open(typed: &str, precision: u32) -> Option<Vec<Bounds>> {
    let is_binary = in_binary(typed, precision).is_some();
    let radix = if is_binary { 2 } else { 10 };
    let mut intervals = Vec::new();
    let mut has_open_end = false;
    for piece in typed.split('[').skip(1) {
        let closing = piece.find([']', ')']);
        let inside = &piece[..closing.unwrap_or(piece.len())];
        let [low, high] = listing::split(inside, |c| c.is_whitespace() || ",;".contains(c))[..] else {
            // French closes with `[` too, so this may be what stands between two intervals.
            if closing.is_none() {
                continue;
            }
            return None;
        };
        let low = u64::from_str_radix(low, radix).ok()?;
        let high = u64::from_str_radix(high, radix).ok()?;
        let is_closed = piece[inside.len()..].starts_with(']');
        has_open_end |= !is_closed;
        intervals.push([low, if is_closed { high } else { high.checked_sub(1)? }]);
    }
    if has_open_end { Some(intervals) } else { None }
}

/// Bounds that all have as many bits as a register. In decimal, they would be too large for one.
fn in_binary(typed: &str, precision: u32) -> Option<Vec<Bounds>> {
    let mut bounds = Vec::new();
    for field in typed.split(|c: char| !c.is_ascii_digit()).filter(|field| !field.is_empty()) {
        if field.len() != precision as usize {
            return None;
        }
        bounds.push(u64::from_str_radix(field, 2).ok()?);
    }
    if bounds.is_empty() || bounds.len() % 2 == 1 {
        return None;
    }
    Some(bounds.chunks(2).map(|pair| [pair[0], pair[1]]).collect())
}
