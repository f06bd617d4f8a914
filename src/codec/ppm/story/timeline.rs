//! The counts as they were at any time. Each is found by a binary search, so a jump costs no more than a step.

use crate::codec::ppm::context_tree::{Context, ContextId, EntryId};
use crate::codec::ppm::named_contexts::NamedContexts;
use crate::codec::ppm::record::{Counted, Sent};
use crate::lang::Text;
use crate::math::{Symbol, first_where};

/// A time is a number of symbols read.
pub(crate) struct CountTimeline {
    /// As they are at the end.
    pub(super) contexts: NamedContexts,
    /// Sorted by entry, then by time. An entry has as many as its final count.
    counted: Vec<Counted>,
}

/// What a picture singles out.
#[derive(Clone, Copy)]
pub(super) enum Focus {
    Nothing,
    Sending(Sent),
    /// The counts that were raised once this symbol was sent.
    Counting(Sent),
}

impl CountTimeline {
    pub(in crate::codec::ppm) fn new(contexts: NamedContexts, mut counted: Vec<Counted>) -> Self {
        counted.sort_unstable();
        Self { contexts, counted }
    }

    pub(super) fn count(&self, entry: EntryId, time: u32) -> u32 {
        let first = self.counted.partition_point(|counted| counted.entry < entry);
        let final_count = self.contexts.tree.entry(entry).count as usize;
        let of_this_entry = &self.counted[first..first + final_count];
        of_this_entry.partition_point(|counted| counted.time < time) as u32
    }

    pub(super) fn count_of(&self, context: ContextId, symbol: Symbol, time: u32) -> u32 {
        match self.contexts.tree.find(context, symbol) {
            Some(entry) => self.count(entry, time),
            None => 0,
        }
    }

    /// How many symbols a context had seen. Entries are in order of first appearance, so those are its first.
    pub(super) fn distinct(&self, context: ContextId, time: u32) -> usize {
        let places = 0..self.contexts.tree.entries(context).len();
        first_where(places, |place| self.count(EntryId { context, place: place as u32 }, time) == 0)
    }

    /// The entries that a context had.
    pub(super) fn entries(&self, context: ContextId, time: u32) -> impl Iterator<Item = EntryId> {
        let places = 0..self.distinct(context, time) as u32;
        places.map(move |place| EntryId { context, place })
    }

    /// The symbol that was being coded.
    pub(super) fn symbol_of(&self, sent: Sent) -> Symbol {
        self.contexts.text[sent.position.time as usize]
    }

    pub(super) fn symbol_name(&self, sent: Sent) -> Text {
        self.contexts.alphabet.name(self.symbol_of(sent)).into()
    }

    /// All the contexts of that symbol, longest first.
    pub(super) fn contexts_of(&self, sent: Sent) -> impl Iterator<Item = Context<'_>> {
        self.contexts.tree.longest_first(sent.position)
    }

    /// The context that sent it, unless order −1 did.
    pub(super) fn sender_of(&self, sent: Sent) -> Option<ContextId> {
        let context = self.contexts_of(sent).find(|context| Some(context.order) == sent.order)?;
        Some(context.id)
    }

    /// The symbols that longer contexts had offered, in the alphabet's order; none without exclusion.
    pub(super) fn excluded_before(&self, sent: Sent) -> Vec<Symbol> {
        let rules = self.contexts.rules;
        if !rules.exclusion {
            return Vec::new();
        }
        let time = sent.position.time;
        let mut symbols = Vec::new();
        for context in self.contexts_of(sent).take_while(|context| Some(context.order) != sent.order) {
            for entry in self.entries(context.id, time) {
                // The first test spares a search for each entry.
                if rules.method.offers_all_seen() || rules.method.offers(self.count(entry, time)) {
                    symbols.push(self.contexts.tree.entry(entry).symbol);
                }
            }
        }
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }
}
