//! Errors that are carried forward.

use crate::math::Digits;
use crate::trace::Value;

/// Where no bits are shed, the code is the last of a student's states, in binary.
pub(super) fn bits_of_last_state(states: &Value) -> Option<Value> {
    let last = states.items()?.iter().next_back()?;
    let state = last.number()?;
    if !state.is_integer() {
        return None;
    }
    Some(Value::Word(Digits::of_natural(&state.numerator(), 2, 1)))
}
