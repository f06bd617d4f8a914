//! PPM's known mistakes, and the cost that a student's own probabilities lead to.

use super::algorithm::{CodingError, Predictor};
use super::record::{Record, Totals};
use super::words as say;
use crate::codec::shared::coder::{Channel, Encoder};
use crate::math::{Symbol, watch};
use crate::problem::{Job, Mistake};
use crate::trace::Value;

pub(super) static SYMBOLS_WITHOUT_ESCAPE: Mistake = Mistake { name: "escape-left-out", message: say::escape_left_out };
pub(super) static ALL_WITHOUT_ESCAPE: Mistake =
    Mistake { name: "escape-left-out-everywhere", message: say::escape_left_out };

pub(super) fn totals(job: &Job) -> Totals {
    if job.makes_mistake(&ALL_WITHOUT_ESCAPE) {
        Totals::WithoutEscape
    } else if job.makes_mistake(&SYMBOLS_WITHOUT_ESCAPE) {
        Totals::WithEscapeOnlyWhenSent
    } else {
        Totals::WithEscape
    }
}

/// The mistake of counting each symbol before it is coded, which no decoder could do.
pub(super) fn encode_updating_first(
    predictor: &mut Predictor,
    message: &[Symbol],
    encoder: &mut Encoder,
    record: &mut Record,
) -> Result<(), CodingError> {
    for (index, &symbol) in message.iter().enumerate() {
        watch::tick(index, message.len());
        let position = predictor.tree.position();
        predictor.read_symbol(symbol, record)?;
        predictor.code_symbol(position, encoder, record)?;
        encoder.found(symbol)?;
    }
    Ok(())
}

pub(super) fn cost_of(probabilities: &Value) -> Option<Value> {
    let probabilities = probabilities.each(Value::real)?;
    let bits = probabilities.into_iter().map(|probability| -probability.log2()).sum();
    Some(Value::Real(bits))
}
