//! The binary expansion of a number of [0, 1), by repeated doubling.

mod words;

use std::sync::Arc;

use self::words as say;
use crate::lang::{Text, common, text};
use crate::math::{Dice, Digits, Limit, Natural, Notation, Number, watch};
use crate::problem::common::DECODE;
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Level, Shape};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Replay, Step, Table, Tape, Value};

static VALUE: Key = Key::free("value", Shape::Number, say::value_key);
static DIGITS: Key = Key::integer("digits", 1, Limit::OutputDigits.max() as u64, None, say::digits_key);

static FIRST_BITS: Output = Output::main("bits", say::bits);
static EXPANSION: Output = Output::extra("expansion", say::expansion);
static NUMBER: Output = Output::main("value", say::value);

const ENDS: &str = "ends";
const REPEATS: &str = "repeats";

/// A period can be about as long as its denominator is large.
const LONGEST_EXPANSION: usize = 1 << 16;

pub(super) static CODEC: Codec = Codec {
    name: "binary",
    title: say::title,
    about: say::about,
    keys: &[&VALUE, &DIGITS, &DECODE],
    outputs: &[&FIRST_BITS, &EXPANSION, &NUMBER],
    mistakes: &[],
    example: &[("value", "0.3"), ("digits", "6")],
    drill: Drill { draft, points: [&[ENDS], &[REPEATS], &[REPEATS]] },
    on_files: &[],
    solve,
};

/// Doubles the rest `times` times, 64 at most, and gives the bits that it sheds.
fn double(rest: &mut Natural, over: &Natural, times: usize) -> u64 {
    *rest <<= times;
    let bits = &*rest / over;
    *rest -= &bits * over;
    u64::try_from(bits).unwrap_or(0)
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let digits = job.fraction_digits()?;
    if job.has(&VALUE) || digits.is_none() {
        let (value, notation) = job.required(&VALUE, |raw| raw.fraction())?;
        let expansion = Digits::expansion(&value, LONGEST_EXPANSION);
        let whole = expansion.as_ref().map_or(usize::MAX, |(head, period)| head.len() + period.len());
        let count = job.integer(&DIGITS)?.map_or(whole.clamp(1, 16), |count| count as usize);
        let (mut bits, mut rest) = (Digits::default(), value.numerator());
        while bits.len() < count {
            watch::tick(bits.len(), count);
            let times = (count - bits.len()).min(64);
            bits.push_bits(double(&mut rest, value.denominator(), times), times);
        }
        match expansion.clone() {
            Some((head, period)) => _ = job.put(&EXPANSION, || Value::Expansion(head, period)),
            None => job.note(say::long_period(LONGEST_EXPANSION)),
        }
        if job.traces(count) {
            job.chapter(Doubling {
                rests: Replay::new(value.numerator(), count, 0),
                value,
                notation,
                bits: bits.clone(),
                expansion,
            });
        }
        job.put(&FIRST_BITS, || Value::Word(bits));
    }
    if let Some(digits) = digits {
        Limit::NumberDigits.admit(digits.len()).map_err(|limit| Fault { key: Some(&DECODE), ..limit.into() })?;
        job.put(&NUMBER, || Value::Exact(value_of(&digits), Notation::Decimals));
        job.chapter(Summing(digits));
    }
    Ok(())
}

fn value_of(bits: &[u8]) -> Number {
    Number::ratio(Digits::value(bits), Natural::ONE << bits.len())
}

struct Doubling {
    value: Number,
    notation: Notation,
    bits: Digits,
    rests: Replay<Natural>,
    expansion: Option<(Digits, Digits)>,
}

impl Doubling {
    /// What is left before the bit of this index, twice that, and what is left after it.
    fn numbers(&self, index: usize) -> [Text; 3] {
        let over = self.value.denominator();
        let rest =
            self.rests.at(index, |rest, _| _ = double(rest, over, 1), |rest| Number::ratio(rest.clone(), over.clone()));
        let twice = &rest + &rest;
        let left = &twice - &Number::whole(self.bits[index]);
        [rest, twice, left].map(|number| Text::Number(number, self.notation))
    }
}

impl Chapter for Doubling {
    fn title(&self) -> Text {
        say::doubling()
    }

    fn steps(&self) -> usize {
        self.bits.len() + 1 + usize::from(self.expansion.is_some())
    }

    fn step(&self, at: usize) -> Step {
        let value = Text::Number(self.value.clone(), self.notation);
        match (at.checked_sub(1), &self.expansion) {
            (None, _) => Step::new(say::start(value)),
            (Some(index), Some((head, period))) if index == self.bits.len() => {
                let written = Value::Expansion(head.clone(), period.clone()).brief();
                let sentence = if period.is_empty() {
                    say::ends(head.len(), value, written)
                } else {
                    say::repeats(period.len(), value, written)
                };
                Step::new(sentence).gives(&[&EXPANSION], 0).point(if period.is_empty() { ENDS } else { REPEATS }, true)
            }
            (Some(index), _) => {
                let [rest, twice, left] = self.numbers(index);
                Step::new(if self.bits[index] == 1 { say::one(rest, twice, left) } else { say::zero(rest, twice) })
                    .routine(true)
                    .gives(&[&FIRST_BITS], index)
                    .asks(say::ask_bit(), Value::word(&self.bits[index..=index]))
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let done = at.min(self.bits.len());
        let table =
            Table::around(vec!["#".into(), "r".into(), "2r".into(), common::bit_unit(1u8)], done, done, |index| {
                let [rest, twice, _] = self.numbers(index);
                Cell::row(
                    [(index + 1).into(), rest, twice, self.bits[index..=index].into()],
                    Emphasis::progress(index, at),
                )
            });
        let column = |index: usize| vec![Cell::new(&self.bits[index..=index], Emphasis::progress(index, at))];
        vec![
            Pane::table(common::working(), table),
            Pane::tape(say::bits(), Tape::around(vec![Text::with_point("0.")], done, done, column)),
        ]
    }
}

struct Summing(Arc<Digits>);

impl Summing {
    fn worth(index: usize) -> Text {
        text!("2^-", index + 1)
    }

    fn sum(&self, done: usize) -> Text {
        Text::Number(value_of(&self.0[..done]), Notation::Decimals)
    }
}

impl Chapter for Summing {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn steps(&self) -> usize {
        self.0.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some(index) = at.checked_sub(1) else { return Step::new(say::summing()) };
        let sentence = if self.0[index] == 1 {
            say::adds(at, Self::worth(index), self.sum(at))
        } else {
            say::adds_nothing(at, self.sum(at))
        };
        Step::new(sentence).routine(true).gives(&[&NUMBER], self.0.len() - at)
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let row = |index: usize| {
            let sum = (index < at).then(|| self.sum(index + 1));
            Cell::row([self.0[index..=index].into(), Self::worth(index), sum.into()], Emphasis::progress(index, at))
        };
        vec![Pane::table(
            common::working(),
            Table::around(vec![common::bit_unit(1u8), common::weight(), common::total()], self.0.len(), at, row),
        )]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let over = dice.pick(level.pick([&[16, 32, 64][..], &[5, 10, 20, 25, 50, 100], &[7, 9, 12, 15, 24, 28]]));
    let above = dice.within(1..=over - 1) | usize::from(level == Level::One);
    let value = if level == Level::Two { format!("0.{:02}", above * 100 / over) } else { format!("{above}/{over}") };
    vec![("value", value), ("digits", level.pick(["6", "6", "8"]).to_owned())]
}
