//! Golomb's code (1966): the quotient by m in unary, then the remainder in binary.

mod geometric;
mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::integer_code::words::too_large;
use crate::codec::shared::integer_code::{self, INTEGERS, IntegerCode, LARGEST};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common, input};
use crate::math::{Dice, Digits, Limit, Words, index_width};
use crate::problem::common::{BITS, COUNT, DECODE, DECODED, ENCODE_FILE, NATURAL_LOGARITHMS, WORDS};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Kind, Level, Shape};
use crate::trace::{Chapter, Output, Pane, Step, Value};

static M: Key = Key::integer("m", 1, LARGEST, None, say::m_key);
static REMAINDER: Key = Key::convention("remainder", Kind::Choice(&["fixed", "truncated"]), say::remainder_key);
static UNARY: Key = Key::convention("unary", Kind::Choice(&["ones", "zeros"]), say::unary_key);
static RUNS: Key = Key::free("runs", Shape::Bits, say::runs_key);
static GEOMETRIC: Key = Key::free("geometric", Shape::Number, say::geometric_key);

static INTEGER_ENTROPY: Output = Output::main("entropy", say::entropy);
static BEST_M: Output = Output::main("best_m", say::best_m);
static MEAN_LENGTH: Output = Output::extra("mean_length", say::mean_length);
static RUN_LENGTHS: Output = Output::extra("integers", say::run_lengths);
static QUOTIENTS: Output = Output::extra("quotients", say::quotients);
static REMAINDERS: Output = Output::extra("remainders", say::remainders);

const SHORT_REMAINDER: &str = "short remainder";
const LONG_REMAINDER: &str = "long remainder";

pub(super) static CODEC: Codec = Codec {
    name: "golomb",
    title: say::title,
    about: say::about,
    keys: &[&M, &REMAINDER, &UNARY, &INTEGERS, &ENCODE_FILE, &RUNS, &GEOMETRIC, &DECODE, &COUNT],
    outputs: &[&BEST_M, &INTEGER_ENTROPY, &MEAN_LENGTH, &RUN_LENGTHS, &QUOTIENTS, &REMAINDERS, &WORDS, &BITS, &DECODED],
    mistakes: &[&NATURAL_LOGARITHMS],
    example: &[("m", "6"), ("encode", "3 14 20")],
    drill: Drill { draft, points: [&[], &[], &[SHORT_REMAINDER, LONG_REMAINDER]] },
    on_files: &[],
    solve,
};

#[derive(Clone, Copy)]
struct Golomb {
    m: u64,
    truncated: bool,
    /// The digit that the quotient repeats.
    stroke: u8,
}

impl Golomb {
    /// ⌈log2 m⌉.
    fn width(self) -> usize {
        index_width(self.m)
    }

    /// How many remainders, from 0, take one bit less.
    fn short(self) -> u64 {
        if self.truncated { (1 << self.width()) - self.m } else { 0 }
    }

    /// The value and the width that stand for a remainder.
    fn tail(self, remainder: u64) -> (u64, usize) {
        if remainder < self.short() { (remainder, self.width() - 1) } else { (remainder + self.short(), self.width()) }
    }

    /// The unary part and the binary part of a word.
    fn parts(self, integer: u64, word: &[u8]) -> (Text, Text) {
        let (unary, binary) = word.split_at((integer / self.m) as usize + 1);
        (unary.into(), binary.into())
    }
}

impl IntegerCode for Golomb {
    fn least(self) -> u64 {
        0
    }

    fn length(self, integer: u64) -> u64 {
        integer / self.m + 1 + self.tail(integer % self.m).1 as u64
    }

    fn write(self, integer: u64, out: &mut Digits) {
        out.push_run(self.stroke, (integer / self.m) as usize);
        out.push(1 - self.stroke);
        let (value, width) = self.tail(integer % self.m);
        out.push_bits(value, width);
    }

    fn read(self, reader: &mut Reader) -> Result<u64, Fault> {
        let quotient = reader.run(self.stroke)? as u64;
        let mut remainder = reader.bits(self.width() - usize::from(self.short() > 0))?;
        if self.short() > 0 && remainder >= self.short() {
            remainder = (remainder << 1 | reader.bits(1)?) - self.short();
        }
        if remainder >= self.m {
            return Err(reader.refuse(say::remainder_too_large(remainder, self.m)).into());
        }
        let integer = quotient.saturating_mul(self.m).saturating_add(remainder);
        if integer > LARGEST { Err(reader.refuse(too_large()).into()) } else { Ok(integer) }
    }

    fn rule(self) -> Text {
        let unary = say::rule(self.m, Text::digits(&[self.stroke]), Text::digits(&[1 - self.stroke]));
        unary.then(match self.short() {
            _ if self.m == 1 => say::no_remainder(),
            0 => say::fixed_rule(self.width()),
            short => say::truncated_rule(short, self.width() - 1, self.width()),
        })
    }

