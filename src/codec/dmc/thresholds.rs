//! The two thresholds of a cloning, as a problem gives them.

use super::algorithm::Thresholds;
use super::machine::UNIT;
use super::words as say;
use crate::lang::Text;
use crate::math::{Notation, Number};
use crate::problem::{Fault, Raw};

/// In the machine's units. No count gets this far, so a higher threshold would act just the same.
const HIGHEST: u64 = 1 << 40;

#[derive(Clone)]
pub(super) struct GivenThresholds {
    arrow: Number,
    other_arrows: Number,
}

impl Default for GivenThresholds {
    fn default() -> Self {
        Self { arrow: Number::whole(2u8), other_arrows: Number::whole(2u8) }
    }
}

impl GivenThresholds {
    pub(super) fn read(raw: &Raw) -> Result<Self, Fault> {
        match &raw.words()?[..] {
            [first, second] => Ok(Self { arrow: read_one(first)?, other_arrows: read_one(second)? }),
            _ => Err(raw.fault(say::two_thresholds())),
        }
    }

    pub(super) fn in_units(&self) -> Thresholds {
        Thresholds { arrow: in_units(&self.arrow), other_arrows: in_units(&self.other_arrows) }
    }

    pub(super) fn arrow(&self) -> Text {
        Text::Number(self.arrow.clone(), Notation::Decimals)
    }

    pub(super) fn other_arrows(&self) -> Text {
        Text::Number(self.other_arrows.clone(), Notation::Decimals)
    }
}

fn read_one(raw: &Raw) -> Result<Number, Fault> {
    let threshold = raw.number()?;
    if threshold.is_negative() {
        return Err(raw.fault(say::two_thresholds()));
    }
    Ok(threshold)
}

/// Rounded up: a count reaches a threshold exactly when it reaches that.
fn in_units(threshold: &Number) -> u64 {
    let units = threshold * &Number::whole(UNIT);
    let rounded_up = (units.numerator() + units.denominator() - 1u8) / units.denominator();
    u64::try_from(rounded_up).unwrap_or(u64::MAX).min(HIGHEST)
}
