//! Arithmetic coding on exact intervals, with or without scaling.

use std::sync::Arc;

use super::nesting::Nesting;
use super::{INTERVAL, INTERVALS, MIDDLE, PENDING_DROPPED, Rescale, SHORTEST, Shares, TAG, VALUE};
use crate::codec::shared::coder::{BitWriter, PendingBits};
use crate::codec::shared::tape::Stream;
use crate::lang::{Text, input};
use crate::math::{Digits, Interval, Limit, Natural, Number, Symbol, Words, bit_length, ceil_log, first_where, watch};
use crate::problem::common::{BITS, COUNT, DECODE, UPDATED_FIRST};
use crate::problem::{At, Fault, Job, Message};
use crate::trace::{Replay, Ruling, Value};

/// Past this many bits in all, the list of intervals is given only to those who ask for it by name.
const MOST_LISTED_BITS: usize = 1 << 24;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Event {
    /// The symbol of this index narrows the interval.
    Symbol(usize),
    Scaling(Rescale),
}

/// Where a number lies within the interval, as a fraction of its width. Scaling does not move it.
#[derive(Clone)]
pub(super) struct Position {
    pub(super) above: Natural,
    pub(super) over: Natural,
}

impl Position {
    fn symbol(&self, shares: &Shares) -> Symbol {
        shares.find(&(&self.above * shares.total() / &self.over))
    }

    fn narrow(&mut self, [before, weight, total]: &[Natural; 3]) {
        self.above = &self.above * total - &self.over * before;
        self.over *= weight;
    }
}

#[derive(Clone)]
pub(super) struct State {
    pub(super) shares: Shares,
    pub(super) interval: Interval,
    /// Of the number being decoded.
    pub(super) position: Option<Position>,
    /// The known mistake of counting a symbol before coding it.
    updates_first: bool,
}

impl State {
    #[inline]
    pub(super) fn apply(&mut self, event: Event, message: &[Symbol]) {
        let interval = &mut self.interval;
        match event {
            Event::Symbol(index) => {
                if self.updates_first {
                    self.shares.count(message[index]);
                }
                let slice = self.shares.slice(message[index]);
                interval.narrow(&slice[0], &slice[1], &slice[2]);
                self.position.iter_mut().for_each(|position| position.narrow(&slice));
                if !self.updates_first {
                    self.shares.count(message[index]);
                }
            }
            Event::Scaling(rescale) => {
                // S3 takes half of `over` away, which must then be even.
                let extra = usize::from(rescale == Rescale::S3 && interval.over.trailing_zeros() == Some(0));
                interval.over <<= extra;
                interval.low <<= 1 + extra;
                interval.width <<= 1 + extra;
                match rescale {
                    Rescale::S1 => {}
                    Rescale::S2 => interval.low -= &interval.over,
                    Rescale::S3 => interval.low -= &interval.over >> 1,
                }
            }
        }
    }

    fn due_scaling(&self, middle: bool) -> Option<Rescale> {
        let (low, high, over) = (&self.interval.low, self.interval.high(), &self.interval.over);
        if &high << 1 <= *over {
            Some(Rescale::S1)
        } else if low << 1 >= *over {
            Some(Rescale::S2)
        } else {
            (middle && low << 2 >= *over && high << 2 <= over * 3u8).then_some(Rescale::S3)
        }
    }
}

/// An event, with the S3 scalings pending and the bits written once it has happened.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub(super) event: Event,
    pub(super) pending: usize,
    pub(super) written: usize,
}

/// A message taken through the coder. Any state along the way can be had again.
pub(super) struct Run {
    pub(super) message: Message,
    pub(super) moments: Vec<Moment>,
    /// For each symbol, the index of its moment.
    pub(super) narrowings: Vec<usize>,
    /// `None` without scaling; else whether S3 is used.
    pub(super) middle: Option<bool>,
    pub(super) last: Interval,
    states: Replay<State>,
}

