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
mod worksheets;

use std::sync::Arc;

use self::algorithm::rebuild::RebuiltTree;
use self::algorithm::siblings::{Mending, Method, SiblingTree};
use self::algorithm::ties::Ties;
use self::algorithm::{Decoded, Flaw};
use self::inputs::AdaptiveInputs;
use self::judge::{Coder, JudgedTree, Slip};
use self::keys::{KEEP_ESCAPE, LITERAL_CODE, LITERALS, METHOD, ZERO};
use self::results::{INNER_MOVE, MOVE};
use self::story::{Coding, ShownTree};
use self::words as say;
use crate::codec::huffman::algorithm::Zero;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, ReadError};
use crate::math::{Dice, Digits, Limit};
use crate::problem::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, RATE, SIZE, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};
use crate::trace::Output;

pub(super) static CODEC: Codec = Codec {
    name: "adaptive-huffman",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &ALPHABET,
        &METHOD,
        &ZERO,
        &KEEP_ESCAPE,
        &LITERAL_CODE,
        &LITERALS,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &COUNT,
    ],
    outputs: &[&Output::main(WORDS.name, WORDS.label), &BITS, &SIZE, &RATE, &DECODED],
    mistakes: judge::MISTAKES,
    example: &[("alphabet", "abcd"), ("method", "fgk"), ("encode", "abbcacc")],
    drill: Drill { draft, points: [&[], &[MOVE], &[INNER_MOVE]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "fgk")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "vitter")] },
    ],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let incremental_method = job.choice(&METHOD, [None, Some(Method::Fgk), Some(Method::Vitter)])?;
    let zero = job.choice(&ZERO, [Zero::Lighter, Zero::Heavier])?;
    // A rebuilt tree always keeps its escape. But where the method is open, the checker may try one that has the choice.
    let has_the_choice = incremental_method.is_some() || !job.has(&METHOD);
    let keeps_escape = has_the_choice && job.switch(&KEEP_ESCAPE)?;
    let mending = incremental_method.map(|method| Mending { method, zero, keeps_escape });
    let inputs = AdaptiveInputs::read(job)?;
    statement::state(job, &inputs, zero, mending);
    match mending {
        None => solve_from(job, &inputs, &RebuiltTree::new(Ties::OF_THE_SHEET, zero)),
        Some(mending) => solve_from(job, &inputs, &SiblingTree::new(inputs.alphabet.len(), mending)),
    }
}

fn solve_from(job: &mut Job, inputs: &AdaptiveInputs, start: &(impl ShownTree + JudgedTree)) -> Result<(), Fault> {
    if let Some(message) = &inputs.message {
        encode(job, inputs, start, message)?;
    }
    if let Some(bits) = job.code_digits(2)? {
        decode(job, inputs, start, bits)?;
    }
    Ok(())
}

fn encode<T>(job: &mut Job, inputs: &AdaptiveInputs, start: &T, message: &Message) -> Result<(), Fault>
where
    T: ShownTree + JudgedTree,
{
    T::LONGEST_MESSAGE.admit(message.len())?;
    let coder = Coder::new(job, inputs, start);
    if let Some(slip) = Slip::made_by(job) {
        return Ok(coder.put_miswritten(job, message, slip)?);
    }
    let mut log = Log::new(job.traces(message.len()));
    let words = Arc::new(algorithm::encode(start.clone(), &inputs.literals, message, &mut log)?);
    job.put_words(&words);
    coder.teach_encoding(job, message, &words);
    worksheets::declare(job, inputs, message, &words);
    job.put_rate(words.digits.len(), message.len());
    if let Some(turns) = log.events() {
        job.chapter(Coding::new(inputs, start, turns, words, None));
    }
    Ok(())
}

fn decode<T: ShownTree + JudgedTree>(
    job: &mut Job,
    inputs: &AdaptiveInputs,
    start: &T,
    bits: Arc<Digits>,
) -> Result<(), Fault> {
    let count = job.count()?;
    if let Some(count) = count {
        T::LONGEST_MESSAGE.admit(count).at(&COUNT)?;
    }
    let mut log = Log::new(job.request.trace);
    let Decoded { message, words } =
        algorithm::decode(start.clone(), &inputs.literals, &bits, count, &mut log).map_err(decoding_fault)?;
    job.put_decoded(&inputs.alphabet, &Arc::new(message));
    job.encode_answers(&WORDS);
    Coder::new(job, inputs, start).teach_decoding(job, &bits, count);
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
