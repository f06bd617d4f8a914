use super::record::Probability;
use super::words as say;
use crate::math::Notation;
use crate::trace::{Output, Value};

pub(super) static CONTEXTS: Output = Output { secret_names: true, ..Output::extra("contexts", say::contexts) };
pub(super) static ESCAPES: Output = Output::extra("escapes", say::escapes);
pub(super) static SENT: Output = Output::extra("sent", say::sent_title);
pub(super) static SENDERS: Output = Output::extra("coding_contexts", say::senders);
pub(super) static PROBABILITIES: Output = Output::main("probabilities", say::probabilities);
pub(super) static COSTS: Output = Output::extra("costs", say::costs);

/// The lists that have an item for each escape or symbol sent.
pub(super) static BY_ITEM: [&Output; 4] = [&SENT, &SENDERS, &PROBABILITIES, &COSTS];

/// The hard point of an escape.
pub(super) const ESCAPED: &str = "escape";
/// The hard point of a second escape for the same symbol.
pub(super) const TWO_ESCAPES: &str = "two escapes";
/// The hard point of a context that is tried once symbols have been excluded.
pub(super) const EXCLUDED: &str = "exclusion";

pub(super) fn fraction(probability: Probability) -> Value {
    Value::Exact(probability.exact(), Notation::Fractions)
}
