//! One integer, and the parts of its codeword, as a step speaks of them.

use crate::codec::universal::algorithm::Universal;
use crate::codec::universal::algorithm::part::Part;
use crate::codec::universal::algorithm::zeckendorf::{self, FIBONACCI_NUMBERS};
use crate::lang::{Expr, Joint, Text};

pub(super) struct Codeword<'a> {
    pub(super) code: Universal,
    pub(super) integer: u64,
    pub(super) parts: Vec<Part>,
    bits: &'a [u8],
}

impl<'a> Codeword<'a> {
    pub(super) fn new(code: Universal, integer: u64, bits: &'a [u8]) -> Self {
        Self { code, integer, parts: code.parts(integer), bits }
    }

    /// With spaces between its parts.
    pub(super) fn spaced(&self) -> Text {
        if let Universal::Fibonacci = self.code {
            // Its bits are read one by one, so only the closing 1 stands apart.
            return Text::join([self.marks(), &[1]], " ");
        }
        spaced(&self.parts)
    }

    pub(super) fn leading_zeros(&self) -> usize {
        let first = self.parts[0];
        if first.value == 0 { first.width } else { 0 }
    }

    /// The number that goes into binary: the integer, which the exponential Golomb code has raised.
    pub(super) fn binary(&self) -> Part {
        match self.code {
            Universal::ExpGolomb { .. } => self.last_part(),
            _ => Part::binary(self.integer),
        }
    }

    pub(super) fn last_part(&self) -> Part {
        self.parts[self.parts.len() - 1]
    }

    /// The length of a delta codeword with its zeros, or the groups of an omega codeword.
    pub(super) fn parts_but_last(&self) -> &[Part] {
        &self.parts[..self.parts.len() - 1]
    }

    /// The Fibonacci numbers that add up to the integer, greatest first.
    pub(super) fn terms(&self) -> Vec<u64> {
        zeckendorf::terms(self.integer).iter().map(|term| term.value).collect()
    }

    /// A Fibonacci codeword without its closing 1.
    pub(super) fn marks(&self) -> &[u8] {
        &self.bits[..self.bits.len() - 1]
    }

    /// The Fibonacci numbers that the marks stand under.
    pub(super) fn marked_numbers(&self) -> Text {
        Text::list(FIBONACCI_NUMBERS[..self.marks().len()].iter().copied(), Joint::Comma)
    }
}

pub(super) fn spaced(parts: &[Part]) -> Text {
    Text::join(parts.iter().map(|part| Text::digits(&part.bits())), " ")
}

/// `101₂`.
pub(super) fn in_binary(part: Part) -> Expr {
    Expr::in_base(&part.bits(), 2)
}
