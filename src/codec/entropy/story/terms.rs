//! What the entropy and the cross-entropy both write: a logarithm for each symbol, then their mean under p.

use crate::codec::entropy::algorithm::{Base, Term};
use crate::codec::entropy::words as say;
use crate::lang::{Expr, Text, Working, named};
use crate::math::{Notation, Source, Symbol};

/// In the notation of the source. A count stays over the total, unreduced.
pub(super) fn probability(source: &Source, symbol: Symbol) -> Text {
    if source.notation == Notation::Counts
        && let Ok(count) = u64::try_from(&source.weights[symbol as usize])
        && let Ok(total) = u64::try_from(&source.total)
    {
        return Text::share(count, total);
    }
    Text::Number(source.probability(symbol), source.notation)
}

/// The symbols that add a term to a sum.
pub(super) fn occurring(source: &Source) -> Vec<Symbol> {
    source.alphabet.symbols().filter(|&symbol| !source.weights[symbol as usize].is_zero()).collect()
}

/// `name = −log p`, by way of natural logarithms in an unusual base.
pub(super) fn logarithm_working(name: Text, probability: Expr, base: Base, value: f64) -> Working {
    let mut working = Working::new(name, -base.log_of(&probability), value);
    if let Some(unusual) = base.unusual() {
        working = working.via(-(probability.ln() / Expr::from(unusual).ln()));
    }
    working.then(base.unit(value))
}

/// The formula `letters`, each product, each term, then the `mean`.
pub(super) fn mean_working(
    [name, letters]: [&'static str; 2],
    source: &Source,
    term: impl Fn(Symbol) -> Term,
    base: Base,
    mean: f64,
) -> Working {
    let symbols = occurring(source);
    let products = Expr::sum(symbols.len(), |index| {
        Expr::from(probability(source, symbols[index])) * term(symbols[index]).information
    });
    let terms = Expr::sum(symbols.len(), |index| term(symbols[index]).weighted.into());
    Working::new(name, named(letters, products), mean).via(terms).then(say::per_symbol(base.unit(mean)))
}
