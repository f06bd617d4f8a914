//! Exact numbers, symbols, sources and digit strings.

mod closeness;
mod dice;
mod digits;
mod drift;
mod expression;
mod limit;
pub(crate) mod listing;
mod number;
mod source;
mod spelling;
mod symbol;
mod typed_text;
pub(crate) mod watch;

pub(crate) use closeness::Closeness;
pub(crate) use dice::Dice;
pub(crate) use digits::{Digits, Words, digit_string};
pub(crate) use drift::{Term, drift_of_sum, least_steady};
pub(crate) use expression::{BadNumber, Precision, Quantity, Typed};
pub(crate) use limit::Limit;
pub(crate) use number::{
    Interval, Natural, Notation, Number, approximate, bit_length, ceil_log, first_where, index_width, log2,
};
pub(crate) use source::{Blocks, Source, entropy_of_counts, entropy_of_weights, lowest_integers, running_sums};
pub(crate) use spelling::{Charset, VISIBLE_SPACE, first_escape, toml_text, visible};
pub(crate) use symbol::{Alphabet, Name, Spacing, Symbol};
pub(crate) use typed_text::{composed, plain_minus, single_spaced, tidy, tidy_layout};
