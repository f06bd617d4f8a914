//! Without scaling, the code is a number that is chosen inside the last interval.

use crate::math::{Digits, Interval, Natural, Number, ceil_log, first_where};

pub(crate) fn midpoint(interval: &Interval) -> Number {
    Number::ratio(&interval.low + interval.high(), &interval.over * 2u8)
}

/// ⌈−log2 width⌉ + 1. Cut to this many bits, the midpoint moves by less than half the width, and so stays inside.
pub(crate) fn length(interval: &Interval) -> usize {
    ceil_log(2, &interval.over, &interval.width) + 1
}

/// The first `length` bits of the midpoint. `None` unless it is below 1, which a student's need not be.
pub(crate) fn midpoint_bits(interval: &Interval) -> Option<Digits> {
    // Reducing this fraction, as `midpoint` does, would be slow and would change no bit.
    let numerator = &interval.low + interval.high();
    let denominator = &interval.over * 2u8;
    if numerator >= denominator {
        return None;
    }
    Some(Digits::of_fraction(&numerator, &denominator, 2, length(interval)))
}

/// The shortest binary fraction inside the interval.
pub(crate) fn shortest(interval: &Interval) -> Digits {
    let fewest = first_where(1..length(interval), |bits| holds_fraction(interval, bits));
    Digits::of_natural(&first_from_low(interval, fewest), 2, fewest)
}

/// Whether some fraction of this many bits lies inside.
fn holds_fraction(interval: &Interval, bits: usize) -> bool {
    first_from_low(interval, bits) * &interval.over < interval.high() << bits
}

/// ⌈low × 2^bits⌉: the numerator of the first fraction of this many bits that is not below the interval.
pub(crate) fn first_from_low(interval: &Interval, bits: usize) -> Natural {
    ((&interval.low << bits) + &interval.over - 1u8) / &interval.over
}
