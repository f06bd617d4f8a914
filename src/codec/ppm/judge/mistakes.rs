//! The known mistakes that change a whole run of PPM.

use crate::codec::ppm::algorithm::{CodingError, Predictor};
use crate::codec::ppm::record::{Record, Sent, Totals};
use crate::codec::ppm::words::verdicts as say;
use crate::codec::shared::coder::{Channel, Cost, Encoder};
use crate::codec::shared::log::Log;
use crate::math::{Symbol, watch};
use crate::problem::{Job, Mistake};

pub(in crate::codec::ppm) static SYMBOLS_WITHOUT_ESCAPE: Mistake =
    Mistake { name: "escape-left-out", message: say::escape_left_out };
pub(in crate::codec::ppm) static ALL_WITHOUT_ESCAPE: Mistake =
    Mistake { name: "escape-left-out-everywhere", message: say::escape_left_out };
pub(in crate::codec::ppm) static ESCAPES_UNLISTED: Mistake =
    Mistake { name: "escapes-not-listed", message: say::escapes_unlisted };

pub(in crate::codec::ppm) fn totals(job: &Job) -> Totals {
    if job.makes_mistake(&ALL_WITHOUT_ESCAPE) {
        Totals::WithoutEscape
    } else if job.makes_mistake(&SYMBOLS_WITHOUT_ESCAPE) {
        Totals::WithEscapeOnlyWhenSent
    } else {
        Totals::WithEscape
    }
}

/// The mistake of counting each symbol before it is coded, which no decoder could do.
pub(in crate::codec::ppm) fn encode_updating_first(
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

/// The mistake of going down to a shorter context for nothing.
pub(in crate::codec::ppm) fn leave_out_escapes(sent: &mut Vec<Sent>, record: &mut Record) {
    sent.retain(|sent| !sent.is_escape);
    record.cost = Cost::NONE;
    record.probabilities = Log::new(true);
    for &Sent { probability, .. } in sent.iter() {
        record.cost.add(probability.weight.into(), probability.total.into());
        record.probabilities.see(|| probability);
    }
}
