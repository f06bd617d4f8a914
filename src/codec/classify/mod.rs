//! Whether a given code is regular, decipherable and a prefix code, and how good it is for a source.

mod algorithm;
mod ambiguity;
mod dangling;
mod findings;
mod given_code;
mod judge;
mod keys;
mod method;
mod results;
mod sending;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::Round;
use self::findings::{Findings, Flow};
use self::given_code::GivenCode;
use self::keys::{CODE, SYMBOL_RATE};
use self::results::{AMBIGUITY, DECIPHERABLE, GIVEN_CODE, INFORMATION_RATE, NEEDS_TEST, PREFIX, REGULAR, THREE_ROUNDS};
use self::sending::Sending;
use self::story::Examining;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{self, BLOCK, CodeInputs, explain_kraft_sum, word_lengths};
use crate::math::{Dice, Limit, Name, Natural, Notation, Source, Words};
use crate::problem::common::{
    BITS, CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH,
    KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE, RADIX, RATE, RATE_PER_BLOCK, SIZE, SOURCE, WORDS,
};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level, Raw};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "classify",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &CODE,
        &RADIX,
        &SOURCE,
        &NORMALIZE,
        &BLOCK,
        &SYMBOL_RATE,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &COUNT,
    ],
    outputs: &[
        &REGULAR,
        &PREFIX,
        &DECIPHERABLE,
        &AMBIGUITY,
        &KRAFT_SUM,
        &symbol_code::BLOCK_COUNT,
        &symbol_code::BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &symbol_code::BLOCK_ENTROPY,
        &GIVEN_CODE,
        &symbol_code::LENGTHS,
        &symbol_code::MEAN_LENGTH,
        &RATE,
        &symbol_code::EXCESS,
        &symbol_code::EFFICIENCY,
        &symbol_code::REDUNDANCY,
        &symbol_code::VARIANCE,
        &INFORMATION_RATE,
        &WORDS,
        &BITS,
        &SIZE,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &RATE_PER_BLOCK],
    example: &[("code", "a=0 b=01 c=10")],
    drill: Drill { draft, points: [&[], &[NEEDS_TEST], &[NEEDS_TEST, THREE_ROUNDS]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let given = read_code(job, radix)?;
    let (inputs, weights) = read_inputs(job, &given, radix)?;
    let code = Arc::new(given.for_blocks(&inputs.blocks).at(&CODE)?);
    statement::state(job, &given, &inputs.blocks);

    let findings = Findings::of(&code, &inputs.blocks.weights).at(&CODE)?;
    put_findings(job, &findings);
    judge::judge_findings(job, &inputs, &findings);
    let flow = match weights {
        Weights::Real => put_flow(job, &inputs, &findings)?,
        Weights::StandIn => {
            let sum = job.put(&KRAFT_SUM, || Value::Exact(findings.lengths.kraft_sum(radix), Notation::Fractions));
            explain_kraft_sum(sum, &findings.lengths, radix);
            None
        }
    };
    if job.request.trace {
        let rounds = rounds_of_the_test(&findings).at(&CODE)?;
        job.chapter(Examining::new(&inputs, findings, rounds));
    }

    match weights {
        Weights::Real => {
            inputs.tell_blocks(job);
            inputs.report(job, &word_lengths(&code), || Ok(Words::clone(&code)), None)?;
        }
        Weights::StandIn => inputs.apply(job, &code)?,
    }
    if let Some(flow) = flow {
        job.chapter(Sending { flow, radix, block_size: inputs.blocks.size });
    }
    Ok(())
}

/// Whether the weights of the symbols mean anything.
#[derive(Clone, Copy)]
enum Weights {
    /// They are the problem's source, or the counts of its message.
    Real,
    /// The problem gives none. They are all 1, and the code is not measured.
    StandIn,
}

fn read_code(job: &mut Job, radix: u8) -> Result<GivenCode, Fault> {
    let given = job.optional_with_doubts(&CODE, |raw, doubts| GivenCode::read(raw, radix, doubts))?;
    given.ok_or_else(|| Job::missing(&CODE))
}

fn read_inputs(job: &mut Job, given: &GivenCode, radix: u8) -> Result<(CodeInputs, Weights), Fault> {
    if job.has(&SOURCE) {
        let (source, message) = job.source_and_message()?;
        return Ok((CodeInputs::new(job, source, message, radix)?, Weights::Real));
    }
    let alphabet = Arc::new(given.alphabet());
    let message = match job.written_or_file(&ENCODE, &ENCODE_FILE)? {
        Some(written) => Some(written.over(&alphabet)?),
        None => None,
    };
    let (source, weights) = match &message {
        Some(message) if !message.is_empty() => (Source::of_counts(alphabet, message), Weights::Real),
        _ => (Source::new(alphabet, vec![Natural::ONE; given.len()], Notation::Counts), Weights::StandIn),
    };
    Ok((CodeInputs::new(job, source, message, radix)?, weights))
}

fn put_findings(job: &mut Job, findings: &Findings) {
    job.put(&REGULAR, || Value::Bool(findings.is_regular()));
    job.put(&PREFIX, || Value::Bool(findings.is_prefix_code()));
    job.put(&DECIPHERABLE, || Value::Bool(findings.is_decipherable()));
    if let Some(ambiguity) = &findings.ambiguity {
        job.put(&AMBIGUITY, || Value::Word(ambiguity.digits.clone()));
    }
}

/// The information rate, if the problem says how fast digits are sent.
fn put_flow(job: &mut Job, inputs: &CodeInputs, findings: &Findings) -> Result<Option<Flow>, Fault> {
    let Some(speed) = job.optional(&SYMBOL_RATE, read_speed)? else { return Ok(None) };
    let blocks = &inputs.blocks;
    let entropy = job.information(blocks.source.entropy());
    let rate = findings.lengths.mean(blocks).to_f64() / blocks.size as f64;
    let flow = Flow::new(speed, entropy, rate);
    let outcome = job.put(&INFORMATION_RATE, || Value::Real(flow.bits));
    judge::judge_information_rate(outcome, flow, inputs.radix);
    Ok(Some(flow))
}

/// In digits a second.
fn read_speed(raw: &Raw) -> Result<f64, Fault> {
    let speed = raw.number()?.to_f64();
    if speed > 0.0 && speed.is_finite() {
        return Ok(speed);
    }
    Err(raw.fault(say::bad_speed(Name::of(raw.as_str()?))))
}

/// The search for an ambiguity has already given the verdict. The test is how a student reaches it by hand.
fn rounds_of_the_test(findings: &Findings) -> Result<Vec<Round>, Limit> {
    // A prefix code is decipherable, and one that is not regular is not: neither needs the test.
    if findings.is_prefix_code() || !findings.is_regular() {
        return Ok(Vec::new());
    }
    let mut log = Log::new(true);
    let is_decipherable = algorithm::is_decipherable(&findings.trie, &mut log)?;
    debug_assert_eq!(is_decipherable, findings.is_decipherable());
    Ok(log.events().expect("the log is on"))
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = drafts::letters('a', level.pick([3, 4, 4]));
    let longest = level.pick([3, 3, 4]);
    let mut words = Vec::new();
    for _ in letters.chars() {
        words.push(drafts::message(dice, "01", 1..=longest));
    }
    vec![("code", drafts::source(&letters, words))]
}
