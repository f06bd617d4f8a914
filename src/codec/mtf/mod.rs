//! Move-to-front coding.

mod algorithm;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::Place;
use self::keys::{DECODE_INDICES, FIRST_INDEX};
use self::results::{INDICES, REPEATED};
use self::story::Moving;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Direction;
use crate::math::{Alphabet, Dice};
use crate::problem::common::{ALPHABET, CHARACTERS, COUNT, DECODED, ENCODE, ENCODE_FILE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level, Message};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "mtf",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&FIRST_INDEX, &ALPHABET, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE_INDICES, &COUNT],
    outputs: &[&INDICES, &DECODED],
    mistakes: &[&judge::NEVER_UPDATED, &judge::SWAPPED, &judge::ONE_PLACE],
    example: &[("alphabet", "abn"), ("encode", "nnbaaa")],
    drill: Drill { draft, points: [&[], &[REPEATED], &[REPEATED]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let first_index = job.choice(&FIRST_INDEX, [0, 1])?;
    statement::state(job, first_index);
    if let Some(message) = message {
        encode(job, &alphabet, &message, first_index)?;
    }
    let last_index = u64::from(first_index) + alphabet.len() as u64 - 1;
    if let Some(indices) = job.integers(&DECODE_INDICES, first_index.into(), last_index)? {
        decode(job, &alphabet, &indices, first_index)?;
    }
    Ok(())
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, message: &Message, first_index: u32) -> Result<(), Fault> {
    let mut log = Log::new(job.traces(message.len()));
    let places = Arc::new(match judge::wrong_change(job) {
        None => algorithm::encode(alphabet, message, &mut log)?,
        Some(change) => judge::encode(alphabet, message, change)?,
    });
    let worksheet = worksheets::of_indices(alphabet, message, &places);
    let indices = Value::list(places.len(), move |turn| Value::integer(places[turn] + first_index));
    job.put(&INDICES, || indices).answered_in(worksheet).items_named({
        let alphabet = alphabet.clone();
        let message = message.clone();
        move |turn| say::index_of(turn + 1, alphabet.name(message[turn]))
    });
    judge::explain_indices(job, first_index, alphabet.len());
    job.decode_answers(&[&INDICES], &DECODE_INDICES);
    if let Some(moves) = log.events() {
        job.chapter(Moving::new(alphabet, moves, Direction::Encoding, first_index));
    }
    Ok(())
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, indices: &[u64], first_index: u32) -> Result<(), Fault> {
    let count = job.count_within(indices.len())?;
    let places: Vec<Place> = indices[..count].iter().map(|&index| index as Place - first_index).collect();
    let mut log = Log::new(job.traces(count));
    let message = match judge::wrong_change(job) {
        None => algorithm::decode(alphabet, &places, &mut log)?,
        Some(change) => judge::decode(alphabet, &places, change),
    };
    job.put_decoded(alphabet, &Arc::new(message));
    job.encode_answers(&INDICES);
    if let Some(moves) = log.events() {
        job.chapter(Moving::new(alphabet, moves, Direction::Decoding, first_index));
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([3, 4, 6]);
    let length = level.pick([5..=6, 8..=9, 11..=12]);
    drafts::over_alphabet(dice, letters, length)
}
