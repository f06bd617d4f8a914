//! The symbols that the next one may still be, and the share that a context gives to each.
//!
//! A context lays out its total as its symbols, in order of first appearance, and then the escape.

use super::context_tree::{Context, ContextTree, Entry, EntryId};
use super::record::Share;
use super::rules::{Order, Rules};
use super::symbol_set::SymbolSet;
use crate::codec::shared::coder::{Channel, Seek, Slice};
use crate::math::Symbol;

/// The alphabet, less the symbols that escapes have excluded.
pub(super) struct Candidates {
    rules: Rules,
    excluded: SymbolSet,
    /// How many entries have been looked through, which measures the work done.
    scanned: usize,
}

/// The weights that a context gives to the candidates that it has seen, and to the escape.
pub(super) struct Offer<'a> {
    context: Context<'a>,
    symbols_weight: u32,
    escape_weight: u32,
}

/// A symbol, and where it was on offer.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub(super) symbol: Symbol,
    /// `None` for order −1.
    at: Option<Location>,
}

#[derive(Clone, Copy)]
struct Location {
    order: Order,
    entry: EntryId,
}

impl Candidates {
    pub(super) fn new(rules: Rules) -> Self {
        Self { rules, excluded: SymbolSet::new(rules.alphabet_size), scanned: 0 }
    }

    pub(super) fn admit_all(&mut self) {
        self.excluded.clear();
    }

    #[inline(always)]
    pub(super) fn offer_of<'a>(&mut self, context: Context<'a>) -> Offer<'a> {
        let mut left = context.seen;
        if !self.excluded.is_empty() {
            for entry in context.entries {
                if self.excluded.contains(entry.symbol) {
                    left.count -= entry.count;
                    left.distinct -= 1;
                }
            }
            self.scanned += context.entries.len();
        }
        let method = self.rules.method;
        let distinct = if self.rules.recount { left.distinct } else { context.seen.distinct };
        Offer { context, symbols_weight: method.weigh(left).symbols, escape_weight: method.escape_weight(distinct) }
    }

    /// The symbol that the channel seeks, if it is on offer.
    #[inline(always)]
    pub(super) fn find_in(&mut self, offer: &Offer, channel: &impl Channel) -> Option<(Found, Share)> {
        let context = offer.context;
        let seek = channel.seek(offer.total());
        let mut before = 0;
        for (place, entry) in context.entries.iter().enumerate() {
            let weight = self.weight_of(entry);
            if seek.hits(entry.symbol, before + weight) && weight > 0 {
                self.scanned += place;
                return Some((Found::in_context(context, place), offer.symbol_share(before, weight)));
            }
            before += weight;
        }
        self.scanned += context.entries.len();
        None
    }

    #[inline(always)]
    fn weight_of(&self, entry: &Entry) -> u64 {
        if !self.excluded.is_empty() && self.excluded.contains(entry.symbol) {
            return 0;
        }
        self.rules.method.symbol_weight(entry.count).into()
    }

    #[inline(always)]
    pub(super) fn exclude(&mut self, offer: &Offer) {
        for entry in offer.context.entries {
            if self.rules.method.offers(entry.count) {
                self.excluded.insert(entry.symbol);
            }
        }
    }

    /// The symbol that the channel seeks, when each candidate weighs 1. A decoder's bits may name none.
    pub(super) fn find_among_equals(&mut self, channel: &impl Channel) -> Option<(Found, Share)> {
        let candidates = self.rules.alphabet_size - self.excluded.len();
        if candidates == 0 {
            return None;
        }
        let total = self.rules.fallback.shares(candidates) as u64;
        let (symbol, before) = self.rank_among_equals(channel.seek(total))?;
        let slice = Slice { before, weight: 1, total };
        Some((Found { symbol, at: None }, Share { order: None, slice, escape_weight: 0, is_escape: false }))
    }

    /// The candidate that is sought, and how many come before it.
    fn rank_among_equals(&mut self, seek: Seek) -> Option<(Symbol, u64)> {
        let alphabet = 0..self.rules.alphabet_size as Symbol;
        if self.excluded.is_empty() {
            // Each symbol is its own rank, which spares a walk through a large alphabet.
            let symbol = match seek {
                Seek::Symbol(symbol) => symbol,
                Seek::Point(point) => point as Symbol,
            };
            return alphabet.contains(&symbol).then_some((symbol, symbol.into()));
        }
        let mut before = 0;
        for symbol in alphabet {
            if self.excluded.contains(symbol) {
                continue;
            }
            if seek.hits(symbol, before + 1) {
                self.scanned += symbol as usize;
                return Some((symbol, before));
            }
            before += 1;
        }
        None
    }

    /// Where the next symbol would be found, were it coded.
    pub(super) fn locate(&mut self, tree: &ContextTree, symbol: Symbol) -> Found {
        for context in tree.longest_first(tree.position()) {
            if let Some(entry) = tree.find(context.id, symbol)
                && self.rules.method.offers(tree.entry(entry).count)
            {
                self.scanned += entry.place as usize;
                return Found::in_context(context, entry.place as usize);
            }
            self.scanned += context.entries.len();
        }
        Found { symbol, at: None }
    }

    /// The entry of the next symbol in the longest context that has seen it, if any has.
    #[inline(always)]
    pub(super) fn longest_entry(&mut self, tree: &ContextTree, found: Found) -> Option<EntryId> {
        if !self.rules.method.offers_all_seen()
            && let Some(entry) = self.entry_passed_over(tree, found)
        {
            return Some(entry);
        }
        Some(found.at?.entry)
    }

    /// An entry in a context that has seen the symbol, but did not offer it.
    fn entry_passed_over(&mut self, tree: &ContextTree, found: Found) -> Option<EntryId> {
        for context in tree.longest_first(tree.position()) {
            if found.order() == Some(context.order) {
                break;
            }
            self.scanned += context.entries.len();
            if let Some(entry) = tree.find(context.id, found.symbol) {
                return Some(entry);
            }
        }
        None
    }

    pub(super) fn scanned(&self) -> usize {
        self.scanned
    }
}

impl Offer<'_> {
    pub(super) fn is_empty(&self) -> bool {
        self.symbols_weight == 0
    }

    fn total(&self) -> u64 {
        (self.symbols_weight + self.escape_weight).into()
    }

    fn symbol_share(&self, before: u64, weight: u64) -> Share {
        let slice = Slice { before, weight, total: self.total() };
        Share { order: Some(self.context.order), slice, escape_weight: self.escape_weight, is_escape: false }
    }

    pub(super) fn escape_share(&self) -> Share {
        let slice =
            Slice { before: self.symbols_weight.into(), weight: self.escape_weight.into(), total: self.total() };
        Share { order: Some(self.context.order), slice, escape_weight: self.escape_weight, is_escape: true }
    }
}

impl Found {
    #[inline(always)]
    fn in_context(context: Context, place: usize) -> Self {
        let entry = EntryId { context: context.id, place: place as u32 };
        Self { symbol: context.entries[place].symbol, at: Some(Location { order: context.order, entry }) }
    }

    /// `None` for order −1.
    pub(super) fn order(self) -> Option<Order> {
        Some(self.at?.order)
    }
}
