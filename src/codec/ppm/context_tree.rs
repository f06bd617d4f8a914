//! Every context that has occurred, with a count for each symbol that has followed it.
//!
//! No context is ever searched for, thanks to three links:
//! - a context leads to the one that is a symbol shorter;
//! - an entry leads to the same symbol's entry there, for what has followed `abc` has also followed `bc`;
//! - an entry leads to the longest context of the symbol that comes after it.
//!
//! Contexts, and the entries of a context, are numbered in order of first appearance. None is ever removed.

use super::rules::{Order, Tally};
use crate::math::{Limit, Symbol};

pub(super) struct ContextTree {
    highest_order: Order,
    nodes: Vec<Node>,
    /// One for each node. Coding never reads them, so they are kept out of its way.
    origins: Vec<Origin>,
    /// The entries of a node lie side by side, in a row whose length is a power of two.
    rows: Vec<Entry>,
    /// The slots of `rows` that are neither spare nor left behind.
    entries_in_use: usize,
    position: Position,
}

pub(super) type ContextId = u32;

/// The context of order 0.
pub(super) const EMPTY: ContextId = 0;

/// A place in the text, between two symbols.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// How many symbols come before it.
    pub(super) time: u32,
    longest: ContextId,
}

#[derive(Clone, Copy)]
pub(super) struct Context<'a> {
    pub(super) id: ContextId,
    pub(super) order: Order,
    pub(super) entries: &'a [Entry],
    /// Of all its entries.
    pub(super) seen: Tally,
}

/// A symbol that has followed a context.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub(super) symbol: Symbol,
    pub(super) count: u32,
    /// The context with this symbol added, less its oldest if it was already of the highest order.
    pub(super) next: ContextId,
    place_in_shorter: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct EntryId {
    pub(super) context: ContextId,
    pub(super) place: u32,
}

/// Where a context first occurred: it is the `order` symbols before the time `end`.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub(super) end: u32,
    pub(super) order: Order,
}

#[derive(Clone, Copy)]
struct Node {
    row_start: u32,
    seen: Tally,
    /// The context without its oldest symbol. The empty one leads to itself.
    shorter: ContextId,
}

impl ContextTree {
    pub(super) fn new(highest_order: Order) -> Self {
        let mut tree = Self {
            highest_order,
            nodes: Vec::new(),
            origins: Vec::new(),
            rows: Vec::new(),
            entries_in_use: 0,
            position: Position { time: 0, longest: EMPTY },
        };
        tree.add_context(EMPTY, Origin { end: 0, order: 0 });
        tree
    }

    /// Just after the last symbol read.
    pub(super) fn position(&self) -> Position {
        self.position
    }

    /// Near the start of the text, there are too few symbols for the highest order.
    pub(super) fn longest_order(&self, position: Position) -> Order {
        position.time.min(self.highest_order.into()) as Order
    }

    /// The contexts that end at a position, down to the empty one.
    #[inline(always)]
    pub(super) fn longest_first(&self, position: Position) -> impl Iterator<Item = Context<'_>> {
        let orders = 0..self.longest_order(position) + 1;
        let mut id = position.longest;
        orders.rev().map(move |order| {
            let node = self.nodes[id as usize];
            let context = Context { id, order, entries: self.entries(id), seen: node.seen };
            id = node.shorter;
            context
        })
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = ContextId> {
        0..self.nodes.len() as ContextId
    }

    /// How many contexts had been followed by a symbol at some time. The empty one always counts.
    pub(super) fn contexts_at(&self, time: u32) -> usize {
        self.origins.partition_point(|origin| origin.end < time).max(1)
    }

    pub(super) fn origin(&self, context: ContextId) -> Origin {
        self.origins[context as usize]
    }

    #[inline(always)]
    pub(super) fn entries(&self, context: ContextId) -> &[Entry] {
        let node = &self.nodes[context as usize];
        &self.rows[node.row_start as usize..][..node.seen.distinct as usize]
    }

