//! What the transform and its inverse agree on.

use std::sync::Arc;

use super::sentinel::Sentinel;
use crate::math::{Alphabet, Name, Symbol};
use crate::trace::Value;

#[derive(Clone)]
pub(crate) struct Setup {
    /// In the order of the sort, with the sentinel if there is one.
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) sentinel: Option<Sentinel>,
    /// The number of the top row. The algorithm itself counts from 0.
    pub(super) first_index: usize,
}

impl Setup {
    pub(super) fn sentinel_symbol(&self) -> Option<Symbol> {
        self.sentinel.map(|_| Sentinel::symbol_in(&self.alphabet))
    }

    /// The symbols of an answer, if they are all in the alphabet.
    pub(super) fn read(&self, answer: &Value) -> Option<Vec<Symbol>> {
        answer.each(|symbol| self.alphabet.find(&symbol.as_name()?.text))
    }

    /// Plain letters with a sentinel among them, which is read even where our own answer has none.
    pub(super) fn read_marked(&self, typed: &str) -> Option<Value> {
        let has_plain_symbols = !self.alphabet.has_long_symbols() && self.alphabet.find(" ").is_none();
        let names: Vec<Name> = typed.chars().filter(|letter| !letter.is_whitespace()).map(Name::of).collect();
        let is_plain = |name: &Name| name.text == Sentinel::NAME || name.text.chars().all(char::is_alphanumeric);
        if !has_plain_symbols || !typed.contains(Sentinel::NAME) || !names.iter().all(is_plain) {
            return None;
        }
        Some(Value::Message(names.into_iter().map(Value::Name).collect()))
    }

    pub(super) fn spell(&self, symbols: Vec<Symbol>) -> Value {
        Value::Message(Value::symbols(&self.alphabet, &Arc::new(symbols)))
    }
}
