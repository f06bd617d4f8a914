use super::format::Pair;
use super::words as say;
use crate::math::{Alphabet, Name};
use crate::trace::{Output, Value};

pub(super) static PAIRS: Output = Output::extra("pairs", say::pairs);
pub(super) static ZIV_SUM: Output = Output::extra("ziv_sum", say::ziv_sum);
pub(super) static ZIV_BOUND: Output = Output::extra("ziv_bound", say::ziv_bound);

/// An unfinished phrase has an empty name in the place of its symbol.
pub(super) fn pair_value(alphabet: &Alphabet, pair: Pair) -> Value {
    let symbol = pair.symbol.map_or_else(Name::default, |symbol| alphabet.name(symbol));
    Value::Tuple(vec![Value::integer(pair.index), Value::Name(symbol)])
}