impl Run {
    /// Also gives the bits that the scalings wrote, with their ending.
    fn new(job: &Job, start: State, message: Message, middle: Option<bool>) -> Result<(Arc<Self>, Words), Fault> {
        let mut state = start.clone();
        let (mut moments, mut narrowings) = (Vec::new(), Vec::new());
        let rule = if job.makes_mistake(&PENDING_DROPPED) { PendingBits::Dropped } else { PendingBits::Written };
        let mut writer = BitWriter::new(rule);
        for index in 0..message.len() {
            watch::tick(index, message.len());
            narrowings.push(moments.len());
            let mut next = Some(Event::Symbol(index));
            while let Some(event) = next {
                state.apply(event, &message);
                match event {
                    Event::Symbol(_) => {}
                    Event::Scaling(Rescale::S1) => writer.write(0),
                    Event::Scaling(Rescale::S2) => writer.write(1),
                    Event::Scaling(Rescale::S3) => writer.add_pending(1),
                }
                moments.push(Moment { event, pending: writer.pending(), written: writer.bits_written() });
                next = middle.and_then(|middle| state.due_scaling(middle)).map(Event::Scaling);
            }
            writer.end_symbol()?;
        }
        writer.write(1);
        let words = writer.finish();
        let states = Replay::new(start, moments.len(), state.shares.alphabet().len() * 16);
        Ok((Arc::new(Self { message, moments, narrowings, middle, last: state.interval, states }), words))
    }

    /// The state once `events` events have happened.
    pub(super) fn state<T>(&self, events: usize, read: impl FnOnce(&State) -> T) -> T {
        self.states.at(events, |state, index| state.apply(self.moments[index].event, &self.message), read)
    }

    pub(super) fn tag(&self) -> Number {
        Number::ratio(&self.last.low + self.last.high(), &self.last.over << 1)
    }

    /// ⌈−log2 width⌉ + 1.
    pub(super) fn tag_length(&self) -> usize {
        ceil_log(2, &self.last.over, &self.last.width) + 1
    }

    /// The shortest binary fraction inside the last interval.
    pub(super) fn shortest(&self) -> Digits {
        let Interval { low, over, .. } = &self.last;
        let first_from_low = |length: usize| ((low << length) + over - 1u8) / over;
        let length =
            first_where(1..self.tag_length(), |length| first_from_low(length) * over < self.last.high() << length);
        Digits::of_natural(&first_from_low(length), 2, length)
    }
}

/// Refuses a message whose numbers would be too large, before any is made.
fn admit(shares: &Shares, symbols: usize) -> Result<usize, Limit> {
    let total =
        shares.total() + if matches!(shares, Shares::Adaptive(..)) { Limit::ShortMessage.admit(symbols)? } else { 0 };
    Limit::NumberBits.admit(Limit::ShortMessage.admit(symbols)?.saturating_mul(bit_length(&total)))
}

