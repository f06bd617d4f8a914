//! The exact coder's numbers, as its working shows them.
//!
//! They grow with the message, and reducing or printing a huge one would cost far more than coding did. So only their
//! first bits are kept, and where those say nothing, a step gives a cheaper line.

use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::algorithm::shares::Shares;
use crate::codec::arithmetic::story::letters::Ends;
use crate::lang::{Text, prints_exactly};
use crate::math::{Interval, Natural, Notation, Number, Symbol, bit_length};

/// A fraction with a longer denominator is not reduced.
const MOST_BITS_REDUCED: usize = 256;
/// Far more than is ever printed.
const BITS_KEPT: usize = 96;
/// Rounded bounds still tell something of an interval whose width is 2^−7 or more.
const MOST_INFORMATION_ROUNDED: f64 = 7.0;

/// `above / below`, or a number that prints the same when rounded.
pub(super) fn fraction(above: &Natural, below: &Natural) -> Number {
    if bit_length(below) <= MOST_BITS_REDUCED {
        return Number::ratio(above.clone(), below.clone());
    }
    if above.is_zero() {
        return Number::ZERO;
    }
    let dropped = bit_length(above).min(bit_length(below)).saturating_sub(BITS_KEPT);
    // Without the added 1, a number just below 1/2 could come out as exactly 1/2, and be printed with no ≈.
    Number::ratio(above >> dropped, (below >> dropped) + 1u8)
}

/// An interval's three numbers.
pub(super) struct Measures {
    pub(super) low: Text,
    pub(super) high: Text,
    pub(super) width: Text,
}

impl Measures {
    pub(super) fn of(interval: &Interval, notation: Notation) -> Self {
        let shown = |above: &Natural| Text::Number(fraction(above, &interval.over), notation);
        Self { low: shown(&interval.low), high: shown(&interval.high()), width: shown(&interval.width) }
    }
}

/// Whether an interval's numbers are short enough to be printed in full.
pub(super) fn is_short(interval: &Interval, notation: Notation) -> bool {
    if bit_length(&interval.over) > MOST_BITS_REDUCED {
        return false;
    }
    let numerators = [&interval.low, &interval.high(), &interval.width];
    numerators.into_iter().all(|above| prints_exactly(&fraction(above, &interval.over), notation))
}

/// Whether an interval can be worked on with rounded numbers.
pub(super) fn is_wide(interval: &Interval) -> bool {
    interval.information() <= MOST_INFORMATION_ROUNDED
}

/// A weight over the total. Counts are not reduced, so that they can be recognised.
pub(super) fn of_total(weight: &Natural, shares: &Shares) -> Text {
    let total = shares.total();
    let are_counts = shares.is_adaptive() || shares.notation() == Notation::Counts;
    match (u64::try_from(weight), u64::try_from(&total)) {
        (Ok(part), Ok(whole)) if are_counts && part > 0 => Text::share(part, whole),
        _ => Text::Number(fraction(weight, &total), shares.notation()),
    }
}

pub(super) fn ends(shares: &Shares, symbol: Symbol) -> Ends {
    let share = shares.share(symbol);
    let end = &share.before + &share.weight;
    Ends::new(shares.alphabet(), symbol, of_total(&share.before, shares), of_total(&end, shares))
}

/// A position is there to be compared with `F`, so among decimals it is a decimal, even one that does not end.
pub(super) fn position_text(position: &Number, notation: Notation) -> Text {
    let would_be_a_fraction = prints_exactly(position, notation) && position.decimal_places().is_none();
    if notation == Notation::Decimals && would_be_a_fraction {
        return position.to_f64().into();
    }
    Text::Number(position.clone(), notation)
}

/// The tag that has this position in an interval. Scalings change it, and leave its position as it is.
pub(super) fn tag(interval: &Interval, position: &Position) -> Number {
    let offset = fraction(&position.above, &position.over) * &fraction(&interval.width, &interval.over);
    fraction(&interval.low, &interval.over) + &offset
}
