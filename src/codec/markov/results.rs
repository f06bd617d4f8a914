use std::sync::Arc;

use super::sample::Sample;
use super::tally::Row;
use super::words as say;
use crate::math::Alphabet;
use crate::trace::{Output, Value};

pub(super) static CONTEXTS: Output = Output { secret_names: true, ..Output::main("contexts", say::contexts) };
pub(super) static ENTROPIES: Output = Output::main("entropies", say::entropies);
pub(super) static TABLE_SIZES: Output = Output::extra("table_sizes", say::table_sizes);
pub(super) static GENERATED: Output = Output::extra("generated", say::generated);

/// The hard point of a context that comes more than once, and always before the same symbol.
pub(super) const CERTAIN: &str = "certain";

/// Every context, with its counts.
pub(super) fn contexts_value(sample: &Arc<Sample>) -> Value {
    let sample = sample.clone();
    Value::map(sample.row_count(), move |index| {
        let (order, row) = sample.locate(index);
        (sample.context_name(order, row), counts_value(&sample.alphabet, row))
    })
}

/// Each symbol that follows a context, with its count.
pub(super) fn counts_value(alphabet: &Alphabet, row: Row) -> Value {
    let counts = row.pairs.iter().map(|pair| (alphabet.name(pair.symbol), Value::integer(pair.count)));
    Value::Map(counts.collect())
}
