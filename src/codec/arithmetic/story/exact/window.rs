//! The few bits that a decoder by hand looks at. Each scaling slides them on by one.
//!
//! The unread bits add less than 2^−q to a window of q bits. So its symbol is certain once δ, the distance from the
//! window's value to the end of that symbol's part, is at least 2^−q. They can only add, so the other end is no danger.

use super::numbers::fraction;
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::timeline::{State, Timeline};
use crate::codec::arithmetic::words as say;
use crate::lang::{Text, common};
use crate::math::{Digits, Interval, Natural, Number, Symbol, ceil_log, first_where};
use crate::trace::{Cell, Emphasis, Pane, Tape};

/// How many of the latest symbols the tape shows.
const SYMBOLS_SHOWN: usize = 30;

pub(super) struct Window<'a> {
    pub(super) timeline: &'a Timeline,
    pub(super) digits: &'a [u8],
}

/// What a window of some width shows.
pub(super) struct Reading {
    pub(super) bits: Digits,
    /// Their value, r.
    pub(super) tag: Number,
    /// Its position in the interval, t. Too few bits may fall short of the interval, which makes it negative.
    pub(super) position: Number,
    /// The symbol in whose share that lies.
    pub(super) symbol: Option<Symbol>,
}

impl Window<'_> {
    /// `state` is the one after `done` events.
    pub(super) fn read(&self, done: usize, state: &State, width: usize) -> Reading {
        let bits = self.bits(done, width);
        let value = Digits::value(&bits);
        let tag = fraction(&value, &(Natural::ONE << width));

        // All three are numerators over `interval.over × 2^width`.
        let interval = &state.interval;
        let number = value * &interval.over;
        let low = &interval.low << width;
        let over = &interval.width << width;
        if number < low {
            let position = Number::ZERO - &fraction(&(low - number), &over);
            return Reading { bits, tag, position, symbol: None };
        }
        let inside = Position { above: number - low, over };
        let position = fraction(&inside.above, &inside.over);
        Reading { bits, tag, position, symbol: Some(inside.symbol(&state.shares)) }
    }

    /// The least width, from `least_width` on, that leaves no doubt about the symbol that comes after `done` events.
    pub(super) fn needed_width(&self, done: usize, state: &State, symbol: Symbol) -> usize {
        let part = part_of(state, symbol);
        let least = least_width(&state.shares);
        // The whole tag lies in the part, and short of its end, so some width is enough.
        let mut enough = least;
        while !self.leaves_no_doubt(done, enough, &part) {
            enough *= 2;
        }
        first_where(least..enough, |width| self.leaves_no_doubt(done, width, &part))
    }

    /// Whether every number that starts with the window's bits lies in `part`.
    fn leaves_no_doubt(&self, done: usize, width: usize, part: &Interval) -> bool {
        // All four are numerators over `part.over × 2^width`.
        let start = Digits::value(&self.bits(done, width)) * &part.over;
        let end = &start + &part.over;
        let low = &part.low << width;
        let high = part.high() << width;
        low <= start && end <= high
    }

    /// The next `width` bits after `done` events, scaled as the interval was.
    fn bits(&self, done: usize, width: usize) -> Digits {
        let mut bits = self.clipped(self.start(done), self.start(done) + width).to_vec();
        // Past its last digit, a fraction goes on with zeros.
        bits.resize(width, 0);
        // A pending S3 has complemented the first bit.
        if self.timeline.pending(done) > 0 {
            bits[0] ^= 1;
        }
        Digits::from_iter(bits)
    }

    /// Each scaling has used up one bit, whether the encoder has written it yet or not.
    fn start(&self, done: usize) -> usize {
        self.timeline.written(done) + self.timeline.pending(done)
    }

    /// The digits between two positions, which may lie past the end.
    fn clipped(&self, start: usize, end: usize) -> &[u8] {
        let length = self.digits.len();
        &self.digits[start.min(length)..end.min(length)]
    }

    /// The bits used up, over the `decoded` first symbols; then a window of `width` bits; then the bits to come.
    ///
    /// The window is shown as it is read: filled up with zeros, and with any first bit that S3 has flipped.
    pub(super) fn tape(&self, done: usize, decoded: usize, width: usize) -> Pane {
        let start = self.start(done);
        let end = start + width;
        let bits = self.bits(done, width);
        let tag = fraction(&Digits::value(&bits), &(Natural::ONE << width));
        let columns = vec![
            vec![Cell::new(self.clipped(0, start), Emphasis::Faint), Cell::plain(self.latest_symbols(decoded))],
            vec![Cell::new(&bits, Emphasis::Active)],
            vec![Cell::plain(self.clipped(end, self.digits.len().max(end)))],
        ];
        let title = say::window_with_tag(Text::Number(tag, self.timeline.notation));
        Pane::tape(title, Tape { captions: vec![common::input(), common::output()], columns })
    }

    fn latest_symbols(&self, decoded: usize) -> Text {
        if decoded == 0 {
            return Text::Empty;
        }
        let latest = &self.timeline.message[decoded.saturating_sub(SYMBOLS_SHOWN)..decoded];
        self.timeline.alphabet.spell(latest).into()
    }
}

/// q_min = ⌈−log2 p_min⌉ + 1.
pub(super) fn least_width(shares: &Shares) -> usize {
    let least = shares.least();
    ceil_log(2, &least.total, &least.weight) + 1
}

/// δ, for bits whose value lies in the part of `symbol`.
pub(super) fn delta(state: &State, bits: &[u8], symbol: Symbol) -> Number {
    let part = part_of(state, symbol);
    let distance = (part.high() << bits.len()) - Digits::value(bits) * &part.over;
    fraction(&distance, &(part.over << bits.len()))
}

/// The interval that a symbol would leave.
fn part_of(state: &State, symbol: Symbol) -> Interval {
    let share = state.shares.share(symbol);
    let mut part = state.interval.clone();
    part.narrow(&share.before, &share.weight, &share.total);
    part
}