pub(super) fn solve(job: &mut Job, shares: Shares, message: Option<Message>, scaled: bool) -> Result<(), Fault> {
    let middle = if scaled { Some(job.switch(&MIDDLE)?) } else { None };
    let start =
        State { shares, interval: Interval::UNIT, position: None, updates_first: job.makes_mistake(&UPDATED_FIRST) };
    let encodes = message.is_some();
    if let Some(message) = message {
        admit(&start.shares, message.len())?;
        let (run, words) = Run::new(job, start.clone(), message, middle)?;
        put_intervals(job, &run, &start.shares);
        let words = if scaled { Arc::new(words) } else { put_tag(job, &run, &start.shares)? };
        if scaled {
            job.put(&BITS, || Value::Stream(words.clone()));
        }
        job.put_rate(words.digits.len(), run.message.len());
        job.chapter(Nesting { run, stream: Stream::Written(words), value: None });
    }
    let digits = job.fraction_digits()?;
    let value = job.optional(&VALUE, |raw| raw.fraction())?;
    let mut position = match (&digits, &value) {
        (Some(digits), _) => {
            Limit::NumberBits.admit(digits.len().saturating_sub(2)).at(&DECODE)?;
            Position { above: Digits::value(digits), over: Natural::ONE << digits.len() }
        }
        (_, Some((value, _))) => Position { above: value.numerator(), over: value.denominator().clone() },
        _ => return Ok(()),
    };
    let count = job.size(&COUNT)?;
    admit(&start.shares, count).at(&COUNT)?;
    let start = State { position: Some(position.clone()), updates_first: false, ..start };
    let (mut shares, mut decoded) = (start.shares.clone(), Vec::new());
    for index in 0..count {
        watch::tick(index, count);
        let symbol = position.symbol(&shares);
        position.narrow(&shares.slice(symbol));
        shares.count(symbol);
        decoded.push(symbol);
    }
    let decoded = Arc::new(decoded);
    job.put_decoded(shares.alphabet(), &decoded);
    if job.request.trace || (!encodes && (job.wants(&INTERVALS) || job.wants(&INTERVAL))) {
        let (run, _) = Run::new(job, start, decoded, middle)?;
        if !encodes {
            put_intervals(job, &run, &shares);
        }
        job.chapter(Nesting { run, stream: Stream::Read(digits.unwrap_or_default()), value });
    }
    Ok(())
}

fn put_intervals(job: &mut Job, run: &Arc<Run>, shares: &Shares) {
    let notation = shares.notation();
    if job.request.only.is_none() && run.message.len() * bit_length(&run.last.over) > MOST_LISTED_BITS {
        job.note(input::only_by_name(Text::code(INTERVALS.name)));
    } else {
        let run = run.clone();
        let interval = move |run: &Run, index: usize| {
            run.state(run.narrowings[index] + 1, |state| Arc::new(state.interval.clone()))
        };
        job.put(&INTERVALS, || {
            Value::list(run.message.len(), move |index| Value::Interval(interval(&run, index), notation))
        });
    }
    let outcome = job.put(&INTERVAL, || Value::Interval(Arc::new(run.last.clone()), notation));
    if run.middle.is_none() {
        outcome.follows(&[&INTERVALS], move |known| {
            Some(Value::Interval(Arc::new(known[0].items()?.iter().last()?.interval()?), notation))
        });
    }
}

fn midpoint_bits(interval: &Interval) -> Option<Digits> {
    let (midpoint, over) = (&interval.low + interval.high(), &interval.over << 1);
    (midpoint < over)
        .then(|| Digits::of_fraction(&midpoint, &over, 2, ceil_log(2, &interval.over, &interval.width) + 1))
}

/// The results that come from the last interval. Gives the bits.
fn put_tag(job: &mut Job, run: &Arc<Run>, shares: &Shares) -> Result<Arc<Words>, Fault> {
    let notation = shares.notation();
    job.put(&TAG, || Value::Exact(run.tag(), notation)).follows(&[&INTERVAL], move |known| {
        let interval = known[0].interval()?;
        Some(Value::Exact(Number::ratio(&interval.low + interval.high(), interval.over << 1), notation))
    });
    let bits = midpoint_bits(&run.last).unwrap_or_default();
    job.put(&BITS, || Value::Word(bits.clone()))
        .follows(&[&INTERVAL], |known| midpoint_bits(&known[0].interval()?).map(Value::Word));
    let known = run.clone();
    // Both 0 and 1 may lie inside; longer fractions cannot tie.
    job.put(&SHORTEST, || Value::Word(run.shortest())).judged_by(move |given| {
        (given.as_digits()? == [1] && known.last.low.is_zero() && known.last.high() << 1 > known.last.over)
            .then(Ruling::default)
    });
    Ok(Arc::new(Words::gather([bits])?))
}
