//! Universal codes for integers (Elias, 1975; Fraenkel and Klein, 1985; Teuhola, 1978): no parameter fits them to a law.

mod words;

use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::integer_code::words::too_large;
use crate::codec::shared::integer_code::{self, INTEGERS, IntegerCode, LARGEST};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, input};
use crate::math::{Dice, Digits};
use crate::problem::common::{BITS, COUNT, DECODE, DECODED, ENCODE_FILE, WORDS};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Kind, Level};
use crate::trace::Step;

static METHOD: Key =
    Key::new("method", Kind::Choice(&["gamma", "delta", "omega", "fibonacci", "exp-golomb"]), say::method_key);
static K: Key = Key::integer("k", 0, 61, Some(0), say::k_key);

const MANY_PARTS: &str = "three parts";

pub(super) static CODEC: Codec = Codec {
    name: "universal",
    title: say::title,
    about: say::about,
    keys: &[&METHOD, &K, &INTEGERS, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&WORDS, &BITS, &DECODED],
    mistakes: &[],
    example: &[("method", "delta"), ("encode", "1 5 19")],
    drill: Drill { draft, points: [&[], &[], &[MANY_PARTS]] },
    on_files: &[],
    solve,
};

#[derive(Clone, Copy)]
enum Universal {
    Gamma,
    Delta,
    Omega,
    Fibonacci,
    ExpGolomb(u32),
}

/// An integer on a number of bits.
type Field = (u64, u32);

fn binary(integer: u64) -> Field {
    (integer, integer.ilog2() + 1)
}

/// 1, 2, 3, 5, 8... as far as they fit.
fn fibonacci() -> impl Iterator<Item = u64> {
    std::iter::successors(Some((1u64, 2u64)), |&(a, b)| Some((b, a.checked_add(b)?))).map(|(a, _)| a)
}

/// The Fibonacci numbers that add up to an integer, greatest first, each with its rank.
fn zeckendorf(mut integer: u64) -> impl Iterator<Item = (usize, u64)> {
    std::iter::from_fn(move || {
        fibonacci().enumerate().take_while(|&(_, term)| term <= integer).last().inspect(|(_, term)| integer -= term)
    })
}

impl Universal {
    /// The parts of a word, last first.
    fn fields(self, integer: u64, mut part: impl FnMut(Field)) {
        match self {
            Self::Gamma => [binary(integer), (0, integer.ilog2())].into_iter().for_each(part),
            Self::ExpGolomb(k) => {
                [binary(integer + (1 << k)), (0, (integer + (1 << k)).ilog2() - k)].into_iter().for_each(part)
            }
            Self::Delta => {
                let length = u64::from(integer.ilog2()) + 1;
                [(integer, integer.ilog2()), binary(length), (0, length.ilog2())].into_iter().for_each(part);
            }
            Self::Omega => {
                part((0, 1));
                std::iter::successors(Some(integer), |&group| Some(group.ilog2().into()))
                    .take_while(|&group| group > 1)
                    .map(binary)
                    .for_each(part);
            }
            Self::Fibonacci => {
                part((1, 1));
                let mut ranks = zeckendorf(integer).map(|(rank, _)| rank as u32 + 1).peekable();
                while let Some(rank) = ranks.next() {
                    part((1, rank - ranks.peek().unwrap_or(&0)));
                }
            }
        }
    }

    fn parts(self, integer: u64) -> Vec<Digits> {
        let mut parts = Vec::new();
        self.fields(integer, |(value, width)| {
            parts.extend((width > 0).then(|| Digits::of_bits(value, width as usize)))
        });
        parts.reverse();
        parts
    }
}

/// The integer whose leading 1 is followed by `width` more bits.
fn after_one(reader: &mut Reader, width: u64) -> Result<u64, Fault> {
    if width > 63 { Err(reader.refuse(too_large()).into()) } else { Ok(1 << width | reader.bits(width as usize)?) }
}

impl IntegerCode for Universal {
    fn least(self) -> u64 {
        u64::from(!matches!(self, Self::ExpGolomb(_)))
    }

    fn length(self, integer: u64) -> u64 {
        let mut length = 0;
        self.fields(integer, |(_, width)| length += u64::from(width));
        length
    }

    fn write(self, integer: u64, out: &mut Digits) {
        self.parts(integer).iter().for_each(|part| out.extend(part));
    }

