//! Adaptive Huffman coding, by the sheet's method, by FGK or by Vitter's.

mod algorithm;
mod inputs;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::rebuild::RebuiltTree;
use self::algorithm::siblings::{Method, SiblingTree};
use self::algorithm::{Decoded, Flaw};
use self::inputs::AdaptiveInputs;
use self::judge::{EarlyUpdate, UPDATED_EARLY, UPDATED_EARLY_IF_KNOWN};
use self::keys::{LITERALS, METHOD};
use self::results::{INNER_MOVE, MOVE};
use self::story::{Coding, ShownTree};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, ReadError};
use crate::math::{Dice, Digits, Limit, Symbol};
use crate::problem::common::{ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, RATE, WORDS};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};
use crate::trace::Output;

pub(super) static CODEC: Codec = Codec {
    name: "adaptive-huffman",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &METHOD, &LITERALS, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&Output::main(WORDS.name, WORDS.label), &BITS, &RATE, &DECODED],
    mistakes: &[&UPDATED_EARLY, &UPDATED_EARLY_IF_KNOWN],
    example: &[("alphabet", "abcd"), ("method", "fgk"), ("encode", "abbcacc")],
    drill: Drill { draft, points: [&[], &[MOVE], &[INNER_MOVE]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "fgk")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "vitter")] },
    ],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let incremental_method = job.choice(&METHOD, [None, Some(Method::Fgk), Some(Method::Vitter)])?;
    let inputs = AdaptiveInputs::read(job)?;
    statement::state(job, &inputs, incremental_method);
    match incremental_method {
        None => solve_from(job, &inputs, &RebuiltTree::new()),
        Some(method) => solve_from(job, &inputs, &SiblingTree::new(inputs.alphabet.len(), method)),
    }
}

fn solve_from(job: &mut Job, inputs: &AdaptiveInputs, start: &impl ShownTree) -> Result<(), Fault> {
    if let Some(message) = &inputs.message {
        encode(job, inputs, start, message)?;
    }
    if let Some(bits) = job.code_digits(2)? {
        decode(job, inputs, start, bits)?;
    }
    Ok(())
}

fn encode<T: ShownTree>(job: &mut Job, inputs: &AdaptiveInputs, start: &T, message: &[Symbol]) -> Result<(), Fault> {
    T::LONGEST_MESSAGE.admit(message.len())?;
    let mut log = Log::new(job.traces(message.len()));
    let words = match EarlyUpdate::made_by(job) {
        None => algorithm::encode(start.clone(), &inputs.literals, message, &mut log)?,
        Some(mistake) => mistake.encode(start.clone(), &inputs.literals, message, &mut log)?,
    };
    let words = Arc::new(words);
    job.put_words(&words);
    job.put_rate(words.digits.len(), message.len());
    if let Some(turns) = log.events() {
        job.chapter(Coding::new(inputs, start, turns, words, None));
    }
    Ok(())
}

fn decode<T: ShownTree>(job: &mut Job, inputs: &AdaptiveInputs, start: &T, bits: Arc<Digits>) -> Result<(), Fault> {
    let count = job.count()?;
    if let Some(count) = count {
        T::LONGEST_MESSAGE.admit(count).at(&COUNT)?;
    }
    let mut log = Log::new(job.request.trace);
    let Decoded { message, words } =
        algorithm::decode(start.clone(), &inputs.literals, &bits, count, &mut log).map_err(decoding_fault)?;
    job.put_decoded(&inputs.alphabet, &Arc::new(message));
    // Only now is it known whether the message is short enough to trace.
    if let Some(turns) = log.events()
        && job.traces(turns.len())
    {
        job.chapter(Coding::new(inputs, start, turns, Arc::new(words), Some(bits)));
    }
    Ok(())
}

fn decoding_fault(error: DecodeError<Flaw>) -> Fault {
    match error {
        // The bits hold too many symbols. No one key is to blame for the other limits.
        DecodeError::Reading(ReadError::PastLimit(limit @ (Limit::Message | Limit::ShortMessage))) => {
            Fault { key: Some(&DECODE), ..limit.into() }
        }
        error => error.into_fault(|Flaw::NotNew| say::not_new()),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick([3, 4, 4]);
    let length = level.pick([5..=6, 6..=7, 7..=9]);
    let method = level.pick(["rebuild", "fgk", "vitter"]);
    let mut draft = drafts::over_alphabet(dice, letters, length);
    draft.push(("method", method.to_owned()));
    draft
}
