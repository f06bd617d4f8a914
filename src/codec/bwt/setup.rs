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
        let letters = typed.chars().filter(|letter| !letter.is_whitespace());
        let names: Vec<Name> = letters.map(|letter| self.name_of(letter)).collect();
        let is_sentinel = |name: &Name| name.text == Sentinel::NAME;
        // A digit that is no symbol would be the number of a row.
        let is_known_digit =
            |name: &Name| name.text.chars().all(char::is_numeric) && self.alphabet.find(&name.text).is_some();
        let is_plain =
            |name: &Name| is_sentinel(name) || name.text.chars().all(char::is_alphabetic) || is_known_digit(name);
        if !has_plain_symbols || !names.iter().any(is_sentinel) || !names.iter().all(is_plain) {
            return None;
        }
        Some(Value::Message(names.into_iter().map(Value::Name).collect()))
    }

    /// Any usual end mark that is not a symbol stands for the sentinel.
    fn name_of(&self, letter: char) -> Name {
        let name = Name::of(letter);
        let is_end_mark = Sentinel::OTHER_MARKS.contains(&letter) && self.alphabet.find(&name.text).is_none();
        if is_end_mark { Name::of(Sentinel::NAME) } else { name }
    }

    pub(super) fn spell(&self, symbols: Vec<Symbol>) -> Value {
        Value::Message(Value::symbols(&self.alphabet, &Arc::new(symbols)))
    }
}
