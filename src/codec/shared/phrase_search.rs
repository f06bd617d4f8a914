//! An encoder's dictionary, which also leads from a phrase and a symbol to the longer phrase.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use super::phrases::{Dictionary, EMPTY, Id};
use crate::math::{Limit, Symbol};

pub(crate) struct SearchableDictionary {
    dictionary: Dictionary,
    /// Every phrase of the dictionary but the empty one.
    ids: FxHashMap<Key, Id>,
}

impl SearchableDictionary {
    pub(crate) fn new() -> Self {
        Self { dictionary: Dictionary::new(), ids: FxHashMap::default() }
    }

    /// The phrase `prefix` followed by `last`, if it has been added.
    pub(crate) fn find(&self, prefix: KnownPhrase, last: Symbol) -> Option<KnownPhrase> {
        let key = Key::of(prefix, last);
        let id = *self.ids.get(&key)?;
        Some(KnownPhrase { id, fingerprint: key.fingerprint })
    }

    /// Adds a phrase that `find` does not find, and gives its number.
    pub(crate) fn add(&mut self, prefix: KnownPhrase, last: Symbol) -> Result<Id, Limit> {
        let id = self.dictionary.add(prefix.id, last)?;
        self.ids.insert(Key::of(prefix, last), id);
        Ok(id)
    }

    /// Keeps the phrases, and frees the table that finds them.
    pub(crate) fn into_dictionary(self) -> Dictionary {
        self.dictionary
    }
}

/// A phrase that has been found, from which the search can go on.
#[derive(Clone, Copy)]
pub(crate) struct KnownPhrase {
    pub(crate) id: Id,
    /// A hash of its symbols.
    fingerprint: u32,
}

impl KnownPhrase {
    pub(crate) const EMPTY: Self = Self { id: EMPTY, fingerprint: 0 };
}

/// Stands for one phrase and no other: after the same prefix, different symbols give different fingerprints.
#[derive(PartialEq, Eq)]
struct Key {
    prefix: Id,
    /// Of the whole phrase.
    fingerprint: u32,
}

impl Key {
    fn of(prefix: KnownPhrase, last: Symbol) -> Self {
        // It is odd, so multiplying by it keeps different numbers different.
        const SCATTER: u32 = 0x9e37_79b1;
        // Without the 1, every run of symbol 0 would have the empty phrase's fingerprint.
        let mixed = prefix.fingerprint.rotate_left(15) ^ (last + 1);
        Self { prefix: prefix.id, fingerprint: mixed.wrapping_mul(SCATTER) }
    }
}

/// The prefix's number is left out, because it comes from the lookup before. In a table that has outgrown the cache,
/// each lookup would have to wait for that one, and a long message would take several times as long.
impl Hash for Key {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.fingerprint.hash(hasher);
    }
}
