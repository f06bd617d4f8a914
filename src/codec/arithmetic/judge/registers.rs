//! What only the integer coder has: a size of registers, and bounds that may be written in binary.

use crate::codec::arithmetic::story::integer::Size;
use crate::codec::arithmetic::words::verdicts as say;
use crate::math::{Digits, Typed};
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

/// Bounds that all have as many bits as a register. In decimal, they would be too large for one.
pub(super) fn read_in_binary(typed: &str, ours: &Value, precision: u32) -> Option<Value> {
    let mut bounds = Vec::new();
    for field in typed.split(|c: char| !c.is_ascii_digit()).filter(|field| !field.is_empty()) {
        let bits = Digits::parse(field, 2).ok().filter(|bits| bits.len() == precision as usize)?;
        bounds.push(Value::Typed(Typed::parse(&Digits::value(&bits).to_string()).ok()?));
    }
    if bounds.is_empty() || bounds.len() % 2 == 1 {
        return None;
    }
    match ours {
        Value::List(_) => Some(Value::List(bounds.chunks(2).map(|pair| Value::Tuple(pair.to_vec())).collect())),
        Value::Tuple(_) if bounds.len() == 2 => Some(Value::Tuple(bounds)),
        _ => None,
    }
}
