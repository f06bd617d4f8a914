//! What a student's own earlier answers lead to.

use crate::math::Source;
use crate::trace::Value;

/// The mean of the information that they gave each symbol.
pub(super) fn entropy_from(informations: &Value, source: &Source) -> Option<Value> {
    let informations = informations.each(Value::real)?;
    let mut terms = Vec::new();
    for (information, symbol) in informations.into_iter().zip(source.alphabet.symbols()) {
        let term = information * source.probability(symbol).to_f64();
        // A symbol that never occurs gives ∞ × 0, and adds nothing.
        if !term.is_nan() {
            terms.push(term);
        }
    }
    Some(Value::Real(terms.iter().sum()))
}

pub(super) fn divergence_from(entropy: &Value, cross_entropy: &Value) -> Option<Value> {
    Some(Value::Real(cross_entropy.real()? - entropy.real()?))
}
