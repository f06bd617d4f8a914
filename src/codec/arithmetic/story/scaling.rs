//! What the step of a scaling is in either chapter.

use crate::codec::arithmetic::results::{S3, SCALING};
use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::Rescale;
use crate::lang::Text;
use crate::trace::Step;

pub(super) fn step(rescale: Rescale, sentence: Text) -> Step {
    Step::new(sentence).routine(true).point(SCALING, true).point(S3, rescale == Rescale::S3)
}

/// What a scaling does to an encoder's output, given the bits that it wrote and how many are pending after it.
pub(super) fn output(rescale: Rescale, written: &[u8], pending: usize) -> Text {
    if rescale == Rescale::S3 {
        return say::waits(pending);
    }
    let (own_bit, opposites) = written.split_at(1);
    say::writes(own_bit).then_if(!opposites.is_empty(), || say::then_pending(opposites.len(), opposites))
}
