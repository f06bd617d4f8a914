//! The words that follow from a student's own indices.

use super::numbering::Numbering;
use crate::math::Words;
use crate::trace::Value;

pub(super) fn words_of_indices(given: &Value, numbering: Numbering) -> Option<Words> {
    let indices = given.each(Value::to_u64)?;
    numbering.words(indices).ok()
}
