//! Arithmetic coding: exact, scaled or on integers, with fixed or adaptive shares.

mod algorithm;
mod ending;
mod judge;
mod keys;
mod method;
mod results;
mod solve_exact;
mod solve_integer;
mod statement;
mod story;
mod sweeps;
#[cfg(test)]
mod tests;
mod timeline;
mod words;
mod worksheets;

use self::algorithm::rules::Scalings;
use self::algorithm::shares::Shares;
use self::ending::Ending;
use self::judge::PENDING_DROPPED;
use self::keys::{ADAPTIVE, METHOD, MIDDLE, POINT, PRECISION, STOP, VALUE};
use self::results::{CUMULATIVE, INTERVAL, INTERVALS, REGISTER_BITS, S3, SCALING, SHORTEST, TAG};
use self::words as say;
use crate::codec::shared::drafts;
use crate::lang::input;
use crate::math::Dice;
use crate::problem::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, NORMALIZE, RATE, SIZE, SOURCE,
    SYMBOL_ORDER, UPDATED_FIRST,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message};

pub(super) static CODEC: Codec = Codec {
    name: "arithmetic",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &SOURCE,
        &NORMALIZE,
        &SYMBOL_ORDER,
        &METHOD,
        &POINT,
        &MIDDLE,
        &PRECISION,
        &ADAPTIVE,
        &ALPHABET,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &VALUE,
        &COUNT,
        &STOP,
    ],
    outputs: &[&REGISTER_BITS, &CUMULATIVE, &INTERVALS, &INTERVAL, &TAG, &BITS, &SHORTEST, &SIZE, &RATE, &DECODED],
    mistakes: &[&PENDING_DROPPED, &UPDATED_FIRST],
    example: &[("source", "A=0.5 B=0.3 C=0.2"), ("encode", "BACA")],
    drill: Drill { draft, points: [&[], &[SCALING], &[S3]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Counts, keys: &[("method", "integer"), ("precision", "40")] },
        FileUse {
            decoder_knows: DecoderKnows::Alphabet,
            keys: &[("method", "integer"), ("adaptive", "true"), ("precision", "24")],
        },
    ],
    sweeps: sweeps::SWEEPS,
    solve,
};

#[derive(Clone, Copy)]
enum Method {
    Exact,
    Scaled,
    Integer,
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let method = job.choice(&METHOD, [Method::Exact, Method::Scaled, Method::Integer])?;
    job.at_most_one(&DECODE, &VALUE)?;
    let has_work = job.has(&ENCODE) || job.has(&ENCODE_FILE) || job.has(&DECODE) || job.has(&VALUE);
    if !has_work {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    let (shares, message) = read_shares_and_message(job)?;
    let ending = Ending::read(job, shares.alphabet(), message.as_ref())?;
    match method {
        Method::Exact => solve_exact::solve(job, &shares, message.as_ref(), &ending, Scalings::Never),
        Method::Scaled => {
            let scalings = job.choice(&MIDDLE, [Scalings::Halves, Scalings::HalvesAndMiddle])?;
            solve_exact::solve(job, &shares, message.as_ref(), &ending, scalings)
        }
        Method::Integer => solve_integer::solve(job, &shares, message.as_ref(), &ending),
    }
}

fn read_shares_and_message(job: &mut Job) -> Result<(Shares, Option<Message>), Fault> {
    if !job.switch(&ADAPTIVE)? {
        let (source, message) = job.ordered_source_and_message()?;
        return Ok((Shares::fixed(source), message));
    }
    if job.has(&SOURCE) {
        return Err(Fault::of(&SOURCE, say::adaptive_has_no_source()));
    }
    let written = job.written_or_file(&ENCODE, &ENCODE_FILE)?;
    let (alphabet, [message]) = job.alphabet_of([written])?;
    Ok((Shares::adaptive(alphabet), message))
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let on_integers = level == Level::Three && dice.below(2) == 0;
    let source =
        if on_integers { drafts::source("ABC", dice.shares(3, 10)) } else { drafts::decimal_source(dice, "ABC", 10) };
    let longest = level.pick([3, 4, 4]);
    let message = drafts::message(dice, "ABC", 3..=longest);
    let method = match level {
        Level::One => Vec::new(),
        Level::Two => drafts::fixed([("method", "scaled"), ("middle", "false")]),
        Level::Three if on_integers => drafts::fixed([("method", "integer"), ("precision", "6")]),
        Level::Three => drafts::fixed([("method", "scaled"), ("middle", "true")]),
    };
    let mut draft = vec![("source", source), ("encode", message)];
    draft.extend(method);
    draft
}
