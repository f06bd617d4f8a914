//! Reading a geometric distribution.

use super::geometric::Geometric;
use super::words as say;
use crate::lang::Text;
use crate::math::{Notation, Number};
use crate::problem::{At, Fault, Raw};

pub(super) fn read_distribution(raw: &Raw) -> Result<Geometric, Fault> {
    let (theta, precision) = raw.number_and_precision()?;
    if theta <= Number::ZERO || theta >= Number::ONE {
        return Err(raw.fault(say::bad_theta(Text::excerpt(raw.as_str()?))));
    }
    let notation = if precision.is_some() { Notation::Decimals } else { Notation::Fractions };
    Geometric::new(theta, notation).spanning(&raw.span)
}
