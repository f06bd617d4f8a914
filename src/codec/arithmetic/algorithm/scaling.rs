//! The scalings S1, S2 and S3, on exact intervals.

use super::rules::Scalings;
use crate::codec::shared::coder::Rescale;
use crate::math::Interval;

/// The scaling that applies, if the interval lies within a half.
pub(crate) fn due(interval: &Interval, scalings: Scalings) -> Option<Rescale> {
    if scalings == Scalings::Never {
        return None;
    }
    // The bounds are numerators over `one`. The high bound is not in the interval, so it may touch the end of a half.
    let one = &interval.over;
    let low = &interval.low;
    let high = interval.high();
    if &high * 2u8 <= *one {
        Some(Rescale::S1)
    } else if low * 2u8 >= *one {
        Some(Rescale::S2)
    } else if scalings == Scalings::HalvesAndMiddle && low * 4u8 >= *one && high * 4u8 <= one * 3u8 {
        Some(Rescale::S3)
    } else {
        None
    }
}

/// Takes x to 2x, 2x − 1 or 2x − 1/2.
pub(crate) fn apply(interval: &mut Interval, rescale: Rescale) {
    interval.low <<= 1;
    interval.width <<= 1;
    match rescale {
        Rescale::S1 => {}
        Rescale::S2 => interval.low -= &interval.over,
        Rescale::S3 => {
            make_denominator_even(interval);
            interval.low -= &interval.over >> 1;
        }
    }
}

/// So that 1/2 has a whole numerator. The bounds keep their values.
fn make_denominator_even(interval: &mut Interval) {
    let is_odd = &interval.over & 1u8 == 1;
    if is_odd {
        interval.low <<= 1;
        interval.width <<= 1;
        interval.over <<= 1;
    }
}
