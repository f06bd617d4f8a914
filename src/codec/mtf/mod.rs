//! Move-to-front coding.

mod algorithm;
mod keys;
mod method;
mod results;
mod statement;
mod story;
mod words;

use std::sync::Arc;

use self::algorithm::Place;
use self::keys::DECODE_INDICES;
use self::results::{INDICES, REPEATED};
use self::story::Moving;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Direction;
use crate::math::{Alphabet, Dice, Symbol};
use crate::problem::common::{ALPHABET, COUNT, DECODED, ENCODE, ENCODE_FILE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "mtf",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &ENCODE, &ENCODE_FILE, &DECODE_INDICES, &COUNT],
    outputs: &[&INDICES, &DECODED],
    mistakes: &[],
    example: &[("alphabet", "abn"), ("encode", "nnbaaa")],
    drill: Drill { draft, points: [&[], &[REPEATED], &[REPEATED]] },
    on_files: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    statement::state(job);
    if let Some(message) = message {
        encode(job, &alphabet, &message)?;
    }
    let last_place = alphabet.len() as u64 - 1;
    if let Some(indices) = job.integers(&DECODE_INDICES, 0, last_place)? {
        decode(job, &alphabet, &indices)?;
    }
    Ok(())
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, message: &[Symbol]) -> Result<(), Fault> {
    let mut log = Log::new(job.traces(message.len()));
    let places = Arc::new(algorithm::encode(alphabet, message, &mut log)?);
    job.put(&INDICES, || Value::integers(&places)).items_named(|turn| say::index_of(turn + 1));
    job.decode_answers(&[&INDICES], &DECODE_INDICES, message.len());
    if let Some(moves) = log.events() {
        job.chapter(Moving::new(alphabet, moves, Direction::Encoding));
    }
    Ok(())
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, indices: &[u64]) -> Result<(), Fault> {
    let count = job.count_within(indices.len())?;
    let places: Vec<Place> = indices[..count].iter().map(|&index| index as Place).collect();
    let mut log = Log::new(job.traces(count));
    let message = Arc::new(algorithm::decode(alphabet, &places, &mut log)?);
    job.put_decoded(alphabet, &message);
    job.encode_answers(&INDICES);
    if let Some(moves) = log.events() {
        job.chapter(Moving::new(alphabet, moves, Direction::Decoding));
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([3, 4, 6]);
    let length = level.pick([5..=6, 8..=9, 11..=12]);
    drafts::over_alphabet(dice, letters, length)
}
