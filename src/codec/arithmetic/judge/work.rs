//! A message and its coder, and the other ways in which a student may have gone through it.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::hand::{Habit, Hand};
use super::model::Model;
use super::span::Span;
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::results::{CUMULATIVE, REGISTER_BITS};
use crate::lang::Text;
use crate::math::{Number, Symbol, bit_length};
use crate::problem::Message;
use crate::trace::{Outcome, Value};

/// Past these sizes nobody has worked by hand, and reducing each fraction would be slow.
const MOST_SYMBOLS: usize = 40;
const MOST_ALPHABET: usize = 256;
const MOST_SHARE_BITS: usize = 128;
const MOST_TAG_BITS: usize = 4096;

/// The numbers of decimals that people keep.
pub(super) const PLACES: RangeInclusive<usize> = 2..=6;

pub(crate) struct Work {
    pub(super) hand: Hand,
    pub(super) message: Message,
    /// The number that the message was decoded from. `None` for an encoder.
    pub(super) received: Option<Position>,
}

/// What a student has before them at one symbol.
pub(super) struct Turn {
    pub(super) model: Model,
    /// Once it is scaled.
    pub(super) interval: Span,
}

impl Work {
    pub(super) fn is_by_hand(&self) -> bool {
        let has_short_shares = match &self.hand.model {
            Model::Exact(shares) => bit_length(&shares.total()) <= MOST_SHARE_BITS,
            _ => true,
        };
        has_short_shares && self.message.len() <= MOST_SYMBOLS && self.hand.alphabet.len() <= MOST_ALPHABET
    }

    pub(super) fn intervals(&self, hand: &Hand) -> Option<Vec<Span>> {
        if self.is_by_hand() { hand.intervals(&self.message, &[]) } else { None }
    }

    /// A student's list, if it is of a size to go on from.
    pub(super) fn read_list(&self, list: &Value) -> Option<Vec<Span>> {
        if !self.is_by_hand() || list.items()?.len() > 2 * MOST_SYMBOLS {
            return None;
        }
        list.each(|interval| self.hand.read(interval))
    }

    /// Where each symbol starts from, for one who wrote these intervals. There are as many as both lists reach.
    pub(super) fn turns(&self, intervals: &[Span], message: &[Symbol]) -> Vec<Turn> {
        let mut turn = Turn { model: self.hand.model.clone(), interval: self.hand.whole() };
        let mut turns = Vec::new();
        for (interval, &symbol) in intervals.iter().zip(message) {
            let mut model = turn.model.clone();
            model.count(symbol);
            turns.push(turn);
            turn = Turn { model, interval: self.hand.scaled(interval) };
        }
        turns
    }

    /// The intervals of those who keep so many decimals: in the bounds as they go, in the shares, or only on paper.
    pub(super) fn rounded_intervals(&self, places: usize) -> Vec<Vec<Span>> {
        let Some(exact) = self.intervals(&self.hand).filter(|_| !self.hand.is_on_integers()) else { return Vec::new() };
        let mut ways = vec![exact.iter().map(|interval| interval.rounded(places)).collect::<Vec<_>>()];
        for habit in [Habit::RoundsBounds(places), Habit::RoundsShares(places)] {
            ways.extend(self.intervals(&self.hand.with(habit)));
        }
        ways.retain(|way| *way != exact && !way.iter().any(Span::is_empty));
        ways
    }

    /// As `rounded_intervals`, for any usual number of decimals.
    pub(super) fn all_rounded_intervals(&self) -> impl Iterator<Item = Vec<Span>> {
        PLACES.flat_map(|places| self.rounded_intervals(places))
    }

    /// What a number would be decoded as.
    pub(super) fn decode(&self, hand: &Hand, tag: &Position) -> Option<Vec<Symbol>> {
        hand.decode(&self.fraction(tag)?, self.message.len())
    }

    pub(super) fn fraction(&self, tag: &Position) -> Option<Number> {
        let is_short = self.is_by_hand() && bit_length(&tag.over) <= MOST_TAG_BITS;
        is_short.then(|| Number::ratio(tag.above.clone(), tag.over.clone()))
    }

    pub(super) fn message_value(&self, message: Vec<Symbol>) -> Value {
        Value::Message(Value::symbols(&self.hand.alphabet, &Arc::new(message)))
    }

    pub(super) fn name(&self, symbol: Symbol) -> Text {
        self.hand.alphabet.name(symbol).into()
    }

    /// A function of this work and an answer, in the form that an `Outcome` keeps.
    pub(super) fn on_answer<T>(self: &Arc<Self>, ask: fn(&Self, &Value) -> T) -> impl Fn(&Value) -> T + use<T> {
        let work = self.clone();
        move |given| ask(&work, given)
    }

    /// The same, for a derivation from one earlier result.
    pub(super) fn on_earlier<T>(self: &Arc<Self>, derive: fn(&Self, &Value) -> T) -> impl Fn(&[Value]) -> T + use<T> {
        let work = self.clone();
        move |known| derive(&work, &known[0])
    }

    /// The same, for the name of an item.
    pub(super) fn on_index(self: &Arc<Self>, name: fn(&Self, usize) -> Text) -> impl Fn(usize) -> Text + use<> {
        let work = self.clone();
        move |index| name(&work, index)
    }

    /// Has a result follow the student's cumulative values and size of registers. `result` works it with a given hand.
    pub(super) fn follow_setting_up(self: &Arc<Self>, outcome: &mut Outcome, result: Worked) {
        // Adaptive counts are asked for as they end, so nothing is worked from them.
        if !self.is_by_hand() || self.hand.model.is_adaptive() {
            return;
        }
        let work = self.clone();
        if self.hand.is_on_integers() {
            outcome.follows(&[&REGISTER_BITS, &CUMULATIVE], move |known| {
                let hand = work.hand.with_precision(&known[0])?;
                let model = work.model_from(&known[1])?;
                result(&work, &Hand { model, ..hand })
            });
        } else {
            outcome.follows(&[&CUMULATIVE], move |known| {
                let model = work.model_from(&known[0])?;
                result(&work, &Hand { model, ..work.hand.clone() })
            });
        }
    }

    fn model_from(&self, cumulative: &Value) -> Option<Model> {
        let mut sums = cumulative.each(|sum| sum.number().cloned())?;
        if sums.len() == self.hand.alphabet.len() {
            sums.insert(0, Number::ZERO);
        }
        let is_usable = |sum: &Number| !sum.is_negative() && sum.size() <= MOST_SHARE_BITS;
        if sums.len() != self.hand.alphabet.len() + 1 || !sums.iter().all(is_usable) {
            return None;
        }
        let total = if self.hand.is_on_integers() { sums.last()?.clone() } else { Number::ONE };
        if total.is_zero() {
            return None;
        }
        let shares = sums.windows(2).map(|ends| Span { low: &ends[0] / &total, end: &ends[1] / &total });
        Some(Model::Listed(shares.collect()))
    }
}

/// One result, as a hand works it.
pub(super) type Worked = fn(&Work, &Hand) -> Option<Value>;
