//! The drill that symbol codes start from.

use crate::codec::shared::drafts;
use crate::math::Dice;
use crate::problem::{Draft, Level};

/// A source of `symbols` letters with a short message.
pub(crate) fn draft(dice: &mut Dice, level: Level, symbols: usize) -> Draft {
    let letters = drafts::letters('A', symbols);
    let source = drafts::decimal_source(dice, &letters, level.pick([20, 20, 50]));
    let message = drafts::message(dice, &letters, 4..=6);
    vec![("source", source), ("encode", message)]
}
