//! The counts as they were at any time. Each is found by a binary search, so a jump costs no more than a step.

use crate::codec::ppm::context_tree::{Context, ContextId, EntryId};
use crate::codec::ppm::named_contexts::NamedContexts;
use crate::codec::ppm::record::{Counted, Sent};
use crate::codec::ppm::rules::Order;
use crate::lang::{Text, common};
use crate::math::{Symbol, first_where};

/// The weights of a context that has seen more symbols are given as one sum.
const MOST_SYMBOLS_LISTED: usize = 7;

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
    /// The symbols that are ruled out so far, with no sign of what comes next.
    Awaiting {
        escape_before: Option<Sent>,
    },
    /// The contexts that are passed between an escape, if there was one, and the next thing sent.
    Skipping {
        escape_before: Option<Sent>,
        next: Sent,
    },
    Sending(Sent),
    /// The symbols that are ruled out once this escape is sent.
    Excluding(Sent),
    /// The counts that were raised once this symbol was sent.
    Counting(Sent),
}

/// A symbol that had followed a context, and how often.
#[derive(Clone, Copy)]
pub(super) struct Seen {
    pub(super) symbol: Symbol,
    pub(super) count: u32,
}

/// The contexts that a step looks at, and the symbols that are excluded.
#[derive(Default)]
pub(super) struct Marks {
    pub(super) contexts: Vec<ContextId>,
    pub(super) excluded: Vec<Symbol>,
    /// The contexts in which those symbols are struck out.
    struck: Vec<ContextId>,
}

impl Marks {
    pub(super) fn excludes(&self, context: ContextId, symbol: Symbol) -> bool {
        self.struck.contains(&context) && self.excluded.contains(&symbol)
    }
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

    /// In order of first appearance. `None` if there are too many to list.
    pub(super) fn seen_in(&self, context: ContextId, time: u32) -> Option<Vec<Seen>> {
        if self.distinct(context, time) > MOST_SYMBOLS_LISTED {
            return None;
        }
        let seen = |entry| Seen { symbol: self.contexts.tree.entry(entry).symbol, count: self.count(entry, time) };
        Some(self.entries(context, time).map(seen).collect())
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

    /// A context in a sentence, where one such as `is` would read as a word.
    pub(super) fn quoted(&self, context: ContextId) -> Text {
        let name = self.contexts.name(context);
        if name.text.is_empty() { name.into() } else { common::quoted(name) }
    }

    /// The contexts on the way to a sender that had nothing to offer, and so sent no escape.
    pub(super) fn skipped(&self, escape_before: Option<Sent>, sent: Sent) -> Vec<ContextId> {
        let mut skipped = Vec::new();
        for context in self.contexts_of(sent) {
            let order = Some(context.order);
            if order == sent.order {
                break;
            }
            let was_left_before = escape_before.is_some_and(|escape| order >= escape.order);
            if !was_left_before {
                skipped.push(context.id);
            }
        }
        skipped
    }

    pub(super) fn marks(&self, focus: Focus) -> Marks {
        match focus {
            Focus::Nothing | Focus::Counting(_) => Marks::default(),
            Focus::Awaiting { escape_before } => self.marks_after(escape_before),
            Focus::Skipping { escape_before, next } => {
                Marks { contexts: self.skipped(escape_before, next), ..self.marks_after(escape_before) }
            }
            Focus::Sending(sent) => Marks {
                contexts: self.sender_of(sent).into_iter().collect(),
                excluded: self.excluded_before(sent),
                struck: self.contexts_where(sent, |order| Some(order) <= sent.order),
            },
            Focus::Excluding(escape) => {
                let marks = self.marks_after(Some(escape));
                Marks { contexts: marks.struck.clone(), ..marks }
            }
        }
    }

    /// What an escape, if there was one, strikes out of the shorter contexts.
    fn marks_after(&self, escape: Option<Sent>) -> Marks {
        let Some(escape) = escape else { return Marks::default() };
        let struck = self.contexts_where(escape, |order| Some(order) < escape.order);
        Marks { contexts: Vec::new(), excluded: self.excluded_after(escape), struck }
    }

    fn contexts_where(&self, sent: Sent, has_order: impl Fn(Order) -> bool) -> Vec<ContextId> {
        self.contexts_of(sent).filter(|context| has_order(context.order)).map(|context| context.id).collect()
    }

    pub(super) fn excluded_before(&self, sent: Sent) -> Vec<Symbol> {
        self.excluded_at(sent, sent.order)
    }

    pub(super) fn excluded_after(&self, escape: Sent) -> Vec<Symbol> {
        let next_order = escape.order.and_then(|order| order.checked_sub(1));
        self.excluded_at(escape, next_order)
    }

    /// The symbols that the contexts above an order had offered, sorted; none without exclusion.
    fn excluded_at(&self, sent: Sent, order: Option<Order>) -> Vec<Symbol> {
        let rules = self.contexts.rules;
        if !rules.exclusion {
            return Vec::new();
        }
        let time = sent.position.time;
        let mut symbols = Vec::new();
        for context in self.contexts_of(sent).take_while(|context| Some(context.order) != order) {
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
