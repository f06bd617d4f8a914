//! How a base is written: its logarithm, and its unit.

use super::algorithm::Base;
use super::words as say;
use crate::lang::{Expr, Text, common, text};

impl Base {
    /// As markup: `log₂`, or `ln`.
    pub(super) fn log_name(self) -> Text {
        match self {
            Self::Integer(base) => text!("log_", base),
            Self::E => "ln".into(),
        }
    }

    pub(super) fn log_of(self, argument: impl Into<Expr>) -> Expr {
        match self {
            Self::Integer(base) => argument.into().log(base),
            Self::E => argument.into().ln(),
        }
    }

    /// The base, if it is one that a calculator has no key for and a student is not used to.
    pub(super) fn unusual(self) -> Option<u64> {
        match self {
            Self::TWO | Self::E => None,
            Self::Integer(base) => Some(base),
        }
    }

    /// The name of the unit, singular or plural to suit the amount.
    pub(super) fn unit(self, amount: f64) -> Text {
        match self {
            Self::TWO => common::bit_unit(amount),
            Self::Integer(base) => say::digits_of_base(amount, base),
            Self::E => say::nats(amount),
        }
    }

    pub(super) fn units(self) -> Text {
        self.unit(2.0)
    }

    /// The base of a code's digits.
    pub(super) fn of_digits(self) -> Self {
        Self::Integer(self.radix())
    }
}
