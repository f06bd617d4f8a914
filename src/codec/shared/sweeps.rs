//! What the sweeps of several codecs need to know of a problem.

use crate::math::{Symbol, entropy_of_counts};
use crate::problem::common::{ENCODE, ENCODE_FILE, MOST_SYMBOLS, SOURCE};
use crate::problem::{Fault, Job, Message};

pub(crate) fn has_message(job: &mut Job) -> bool {
    job.has(&ENCODE) || job.has(&ENCODE_FILE)
}

/// One that is given, or one that is counted from the message.
pub(crate) fn has_source(job: &mut Job) -> bool {
    job.has(&SOURCE) || has_message(job)
}

/// In digits of the code for each symbol.
pub(crate) fn source_entropy(job: &mut Job) -> Result<f64, Fault> {
    let (source, _) = job.source_and_message()?;
    Ok(source.entropy() / f64::from(job.radix()?).log2())
}

/// The message to encode, and how many symbols of history come before it.
pub(crate) fn message_and_history(job: &mut Job) -> Result<(Message, usize), Fault> {
    let (_, history, message) = job.alphabet_history_and_message()?;
    Ok((message.unwrap_or_default(), history.len()))
}

/// Of the message's own counts, in bits for each symbol. A code that uses contexts or repeats can spend less.
pub(crate) fn message_entropy(job: &mut Job) -> Result<f64, Fault> {
    let (message, _) = message_and_history(job)?;
    Ok(entropy_of_symbols(&message))
}

pub(crate) fn entropy_of_symbols(message: &[Symbol]) -> f64 {
    let symbols = message.iter().max().map_or(0, |&last| last as usize + 1);
    let mut counts = vec![0; symbols];
    for &symbol in message {
        counts[symbol as usize] += 1;
    }
    entropy_of_counts(counts.into_iter())
}

/// The powers of two from 2, until one is well past `length`.
pub(crate) fn powers_past(length: usize) -> impl Iterator<Item = u64> {
    let last = (4 * length as u64).clamp(16, MOST_SYMBOLS);
    (1..).map(|exponent| 1 << exponent).take_while(move |&power| power <= last)
}
