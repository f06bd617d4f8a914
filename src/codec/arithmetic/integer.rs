//! Arithmetic coding on integer registers, with fixed or adaptive counts.

use std::sync::Arc;

use super::registers::Working;
use super::{CUMULATIVE, INTERVAL, INTERVALS, PENDING_DROPPED, PRECISION, REGISTER_BITS, Shares, VALUE, words as say};
use crate::codec::shared::coder::{
    Channel, Counts, Decoder, Encoder, MOST_PRECISION, PendingBits, Registers, Scaling, Slice,
};
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Stream;
use crate::math::{Alphabet, Digits, Limit, Natural, Symbol, bit_length, ceil_log, index_width, watch};
use crate::problem::common::{BITS, COUNT, DECODE, SOURCE, UPDATED_FIRST};
use crate::problem::{Fault, Job, Message};
use crate::trace::{Ruling, Value};

#[derive(Clone)]
pub(super) struct Setup {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) counts: Counts,
    pub(super) precision: u32,
    /// For adaptive counts, the total at which they are halved.
    pub(super) ceiling: Option<u64>,
}

impl Setup {
    fn read(job: &mut Job, shares: &Shares) -> Result<Self, Fault> {
        let (counts, needed) = match shares {
            Shares::Adaptive(counts, alphabet) => (counts.clone(), index_width(4 * alphabet.len() as u64)),
            Shares::Fixed(_, source) if bit_length(&source.total) > MOST_PRECISION as usize - 2 => {
                return Err(Fault::of(&SOURCE, say::total_too_large(MOST_PRECISION - 2)));
            }
            Shares::Fixed(_, source) => {
                let counts = source.weights.iter().filter_map(|weight| u64::try_from(weight).ok()).collect();
                (
                    Counts::new(counts),
                    ceil_log(2, &(&source.total * 4u8), source.weights.iter().min().unwrap_or(&Natural::ONE)),
                )
            }
        };
        let is_adaptive = matches!(shares, Shares::Adaptive(..));
        let precision = job
            .integer(&PRECISION)?
            .map_or(if is_adaptive { needed.max(16) } else { needed }, |precision| precision as usize);
        if precision < needed {
            return Err(Fault::of(&PRECISION, say::too_coarse(precision, needed)));
        }
        Ok(Self {
            alphabet: shares.alphabet().clone(),
            counts,
            precision: precision as u32,
            ceiling: is_adaptive.then(|| 1 << (precision - 2)),
        })
    }
}

/// One symbol through the coder.
#[derive(Clone, Copy)]
pub(super) struct Coded {
    pub(super) slice: Slice,
    pub(super) scaling: Scaling,
    pub(super) halved: bool,
}

struct Run {
    counts: Counts,
    registers: Registers,
    bounds: Log<[u64; 2]>,
    events: Log<Coded>,
}

/// Counts a symbol. If the total then reaches `ceiling`, all counts are halved: says whether.
pub(super) fn raise_within(counts: &mut Counts, symbol: Symbol, ceiling: u64) -> bool {
    counts.raise(symbol);
    let is_full = counts.total() >= ceiling;
    if is_full {
        counts.halve();
    }
    is_full
}

fn run(job: &mut Job, setup: &Setup, channel: &mut impl Channel) -> Result<Run, Fault> {
    let (mut counts, mut bounds, mut events) =
        (setup.counts.clone(), Log::new(job.wants(&INTERVALS)), Log::new(job.traces(channel.symbols())));
    let updates_first = job.makes_mistake(&UPDATED_FIRST);
    let mut halvings = 0;
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        let symbol = counts.find(channel.seek(counts.total()));
        let raise = |counts: &mut Counts, now: bool| {
            setup.ceiling.is_some_and(|ceiling| now && raise_within(counts, symbol, ceiling))
        };
        raise(&mut counts, updates_first);
        let slice = counts.slice(symbol);
        let scaling = channel.take(slice);
        let halved = raise(&mut counts, !updates_first);
        if halved {
            halvings += 1;
            Limit::Work.admit(halvings * 4 * counts.counts().len())?;
        }
        channel.found(symbol)?;
        bounds.see(|| [scaling.narrowed.low, scaling.narrowed.high]);
        events.see(|| Coded { slice, scaling, halved });
    }
    Ok(Run { counts, registers: channel.registers(), bounds, events })
}

pub(super) fn solve(job: &mut Job, shares: &Shares, message: Option<Message>) -> Result<(), Fault> {
    let setup = Setup::read(job, shares)?;
    job.put(&REGISTER_BITS, || Value::integer(setup.precision));
    let encodes = message.is_some();
    if let Some(message) = message {
        let rule = if job.makes_mistake(&PENDING_DROPPED) { PendingBits::Dropped } else { PendingBits::Written };
        let mut encoder = Encoder::with_rule(setup.precision, &message, rule);
        let run = run(job, &setup, &mut encoder)?;
        let words = Arc::new(encoder.finish_with_low());
        job.put(&BITS, || Value::Stream(words.clone()));
        job.put_rate(words.digits.len(), message.len());
        conclude(job, &setup, run, message, Stream::Written(words), true);
    }
    let value = job.optional(&VALUE, |raw| raw.fraction())?;
    if value.is_none() && !job.has(&DECODE) {
        return Ok(());
    }
    let count = job.size(&COUNT)?;
    // No symbol uses up more bits than a register has.
    let of_value = value.map(|(value, _)| {
        let length = Limit::NumberBits
            .admit((count + 1) * setup.precision as usize)
            .map_err(|limit| Fault { key: Some(&COUNT), ..limit.into() })?;
        Ok::<_, Fault>(Arc::new(Digits::of_fraction(&value.numerator(), value.denominator(), 2, length)))
    });
    let digits = of_value.transpose()?.or(job.fraction_digits()?).unwrap_or_default();
    let mut decoder = Decoder::new(setup.precision, &digits, count, false);
    let run = run(job, &setup, &mut decoder)?;
    let decoded = Arc::new(decoder.finish());
    job.put_decoded(&setup.alphabet, &decoded);
    conclude(job, &setup, run, decoded, Stream::Read(digits), !encodes);
    Ok(())
}

/// Adds the trace of a run, and its results if it `reports`.
fn conclude(job: &mut Job, setup: &Setup, run: Run, message: Message, stream: Stream, reports: bool) {
    let pair = |bounds: [u64; 2]| Value::Tuple(bounds.map(Value::integer).into());
    if reports {
        let bounds = run.bounds.events().unwrap_or_default();
        let sums =
            Arc::new(crate::codec::shared::pieces::starts(run.counts.counts().iter().map(|&count| count as usize)));
        // The 0 that they start with may go without saying.
        job.put(&CUMULATIVE, || Value::integers(&sums)).judged_by(move |given| {
            (given.each(|sum| Some(sum.to_u64()? as usize))? == sums[1..]).then(Ruling::default)
        });
        job.put(&INTERVALS, || Value::list(bounds.len(), move |index| pair(bounds[index])));
        job.put(&INTERVAL, || pair([run.registers.low, run.registers.high]));
    }
    if let Some(events) = run.events.events() {
        job.chapter(Working::new(setup.clone(), message, events, stream));
    }
}
