//! The known mistakes in writing a Golomb codeword, and in reading one.

use crate::codec::golomb::algorithm::{BinaryPart, Division, Golomb, Remainders};
use crate::codec::golomb::words::verdicts as say;
use crate::codec::shared::integer_code::algorithm::LARGEST;
use crate::codec::shared::integer_code::judge::{JudgedCode, MOST_BY_HAND, Misreading, Miswriting};
use crate::lang::Text;
use crate::math::{Digits, index_width};
use crate::trace::Mistake;

impl JudgedCode for Golomb {
    const MISWRITINGS: &'static [Miswriting<Self>] = &[
        Miswriting { mistake: Mistake { name: "remainder-not-padded", message: say::not_padded }, write: not_padded },
        Miswriting { mistake: Mistake { name: "unary-too-long", message: say::unary_too_long }, write: unary_too_long },
        Miswriting { mistake: Mistake { name: "unary-not-closed", message: say::not_closed }, write: not_closed },
        Miswriting {
            mistake: Mistake { name: "unary-too-short", message: say::unary_too_short },
            write: unary_too_short,
        },
        Miswriting { mistake: Mistake { name: "remainder-not-raised", message: say::not_raised }, write: not_raised },
        Miswriting { mistake: Mistake { name: "remainder-too-wide", message: say::too_wide }, write: too_wide },
        Miswriting { mistake: Mistake { name: "remainder-too-narrow", message: say::too_narrow }, write: too_narrow },
        Miswriting {
            mistake: Mistake { name: "remainder-first", message: say::remainder_first },
            write: remainder_first,
        },
        Miswriting {
            mistake: Mistake { name: "quotient-in-binary", message: say::in_binary },
            write: quotient_in_binary,
        },
        Miswriting { mistake: PARTS_SWAPPED, write: written_swapped },
    ];

    const MISREADINGS: &'static [Misreading<Self>] = &[
        Misreading { mistake: PARTS_SWAPPED, read: read_swapped },
        Misreading { mistake: Mistake { name: "closing-bit-counted", message: say::stop_counted }, read: stop_counted },
        Misreading {
            mistake: Mistake { name: "quotient-not-multiplied", message: say::parts_added },
            read: parts_added,
        },
        Misreading { mistake: Mistake { name: "remainder-not-lowered", message: say::not_lowered }, read: not_lowered },
    ];

    fn legend(self) -> Text {
        match self.remainders {
            _ if self.m == 1 => Text::Empty,
            Remainders::Fixed => say::fixed_legend(self.width()),
            Remainders::Truncated => say::truncated_legend(self.width(), self.short_remainders()),
        }
    }
}

const PARTS_SWAPPED: Mistake = Mistake { name: "quotient-and-remainder-swapped", message: say::parts_swapped };

/// `None` if it is too long to have been written by hand.
pub(super) fn unary(code: Golomb, count: u64) -> Option<Digits> {
    if count > MOST_BY_HAND as u64 {
        return None;
    }
    let mut digits = Digits::default();
    digits.push_run(code.stroke, count as usize);
    digits.push(code.stop());
    Some(digits)
}

/// A student's remainder may be m or more, and then need more bits than the code has for it.
pub(super) fn remainder_bits(code: Golomb, remainder: u64) -> Option<Digits> {
    if remainder > LARGEST {
        return None;
    }
    let BinaryPart { value, width } = code.binary_part(remainder);
    Some(on_at_least(width, value))
}

fn on_at_least(width: usize, value: u64) -> Digits {
    Digits::of_bits(value, width.max(index_width(value + 1)))
}

fn joined(mut first: Digits, second: &[u8]) -> Option<Digits> {
    first.extend(second);
    Some(first)
}

/// The right unary part, then other bits for the remainder.
fn with_remainder(code: Golomb, integer: u64, write: impl Fn(u64) -> Digits) -> Option<Digits> {
    let Division { quotient, remainder } = code.divide(integer);
    joined(unary(code, quotient)?, &write(remainder))
}

/// Other bits for the quotient, then the right binary part.
fn with_quotient(code: Golomb, integer: u64, write: impl Fn(u64) -> Option<Digits>) -> Option<Digits> {
    let Division { quotient, remainder } = code.divide(integer);
    joined(write(quotient)?, &remainder_bits(code, remainder)?)
}

fn not_padded(code: Golomb, integer: u64) -> Option<Digits> {
    let least_width = code.width().min(1);
    with_remainder(code, integer, |remainder| on_at_least(least_width, code.binary_part(remainder).value))
}

fn not_raised(code: Golomb, integer: u64) -> Option<Digits> {
    with_remainder(code, integer, |remainder| Digits::of_bits(remainder, code.binary_part(remainder).width))
}

fn too_wide(code: Golomb, integer: u64) -> Option<Digits> {
    with_remainder(code, integer, |remainder| Digits::of_bits(remainder, code.width() + 1))
}

fn too_narrow(code: Golomb, integer: u64) -> Option<Digits> {
    with_remainder(code, integer, |remainder| on_at_least(code.m.ilog2() as usize, remainder))
}

fn unary_too_long(code: Golomb, integer: u64) -> Option<Digits> {
    with_quotient(code, integer, |quotient| unary(code, quotient + 1))
}

fn unary_too_short(code: Golomb, integer: u64) -> Option<Digits> {
    with_quotient(code, integer, |quotient| unary(code, quotient.checked_sub(1)?))
}

fn not_closed(code: Golomb, integer: u64) -> Option<Digits> {
    with_quotient(code, integer, |quotient| Some(unary(code, quotient)?[..quotient as usize].into()))
}

fn quotient_in_binary(code: Golomb, integer: u64) -> Option<Digits> {
    with_quotient(code, integer, |quotient| Some(on_at_least(1, quotient)))
}

fn remainder_first(code: Golomb, integer: u64) -> Option<Digits> {
    let Division { quotient, remainder } = code.divide(integer);
    joined(remainder_bits(code, remainder)?, &unary(code, quotient)?)
}

fn written_swapped(code: Golomb, integer: u64) -> Option<Digits> {
    let Division { quotient, remainder } = code.divide(integer);
    joined(unary(code, remainder)?, &remainder_bits(code, quotient)?)
}

fn read_swapped(code: Golomb, integer: u64) -> Option<u64> {
    let Division { quotient, remainder } = code.divide(integer);
    remainder.checked_mul(code.m)?.checked_add(quotient)
}

fn stop_counted(code: Golomb, integer: u64) -> Option<u64> {
    Some(integer + code.m)
}

fn parts_added(code: Golomb, integer: u64) -> Option<u64> {
    let Division { quotient, remainder } = code.divide(integer);
    Some(quotient + remainder)
}

fn not_lowered(code: Golomb, integer: u64) -> Option<u64> {
    let Division { quotient, remainder } = code.divide(integer);
    Some(quotient * code.m + code.binary_part(remainder).value)
}