    fn header(self) -> Vec<Text> {
        vec!["q".into(), "r".into(), say::unary_part(), say::binary_part()]
    }

    fn working(self, integer: u64, word: &[u8]) -> Vec<Text> {
        let (unary, binary) = self.parts(integer, word);
        vec![(integer / self.m).into(), (integer % self.m).into(), unary, binary]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let (quotient, remainder) = (integer / self.m, integer % self.m);
        let (unary, binary) = self.parts(integer, word);
        let shifted = self.short() > 0 && remainder >= self.short();
        let other = Self { truncated: !self.truncated, ..self }.tail(remainder);
        let other_bits = Text::digits(&Digits::of_bits(other.0, other.1));
        let sentence = match direction {
            _ if self.m == 1 => say::unary_only(integer, unary),
            Direction::Encoding => say::encodes(integer, quotient, self.m, remainder, unary, binary),
            Direction::Decoding => say::decodes(unary, quotient, binary, remainder, self.m, integer),
        };
        let differs = if self.truncated { say::fixed_differs(other_bits) } else { say::truncated_differs(other_bits) };
        Step::new(sentence)
            .then_if(shifted, || say::shifted(remainder, self.short(), remainder + self.short()))
            .then_if(other != self.tail(remainder), || differs)
            .point(SHORT_REMAINDER, remainder < self.short())
            .point(LONG_REMAINDER, shifted)
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let law = job.optional(&GEOMETRIC, geometric::Law::read)?;
    let m = job.integer(&M)?.or(law.as_ref().map(|law| law.best_m)).ok_or_else(|| Job::missing(&M))?;
    let code = Golomb { m, truncated: job.choice(&REMAINDER, [false, true])?, stroke: job.choice(&UNARY, [1, 0])? };
    job.at_most_one(&INTEGERS, &RUNS)?;
    job.at_most_one(&ENCODE_FILE, &RUNS)?;
    if ![&INTEGERS, &ENCODE_FILE, &RUNS, &GEOMETRIC, &DECODE].iter().any(|key| job.has(key)) {
        return Err(Fault::of(&INTEGERS, input::nothing_to_do()));
    }
    if let Some(law) = law {
        law.report(job, code)?;
    }
    let integers = match job.optional(&RUNS, |raw| raw.digits(2))? {
        Some(bits) => Some(runs(job, &bits)?),
        None => integer_code::message(job, code.least())?,
    };
    if let Some(integers) = integers {
        for (output, is_quotient) in [(&QUOTIENTS, true), (&REMAINDERS, false)] {
            let integers = integers.clone();
            let part = move |integer: u64| Value::integer(if is_quotient { integer / m } else { integer % m });
            job.put(output, || Value::list(integers.len(), move |index| part(integers[index])));
        }
        integer_code::encode(job, code, integers, &[&QUOTIENTS, &REMAINDERS])?;
    }
    integer_code::decode(job, code)
}

/// The lengths of the runs of zeros, each ended by a 1. A last open run is closed.
fn runs(job: &mut Job, bits: &[u8]) -> Result<Arc<Vec<u64>>, Fault> {
    Limit::Message.admit(bits.len())?;
    let runs = Words::gather(bits.split_inclusive(|&bit| bit == 1))?;
    let lengths: Arc<Vec<u64>> = Arc::new(runs.iter().map(zeros).collect());
    job.put(&RUN_LENGTHS, || Value::integers(&lengths));
    if job.traces(runs.len()) {
        job.chapter(Runs(runs));
    }
    Ok(lengths)
}

fn zeros(run: &[u8]) -> u64 {
    run.iter().filter(|&&bit| bit == 0).count() as u64
}

struct Runs(Words);

impl Chapter for Runs {
    fn title(&self) -> Text {
        say::runs()
    }

    fn steps(&self) -> usize {
        self.0.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some(index) = at.checked_sub(1) else { return Step::new(say::runs_start(self.0.digits.len())) };
        let run = self.0.get(index);
        let closed = run.last() == Some(&1);
        Step::new(if closed { say::run(run, zeros(run)) } else { say::open_run(run, zeros(run)) })
            .routine(closed)
            .gives(&[&RUN_LENGTHS], index)
            .asks(common::ask_integer(), Value::integer(zeros(run)))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![tape::by_word(&self.0, &self.0.digits, at, |index| zeros(self.0.get(index)).into())]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let m = dice.pick(level.pick([&[2, 4, 8][..], &[3, 5, 6, 7], &[5, 6, 10, 11, 12]]));
    let remainder = level.pick(["fixed", "fixed", "truncated"]).to_owned();
    let encode = drafts::integers(dice, level.pick([4, 4, 5]), 0..=5 * m);
    vec![("m", m.to_string()), ("remainder", remainder), ("unary", "ones".to_owned()), ("encode", encode)]
}
