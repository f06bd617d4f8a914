//! The second distribution q, which a source is measured against.

use std::sync::Arc;

use super::keys::AGAINST;
use super::words as say;
use crate::math::{Alphabet, Name, Natural, Notation, Number, Source, Symbol};
use crate::problem::Fault;

pub(super) struct Model {
    /// The q of each of the source's symbols.
    pub(super) probabilities: Arc<[Number]>,
    /// Their sum, which is below 1 if there are strangers.
    pub(super) total: Number,
    /// The symbols that q gives a chance to, and that the source lacks.
    pub(super) strangers: Vec<Name>,
    /// Whether its weights had no names, and were dealt to the source's symbols in order.
    pub(super) is_by_position: bool,
    pub(super) notation: Notation,
}

impl Model {
    pub(super) fn new(ours: &Alphabet, other: &Source) -> Result<Self, Fault> {
        let (counterparts, is_by_position) = match namesakes(ours, &other.alphabet) {
            Ok(namesakes) => (namesakes, false),
            Err(_) if is_unnamed(&other.alphabet) && other.len() == ours.len() => (ours.symbols().collect(), true),
            Err(name) => return Err(Fault::of(&AGAINST, say::unmatched(name))),
        };
        let weight: Natural = counterparts.iter().map(|&symbol| &other.weights[symbol as usize]).sum();
        Ok(Self {
            probabilities: counterparts.iter().map(|&symbol| other.probability(symbol)).collect(),
            total: Number::ratio(weight, other.total.clone()),
            strangers: strangers(other, &counterparts),
            is_by_position,
            notation: other.notation,
        })
    }
}

/// For each of our symbols, the one of theirs that has its name. Or else the first name that they lack.
fn namesakes(ours: &Alphabet, theirs: &Alphabet) -> Result<Vec<Symbol>, Name> {
    let mut namesakes = Vec::new();
    for symbol in ours.symbols() {
        let name = ours.name(symbol);
        namesakes.push(theirs.find(&name.text).ok_or(name)?);
    }
    Ok(namesakes)
}

fn is_unnamed(alphabet: &Alphabet) -> bool {
    alphabet.symbols().all(|symbol| alphabet.name(symbol).text == Alphabet::default_name(symbol as usize))
}

fn strangers(other: &Source, counterparts: &[Symbol]) -> Vec<Name> {
    let mut is_matched = vec![false; other.len()];
    for &symbol in counterparts {
        is_matched[symbol as usize] = true;
    }
    let mut strangers = Vec::new();
    for symbol in other.alphabet.symbols() {
        if !is_matched[symbol as usize] && !other.weights[symbol as usize].is_zero() {
            strangers.push(other.alphabet.name(symbol));
        }
    }
    strangers
}
