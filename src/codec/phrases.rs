//! A dictionary in which each phrase is an earlier one plus a symbol, as LZ78 and LZW grow it.

use std::collections::hash_map::Entry;
use std::hash::{Hash, Hasher};

use rustc_hash::FxHashMap;

use crate::lang::{Text, common};
use crate::math::{Alphabet, Limit, Name, Symbol};
use crate::trace::{Mark, Node, Pane, grow};

/// Phrases are numbered from 1 as they come, and 0 is the empty one.
pub(crate) type Id = u32;

#[derive(Clone, Copy)]
pub(crate) struct Phrase {
    pub(crate) prefix: Id,
    pub(crate) last: Symbol,
    pub(crate) length: u32,
}

/// A phrase as a key. Its hash comes from its symbols and not from its prefix's number, so that a lookup in a large
/// table need not wait for the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Link {
    prefix: Id,
    last: Symbol,
    hash: u32,
}

impl Hash for Link {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u32(self.hash);
    }
}

/// An encoder's walk down the dictionary.
#[derive(Default)]
pub(crate) struct Walk {
    links: FxHashMap<Link, Id>,
    /// The phrase read so far.
    pub(crate) known: Id,
    hash: u32,
}

impl Walk {
    /// Reads one more symbol. If that leaves the dictionary, the longer phrase is added, the walk starts again, and
    /// the phrase that was known is given back.
    #[inline]
    pub(crate) fn read(&mut self, phrases: &mut Phrases, last: Symbol) -> Result<Option<Id>, Limit> {
        self.hash = (self.hash ^ (last + 1)).wrapping_mul(0x9e37_79b1).rotate_left(15);
        match self.links.entry(Link { prefix: self.known, last, hash: self.hash }) {
            Entry::Occupied(longer) => {
                self.known = *longer.get();
                Ok(None)
            }
            Entry::Vacant(place) => {
                phrases.add(self.known, last)?;
                place.insert(phrases.last());
                self.hash = 0;
                Ok(Some(std::mem::take(&mut self.known)))
            }
        }
    }
}

pub(crate) struct Phrases {
    phrases: Vec<Phrase>,
    /// Sorted by prefix, for the tree.
    by_prefix: Vec<Id>,
}

impl Phrases {
    pub(crate) fn new() -> Self {
        Self { phrases: vec![Phrase { prefix: 0, last: 0, length: 0 }], by_prefix: Vec::new() }
    }

    /// The number of the latest phrase.
    pub(crate) fn last(&self) -> Id {
        self.phrases.len() as Id - 1
    }

    pub(crate) fn get(&self, id: Id) -> Phrase {
        self.phrases[id as usize]
    }

    #[inline]
    pub(crate) fn add(&mut self, prefix: Id, last: Symbol) -> Result<(), Limit> {
        Limit::PhraseEntries.admit(self.phrases.len())?;
        self.phrases.push(Phrase { prefix, last, length: self.get(prefix).length + 1 });
        Ok(())
    }

    /// A phrase, then its prefixes down to the one of a single symbol.
    fn ancestry(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| Some(self.get(id).prefix)).take_while(|&id| id != 0)
    }

    pub(crate) fn spell_into(&self, id: Id, out: &mut Vec<Symbol>) {
        let start = out.len();
        out.extend(self.ancestry(id).map(|id| self.get(id).last));
        out[start..].reverse();
    }

    pub(crate) fn name(&self, alphabet: &Alphabet, id: Id) -> Name {
        let mut symbols = Vec::new();
        self.spell_into(id, &mut symbols);
        alphabet.spell(&symbols)
    }

    /// Prepares the tree, if it is to be `drawn`.
    pub(crate) fn finish(mut self, drawn: bool) -> Self {
        self.by_prefix = (1..=if drawn { self.last() } else { 0 }).collect();
        self.by_prefix.sort_by_key(|&id| self.phrases[id as usize].prefix);
        self
    }

    /// The phrases up to `last`, with the way to `focus` marked. `index` is what the codec calls a phrase.
    pub(crate) fn tree(&self, alphabet: &Alphabet, last: Id, focus: Option<Id>, index: impl Fn(Id) -> Text) -> Pane {
        let mut path: Vec<Id> = focus.into_iter().flat_map(|id| self.ancestry(id)).chain([0]).collect();
        path.reverse();
        let children = |id: Id| {
            let from = &self.by_prefix[self.by_prefix.partition_point(|&other| self.get(other).prefix < id)..];
            from.iter().copied().take_while(|&child| self.get(child).prefix == id && child <= last).collect()
        };
        let node = |id: Id| {
            let edge = (id != 0).then(|| Text::from(alphabet.name(self.get(id).last)));
            Node::new(edge, index(id), Mark::active_if(id != 0 && path.contains(&id)))
        };
        Pane::forest(common::tree(), grow(&[0], &path, children, node))
    }
}
