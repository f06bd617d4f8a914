//! The integer arithmetic coder (Witten, Neal and Cleary, 1987) that every model feeds.
//!
//! `low` and `high` are inclusive bounds. Between symbols they straddle the middle and do not both lie in the middle
//! half, so the range exceeds a quarter of the registers' span, and a share of `1 / quarter` still has room in it.

mod counts;

pub(crate) use counts::Counts;

use crate::codec::shared::reader::ReadError;
use crate::math::{Symbol, Words};

pub(crate) const MOST_PRECISION: u32 = 62;

/// The share of a model's total that stands for one symbol or escape.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slice {
    pub(crate) before: u64,
    pub(crate) weight: u64,
    pub(crate) total: u64,
}

/// How a model is to find the slice: an encoder knows the symbol, and a decoder a point within the total.
#[derive(Clone, Copy)]
pub(crate) enum Seek {
    Symbol(Symbol),
    Point(u64),
}

impl Seek {
    /// For a scan, in order, of the symbols on offer: whether this one, whose slice ends at `end`, is the one.
    #[inline(always)]
    pub(crate) fn hits(self, symbol: Symbol, end: u64) -> bool {
        match self {
            Self::Symbol(wanted) => symbol == wanted,
            Self::Point(point) => point < end,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    pub(crate) low: u64,
    pub(crate) high: u64,
    pub(crate) precision: u32,
}

impl Registers {
    pub(crate) fn new(precision: u32) -> Self {
        Self { low: 0, high: (1 << precision) - 1, precision }
    }

    #[inline(always)]
    fn narrow(self, slice: Slice) -> Self {
        let range = self.high - self.low + 1;
        let at = |weight| self.low + scale(range, weight, slice.total);
        Self { low: at(slice.before), high: at(slice.before + slice.weight) - 1, ..self }
    }

    /// The count, below `total`, in whose slice a tag lies.
    #[inline(always)]
    pub(crate) fn point(self, tag: u64, total: u64) -> u64 {
        ((u128::from(tag - self.low + 1) * u128::from(total) - 1) / u128::from(self.high - self.low + 1)) as u64
    }

    /// How many times in a row S1 or S2 applies: the leading bits that the bounds share.
    #[inline(always)]
    fn settled(self) -> u32 {
        (self.low ^ self.high).leading_zeros() - (u64::BITS - self.precision)
    }

    /// How many times S3 then applies: low goes on 011… and high 100….
    #[inline(always)]
    fn straddling(self) -> u32 {
        ((self.low & !self.high) << (u64::BITS + 1 - self.precision)).leading_ones()
    }

    /// A register after `times` scalings, with `fill` shifted in. S3 also complements the new first bit.
    #[inline(always)]
    pub(crate) fn shift(self, register: u64, times: u32, fill: u64, middle: bool) -> u64 {
        let flip = u64::from(middle && times > 0) << (self.precision - 1);
        ((register << times | fill) & ((1 << self.precision) - 1)) ^ flip
    }

    #[inline(always)]
    pub(crate) fn scaled(self, times: u32, middle: bool) -> Self {
        Self {
            low: self.shift(self.low, times, 0, middle),
            high: self.shift(self.high, times, (1 << times) - 1, middle),
            ..self
        }
    }

    #[inline(always)]
    fn take(&mut self, slice: Slice) -> Scaling {
        let narrowed = self.narrow(slice);
        let settled = narrowed.settled();
        let shifted = narrowed.scaled(settled, false);
        let middles = shifted.straddling();
        *self = shifted.scaled(middles, true);
        Scaling { narrowed, settled, middles }
    }
}

/// `⌊a × b / c⌋`.
#[inline(always)]
pub(crate) fn scale(a: u64, b: u64, c: u64) -> u64 {
    a.checked_mul(b).map_or_else(|| (u128::from(a) * u128::from(b) / u128::from(c)) as u64, |product| product / c)
}

/// What coding one slice did to the registers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scaling {
    pub(crate) narrowed: Registers,
    /// S1 and S2 scalings, which come first.
    pub(crate) settled: u32,
    /// S3 scalings.
    pub(crate) middles: u32,
}

/// An encoder or a decoder, so that a model is written once for both.
pub(crate) trait Channel {
    /// How many symbols there are to code.
    fn symbols(&self) -> usize;

    fn seek(&self, total: u64) -> Seek;

    fn take(&mut self, slice: Slice) -> Scaling;

    /// Ends a symbol.
    fn found(&mut self, symbol: Symbol) -> Result<(), ReadError>;

    fn registers(&self) -> Registers;

    /// The bits written or read so far.
    fn position(&self) -> usize;
}

pub(crate) struct Encoder<'a> {
    message: &'a [Symbol],
    registers: Registers,
    /// S3 scalings whose bits wait for the next settled one.
    pending: usize,
    /// The known mistake of never writing them.
    pub(crate) drops_pending: bool,
    words: Words,
}

impl<'a> Encoder<'a> {
    pub(crate) fn new(precision: u32, message: &'a [Symbol]) -> Self {
        Self {
            message,
            registers: Registers::new(precision),
            pending: 0,
            drops_pending: false,
            words: Words::default(),
        }
    }

