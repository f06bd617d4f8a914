//! The tables in which a message is coded by hand, a row for each symbol.

use std::sync::Arc;

use super::keys::STOP;
use super::results::INTERVALS;
use super::timeline::Timeline;
use super::words as say;
use crate::codec::shared::coder::Registers;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Name, Number, Symbol, bit_length};
use crate::problem::common::BITS;
use crate::problem::{Job, Message};
use crate::trace::{Value, Worksheet};

/// No one works by hand on an interval with a longer denominator.
const MOST_BITS_BY_HAND: usize = 1024;

/// For the intervals and the bits, once they are put.
pub(super) fn declare_exact(job: &mut Job, timeline: &Arc<Timeline>, direction: Direction) {
    let rows = Rows { alphabet: timeline.alphabet.clone(), message: timeline.message.clone(), direction };
    let timeline = timeline.clone();
    rows.declare(job, move |row| {
        let divided = timeline.interval(*timeline.narrowings.get(row)?);
        let is_short = bit_length(&divided.over) <= MOST_BITS_BY_HAND;
        is_short.then(|| Value::Exact(Number::ratio(divided.width, divided.over), timeline.notation))
    });
}

/// The same, for registers of `precision` bits.
pub(super) fn declare_on_integers(job: &mut Job, rows: &Rows, precision: u32) {
    let intervals = intervals_of(job);
    rows.declare(job, move |row| {
        let mut divided = Registers::new(precision);
        if row > 0 {
            let previous = intervals.as_ref()?.item(row - 1)?;
            divided.low = previous.item(0)?.to_u64()?;
            divided.high = previous.item(1)?.to_u64()?;
        }
        while let Some(rescale) = divided.due_rescale() {
            divided.rescale(rescale);
        }
        Some(Value::integer(divided.range()))
    });
}

pub(super) fn of_sums(alphabet: &Arc<Alphabet>) -> Worksheet {
    let alphabet = alphabet.clone();
    Worksheet::of_items([Text::formula("F")]).given(say::up_to(), move |row| match row.checked_sub(1) {
        None => common::start(),
        Some(symbol) => alphabet.name(symbol as Symbol).into(),
    })
}

/// A message, and the way that it is coded.
#[derive(Clone)]
pub(super) struct Rows {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) message: Message,
    pub(super) direction: Direction,
}

impl Rows {
    /// `width` is that of the interval which a row's symbol divides.
    fn declare(&self, job: &mut Job, width: impl Fn(usize) -> Option<Value> + Send + Sync + 'static) {
        let has_end_symbol = job.has(&STOP);
        if let Some(outcome) = job.outcome(&INTERVALS) {
            outcome.answered_in(self.of_intervals(has_end_symbol).working(say::width(), width));
        }
        // Bits that come from the last interval alone are one word, and have no table.
        let intervals = intervals_of(job);
        if let Some(outcome) = job.outcome(&BITS)
            && matches!(outcome.value, Some(Value::Stream(_)))
            && !self.message.is_empty()
        {
            outcome.answered_in(self.of_bits(intervals));
        }
    }

    /// A row for the bits that each symbol's scalings write, which may be none. The last also has the ending.
    fn of_bits(&self, intervals: Option<Value>) -> Worksheet {
        let rows = self.clone();
        let mut worksheet = Worksheet::of_items([common::output()]).given(common::symbol(), move |row| {
            let is_last = row + 1 == rows.message.len();
            Text::from(rows.name(row)).then_if(is_last, || Text::from("+").then(say::end_row()))
        });
        for (heading, place) in [(say::low(), "1"), (say::high(), "2")] {
            let intervals = intervals.clone();
            worksheet = worksheet.working(heading, move |row| {
                let interval = intervals.as_ref()?.item(row).filter(|interval| !interval.is_long())?;
                interval.child(place).map(|(_, bound)| bound)
            });
        }
        worksheet
    }

    /// An encoder is given its symbols, where a decoder works them out, and with an end symbol their number too.
    fn of_intervals(&self, has_end_symbol: bool) -> Worksheet {
        let rows = self.clone();
        let worksheet = Worksheet::of_items([say::low(), say::high()]);
        match self.direction {
            Direction::Encoding => worksheet.given(common::symbol(), move |row| rows.name(row).into()),
            Direction::Decoding => {
                let worksheet = worksheet.working(common::symbol(), move |row| Some(Value::Name(rows.name(row))));
                if has_end_symbol { worksheet.open_ended() } else { worksheet }
            }
        }
    }

    fn name(&self, row: usize) -> Name {
        self.alphabet.name(self.message[row])
    }
}

fn intervals_of(job: &mut Job) -> Option<Value> {
    job.outcome(&INTERVALS)?.value.clone()
}