    #[inline(always)]
    pub(super) fn entry(&self, id: EntryId) -> Entry {
        self.entries(id.context)[id.place as usize]
    }

    /// `None` if the symbol has not followed the context.
    pub(super) fn find(&self, context: ContextId, symbol: Symbol) -> Option<EntryId> {
        let place = self.entries(context).iter().position(|entry| entry.symbol == symbol)?;
        Some(EntryId { context, place: place as u32 })
    }

    /// Adds 1 to the count of an entry, and gives the same symbol's entry one order down.
    #[inline(always)]
    pub(super) fn count_and_descend(&mut self, id: EntryId) -> EntryId {
        let node = &mut self.nodes[id.context as usize];
        let entry = &mut self.rows[(node.row_start + id.place) as usize];
        node.seen.count += 1;
        entry.count += 1;
        EntryId { context: node.shorter, place: entry.place_in_shorter }
    }

    /// Moves past a symbol, given its entry in the longest context.
    #[inline(always)]
    pub(super) fn advance(&mut self, id: EntryId) {
        self.position = Position { time: self.position.time + 1, longest: self.entry(id).next };
    }

    /// Gives the next symbol an entry, with a count of 0, in each of its contexts that has none.
    /// `seen_before` is its entry in the longest that has one. The result is its entry in the longest of all.
    #[inline(always)]
    pub(super) fn enter(&mut self, symbol: Symbol, seen_before: Option<EntryId>) -> Result<EntryId, Limit> {
        self.enter_from(self.position.longest, self.longest_order(self.position), symbol, seen_before)
    }

    #[inline(always)]
    fn enter_from(
        &mut self,
        context: ContextId,
        order: Order,
        symbol: Symbol,
        seen_before: Option<EntryId>,
    ) -> Result<EntryId, Limit> {
        match seen_before {
            Some(entry) if entry.context == context => Ok(entry),
            _ => self.add_entry(context, order, symbol, seen_before),
        }
    }

    fn add_entry(
        &mut self,
        context: ContextId,
        order: Order,
        symbol: Symbol,
        seen_before: Option<EntryId>,
    ) -> Result<EntryId, Limit> {
        let mut entry = Entry { symbol, count: 0, next: EMPTY, place_in_shorter: 0 };
        if order > 0 {
            // The shorter context goes first, so that there is an entry to link to.
            let shorter = self.nodes[context as usize].shorter;
            let below = self.enter_from(shorter, order - 1, symbol, seen_before)?;
            entry.place_in_shorter = below.place;
            entry.next = self.entry(below).next;
        }
        if order < self.highest_order {
            // The context and its new symbol together spell a context that has not occurred before.
            let origin = Origin { end: self.position.time + 1, order: order + 1 };
            entry.next = self.add_context(entry.next, origin);
        }
        self.entries_in_use = Limit::ModelEntries.admit(self.entries_in_use + 1)?;
        Ok(self.append(context, entry))
    }

    fn add_context(&mut self, shorter: ContextId, origin: Origin) -> ContextId {
        let id = self.nodes.len() as ContextId;
        self.nodes.push(Node { row_start: 0, seen: Tally::default(), shorter });
        self.origins.push(origin);
        id
    }

    fn append(&mut self, context: ContextId, entry: Entry) -> EntryId {
        let node = &mut self.nodes[context as usize];
        let length = node.seen.distinct as usize;
        let is_full = length == 0 || length.is_power_of_two();
        if is_full {
            // The row moves to the end, where it has room to double.
            let old_start = node.row_start as usize;
            let new_start = self.rows.len();
            self.rows.extend_from_within(old_start..old_start + length);
            self.rows.resize(new_start + (2 * length).max(1), Entry::default());
            node.row_start = new_start as u32;
        }
        self.rows[node.row_start as usize + length] = entry;
        node.seen.distinct += 1;
        EntryId { context, place: length as u32 }
    }
}
