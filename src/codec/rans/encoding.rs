//! A message to encode, with all that its encoding depends on.

use std::sync::Arc;

use super::algorithm::Coder;
use crate::math::{Alphabet, Name, Natural};
use crate::problem::Message;

pub(super) struct Encoding {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) coder: Arc<Coder>,
    pub(super) message: Message,
    pub(super) start: Natural,
}

impl Encoding {
    pub(super) fn symbol_at(&self, index: usize) -> Name {
        self.alphabet.name(self.message[index])
    }
}
