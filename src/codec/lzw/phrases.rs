//! A dictionary in which each phrase is an earlier one plus a symbol, as LZ78 and LZW grow it.

use crate::lang::{Text, common};
use crate::math::{Alphabet, Limit, Name, Symbol};
use crate::trace::{Emphasis, Node, Pane, grow};

/// Phrases are numbered from 1 as they come, and 0 is the empty one.
pub(crate) type Id = u32;

#[derive(Clone, Copy)]
pub(crate) struct Phrase {
    pub(crate) prefix: Id,
    pub(crate) last: Symbol,
    pub(crate) length: u32,
}

/// An encoder's way from a phrase and a symbol to the longer phrase.
///
/// A link's place comes from the phrase's symbols and not from its prefix's number, so that a lookup in a large table
/// need not wait for the one before it. A link is 8 bytes and needs one read, where a general map takes two.
pub(crate) struct Links {
    /// Open addressing, at most half full. A link is a `key` above a number, and 0 is a free place.
    places: Vec<u64>,
    /// Of each phrase, to place it again in a larger table.
    hashes: Vec<u32>,
}

const ID_BITS: u32 = 24;
const _: () = assert!(Limit::PhraseEntries.max() < 1 << ID_BITS);
/// Symbols from this one on share a key.
const WIDE: Symbol = 0xffff;

fn key(prefix: Id, last: Symbol) -> u64 {
    u64::from(prefix) << 16 | u64::from(last.min(WIDE))
}

impl Links {
    /// With room for the phrases of a natural text of this many symbols.
    pub(crate) fn new(symbols: usize) -> Self {
        Self { places: vec![0; symbols / 4 + 4], hashes: Vec::new() }
    }

    /// The longest known phrase that begins `text`, and its length. It is added again with the symbol after it, if
    /// there is one.
    #[inline]
    pub(crate) fn cut(&mut self, phrases: &mut Phrases, text: &[Symbol]) -> Result<(Id, usize), Limit> {
        let (mut known, mut hash) = (0, 0u32);
        for (length, &last) in text.iter().enumerate() {
            hash = (hash.rotate_left(15) ^ (last + 1)).wrapping_mul(0x9e37_79b1);
            let id = |link: u64| link as Id & ((1 << ID_BITS) - 1);
            let place = self.find(hash, |link| {
                link >> ID_BITS == key(known, last) && (last < WIDE || phrases.get(id(link)).last == last)
            });
            if self.places[place] == 0 {
                phrases.push(Phrase { prefix: known, last, length: length as u32 + 1 })?;
                self.places[place] = phrases.link(phrases.last());
                self.hashes.push(hash);
                if 2 * self.hashes.len() > self.places.len() {
                    self.enlarge(phrases);
                }
                return Ok((known, length));
            }
            known = id(self.places[place]);
        }
        Ok((known, text.len()))
    }

    /// The place of the link sought, or the free one where it would go.
    #[inline]
    fn find(&self, hash: u32, is_sought: impl Fn(u64) -> bool) -> usize {
        let mut place = ((u64::from(hash) * self.places.len() as u64) >> u32::BITS) as usize;
        while self.places[place] != 0 && !is_sought(self.places[place]) {
            place = if place + 1 == self.places.len() { 0 } else { place + 1 };
        }
        place
    }

    #[cold]
    fn enlarge(&mut self, phrases: &Phrases) {
        let size = 2 * std::mem::take(&mut self.places).len();
        self.places = vec![0; size];
        for (&hash, id) in self.hashes.iter().zip(1..) {
            let place = self.find(hash, |_| false);
            self.places[place] = phrases.link(id);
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

    pub(crate) fn add(&mut self, prefix: Id, last: Symbol) -> Result<(), Limit> {
        self.push(Phrase { prefix, last, length: self.get(prefix).length + 1 })
    }

    #[inline]
    fn push(&mut self, phrase: Phrase) -> Result<(), Limit> {
        Limit::PhraseEntries.admit(self.phrases.len())?;
        self.phrases.push(phrase);
        Ok(())
    }

    fn link(&self, id: Id) -> u64 {
        key(self.get(id).prefix, self.get(id).last) << ID_BITS | u64::from(id)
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
            Node::new(edge, index(id), Emphasis::active_if(id != 0 && path.contains(&id)))
        };
        Pane::forest(common::tree(), grow(&[0], &path, children, node))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::math::Dice;

    #[test]
    fn a_text_is_cut_as_by_a_plain_search() {
        for seed in 0..200 {
            let mut dice = Dice::new(seed);
            let symbols = [0, 1, WIDE - 1, WIDE, WIDE + 1, 1 << 20];
            let used = &symbols[dice.below(symbols.len())..];
            let text: Vec<Symbol> = (0..dice.below(2000)).map(|_| used[dice.below(used.len())]).collect();
            let (mut links, mut phrases) = (Links::new(0), Phrases::new());
            let (mut rest, mut ids) = (&text[..], BTreeMap::from([(&[][..], 0)]));
            while !rest.is_empty() {
                let length = (1..=rest.len()).take_while(|&length| ids.contains_key(&rest[..length])).count();
                assert_eq!(links.cut(&mut phrases, rest).ok(), Some((ids[&rest[..length]], length)), "seed {seed}");
                let (phrase, after) = rest.split_at(rest.len().min(length + 1));
                ids.insert(phrase, ids.len() as Id);
                rest = after;
            }
        }
    }
}
