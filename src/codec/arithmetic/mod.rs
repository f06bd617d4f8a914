//! Arithmetic coding (Rissanen and Pasco, 1976): each symbol narrows an interval to its share of it.

mod exact;
mod integer;
mod nesting;
mod registers;
mod shares;
pub(crate) mod words;

use std::sync::Arc;

use self::shares::Shares;
use self::words as say;
use crate::codec::shared::coder::{self, Rescale};
use crate::codec::shared::drafts;
use crate::lang::input;
use crate::math::Dice;
use crate::problem::common::{
    ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, NORMALIZE, RATE, SOURCE, UPDATED_FIRST,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Mistake, Shape};
use crate::trace::Output;

static METHOD: Key = Key::new("method", Kind::Choice(&["exact", "scaled", "integer"]), say::method_key);
static MIDDLE: Key = Key::convention("middle", Kind::Switch, say::middle_key);
static PRECISION: Key = Key::integer("precision", 1, coder::MOST_PRECISION as u64, None, say::precision_key);
static ADAPTIVE: Key = Key::new("adaptive", Kind::Switch, say::adaptive_key);
static VALUE: Key = Key::free("value", Shape::Number, say::value_key);

static REGISTER_BITS: Output = Output::extra("precision", say::precision);
static CUMULATIVE: Output = Output::extra("cumulative", say::cumulative);
static INTERVALS: Output = Output::main("intervals", say::intervals);
static INTERVAL: Output = Output::extra("interval", say::interval);
static TAG: Output = Output::extra("tag", say::tag);
static SHORTEST: Output = Output::extra("shortest", say::shortest);

static PENDING_DROPPED: Mistake = Mistake { name: "pending-dropped", message: say::pending_dropped };

const SCALING: &str = "scaling";
const S3: &str = "S3";

pub(super) static CODEC: Codec = Codec {
    name: "arithmetic",
    title: say::title,
    about: say::about,
    keys: &[
        &SOURCE,
        &NORMALIZE,
        &METHOD,
        &MIDDLE,
        &PRECISION,
        &ADAPTIVE,
        &ALPHABET,
        &ENCODE,
        &ENCODE_FILE,
        &DECODE,
        &VALUE,
        &COUNT,
    ],
    outputs: &[&REGISTER_BITS, &CUMULATIVE, &INTERVALS, &INTERVAL, &TAG, &BITS, &SHORTEST, &RATE, &DECODED],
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
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let scaled = job.choice(&METHOD, [Some(false), Some(true), None])?;
    job.at_most_one(&DECODE, &VALUE)?;
    if ![&ENCODE, &ENCODE_FILE, &DECODE, &VALUE].iter().any(|key| job.has(key)) {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    let (shares, message) = if job.switch(&ADAPTIVE)? {
        if job.has(&SOURCE) {
            return Err(Fault::of(&SOURCE, say::adaptive_has_no_source()));
        }
        let written = job.written_or_file(&ENCODE, &ENCODE_FILE)?;
        let (alphabet, [message]) = job.alphabet_of([written])?;
        (Shares::adaptive(alphabet), message)
    } else {
        let (source, message) = job.positive_source_and_message()?;
        (Shares::Fixed(Arc::new(crate::math::running_sums(source.weights.iter())), Arc::new(source)), message)
    };
    match scaled {
        Some(scaled) => exact::solve(job, shares, message, scaled),
        None => integer::solve(job, &shares, message),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let on_integers = level == Level::Three && dice.below(2) == 0;
    let source =
        if on_integers { drafts::source("ABC", dice.shares(3, 10)) } else { drafts::decimal_source(dice, "ABC", 10) };

    let mut draft = vec![("source", source), ("encode", drafts::message(dice, "ABC", 3..=level.pick([3, 4, 4])))];
    draft.extend(level.pick([
        Vec::new(),
        drafts::fixed([("method", "scaled"), ("middle", "false")]),
        if on_integers {
            drafts::fixed([("method", "integer"), ("precision", "6")])
        } else {
            drafts::fixed([("method", "scaled"), ("middle", "true")])
        },
    ]));
    draft
}