    /// Writes the first `count` bits of a register, with the pending bits after the first.
    #[inline(always)]
    fn write(&mut self, register: u64, count: u32) {
        let bits = register >> (self.registers.precision - count);
        let pending = if count == 0 || self.drops_pending { 0 } else { self.pending };
        self.pending -= pending;
        if pending + (count as usize) < 64 {
            // A run of ones added at the first bit turns 0 into 01…1, and 1 into 10…0.
            let run = ((1 << pending) - 1) << count >> 1;
            self.words.digits.push_bits(bits + run, count as usize + pending);
        } else {
            let first = (bits >> (count - 1)) as u8;
            self.words.digits.push(first);
            self.words.digits.push_run(1 - first, pending);
            self.words.digits.push_bits(bits, count as usize - 1);
        }
    }

    /// Ends with all of `low`, as the sheet does.
    pub(crate) fn finish_with_low(mut self) -> Words {
        self.write(self.registers.low, self.registers.precision);
        self.words.lengthen_last();
        self.words
    }

    /// Ends with the two bits that name a quarter inside the range, whatever follows them.
    pub(crate) fn finish(mut self) -> Words {
        let quarter = 1 << (self.registers.precision - 2);
        self.write(if self.registers.low < quarter { quarter } else { 2 * quarter }, 2);
        self.words.lengthen_last();
        self.words
    }
}

impl Channel for Encoder<'_> {
    fn symbols(&self) -> usize {
        self.message.len()
    }

    #[inline(always)]
    fn seek(&self, _total: u64) -> Seek {
        Seek::Symbol(self.message[self.words.len()])
    }

    #[inline(always)]
    fn take(&mut self, slice: Slice) -> Scaling {
        let scaling = self.registers.take(slice);
        self.write(scaling.narrowed.low, scaling.settled);
        self.pending += scaling.middles as usize;
        scaling
    }

    #[inline(always)]
    fn found(&mut self, _symbol: Symbol) -> Result<(), ReadError> {
        Ok(self.words.end_word()?)
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn position(&self) -> usize {
        self.words.digits.len()
    }
}

/// Reads its digits as a binary fraction, which goes on with zeros.
pub(crate) struct Decoder<'a> {
    digits: &'a [u8],
    count: usize,
    registers: Registers,
    /// The next bits, scaled as the bounds were. It always lies between them.
    tag: u64,
    /// The bits shifted out of the tag.
    position: usize,
    /// Whether to refuse a symbol that the digits given cannot have held.
    strict: bool,
    message: Vec<Symbol>,
}

impl<'a> Decoder<'a> {
    pub(crate) fn new(precision: u32, digits: &'a [u8], count: usize, strict: bool) -> Self {
        let tag = bits_at(digits, 0, precision);
        Self { digits, count, registers: Registers::new(precision), tag, position: 0, strict, message: Vec::new() }
    }

    pub(crate) fn finish(self) -> Vec<Symbol> {
        self.message
    }
}

/// The integer on `width` bits from `start` on.
pub(crate) fn bits_at(digits: &[u8], start: usize, width: u32) -> u64 {
    (start..start + width as usize).fold(0, |value, at| value << 1 | digits.get(at).map_or(0, |&bit| u64::from(bit)))
}

impl Channel for Decoder<'_> {
    fn symbols(&self) -> usize {
        self.count
    }

    #[inline]
    fn seek(&self, total: u64) -> Seek {
        Seek::Point(self.registers.point(self.tag, total))
    }

    #[inline]
    fn take(&mut self, slice: Slice) -> Scaling {
        let scaling = self.registers.take(slice);
        for (times, middle) in [(scaling.settled, false), (scaling.middles, true)] {
            let fill = bits_at(self.digits, self.position + self.registers.precision as usize, times);
            self.tag = self.registers.shift(self.tag, times, fill, middle);
            self.position += times as usize;
        }
        scaling
    }

    fn found(&mut self, symbol: Symbol) -> Result<(), ReadError> {
        if self.strict && self.position > self.digits.len() {
            return Err(ReadError::TooFewBits { decoded: self.message.len(), wanted: self.count });
        }
        self.message.push(symbol);
        Ok(())
    }

    fn registers(&self) -> Registers {
        self.registers
    }

    fn position(&self) -> usize {
        self.position
    }
}

/// The information in a run of slices, with one logarithm for many of them.
pub(crate) struct Cost {
    bits: f64,
    odds: f64,
}

impl Cost {
    pub(crate) const NONE: Self = Self { bits: 0.0, odds: 1.0 };

    #[inline(always)]
    pub(crate) fn add(&mut self, weight: u64, total: u64) {
        self.odds *= total as f64 / weight as f64;
        if self.odds > 1e250 {
            *self = Self { bits: self.bits(), odds: 1.0 };
        }
    }

    pub(crate) fn bits(&self) -> f64 {
        self.bits + self.odds.log2()
    }
}

#[cfg(test)]
mod tests {
    use super::Encoder;

    #[test]
    fn pending_bits_follow_the_first_and_oppose_it() {
        for pending in 0..100 {
            for (register, first, opposite) in [(0b0101_1111, "0", "1"), (0b1101_0000, "1", "0")] {
                let mut encoder = Encoder { pending, ..Encoder::new(8, &[]) };
                [0, 4, 1].into_iter().for_each(|count| encoder.write(register, count));
                assert_eq!(encoder.words.digits.to_string(), format!("{first}{}101{first}", opposite.repeat(pending)));
            }
        }
    }
}
