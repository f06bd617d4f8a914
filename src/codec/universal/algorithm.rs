//! Universal codes, which need no parameter fitted to a distribution: gamma, delta and omega (Elias, 1975), the
//! Fibonacci code (Fraenkel and Klein, 1985) and the exponential Golomb code (Teuhola, 1978).
//!
//! Each code gives the parts of the word of n, and is followed by its reader. The loops that apply one to a list of
//! integers are in `shared/integer_code/algorithm.rs`.

pub(super) mod part;
pub(super) mod zeckendorf;

use self::part::Part;
use self::zeckendorf::FIBONACCI_NUMBERS;
use crate::codec::shared::integer_code::algorithm::{IntegerCode, LARGEST};
use crate::codec::shared::reader::{DecodeError, Reader};
use crate::math::Digits;

/// n in binary, after one 0 for each bit that follows its leading 1.
fn gamma(n: u64) -> Vec<Part> {
    let binary = Part::binary(n);
    vec![Part::zeros(binary.width - 1), binary]
}

fn read_gamma(reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
    // Reading the run of zeros also takes the 1 that ends it.
    let zeros = reader.run(0)? as u64;
    read_after_leading_one(reader, zeros)
}

/// The number of bits of n in the gamma code, then n without its leading 1.
fn delta(n: u64) -> Vec<Part> {
    let binary = Part::binary(n);
    let mut parts = gamma(binary.width as u64);
    parts.push(binary.without_leading_one());
    parts
}

fn read_delta(reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
    let width = read_gamma(reader)?;
    read_after_leading_one(reader, width - 1)
}

/// n in binary, then a 0. Before each group of bits stands its length less 1, until that would be 1.
fn omega(n: u64) -> Vec<Part> {
    let mut parts = vec![Part::zeros(1)];
    let mut number = n;
    while number > 1 {
        let group = Part::binary(number);
        parts.insert(0, group);
        number = group.width as u64 - 1;
    }
    parts
}

fn read_omega(reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
    let mut number = 1;
    // A group starts with a 1, so a 0 can end the word.
    while reader.digit()? == 1 {
        number = read_after_leading_one(reader, number)?;
    }
    Ok(number)
}

/// A bit for each of 1, 2, 3, 5, 8… that says whether it is a term of n, up to the greatest term. Then one more 1.
fn fibonacci(n: u64) -> Vec<Part> {
    let mut parts = Vec::new();
    let mut bits_written = 0;
    for term in zeckendorf::terms(n).iter().rev() {
        parts.push(Part::one_after_zeros(term.rank - bits_written));
        bits_written = term.rank + 1;
    }
    parts.push(Part::binary(1));
    parts
}

fn read_fibonacci(reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
    let mut numbers = FIBONACCI_NUMBERS.iter();
    let mut sum: u64 = 0;
    let mut previous_bit = 0;
    loop {
        let bit = reader.digit()?;
        // No two terms are neighbours, so two 1s in a row can only be the end.
        if bit == 1 && previous_bit == 1 {
            return Ok(sum);
        }
        let Some(&number) = numbers.next() else { return Err(reader.refuse(Flaw::IntegerTooLarge)) };
        if bit == 1 {
            sum = sum.saturating_add(number);
        }
        previous_bit = bit;
    }
}

/// n + 2^k in binary, after one 0 for each bit that it has beyond the k + 1 of 2^k.
fn exp_golomb(n: u64, k: usize) -> Vec<Part> {
    let binary = Part::binary(n + (1 << k));
    vec![Part::zeros(binary.width - (k + 1)), binary]
}

fn read_exp_golomb(reader: &mut Reader, k: usize) -> Result<u64, DecodeError<Flaw>> {
    let zeros = reader.run(0)?;
    let raised = read_after_leading_one(reader, (zeros + k) as u64)?;
    Ok(raised - (1 << k))
}

/// The integer whose leading 1 was just read, and is followed by `width` more bits.
fn read_after_leading_one(reader: &mut Reader, width: u64) -> Result<u64, DecodeError<Flaw>> {
    if width >= u64::from(u64::BITS) {
        return Err(reader.refuse(Flaw::IntegerTooLarge));
    }
    let rest = reader.bits(width as usize)?;
    Ok((1 << width) + rest)
}

#[derive(Clone, Copy)]
pub(super) enum Universal {
    Gamma,
    Delta,
    Omega,
    Fibonacci,
    ExpGolomb { k: usize },
}

pub(super) enum Flaw {
    IntegerTooLarge,
}

impl Universal {
    /// The parts of a word, in order. None of them is empty.
    pub(super) fn parts(self, integer: u64) -> Vec<Part> {
        let mut parts = match self {
            Self::Gamma => gamma(integer),
            Self::Delta => delta(integer),
            Self::Omega => omega(integer),
            Self::Fibonacci => fibonacci(integer),
            Self::ExpGolomb { k } => exp_golomb(integer, k),
        };
        parts.retain(|part| part.width > 0);
        parts
    }
}

impl IntegerCode for Universal {
    type Flaw = Flaw;

    fn write(self, integer: u64, out: &mut Digits) {
        for part in self.parts(integer) {
            out.push_bits(part.value, part.width);
        }
    }

    fn read(self, reader: &mut Reader) -> Result<u64, DecodeError<Flaw>> {
        let integer = match self {
            Self::Gamma => read_gamma(reader)?,
            Self::Delta => read_delta(reader)?,
            Self::Omega => read_omega(reader)?,
            Self::Fibonacci => read_fibonacci(reader)?,
            Self::ExpGolomb { k } => read_exp_golomb(reader, k)?,
        };
        if integer > LARGEST {
            return Err(reader.refuse(Flaw::IntegerTooLarge));
        }
        Ok(integer)
    }

    fn length(self, integer: u64) -> u64 {
        self.parts(integer).iter().map(|part| part.width as u64).sum()
    }

    fn least(self) -> u64 {
        match self {
            Self::Gamma | Self::Delta | Self::Omega | Self::Fibonacci => 1,
            Self::ExpGolomb { .. } => 0,
        }
    }
}
