//! Golomb's code, for integers or for the runs of zeros in a string of bits.

mod algorithm;
mod geometric;
mod judge;
mod keys;
mod method;
mod reading;
mod results;
mod runs;
mod statement;
mod story;
mod sweeps;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::{Flaw, Golomb, Remainders};
use self::geometric::Geometric;
use self::keys::{GEOMETRIC, M, REMAINDER, RUNS, UNARY};
use self::reading::read_distribution;
use self::results::{
    BEST_M, INTEGER_ENTROPY, LONG_REMAINDER, MEAN_LENGTH, QUOTIENTS, REMAINDERS, RUN_LENGTHS, SHORT_REMAINDER,
};
use self::story::{Choosing, Counting};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::integer_code::algorithm::IntegerCode;
use crate::codec::shared::integer_code::job::{self as integer_job, INTEGERS};
use crate::codec::shared::integer_code::words::too_large;
use crate::codec::shared::integer_code::worksheets::Integers;
use crate::codec::shared::log::Log;
use crate::lang::{Text, input};
use crate::math::Dice;
use crate::problem::common::{
    BITS, CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE_FILE, NATURAL_LOGARITHMS, SIZE, WORDS,
};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::{Output, Value};

pub(super) static CODEC: Codec = Codec {
    name: "golomb",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&M, &REMAINDER, &UNARY, &INTEGERS, &ENCODE_FILE, &CHARACTERS, &RUNS, &GEOMETRIC, &DECODE, &COUNT],
    outputs: &[
        &BEST_M,
        &INTEGER_ENTROPY,
        &MEAN_LENGTH,
        &RUN_LENGTHS,
        &QUOTIENTS,
        &REMAINDERS,
        &WORDS,
        &BITS,
        &SIZE,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("m", "6"), ("encode", "3 14 20")],
    drill: Drill { draft, points: [&[], &[], &[SHORT_REMAINDER, LONG_REMAINDER]] },
    on_files: &[],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let distribution = job.optional(&GEOMETRIC, read_distribution)?;
    let code = read_code(job, distribution.as_ref())?;
    check_what_is_asked(job)?;
    statement::state(job, code);
    if let Some(distribution) = distribution {
        measure(job, distribution, code)?;
    }
    let integers = match job.optional(&RUNS, |raw| raw.digits(2))? {
        Some(bits) => Some(Integers::Found(count_runs(job, &bits)?)),
        None => integer_job::read_integers(job, code.least())?.map(Integers::Stated),
    };
    if let Some(integers) = integers {
        sweeps::put_mean_length(job, code, integers.list());
        encode(job, code, &integers)?;
    }
    integer_job::decode(job, code, explain_flaw)?;
    judge::carry_into_decoded(job, code)
}

/// Its order is the one given, or else the best for the distribution.
fn read_code(job: &mut Job, distribution: Option<&Geometric>) -> Result<Golomb, Fault> {
    let m = match (job.integer(&M)?, distribution) {
        (Some(m), _) => m,
        (None, Some(distribution)) => distribution.best_m,
        (None, None) => return Err(Job::missing(&M)),
    };
    let remainders = job.choice(&REMAINDER, [Remainders::Fixed, Remainders::Truncated])?;
    let stroke = job.choice(&UNARY, [1, 0])?;
    Ok(Golomb { m, remainders, stroke })
}

/// Refuses a problem with two things to encode, or with nothing to do.
fn check_what_is_asked(job: &Job) -> Result<(), Fault> {
    job.at_most_one(&INTEGERS, &RUNS)?;
    job.at_most_one(&ENCODE_FILE, &RUNS)?;
    let tasks = [&INTEGERS, &ENCODE_FILE, &RUNS, &GEOMETRIC, &DECODE];
    if !tasks.iter().any(|key| job.has(key)) {
        return Err(Fault::of(&INTEGERS, input::nothing_to_do()));
    }
    Ok(())
}

fn measure(job: &mut Job, distribution: Geometric, code: Golomb) -> Result<(), Fault> {
    distribution.admit_order(code.m).at(&M)?;
    let entropy = job.information(distribution.entropy());
    let mean_length = distribution.mean_length(code);
    job.put(&BEST_M, || Value::integer(distribution.best_m));
    job.put(&INTEGER_ENTROPY, || Value::Real(entropy));
    job.put(&MEAN_LENGTH, || Value::Exact(mean_length.clone(), distribution.notation));
    judge::teach_measures(job, &distribution, code);
    job.chapter(Choosing::new(distribution, code, mean_length));
    Ok(())
}

fn count_runs(job: &mut Job, bits: &[u8]) -> Result<Arc<Vec<u64>>, Fault> {
    // Whether the runs are few enough to trace is only known once they are counted.
    let mut log = Log::new(job.request.trace);
    let lengths = Arc::new(runs::run_lengths(bits, &mut log)?);
    let outcome = job.put(&RUN_LENGTHS, || Value::integers(&lengths));
    judge::teach_runs(outcome, &lengths, bits);
    outcome.answered_in(worksheets::of_runs());
    if job.traces(lengths.len())
        && let Some(runs) = log.events()
    {
        job.chapter(Counting::new(runs)?);
    }
    Ok(lengths)
}

fn encode(job: &mut Job, code: Golomb, integers: &Integers) -> Result<(), Fault> {
    let list = integers.list();
    put_for_each(job, &QUOTIENTS, list, move |integer| code.divide(integer).quotient);
    put_for_each(job, &REMAINDERS, list, move |integer| code.divide(integer).remainder);
    worksheets::declare_divisions(job, integers);
    integer_job::encode(job, code, integers, &[&QUOTIENTS, &REMAINDERS])?;
    judge::teach_divisions(job, code, list);
    judge::carry_into_encoding(job, code, list);
    Ok(())
}

/// A result with an item for each integer, which is only worked out when it is looked at.
fn put_for_each(
    job: &mut Job,
    output: &'static Output,
    integers: &Arc<Vec<u64>>,
    item: impl Fn(u64) -> u64 + Send + Sync + 'static,
) {
    let integers = integers.clone();
    job.put(output, || Value::list(integers.len(), move |index| Value::integer(item(integers[index]))));
}

fn explain_flaw(flaw: Flaw) -> Text {
    match flaw {
        Flaw::RemainderTooLarge { remainder, m } => say::remainder_too_large(remainder, m),
        Flaw::IntegerTooLarge => too_large(),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let orders: &[usize] = level.pick([&[2, 4, 8], &[3, 5, 6, 7], &[5, 6, 10, 11, 12]]);
    let m = dice.pick(orders);
    let remainder = level.pick(["fixed", "fixed", "truncated"]).to_owned();
    let encode = drafts::integers(dice, level.pick([4, 4, 5]), 0..=5 * m);
    vec![("m", m.to_string()), ("remainder", remainder), ("unary", "ones".to_owned()), ("encode", encode)]
}
