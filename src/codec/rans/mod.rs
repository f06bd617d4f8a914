//! Range asymmetric numeral systems (Duda, 2013): the message is one integer, which each symbol multiplies by 1/p.
//!
//! Symbols go in from first to last, and so come out from last to first.

mod story;
mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::arithmetic::words as arithmetic;
use crate::codec::shared::coder::{Counts, Seek, Slice};
use crate::codec::shared::drafts;
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Digits, Limit, Natural, bit_length, index_width, watch};
use crate::problem::common::{COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS, NORMALIZE, RATE, SOURCE};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Message};
use crate::trace::{Output, Replay, Value};

static STATE: Key = Key::integer("state", 0, 1 << 62, Some(0), say::state_key);
static RENORMALIZE: Key = Key::new("renormalize", Kind::Switch, say::renormalize_key);

static STATES: Output = Output::main("states", say::states);

const SHEDS: &str = "sheds bits";

/// Past this many bits in all, the list of states is given only to those who ask for it by name.
const MOST_LISTED_BITS: usize = 1 << 24;

pub(super) static CODEC: Codec = Codec {
    name: "rans",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &STATE, &RENORMALIZE, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&STATES, &MACHINE_BITS, &RATE, &DECODED],
    mistakes: &[],
    example: &[("source", "a=5 b=2 c=1"), ("encode", "bacab")],
    drill: Drill { draft, points: [&[], &[], &[SHEDS]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[("renormalize", "true")] }],
    solve,
};

struct Coder {
    alphabet: Arc<Alphabet>,
    counts: Counts,
    /// Whether the state is kept from the total up to twice it.
    renormalizes: bool,
}

impl Coder {
    /// How many low bits a state sheds before it takes a slice.
    fn excess(&self, state: &Natural, slice: Slice) -> usize {
        if !self.renormalizes {
            return 0;
        }
        let bits = bit_length(state) - (slice.weight.ilog2() as usize + 1);
        bits - usize::from(state >> bits < Natural::from(slice.weight))
    }

    /// Puts a symbol into the state. The bits shed go to `stack`, lowest first.
    fn push(&self, state: &mut Natural, symbol: u32, stack: &mut Digits) {
        let slice = self.counts.slice(symbol);
        for _ in 0..self.excess(state, slice) {
            stack.push(&*state & 1u8);
            *state >>= 1;
        }
        *state = &*state / slice.weight * slice.total + (slice.before + &*state % slice.weight);
    }

    /// Takes the latest symbol out of the state.
    fn pop(&self, state: &mut Natural, reader: &mut Reader) -> Result<u32, Fault> {
        let slot = &*state % self.counts.total();
        let symbol = self.counts.find(Seek::Point(slot));
        let slice = self.counts.slice(symbol);
        *state = &*state / slice.total * slice.weight + (slot - slice.before);
        while self.renormalizes && *state < Natural::from(slice.total) {
            *state = (&*state << 1) + reader.digit()?;
        }
        Ok(symbol)
    }

    /// The bits of a renormalized state.
    fn width(&self) -> usize {
        index_width(2 * self.counts.total())
    }

    fn admit(&self, symbols: usize) -> Result<(), Limit> {
        if !self.renormalizes {
            Limit::NumberBits.admit(Limit::ShortMessage.admit(symbols)? * self.width())?;
        }
        Ok(())
    }
}

/// A message with the state before it, from which every later state can be had again.
struct Run {
    coder: Arc<Coder>,
    message: Message,
    states: Replay<Natural>,
}

impl Run {
    fn new(coder: &Arc<Coder>, message: Message, start: Natural) -> Arc<Self> {
        Arc::new(Self { coder: coder.clone(), states: Replay::new(start, message.len(), 0), message })
    }

