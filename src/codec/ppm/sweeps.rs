//! The cost of a message by the order of the model.

use super::keys::ORDER;
use super::words::sweeps as say;
use crate::codec::shared::sweeps::{entropy_of_symbols, has_message, message_and_history};
use crate::lang::{keys, sweeps};
use crate::problem::common::{COST, COUNT, DECODE, MOST_ORDER};
use crate::problem::{EntropyLine, Fault, Job, SweepWords, UsualRange, UsualSweep};

pub(super) static SWEEPS: &[UsualSweep] = &[UsualSweep {
    key: &ORDER,
    result: &COST,
    reading: None,
    words: SweepWords {
        title: say::title,
        key: sweeps::order,
        result: say::result,
        measure: keys::cost,
        setting: sweeps::at_order,
        lesson: say::lesson,
    },
    suits: has_message,
    sets_aside: &[&DECODE, &COUNT],
    range,
    entropies: &[EntropyLine { result: &COST, name: sweeps::order_0_entropy, measure: entropy }],
    is_a_topic: false,
}];

fn range(job: &mut Job) -> Result<UsualRange, Fault> {
    let (message, history_length) = message_and_history(job)?;
    let own = job.integer(&ORDER)?;
    // Real texts do best near order 5.
    let highest = (own.unwrap_or(0) + 2).clamp(6, MOST_ORDER);
    // Each symbol is counted in a context of each order.
    let work = (history_length + message.len()) * highest as usize / 2;
    Ok(UsualRange::within_budget(0..=highest, own, work))
}

/// In bits for the whole message, as the cost is.
fn entropy(job: &mut Job) -> Result<f64, Fault> {
    let (message, _) = message_and_history(job)?;
    Ok(message.len() as f64 * entropy_of_symbols(&message))
}
