//! Burrows and Wheeler's transform (1994): the last column of a text's sorted rotations.

mod algorithm;
mod judge;
mod keys;
mod method;
mod results;
mod rotations;
mod sentinel;
mod setup;
mod statement;
mod story;
mod suffixes;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::LastToFirst;
use self::judge::Transformed;
use self::keys::{COLUMN, FIRST_INDEX, ROW_KEY, SENTINEL};
use self::results::{LAST_COLUMN, LONG_TIE, ROW};
use self::sentinel::Sentinel;
use self::setup::Setup;
use self::story::{Matrix, Purpose, Sorting, Undoing};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::lang::input;
use crate::math::{Alphabet, Dice, Symbol};
use crate::problem::common::{ALPHABET, CHARACTERS, COUNT, DECODED, ENCODE, ENCODE_FILE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level, Message};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "bwt",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SENTINEL, &FIRST_INDEX, &ALPHABET, &ENCODE, &ENCODE_FILE, &CHARACTERS, &COLUMN, &ROW_KEY, &COUNT],
    outputs: &[&LAST_COLUMN, &ROW, &DECODED],
    mistakes: &[],
    example: &[("encode", "banana")],
    drill: Drill { draft, points: [&[], &[LONG_TIE], &[LONG_TIE]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let sentinel = job.choice(&SENTINEL, [None, Some(Sentinel::SortsFirst), Some(Sentinel::SortsLast)])?;
    let Given { alphabet, message, column } = read_given(job, sentinel)?;
    let first_index = job.choice(&FIRST_INDEX, [0, 1])?;
    statement::state(job, sentinel, first_index);
    let setup = Setup { alphabet, sentinel, first_index };
    if let Some(mut text) = message {
        if sentinel.is_some() {
            add_sentinel(&mut text, Sentinel::symbol_in(&setup.alphabet))?;
        }
        encode(job, &setup, text)?;
    }
    if let Some(column) = column {
        decode(job, &setup, &column)?;
    }
    Ok(())
}

struct Given {
    /// In the order of the sort, with the sentinel if there is one.
    alphabet: Arc<Alphabet>,
    message: Option<Message>,
    column: Option<Message>,
}

fn read_given(job: &mut Job, sentinel: Option<Sentinel>) -> Result<Given, Fault> {
    let message = job.written_or_file(&ENCODE, &ENCODE_FILE)?;
    let column = job.written(&COLUMN)?;
    if message.is_none() && column.is_none() {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    let Some(sentinel) = sentinel else {
        let (alphabet, [message, column]) = job.alphabet_of([message, column])?;
        return Ok(Given { alphabet, message, column });
    };
    let (typed_alphabet, [message, column]) = job.alphabet_with([message, column], Some(Sentinel::NAME))?;
    let alphabet = sentinel.placed_in(&typed_alphabet);
    Ok(Given {
        message: message.map(|message| sentinel::renumbered(message, &typed_alphabet, &alphabet)),
        column: column.map(|column| sentinel::renumbered(column, &typed_alphabet, &alphabet)),
        alphabet: Arc::new(alphabet),
    })
}

fn add_sentinel(message: &mut Message, sentinel: Symbol) -> Result<(), Fault> {
    if let Some(position) = message.iter().position(|&symbol| symbol == sentinel) {
        return Err(say::holds_sentinel(position + 1).into());
    }
    Arc::make_mut(message).push(sentinel);
    Ok(())
}

fn encode(job: &mut Job, setup: &Setup, text: Message) -> Result<(), Fault> {
    let alphabet = &setup.alphabet;
    let mut log = Log::new(job.traces(text.len()));
    let transform = algorithm::transform(&text, alphabet.len(), &mut log);
    let column = Arc::new(transform.last_column);
    let own_rows = transform.own_rows;

    let transformed =
        Transformed { setup: setup.clone(), text: text.clone(), column: column.clone(), own_rows: own_rows.clone() };
    transformed.explain_column(job.put(&LAST_COLUMN, || Value::Spelt(Value::symbols(alphabet, &column))));
    transformed.explain_row(job.put(&ROW, || Value::integer(own_rows.start + setup.first_index)));

    let Some(rows) = log.events() else { return Ok(()) };
    let matrix = Arc::new(Matrix::new(setup, text, rows));
    job.chapter(Sorting::new(matrix.clone(), own_rows.clone()));
    // With no column of its own to decode, the problem shows that this one leads back to the text.
    if !job.has(&COLUMN) && !column.is_empty() {
        let mut log = Log::new(true);
        let mapping = LastToFirst::of(&column, alphabet.len());
        algorithm::invert(&column, own_rows.start, &mapping, &mut log);
        let steps_back = log.events().expect("the log is on");
        job.chapter(Undoing::new(matrix, mapping, steps_back, Purpose::Demonstration));
    }
    Ok(())
}

fn decode(job: &mut Job, setup: &Setup, column: &[Symbol]) -> Result<(), Fault> {
    let alphabet = &setup.alphabet;
    let row = match setup.sentinel {
        Some(_) => row_of_sentinel(job, column, Sentinel::symbol_in(alphabet), setup.first_index)?,
        None => given_row(job, column.len(), setup.first_index)?,
    };
    let is_traced = job.traces(column.len());
    let mut undoing_log = Log::new(is_traced);
    let mapping = LastToFirst::of(column, alphabet.len());
    let text = algorithm::invert(column, row, &mapping, &mut undoing_log);
    // Only a trace needs it again, and the sort below needs the room.
    let mapping = is_traced.then_some(mapping);

    // Any column leads to some text, but not every column is that text's transform.
    let mut sorting_log = Log::new(is_traced);
    let true_column = algorithm::transform(&text, alphabet.len(), &mut sorting_log).last_column;
    if let Some(wrong_row) = (0..column.len()).find(|&row| column[row] != true_column[row]) {
        return Err(Fault::of(&COLUMN, say::no_transform(wrong_row + 1)));
    }

    let message_length = if setup.sentinel.is_some() { text.len() - 1 } else { text.len() };
    let count = job.count_within(message_length)?;
    let message = Arc::new(text[..count].to_vec());
    let outcome = job.put_decoded(alphabet, &message);
    // Of a text that is cut short, a student's answer says too little to be read from its end.
    if count == message_length {
        judge::explain_decoded(outcome, setup, &message);
        job.encode_answers(&LAST_COLUMN);
    }

    if !column.is_empty()
        && let Some(mapping) = mapping
        && let Some(rows) = sorting_log.events()
        && let Some(steps_back) = undoing_log.events()
    {
        let matrix = Arc::new(Matrix::new(setup, Arc::new(text), rows));
        job.chapter(Undoing::new(matrix, mapping, steps_back, Purpose::Decoding));
    }
    Ok(())
}

/// The text is the one row that ends with the sentinel. A row that is given as well must agree.
fn row_of_sentinel(job: &mut Job, column: &[Symbol], sentinel: Symbol, first_index: usize) -> Result<usize, Fault> {
    let given = job.integer(&ROW_KEY)?;
    let first_two: Vec<usize> = (0..column.len()).filter(|&row| column[row] == sentinel).take(2).collect();
    let [row] = first_two[..] else {
        return Err(Fault::of(&COLUMN, say::one_sentinel()));
    };
    let number = row + first_index;
    match given {
        Some(given) if given != number as u64 => Err(Fault::of(&ROW_KEY, say::sentinel_row(number))),
        _ => Ok(row),
    }
}

fn given_row(job: &mut Job, rows: usize, first_index: usize) -> Result<usize, Fault> {
    let number = job.size(&ROW_KEY)?;
    match number.checked_sub(first_index) {
        // The empty text has no rows, and is said to be in the top one.
        Some(row) if row < rows.max(1) => Ok(row),
        _ => Err(Fault::of(&ROW_KEY, say::no_such_row(number, rows, first_index))),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([4, 3, 3]);
    let length = level.pick([5..=5, 6..=7, 8..=9]);
    let sentinel = level.pick(["none", "none", "first"]);
    let mut draft = drafts::over_alphabet(dice, letters, length);
    draft.extend(drafts::fixed([("sentinel", sentinel)]));
    draft
}
