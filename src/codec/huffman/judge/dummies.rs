//! What a wrong number of dummy symbols would do to the merges.

use crate::codec::huffman::words::verdicts as say;
use crate::lang::Text;
use crate::trace::{Mistake, Outcome, Value};

static MULTIPLE_OF_RADIX: Mistake = Mistake { name: "multiple-of-radix", message: say::multiple_of_radix };
static REMAINDER: Mistake = Mistake { name: "remainder-for-dummies", message: say::remainder_for_dummies };

pub(super) fn explain(outcome: &mut Outcome, symbols: usize, radix: usize) {
    outcome.means(move |given| meaning(given, symbols, radix));
    outcome.mistaken_as(&MULTIPLE_OF_RADIX, move || Some(Value::integer(symbols.next_multiple_of(radix) - symbols)));
    outcome.mistaken_as(&REMAINDER, move || Some(Value::integer((symbols - 1) % (radix - 1))));
}

fn meaning(given: &Value, symbols: usize, radix: usize) -> Option<Text> {
    let dummies = usize::try_from(given.to_u64()?).ok()?;
    let leaves = symbols.checked_add(dummies)?;
    Some(match (leaves - 1) % (radix - 1) {
        0 => say::dummies_to_spare(),
        left_over => say::last_merge_is_short(leaves, left_over + 1, radix),
    })
}
