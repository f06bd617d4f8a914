//! What a student works out between an integer and its codeword.

use super::algorithm::Universal;
use super::algorithm::part::Part;
use super::words as say;
use crate::codec::shared::integer_code::worksheets::WorkedCode;
use crate::lang::Text;
use crate::trace::Value;

impl WorkedCode for Universal {
    fn working_headings(self) -> Vec<Text> {
        match self {
            Self::Gamma | Self::Delta | Self::Omega => vec![say::in_binary()],
            Self::Fibonacci => Vec::new(),
            Self::ExpGolomb { .. } => vec![Text::formula("n + 2^k")],
        }
    }

    fn working(self, integer: u64) -> Vec<Value> {
        match self {
            Self::Gamma | Self::Delta | Self::Omega => vec![Value::Word(Part::binary(integer).bits())],
            Self::Fibonacci => Vec::new(),
            Self::ExpGolomb { k } => vec![Value::integer(integer + (1 << k))],
        }
    }
}
