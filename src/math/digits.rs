//! Strings of code digits, whole or cut into words.

use std::fmt;
use std::ops::{Deref, Range};

use super::limit::Limit;
use super::number::{Natural, Number};
use super::watch;

/// The bits of each byte, highest first.
static BITS_OF: [[u8; 8]; 256] = {
    let (mut table, mut bit) = ([[0; 8]; 256], 0);
    while bit < 256 * 8 {
        table[bit / 8][bit % 8] = ((bit / 8) >> (7 - bit % 8)) as u8 & 1;
        bit += 1;
    }
    table
};

/// Digits of a radix up to 36, one to a byte.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Digits(Vec<u8>);

impl Digits {
    pub(crate) const MAX_RADIX: u8 = 36;

    /// Spaces, dots and underscores are skipped. The error is the first other character that is no digit of
    /// `radix`, with its position among the digits, from 1.
    pub(crate) fn parse(text: &str, radix: u8) -> Result<Self, (char, usize)> {
        let written = text.chars().filter(|&c| !c.is_whitespace() && !matches!(c, '.' | '_' | '·'));
        written.zip(1..).map(|(c, at)| c.to_digit(radix.into()).map(|digit| digit as u8).ok_or((c, at))).collect()
    }

    /// The first `count` digits of `numerator / denominator`, which is below 1.
    pub(crate) fn of_fraction(numerator: &Natural, denominator: &Natural, radix: u8, count: usize) -> Self {
        Self::of_natural(&(numerator * Natural::from(radix).pow(count) / denominator), radix, count)
    }

    /// The binary expansion of a number of [0, 1): the bits before its period, then the period. `None` if that is
    /// more than `most` bits.
    pub(crate) fn expansion(number: &Number, most: usize) -> Option<(Self, Self)> {
        let head = number.denominator().trailing_zeros().unwrap_or(0);
        let odd = number.denominator() >> head;
        let mut powers = std::iter::successors(Some(Natural::from(2u8) % &odd), |power| Some((power << 1) % &odd));
        let period = if odd.is_one() { 0 } else { powers.by_ref().take(most).position(|power| power.is_one())? + 1 };
        let digits = (head + period <= most)
            .then(|| Self::of_fraction(&number.numerator(), number.denominator(), 2, head + period))?;
        Some((digits[..head].into(), digits[head..].into()))
    }

    /// `value`, padded with zeros to `width` digits.
    pub(crate) fn of_natural(value: &Natural, radix: u8, width: usize) -> Self {
        let written = if value.is_zero() { String::new() } else { value.in_radix(radix).to_string() };
        let padding = std::iter::repeat_n(0, width.saturating_sub(written.len()));
        padding.chain(written.chars().filter_map(|c| c.to_digit(36)).map(|digit| digit as u8)).collect()
    }

    pub(crate) fn of_bits(value: u64, width: usize) -> Self {
        let mut digits = Self::default();
        digits.push_bits(value, width);
        digits
    }

    /// The integer that bits spell.
    pub(crate) fn value(bits: &[u8]) -> Natural {
        let bytes: Vec<u8> = bits.rchunks(8).map(|byte| byte.iter().fold(0, |sum, bit| sum << 1 | bit)).collect();
        Natural::from_le_bytes(&bytes)
    }

    #[inline]
    /// The number `0.head period period …`. Alone, a period of n bits is worth its value over 2^n − 1.
    pub(crate) fn worth(head: &[u8], period: &[u8]) -> Number {
        let mut shifted = Number::whole(Self::value(head));
        if !period.is_empty() {
            let all_ones = (Natural::ONE << period.len()) - 1u8;
            shifted = shifted + &Number::ratio(Self::value(period), all_ones);
        }
        shifted / &Number::whole(Natural::ONE << head.len())
    }

    pub(crate) fn push(&mut self, digit: u8) {
        self.0.push(digit);
    }

    #[inline]
    pub(crate) fn push_run(&mut self, digit: u8, count: usize) {
        self.0.resize(self.0.len() + count, digit);
    }

