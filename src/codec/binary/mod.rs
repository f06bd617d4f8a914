//! From a number of [0, 1) to its bits, and back.

mod algorithm;
mod judge;
mod keys;
mod method;
mod rest;
mod results;
mod statement;
mod story;
mod words;

use std::sync::Arc;

use self::algorithm::Expansion;
use self::judge::Target;
use self::keys::{DIGITS, MOST_BITS_BY_DEFAULT, VALUE};
use self::results::{BIT_COUNT, ENDS, EXPANSION, FIRST_BITS, NUMBER, REPEATS, expansion_value};
use self::story::{Expanding, Summing};
use self::words as say;
use crate::codec::shared::log::Log;
use crate::math::{Dice, Digits, Limit, Notation};
use crate::problem::common::DECODE;
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level, Raw};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "binary",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&VALUE, &DIGITS, &DECODE],
    outputs: &[&FIRST_BITS, &BIT_COUNT, &EXPANSION, &NUMBER],
    mistakes: &[],
    example: &[("value", "0.3"), ("digits", "6")],
    drill: Drill { draft, points: [&[ENDS], &[REPEATS], &[REPEATS]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let bits_to_decode = job.fraction_digits()?;
    // With nothing to decode, it is the value that is missing.
    if job.has(&VALUE) || bits_to_decode.is_none() {
        expand(job)?;
    }
    if let Some(bits) = bits_to_decode {
        decode(job, &bits)?;
    }
    Ok(())
}

fn expand(job: &mut Job) -> Result<(), Fault> {
    let (number, notation) = job.required(&VALUE, Raw::fraction)?;
    let expansion = Expansion::of(&number);
    let count = read_count(job, expansion.as_ref())?;
    statement::state_number(job, count);
    if expansion.is_none() {
        job.note(say::long_period(Expansion::LONGEST));
    }

    let is_traced = job.traces(count);
    let mut log = Log::new(is_traced);
    let bits = if is_traced {
        algorithm::first_bits(&number, count, &mut log)
    } else {
        algorithm::first_bits_in_bulk(&number, count)
    };
    let target = Arc::new(Target { number: number.clone(), notation, count });
    let size = bits.len();
    judge::judge_bits(job.put(&FIRST_BITS, || Value::Word(bits)), &target);
    job.put_size(size);
    if let Some(expansion) = &expansion {
        judge::judge_expansion(job.put(&EXPANSION, || expansion_value(expansion)), &target, expansion);
    }
    if let Some(doublings) = log.events() {
        job.chapter(Expanding::new(number, notation, doublings, expansion));
    }
    Ok(())
}

/// How many bits to work out.
fn read_count(job: &mut Job, expansion: Option<&Expansion>) -> Result<usize, Fault> {
    if let Some(count) = job.integer(&DIGITS)? {
        return Ok(count as usize);
    }
    match expansion {
        Some(expansion) => Ok(expansion.len().clamp(1, MOST_BITS_BY_DEFAULT)),
        None => Ok(MOST_BITS_BY_DEFAULT),
    }
}

fn decode(job: &mut Job, bits: &Arc<Digits>) -> Result<(), Fault> {
    Limit::NumberDigits.admit(bits.len()).at(&DECODE)?;
    statement::state_bits(job, bits);
    let mut log = Log::new(job.request.trace);
    let number = algorithm::value_of(bits, &mut log);
    judge::judge_value(job.put(&NUMBER, || Value::Exact(number, Notation::Decimals)), bits);
    if let Some(additions) = log.events() {
        job.chapter(Summing { additions });
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let denominators: &[usize] = level.pick([&[16, 32, 64], &[5, 10, 20, 25, 50, 100], &[7, 9, 12, 15, 24, 28]]);
    let denominator = dice.pick(denominators);
    let numerator = dice.within(1..=denominator - 1);
    let value = match level {
        // Made odd, so that the fraction does not reduce.
        Level::One => format!("{}/{denominator}", numerator | 1),
        Level::Two => format!("0.{:02}", numerator * 100 / denominator),
        Level::Three => format!("{numerator}/{denominator}"),
    };
    let digits = level.pick(["6", "6", "8"]);
    vec![("value", value), ("digits", digits.to_owned())]
}
