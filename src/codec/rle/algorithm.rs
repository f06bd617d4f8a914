//! Run-length coding: a stretch of one symbol, which is called a run, is sent as its length and that symbol.

use super::format::{CountCode, Run};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, Reader};
use crate::math::{Alphabet, Limit, Symbol, watch};

/// A run ends where its symbol changes, or once it has `longest` symbols.
pub(super) fn encode(message: &[Symbol], longest: u32, log: &mut Log<Ending>) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut position = 0;
    while let Some(&symbol) = message.get(position) {
        watch::tick_at(runs.len(), position, message.len());
        let mut count = 0;
        while count < longest && message.get(position) == Some(&symbol) {
            count += 1;
            position += 1;
        }
        runs.push(Run { count, symbol });
        log.see(|| if message.get(position) == Some(&symbol) { Ending::Split } else { Ending::Complete });
    }
    runs
}

pub(super) fn decode(runs: &[Run]) -> Result<Vec<Symbol>, Limit> {
    let mut message = Vec::new();
    for run in runs {
        let length = Limit::Message.admit(message.len() + run.count as usize)?;
        message.resize(length, run.symbol);
    }
    Ok(message)
}

/// The runs that bits hold. `symbols` is the number to decode, if it is known, and the last run may go past it.
pub(super) fn read_runs(
    digits: &[u8],
    symbols: Option<usize>,
    code: CountCode,
    alphabet: &Alphabet,
) -> Result<Vec<Run>, DecodeError<EmptyRun>> {
    let mut reader = Reader::new(digits, symbols);
    let mut runs = Vec::new();
    let mut decoded = 0;
    while reader.next_word(decoded)? {
        watch::tick_at(runs.len(), reader.position(), digits.len());
        let count = code.read(&mut reader)?;
        let symbol = reader.literal(alphabet)?;
        if count == 0 {
            return Err(reader.refuse(EmptyRun));
        }
        runs.push(Run { count, symbol });
        decoded += count as usize;
    }
    Ok(runs)
}

/// How a run ended.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Ending {
    Complete,
    /// Its symbol goes on in the next run.
    Split,
}

/// A word whose count is 0, which no encoder writes.
pub(super) struct EmptyRun;
