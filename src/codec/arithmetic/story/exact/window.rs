//! The few bits that a decoder by hand looks at. Each scaling slides them on by one.

use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::timeline::Timeline;
use crate::codec::arithmetic::words as say;
use crate::lang::{Text, common};
use crate::math::{Digits, Interval, ceil_log, first_where};
use crate::trace::{Cell, Emphasis, Pane, Tape};

/// So that a step stays quick, the least weight of a larger alphabet is sought among its first symbols.
const MOST_SYMBOLS_WEIGHED: usize = 4096;

/// How many widths, each twice the last, are tried in search of one that leaves no doubt.
const MOST_WIDTHS_TRIED: usize = 20;

/// How many of the latest symbols the tape shows.
const SYMBOLS_SHOWN: usize = 30;

pub(super) struct Window<'a> {
    pub(super) timeline: &'a Timeline,
    pub(super) digits: &'a [u8],
}

pub(super) struct Widths {
    /// The sheet's width.
    pub(super) least: usize,
    /// The width that leaves no doubt about the next symbol.
    pub(super) needed: usize,
}

impl Window<'_> {
    /// The next `width` bits after `done` events, scaled as the interval was.
    pub(super) fn bits(&self, done: usize, width: usize) -> Digits {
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

    /// For the symbol that comes after `done` events, and narrows the interval to `part`.
    pub(super) fn widths(&self, done: usize, shares: &Shares, part: &Interval) -> Widths {
        let least = least_width(shares);
        let mut enough = least;
        for _ in 0..MOST_WIDTHS_TRIED {
            if self.leaves_no_doubt(done, enough, part) {
                let needed = first_where(least..enough, |width| self.leaves_no_doubt(done, width, part));
                return Widths { least, needed };
            }
            enough = enough.saturating_mul(2);
        }
        Widths { least, needed: least }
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

    /// The bits used up, over the symbols that they gave; then the window; then the bits to come.
    pub(super) fn tape(&self, done: usize) -> Pane {
        let start = self.start(done);
        let end = start + self.width_just_used(done);
        let columns = vec![
            vec![Cell::new(self.clipped(0, start), Emphasis::Faint), Cell::plain(self.latest_symbols(done))],
            vec![Cell::new(self.clipped(start, end), Emphasis::Active)],
            vec![Cell::plain(self.clipped(end, self.digits.len().max(end)))],
        ];
        Pane::tape(say::window(), Tape { captions: vec![common::input(), common::output()], columns })
    }

    /// 0 unless the last of `done` events found a symbol.
    fn width_just_used(&self, done: usize) -> usize {
        if self.timeline.symbol_just_coded(done).is_none() {
            return 0;
        }
        let before = self.timeline.state(done - 1);
        let part = self.timeline.interval(done);
        self.widths(done - 1, &before.shares, &part).needed
    }

    fn latest_symbols(&self, done: usize) -> Text {
        let decoded = self.timeline.symbols_coded(done);
        if decoded == 0 {
            return Text::Empty;
        }
        let latest = &self.timeline.message[decoded.saturating_sub(SYMBOLS_SHOWN)..decoded];
        self.timeline.alphabet.spell(latest).into()
    }
}

/// The fewest bits whose last is worth less than half of the smallest share.
fn least_width(shares: &Shares) -> usize {
    let symbols = shares.alphabet().symbols().take(MOST_SYMBOLS_WEIGHED);
    let least_weight = symbols.map(|symbol| shares.share(symbol).weight).min().expect("an alphabet has a symbol");
    ceil_log(2, &(shares.total() * 2u8 + 1u8), &least_weight)
}
