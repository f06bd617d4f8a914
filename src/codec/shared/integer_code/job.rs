//! The phases of solving that the codes for integers share: reading the list, encoding and decoding.

use std::sync::Arc;

use super::algorithm::{self, LARGEST};
use super::judge::{self, JudgedCode};
use super::story::{Coding, ExplainedCode};
use super::worksheets::{self, Integers, WorkedCode};
use super::{drawing, words as say};
use crate::codec::shared::log::Log;
use crate::lang::{Joint, Text, statement};
use crate::problem::common::{BITS, COUNT, DECODE, DECODED, ENCODE_FILE, WORDS};
use crate::problem::{At, Contents, Fault, Job, Key, Shape};
use crate::trace::{Output, Role, Value};

pub(crate) static INTEGERS: Key = Key::free("encode", Shape::Integers, say::encode_field, say::encode_key);

/// The integers to encode. A file's bytes are counted from `least`.
pub(crate) fn read_integers(job: &mut Job, least: u64) -> Result<Option<Arc<Vec<u64>>>, Fault> {
    job.at_most_one(&INTEGERS, &ENCODE_FILE)?;
    let Some(contents) = job.file_contents(&ENCODE_FILE)? else {
        let typed = job.integers(&INTEGERS, least, LARGEST)?;
        if let Some(integers) = &typed {
            state_integers(job, integers);
        }
        return Ok(typed.map(Arc::new));
    };
    let integers = match contents {
        Contents::Bytes(bytes) => {
            if least > 0 {
                job.note(say::bytes_raised(least));
            }
            bytes.iter().map(|&byte| u64::from(byte) + least).collect()
        }
        Contents::Characters(text) => {
            job.note(say::code_points().then_if(least > 0, || say::code_points_raised(least)));
            text.chars().map(|character| u64::from(character) + least).collect()
        }
    };
    Ok(Some(Arc::new(integers)))
}

fn state_integers(job: &mut Job, integers: &[u64]) {
    const MOST_LISTED: usize = 100;
    if integers.len() > MOST_LISTED {
        return job.state_given(Role::Task, &INTEGERS, |list| say::to_encode(integers.len(), list));
    }
    let list = Text::List(integers.iter().map(|&integer| integer.into()).collect(), Joint::And);
    let sentence = if integers.is_empty() { say::nothing_to_encode() } else { say::to_encode(integers.len(), &list) };
    job.state(Role::Task, &[&INTEGERS], sentence).quoting(list);
}

/// `other_results` are those, besides the words, that have an item for each integer.
pub(crate) fn encode(
    job: &mut Job,
    code: impl ExplainedCode + JudgedCode + WorkedCode,
    integers: &Integers,
    other_results: &[&'static Output],
) -> Result<(), Fault> {
    let list = integers.list();
    let mut log = Log::new(job.traces(list.len()));
    let words = Arc::new(algorithm::encode(code, list, &mut log)?);
    job.put_words(&words);
    judge::teach_encoding(job, code, list, &words);
    for output in [&WORDS, &BITS] {
        let outcome = job.outcome(output).expect("they were put");
        outcome.answered_in(worksheets::encoding(code, integers));
        outcome.drawn_by(move |answer, wrong| drawing::their_words(code, answer, wrong));
    }
    if let Some(coded) = log.events() {
        job.chapter(Coding::of_encoder(code, coded, words, other_results));
    }
    Ok(())
}

/// Decodes, if there is something to decode. `explain` puts the code's own reasons to refuse a word into words.
pub(crate) fn decode<Code: ExplainedCode + JudgedCode + WorkedCode>(
    job: &mut Job,
    code: Code,
    explain: fn(Code::Flaw) -> Text,
) -> Result<(), Fault> {
    let Some(bits) = job.code_digits(2)? else { return Ok(()) };
    let count = job.count()?;
    job.state_given(Role::Task, &DECODE, statement::bits_received);
    if let Some(count) = count {
        job.state(Role::Task, &[&COUNT], say::count(count));
    }

    // Whether the integers are few enough to trace is only known once they are read.
    let mut log = Log::new(job.request.trace);
    let decoded = algorithm::decode(code, &bits, count, &mut log);
    let integers = Arc::new(decoded.map_err(|error| error.into_fault(explain)).at(&DECODE)?);
    let outcome = job.put(&DECODED, || Value::integers(&integers));
    judge::teach_decoding(outcome, code, &integers);
    outcome.answered_in(worksheets::decoding(code, &integers, count));
    outcome.drawn_by(move |answer, wrong| drawing::their_integers(code, answer, wrong));
    if job.traces(integers.len())
        && let Some(coded) = log.events()
    {
        job.chapter(Coding::of_decoder(code, coded, bits)?);
    }
    Ok(())
}