    /// Appends the `width` low bits of `value`, highest first.
    #[inline]
    pub(crate) fn push_bits(&mut self, value: u64, width: usize) {
        let end = self.0.len() + width;
        if width > 64 {
            self.push_run(0, width - 64);
        }
        // Whole bytes are written and the excess cut off, as the end of a loop over bits is always mispredicted.
        let mut rest = value.unbounded_shl(64 - width.min(64) as u32);
        loop {
            self.0.extend_from_slice(&BITS_OF[(rest >> 56) as usize]);
            rest <<= 8;
            if self.0.len() >= end {
                return self.0.truncate(end);
            }
        }
    }

    pub(crate) fn extend(&mut self, digits: &[u8]) {
        self.0.extend_from_slice(digits);
    }
}

impl Deref for Digits {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl From<&[u8]> for Digits {
    fn from(digits: &[u8]) -> Self {
        Self(digits.to_vec())
    }
}

impl FromIterator<u8> for Digits {
    fn from_iter<I: IntoIterator<Item = u8>>(digits: I) -> Self {
        Self(digits.into_iter().collect())
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chunks(1 << 16).try_for_each(|chunk| f.write_str(&digit_string(chunk)))
    }
}

pub(crate) fn digit_string(digits: &[u8]) -> String {
    String::from_utf8(digits.iter().map(|&digit| digit + if digit < 10 { b'0' } else { b'a' - 10 }).collect())
        .unwrap_or_default()
}

/// A digit string that remembers where each word ends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Words {
    pub(crate) digits: Digits,
    ends: Vec<u32>,
    /// Whether the last word also holds digits that close the whole code.
    pub(crate) has_ending: bool,
}

impl Words {
    /// Closes the word made of the digits pushed since the last one.
    #[inline]
    pub(crate) fn end_word(&mut self) -> Result<(), Limit> {
        watch::checkpoint_at(self.ends.len());
        self.ends.push(Limit::OutputDigits.admit(self.digits.len())? as u32);
        Ok(())
    }

    /// Adds the digits pushed since the last word to that word.
    pub(crate) fn lengthen_last(&mut self) {
        self.has_ending = true;
        self.ends.pop();
        self.ends.push(self.digits.len() as u32);
    }

    pub(crate) fn push(&mut self, word: &[u8]) -> Result<(), Limit> {
        Limit::OutputDigits.admit(self.digits.len() + word.len())?;
        self.digits.extend(word);
        self.end_word()
    }

    pub(crate) fn gather<W: AsRef<[u8]>>(words: impl IntoIterator<Item = W>) -> Result<Self, Limit> {
        let mut gathered = Self::default();
        words.into_iter().try_for_each(|word| gathered.push(word.as_ref()))?;
        Ok(gathered)
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn span(&self, index: usize) -> Range<usize> {
        index.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..self.ends[index] as usize
    }

    pub(crate) fn get(&self, index: usize) -> &[u8] {
        &self.digits[self.span(index)]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u8]> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The word that holds the digit at `position`; past the end, the last word.
    pub(crate) fn word_at(&self, position: usize) -> usize {
        self.ends.partition_point(|&end| end as usize <= position).min(self.len().saturating_sub(1))
    }
}

impl AsRef<[u8]> for Digits {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_skip_separators_and_locate_strangers() {
        assert_eq!(Digits::parse("01 1.0_1", 2).unwrap().to_string(), "01101");
        assert_eq!(Digits::parse("01 2", 2), Err(('2', 3)));
    }

    #[test]
    fn bits_are_appended_at_any_width() {
        let value = 0xd1b5_4a32_d192_ed03;
        for width in 0..=100 {
            let mut digits = Digits::parse("101", 2).unwrap();
            digits.push_bits(value, width);
            assert_eq!(digits.to_string(), format!("101{}", &format!("{value:0100b}")[100 - width..]));
        }
    }

    #[test]
    fn fractions_are_cut_not_rounded() {
        assert_eq!(Digits::of_fraction(&1u8.into(), &5u8.into(), 2, 7).to_string(), "0011001");
        assert_eq!(Digits::value(&Digits::of_bits(1234, 13)), Natural::from(1234u16));
    }
}
