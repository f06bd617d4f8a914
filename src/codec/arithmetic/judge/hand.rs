//! The three methods as they are worked on paper: on any bounds, and with a student's habits.

use std::sync::Arc;

use super::model::Model;
use super::span::{Span, floor, rounded};
use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::algorithm::tag;
use crate::codec::arithmetic::algorithm::tally::Tally;
use crate::codec::shared::coder::{MOST_PRECISION, Rescale};
use crate::math::{Alphabet, Digits, Natural, Notation, Number, Symbol};
use crate::trace::Value;

/// A student's interval may be one that no doubling widens, or brings back within the whole.
const MOST_SCALINGS: usize = 256;

/// One departure from the rules.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Habit {
    Careful,
    /// To so many decimals.
    RoundsBounds(usize),
    RoundsShares(usize),
    HighFromNewLow,
    LowNotAdded,
    NeverCounts,
    NeverScales,
    ScalesOnce,
    PendingAlike,
    HighNotLowered,
    WidthNotRaised,
    RoundsToNearest,
    HighTakesZero,
}

#[derive(Clone)]
pub(crate) struct Hand {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) notation: Notation,
    /// Before the first symbol.
    pub(super) model: Model,
    pub(super) scalings: Scalings,
    /// `None` unless it works on integers.
    pub(super) precision: Option<u32>,
    pub(super) habit: Habit,
}

impl Hand {
    pub(crate) fn exact(shares: &Shares, scalings: Scalings) -> Self {
        Self {
            alphabet: shares.alphabet().clone(),
            notation: shares.notation(),
            model: Model::Exact(shares.clone()),
            scalings,
            precision: None,
            habit: Habit::Careful,
        }
    }

    pub(crate) fn on_integers(alphabet: &Arc<Alphabet>, tally: &Tally, precision: u32) -> Self {
        Self {
            alphabet: alphabet.clone(),
            notation: Notation::Counts,
            model: Model::Integer(tally.clone()),
            scalings: Scalings::HalvesAndMiddle,
            precision: Some(precision),
            habit: Habit::Careful,
        }
    }

    pub(super) fn with(&self, habit: Habit) -> Self {
        Self { habit, ..self.clone() }
    }

    /// With a student's size of registers, if a coder can have it.
    pub(super) fn with_precision(&self, given: &Value) -> Option<Self> {
        let bits = given.to_u64().filter(|bits| (2..=MOST_PRECISION.into()).contains(bits))?;
        Some(Self { precision: Some(bits as u32), ..self.clone() })
    }

    pub(super) fn is_scaled(&self) -> bool {
        self.scalings != Scalings::Never
    }

    pub(super) fn is_on_integers(&self) -> bool {
        self.precision.is_some()
    }

    /// The interval before the first symbol.
    pub(super) fn whole(&self) -> Span {
        Span { low: Number::ZERO, end: Number::whole(Natural::ONE << self.precision.unwrap_or(0) as usize) }
    }

    /// The interval that each symbol leaves, before any scaling. Those that are `written` are taken as they stand.
    /// `None` if one is empty.
    pub(super) fn intervals(&self, message: &[Symbol], written: &[Option<Span>]) -> Option<Vec<Span>> {
        let mut model = self.model.clone();
        let mut interval = self.whole();
        let mut intervals = Vec::new();
        for (index, &symbol) in message.iter().enumerate() {
            let narrowed = match written.get(index) {
                Some(Some(written)) => written.clone(),
                _ => self.narrow(&interval, &model.share(symbol)),
            };
            if narrowed.is_empty() {
                return None;
            }
            interval = self.scaled(&narrowed);
            intervals.push(narrowed);
            self.count(&mut model, symbol);
        }
        Some(intervals)
    }

    fn count(&self, model: &mut Model, symbol: Symbol) {
        if self.habit != Habit::NeverCounts {
            model.count(symbol);
        }
    }

    pub(super) fn narrow(&self, interval: &Span, share: &Span) -> Span {
        let width = match self.habit {
            Habit::WidthNotRaised => interval.width() - &Number::ONE,
            _ => interval.width(),
        };
        let to_low = self.part(&width, &share.low);
        let to_end = self.part(&width, &share.end);
        let low = &interval.low + &to_low;
        let end = &interval.low + &to_end;
        match self.habit {
            Habit::RoundsBounds(places) => Span { low, end }.rounded(places),
            Habit::HighFromNewLow => Span { end: &low + &to_end, low },
            Habit::LowNotAdded => Span { low: to_low, end: to_end },
            Habit::HighNotLowered => Span { low, end: end + &Number::ONE },
            _ => Span { low, end },
        }
    }

    /// `width × F`.
    fn part(&self, width: &Number, sum: &Number) -> Number {
        match self.habit {
            Habit::RoundsShares(places) => width * &rounded(sum, places),
            Habit::RoundsToNearest => rounded(&(width * sum), 0),
            _ if self.is_on_integers() => floor(&(width * sum)),
            _ => width * sum,
        }
    }

    /// The symbol whose share of an interval holds a number.
    pub(super) fn owner(&self, model: &Model, interval: &Span, number: &Number) -> Option<Symbol> {
        self.alphabet.symbols().find(|&symbol| self.narrow(interval, &model.share(symbol)).holds(number))
    }

