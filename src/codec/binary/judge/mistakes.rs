//! The usual slips between a number and its bits.

use std::sync::Arc;

use super::target::Target;
use crate::codec::binary::words::verdicts as say;
use crate::math::{Digits, Natural, Notation, Number};
use crate::trace::{Mistake, Outcome, Value};

static DECIMALS_AS_INTEGER: Mistake = Mistake { name: "decimals-as-integer", message: say::decimals_as_integer };
static LAST_BIT_FIRST: Mistake = Mistake { name: "reversed", message: say::last_bit_first };
static ROUNDED: Mistake = Mistake { name: "rounded-up", message: say::rounded };
static UNIT_AS_BIT: Mistake = Mistake { name: "unit-as-bit", message: say::unit_as_bit };
static ZEROS_DROPPED: Mistake = Mistake { name: "leading-zeros-dropped", message: say::zeros_dropped };
static HALVES_SWAPPED: Mistake = Mistake { name: "halves-swapped", message: say::halves_swapped };
static HALF_GOES_LOW: Mistake = Mistake { name: "half-in-lower-half", message: say::half_goes_low };
static PERIOD_FROM_THE_POINT: Mistake = Mistake { name: "period-from-the-point", message: say::period_from_the_point };
static NO_PERIOD: Mistake = Mistake { name: "no-period", message: say::no_period };
static BITS_AS_INTEGER: Mistake = Mistake { name: "bits-as-integer", message: say::bits_as_integer };
static PLACES_SHIFTED: Mistake = Mistake { name: "places-shifted", message: say::places_shifted };
static PLACES_REVERSED: Mistake = Mistake { name: "places-reversed", message: say::places_reversed };

/// No one works more bits than this by hand.
const MOST_BITS: usize = 256;
/// Fewer bits than this fit a mistake by chance.
const FEWEST_BITS: usize = 3;

/// Whether a student's bits are what one mistake gives.
type Test = fn(&Target, &[u8]) -> bool;

pub(super) fn of_bits(outcome: &mut Outcome, target: &Arc<Target>) {
    if target.count > MOST_BITS {
        return;
    }
    let tests: [(&Mistake, Test); 7] = [
        (&ROUNDED, is_rounded_up),
        (&HALF_GOES_LOW, puts_one_half_low),
        (&LAST_BIT_FIRST, is_reversed),
        (&DECIMALS_AS_INTEGER, spells_the_decimals),
        (&UNIT_AS_BIT, starts_with_the_unit),
        (&ZEROS_DROPPED, lacks_leading_zeros),
        (&HALVES_SWAPPED, is_inverted),
    ];
    for (mistake, test) in tests {
        let target = target.clone();
        outcome.mistaken_if(mistake, move |given| match given.as_digits() {
            Some(bits) if bits.len() <= MOST_BITS && bits.iter().all(|&digit| digit < 2) => test(&target, bits),
            _ => false,
        });
    }
}

fn is_rounded_up(target: &Target, given: &[u8]) -> bool {
    let count = target.count;
    let longer = target.bits(count + 1);
    given.len() == count && longer[count] == 1 && Digits::value(given) == Digits::value(&longer[..count]) + 1u8
}

/// A rest of exactly 1/2 then gives a 0, and only ones come after it.
fn puts_one_half_low(target: &Target, given: &[u8]) -> bool {
    given.len() == target.count && given.last() == Some(&1) && Digits::worth(given, &[1]) == target.number
}

fn is_reversed(target: &Target, given: &[u8]) -> bool {
    given.len() >= FEWEST_BITS && given.iter().rev().eq(target.bits(target.count).iter())
}

/// As 0.65 written with the bits of 65.
fn spells_the_decimals(target: &Target, given: &[u8]) -> bool {
    let Some(places) = target.number.decimal_places() else { return false };
    let decimals = &target.number * &Number::whole(Natural::from(10u8).pow(places));
    !decimals.is_zero() && Number::whole(Digits::value(given)) == decimals
}

fn starts_with_the_unit(target: &Target, given: &[u8]) -> bool {
    let Some((0, rest)) = given.split_first() else { return false };
    let is_long_enough = given.len() >= target.count.max(FEWEST_BITS);
    is_long_enough && rest.contains(&1) && *rest == target.bits(rest.len())[..]
}

/// The student may have gone on doubling, to make up the number of bits.
fn lacks_leading_zeros(target: &Target, given: &[u8]) -> bool {
    let ours = target.bits(2 * target.count);
    let zeros = ours.iter().take_while(|&&bit| bit == 0).count();
    let is_long_enough = given.len() == target.count || given.len() + zeros == target.count;
    (1..target.count).contains(&zeros) && is_long_enough && ours[zeros..].starts_with(given)
}

fn is_inverted(target: &Target, given: &[u8]) -> bool {
    given.len() >= FEWEST_BITS && given.iter().map(|bit| 1 - bit).eq(target.bits(target.count).iter().copied())
}

/// Our own period takes the bits from `start` to `end`.
pub(super) fn of_expansion(outcome: &mut Outcome, target: &Arc<Target>, start: usize, end: usize) {
    if start == end || end > MOST_BITS {
        return;
    }
    if start > 0 {
        // The brackets hold as many first bits as the period has, or all the bits, or the period alone.
        for repeated in [0..end - start, 0..end, start..end] {
            let target = target.clone();
            outcome.mistaken_as(&PERIOD_FROM_THE_POINT, move || {
                Some(Value::Expansion(Digits::default(), target.bits(end)[repeated.clone()].into()))
            });
        }
    }
    let target = target.clone();
    outcome.mistaken_if(&NO_PERIOD, move |given| match given {
        Value::Expansion(head, period) => period.is_empty() && head.len() >= end && *head == target.bits(head.len()),
        _ => false,
    });
}

pub(super) fn of_value(outcome: &mut Outcome, bits: &Arc<Digits>) {
    if bits.len() > MOST_BITS {
        return;
    }
    let mut mistaken_as = |mistake, value: fn(&[u8]) -> Number| {
        let bits = bits.clone();
        outcome.mistaken_as(mistake, move || Some(Value::Exact(value(&bits), Notation::Decimals)));
    };
    mistaken_as(&BITS_AS_INTEGER, |bits| Number::whole(Digits::value(bits)));
    mistaken_as(&PLACES_SHIFTED, |bits| Digits::worth(bits, &[]) * &Number::whole(2u8));
    mistaken_as(&PLACES_SHIFTED, |bits| Digits::worth(bits, &[]) / &Number::whole(2u8));
    mistaken_as(&PLACES_REVERSED, |bits| Digits::worth(&Digits::from_iter(bits.iter().rev().copied()), &[]));
    mistaken_as(&BITS_AS_INTEGER, integer_after_the_point);
}

/// As 0.1101 read as 0.13.
fn integer_after_the_point(bits: &[u8]) -> Number {
    let integer = Digits::value(bits);
    let places = integer.to_string().len();
    Number::ratio(integer, Natural::from(10u8).pow(places))
}