    fn read(self, reader: &mut Reader) -> Result<u64, Fault> {
        let mut gamma = |extra: u32| {
            reader.run(0).map_err(Fault::from).and_then(|zeros| after_one(reader, zeros as u64 + u64::from(extra)))
        };
        let integer = match self {
            Self::Gamma => gamma(0)?,
            Self::ExpGolomb(k) => gamma(k)? - (1 << k),
            Self::Delta => gamma(0).and_then(|length| after_one(reader, length - 1))?,
            Self::Omega => {
                let mut group = 1;
                while reader.digit()? == 1 {
                    group = after_one(reader, group)?;
                }
                group
            }
            Self::Fibonacci => {
                let (mut terms, mut sum, mut last) = (fibonacci(), 0u64, 0);
                loop {
                    let digit = reader.digit()?;
                    if digit == 1 && last == 1 {
                        break sum;
                    }
                    sum =
                        sum.saturating_add(terms.next().ok_or_else(|| reader.refuse(too_large()))? * u64::from(digit));
                    last = digit;
                }
            }
        };
        if integer > LARGEST { Err(reader.refuse(too_large()).into()) } else { Ok(integer) }
    }

    fn rule(self) -> Text {
        match self {
            Self::Gamma => say::gamma_rule(),
            Self::Delta => say::delta_rule(),
            Self::Omega => say::omega_rule(),
            Self::Fibonacci => say::fibonacci_rule(),
            Self::ExpGolomb(k) => say::exp_golomb_rule(k, 1u64 << k),
        }
    }

    fn header(self) -> Vec<Text> {
        let form = match self {
            Self::Fibonacci => say::terms(),
            Self::ExpGolomb(k) => Text::join([Text::plain(format!("n + {}", 1u64 << k)), say::in_binary()], " "),
            _ => say::in_binary(),
        };
        vec![form, say::parts()]
    }

    fn working(self, integer: u64, word: &[u8]) -> Vec<Text> {
        let (value, width) = binary(integer + if let Self::ExpGolomb(k) = self { 1 << k } else { 0 });
        let form = match self {
            Self::Fibonacci => Text::join(zeckendorf(integer).map(|(_, term)| term), " + "),
            _ => Text::digits(&Digits::of_bits(value, width as usize)),
        };
        // Fibonacci's word is one bit for each number, then the closing 1.
        let (body, end) = word.split_at(word.len() - 1);
        vec![
            form,
            if matches!(self, Self::Fibonacci) {
                Text::join([body, end], " ")
            } else {
                Text::join(&self.parts(integer), " ")
            },
        ]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let (working, length) = (self.working(integer, word), integer.max(1).ilog2() + 1);
        let (form, parts) = (&working[0], &working[1]);
        let reason = match self {
            Self::Gamma => say::gamma(integer, form, length - 1),
            Self::Delta => say::delta(integer, form, length),
            Self::Omega => say::omega(integer, form, self.parts(integer).len() - 1),
            Self::Fibonacci => say::fibonacci(integer, form),
            Self::ExpGolomb(k) => say::exp_golomb(integer, 1u64 << k, form, (integer + (1 << k)).ilog2() - k),
        };
        let sentence = direction.pick(reason.clone().then(say::gives(parts)), say::reads(parts, integer).then(reason));
        Step::new(sentence).point(MANY_PARTS, self.parts(integer).len() > 3)
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let named = job.choice(
        &METHOD,
        [Some(Universal::Gamma), Some(Universal::Delta), Some(Universal::Omega), Some(Universal::Fibonacci), None],
    )?;
    let code = match named {
        Some(code) => code,
        None => Universal::ExpGolomb(job.size(&K)? as u32),
    };
    match integer_code::message(job, code.least())? {
        Some(integers) => integer_code::encode(job, code, integers, &[])?,
        None if job.has(&DECODE) => {}
        None => return Err(Fault::of(&INTEGERS, input::nothing_to_do())),
    }
    integer_code::decode(job, code)
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let method = dice.pick(level.pick([&["gamma"][..], &["delta", "exp-golomb"], &["omega", "fibonacci"]]));
    vec![("method", method.to_owned()), ("encode", drafts::integers(dice, 4, 1..=level.pick([20, 40, 60])))]
}