    pub(super) fn scaled(&self, interval: &Span) -> Span {
        self.scale(interval).0
    }

    /// The interval once it is scaled, and the scalings that it took.
    pub(super) fn scale(&self, interval: &Span) -> (Span, Vec<Rescale>) {
        let most = match self.habit {
            Habit::NeverScales => 0,
            Habit::ScalesOnce => 1,
            _ => MOST_SCALINGS,
        };
        let mut interval = interval.clone();
        let mut scalings = Vec::new();
        while scalings.len() < most
            && let Some(rescale) = self.due(&interval)
        {
            interval = Span { low: self.double(&interval.low, rescale), end: self.double(&interval.end, rescale) };
            if self.habit == Habit::HighTakesZero {
                interval.end = &interval.end - &Number::ONE;
            }
            scalings.push(rescale);
        }
        (interval, scalings)
    }

    pub(super) fn due(&self, interval: &Span) -> Option<Rescale> {
        let has_middle = self.scalings == Scalings::HalvesAndMiddle;
        if !self.is_scaled() {
            None
        } else if interval.end <= self.quarters(2) {
            Some(Rescale::S1)
        } else if interval.low >= self.quarters(2) {
            Some(Rescale::S2)
        } else if has_middle && interval.low >= self.quarters(1) && interval.end <= self.quarters(3) {
            Some(Rescale::S3)
        } else {
            None
        }
    }

    pub(super) fn double(&self, number: &Number, rescale: Rescale) -> Number {
        let start_of_half = match rescale {
            Rescale::S1 => Number::ZERO,
            Rescale::S2 => self.quarters(2),
            Rescale::S3 => self.quarters(1),
        };
        (number - &start_of_half) * &Number::whole(2u8)
    }

    fn quarters(&self, count: u8) -> Number {
        self.whole().end * &Number::ratio(count, 4u8)
    }

    /// The last interval, once it is scaled.
    pub(super) fn last(&self, intervals: &[Span]) -> Span {
        match intervals.last() {
            Some(last) => self.scaled(last),
            None => self.whole(),
        }
    }

    /// The bits that these intervals lead to.
    pub(super) fn code(&self, intervals: &[Span]) -> Option<Digits> {
        let last = self.last(intervals);
        match self.precision {
            None if !self.is_scaled() => tag::midpoint_bits(&last.interval()?),
            None => Some(self.write(intervals, &[1])),
            Some(precision) => {
                let low = last.low.to_u64().filter(|low| low >> precision == 0)?;
                Some(self.write(intervals, &Digits::of_bits(low, precision as usize)))
            }
        }
    }

    /// The bits of the scalings, then those of an ending.
    pub(super) fn write(&self, intervals: &[Span], ending: &[u8]) -> Digits {
        let mut scalings = Vec::new();
        for interval in intervals {
            scalings.extend(self.scale(interval).1);
        }
        // A bit of the ending releases the pending ones, as that of a scaling does.
        scalings.extend(ending.iter().map(|&bit| if bit == 0 { Rescale::S1 } else { Rescale::S2 }));

        let mut bits = Digits::default();
        let mut pending = 0;
        for rescale in scalings {
            if rescale == Rescale::S3 {
                pending += 1;
                continue;
            }
            let bit = u8::from(rescale == Rescale::S2);
            bits.push(bit);
            bits.push_run(if self.habit == Habit::PendingAlike { bit } else { 1 - bit }, pending);
            pending = 0;
        }
        bits
    }

    /// `None` if the fraction falls in no share.
    pub(super) fn decode(&self, fraction: &Number, count: usize) -> Option<Vec<Symbol>> {
        let mut model = self.model.clone();
        let mut interval = self.whole();
        let mut tag = fraction * &interval.end;
        let mut message = Vec::new();
        for _ in 0..count {
            let symbol = self.owner(&model, &interval, &tag)?;
            let (scaled, scalings) = self.scale(&self.narrow(&interval, &model.share(symbol)));
            interval = scaled;
            for rescale in scalings {
                tag = self.double(&tag, rescale);
            }
            self.count(&mut model, symbol);
            message.push(symbol);
        }
        Some(message)
    }

    /// An interval of ours, or the bounds in an answer.
    pub(super) fn read(&self, interval: &Value) -> Option<Span> {
        let low = interval.child("1")?.1.number()?.clone();
        let high = interval.child("2")?.1.number()?.clone();
        let end = if self.is_on_integers() { high + &Number::ONE } else { high };
        Some(Span { low, end })
    }

    /// As a result has it.
    pub(super) fn value(&self, interval: &Span) -> Option<Value> {
        if !self.is_on_integers() {
            return Some(Value::Interval(Arc::new(interval.interval()?), self.notation));
        }
        let bounds = [interval.low.clone(), &interval.end - &Number::ONE];
        Some(Value::Tuple(bounds.map(|bound| Value::Exact(bound, Notation::Counts)).into()))
    }

    pub(super) fn list(&self, intervals: &[Span]) -> Option<Value> {
        let values = intervals.iter().map(|interval| self.value(interval));
        Some(Value::List(values.collect::<Option<_>>()?))
    }
}