    fn state(&self, symbols: usize) -> Natural {
        self.states.at(
            symbols,
            |state, index| self.coder.push(state, self.message[index], &mut Digits::default()),
            Natural::clone,
        )
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (source, message) = job.positive_source_and_message()?;
    if bit_length(&source.total) > 60 {
        return Err(Fault::of(&SOURCE, arithmetic::total_too_large(60u8)));
    }
    let counts = Counts::new(source.weights.iter().filter_map(|weight| u64::try_from(weight).ok()).collect());
    let coder = Arc::new(Coder { alphabet: source.alphabet, counts, renormalizes: job.switch(&RENORMALIZE)? });
    let total = coder.counts.total();
    let start = Natural::from(match job.size(&STATE)? as u64 {
        0 if coder.renormalizes => total,
        state if coder.renormalizes && !(total..2 * total).contains(&state) => {
            return Err(Fault::of(&STATE, say::bad_state(state, total, 2 * total - 1)));
        }
        state => state,
    });
    let digits = job.code_digits(2)?;
    if let Some(message) = message {
        encode(job, &coder, message, start)?;
    } else if digits.is_none() {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    digits.map_or(Ok(()), |digits| decode(job, &coder, &digits))
}

/// The bits are the last state, then the bits shed, latest first: the order in which a decoder needs them.
fn encode(job: &mut Job, coder: &Arc<Coder>, message: Message, start: Natural) -> Result<(), Fault> {
    coder.admit(message.len())?;
    let (mut state, mut stack) = (start.clone(), Digits::default());
    for (index, &symbol) in message.iter().enumerate() {
        watch::tick(index, message.len());
        coder.push(&mut state, symbol, &mut stack);
        Limit::OutputDigits.admit(stack.len())?;
    }
    let head = Digits::of_natural(&state, 2, if coder.renormalizes { coder.width() } else { 1 });
    let bits: Digits = head.iter().chain(stack.iter().rev()).copied().collect();
    let (run, length) = (Run::new(coder, message, start), bits.len());
    if job.request.only.is_none() && !coder.renormalizes && run.message.len() * length > MOST_LISTED_BITS {
        job.note(input::only_by_name(Text::code(STATES.name)));
    } else {
        let run = run.clone();
        job.put(&STATES, || Value::list(run.message.len(), move |index| Value::integer(run.state(index + 1))));
    }
    let outcome = job.put(&MACHINE_BITS, || Value::Word(bits));
    if !coder.renormalizes {
        outcome.follows(&[&STATES], |known| {
            let last = known[0].items()?.iter().next_back()?;
            Some(Value::Word(Digits::of_natural(&last.number().filter(|last| last.is_integer())?.numerator(), 2, 1)))
        });
    }
    job.put_rate(length, run.message.len());
    job.chapter_of(run.message.len(), story::Stacking { run, direction: Direction::Encoding, length });
    Ok(())
}

fn decode(job: &mut Job, coder: &Arc<Coder>, digits: &[u8]) -> Result<(), Fault> {
    let (count, total) = (job.size(&COUNT)?, coder.counts.total());
    coder.admit(count).at(&COUNT)?;
    let mut reader = Reader::new(digits, None);
    let mut state = if coder.renormalizes {
        let state = reader.bits(coder.width())?;
        Some(state)
            .filter(|state| (total..2 * total).contains(state))
            .ok_or_else(|| Fault::of(&DECODE, say::bad_state(state, total, 2 * total - 1)))?
            .into()
    } else {
        Limit::NumberBits.admit(digits.len().saturating_sub(64)).at(&DECODE)?;
        Digits::value(digits)
    };
    let mut message = Vec::with_capacity(count);
    for index in 0..count {
        watch::tick(index, count);
        message.push(
            coder.pop(&mut state, &mut reader).map_err(|_| Fault::of(&DECODE, input::too_few_symbols(index, count)))?,
        );
    }
    message.reverse();
    let run = Run::new(coder, Arc::new(message), state);
    job.put_decoded(&coder.alphabet, &run.message);
    job.chapter_of(count, story::Stacking { run, direction: Direction::Decoding, length: digits.len() });
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let source = drafts::source("abc", dice.shares(3, level.pick([8, 10, 8])));
    let mut draft =
        vec![("source", source), ("encode", drafts::message(dice, "abc", level.pick([3..=3, 4..=5, 5..=6])))];
    draft.extend(level.pick([
        drafts::fixed([("state", "8")]),
        drafts::fixed([("state", "10")]),
        drafts::fixed([("renormalize", "true")]),
    ]));
    draft
}
