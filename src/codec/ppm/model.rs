//! PPM's contexts, and the coding of one symbol through them.
//!
//! A symbol seen in a context has been seen in each shorter one, so every entry can point to its like one order down.

use super::words as say;
use crate::codec::shared::coder::{Channel, Seek, Slice};
use crate::math::{Limit, Symbol};
use crate::problem::Fault;
use crate::problem::common::DECODE;

pub(super) type Id = u32;
pub(super) const EMPTY: Id = 0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Method {
    A,
    B,
    C,
    D,
}

#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) order: usize,
    pub(super) symbols: usize,
    pub(super) method: Method,
    pub(super) exclusion: bool,
    pub(super) recount: bool,
    pub(super) update_all: bool,
    /// Whether order −1 keeps a share for an escape.
    pub(super) novel_escape: bool,
}

impl Rules {
    /// What `distinct` symbols weigh together, given the sum of their counts.
    #[inline(always)]
    pub(super) fn weight(self, count: u32, distinct: u32) -> u32 {
        let (factor, discount) =
            (1 + u32::from(self.method == Method::D), matches!(self.method, Method::B | Method::D));
        factor * count - u32::from(discount) * distinct
    }

    #[inline(always)]
    pub(super) fn escape(self, distinct: u32) -> u32 {
        if self.method == Method::A { 1 } else { distinct }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Context {
    /// Its entries are `distinct` in a row from here, in order of first appearance.
    start: u32,
    pub(super) distinct: u32,
    seen: u32,
    /// The context without its oldest symbol.
    pub(super) shorter: Id,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub(super) symbol: Symbol,
    pub(super) count: u32,
    /// The longest context once this symbol is read.
    pub(super) next: Id,
    /// The place of the same symbol in the shorter context.
    below: u32,
}

/// A context's symbols are the `order` that end at `end` in the text.
#[derive(Clone, Copy)]
pub(super) struct Origin {
    pub(super) end: u32,
    pub(super) order: u8,
}

/// Hears what the model does.
pub(super) trait Observer {
    /// An escape or a symbol went to the coder, from a context of this order or from order −1.
    fn coded(&mut self, order: Option<usize>, slice: Slice, escape: u32, is_escape: bool, bits: usize);

    fn counted(&mut self, context: Id, place: u32);
}

pub(super) struct Model {
    pub(super) rules: Rules,
    pub(super) contexts: Vec<Context>,
    pub(super) origins: Vec<Origin>,
    entries: Vec<Entry>,
    live_entries: usize,
    /// The longest context of the next symbol.
    pub(super) current: Id,
    /// Symbols read.
    pub(super) time: u32,
    /// For each symbol, one more than the last time that it was excluded.
    excluded_at: Vec<u32>,
    scanned: usize,
}

/// A symbol, with the order that coded it and its place there; `None` for order −1.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub(super) symbol: Symbol,
    at: Option<(usize, u32)>,
}

impl Model {
    pub(super) fn new(rules: Rules) -> Self {
        Self {
            rules,
            contexts: vec![Context { start: 0, distinct: 0, seen: 0, shorter: EMPTY }],
            origins: vec![Origin { end: 0, order: 0 }],
            entries: Vec::new(),
            live_entries: 0,
            current: EMPTY,
            time: 0,
            excluded_at: vec![0; rules.symbols],
            scanned: 0,
        }
    }

    #[inline(always)]
    pub(super) fn entries(&self, id: Id) -> &[Entry] {
        let context = &self.contexts[id as usize];
        &self.entries[context.start as usize..][..context.distinct as usize]
    }

    /// The order of the longest context.
    #[inline(always)]
    pub(super) fn depth(&self) -> usize {
        self.rules.order.min(self.time as usize)
    }

    /// Codes the next symbol: tries each context from the longest, `top`, escaping from those that do not offer it.
    #[inline(always)]
    pub(super) fn code(
        &mut self,
        top: (Id, usize),
        channel: &mut impl Channel,
        observer: &mut impl Observer,
    ) -> Result<Found, Fault> {
        let (rules, stamp) = (self.rules, self.time + 1);
        let (mut id, mut excluded) = (top.0, 0);
        for order in (0..top.1 + 1).rev() {
            let context = self.contexts[id as usize];
            let entries = &self.entries[context.start as usize..][..context.distinct as usize];
            let is_out = |entry: &Entry| excluded > 0 && self.excluded_at[entry.symbol as usize] == stamp;
            let (mut offered, mut distinct) = (rules.weight(context.seen, context.distinct), context.distinct);
            if excluded > 0 {
                for entry in entries.iter().filter(|entry| is_out(entry)) {
                    offered -= rules.weight(entry.count, 1);
                    distinct -= u32::from(rules.recount);
                }
                self.scanned += entries.len();
            }
            if offered > 0 {
                let escape = rules.escape(distinct);
                let total = u64::from(offered + escape);
                let (seek, mut end) = (channel.seek(total), 0);
                let hit = entries.iter().position(|entry| {
                    let weight = if is_out(entry) { 0 } else { rules.weight(entry.count, 1) };
                    end += u64::from(weight);
                    seek.hits(entry.symbol, end) && weight > 0
                });
                self.scanned += hit.unwrap_or(entries.len());
                let weight = u64::from(hit.map_or(escape, |place| rules.weight(entries[place].count, 1)));
                let slice = Slice { before: if hit.is_some() { end - weight } else { end }, weight, total };
                channel.take(slice);
                observer.coded(Some(order), slice, escape, hit.is_none(), channel.position());
                if let Some(place) = hit {
                    return Ok(Found { symbol: entries[place].symbol, at: Some((order, place as u32)) });
                }
                if rules.exclusion {
                    for entry in entries.iter().filter(|entry| rules.weight(entry.count, 1) > 0) {
                        excluded += usize::from(
                            std::mem::replace(&mut self.excluded_at[entry.symbol as usize], stamp) != stamp,
                        );
                    }
                }
            }
            id = context.shorter;
        }
        self.code_novel(excluded, channel, observer)
    }

    /// Order −1: the symbols that are not excluded are equally likely.
    fn code_novel(
        &mut self,
        excluded: usize,
        channel: &mut impl Channel,
        observer: &mut impl Observer,
    ) -> Result<Found, Fault> {
        let total = (self.rules.symbols - excluded + usize::from(self.rules.novel_escape)) as u64;
        let mut left = (0..self.rules.symbols as Symbol)
            .filter(|&symbol| self.excluded_at[symbol as usize] != self.time + 1)
            .zip(0..);
        let found = match channel.seek(total.max(1)) {
            Seek::Symbol(symbol) if excluded == 0 => Some((symbol, u64::from(symbol))),
            Seek::Point(point) if excluded == 0 => {
                Some((point as Symbol, point)).filter(|_| point < self.rules.symbols as u64)
            }
            seek => left.find(|&(symbol, before)| seek.hits(symbol, before + 1)),
        };
        let (symbol, before) =
            found.ok_or_else(|| Fault::of(&DECODE, say::no_symbol(self.time + 1, channel.position() + 1)))?;
        self.scanned += if excluded == 0 { 0 } else { symbol as usize };
        let slice = Slice { before, weight: 1, total };
        channel.take(slice);
        observer.coded(None, slice, 0, false, channel.position());
        Ok(Found { symbol, at: None })
    }

    /// Where a symbol that is read and not coded would have been coded.
    pub(super) fn locate(&mut self, symbol: Symbol) -> Found {
        let mut id = self.current;
        let at = (0..=self.depth()).rev().find_map(|order| {
            let entries = self.entries(id);
            let place =
                entries.iter().position(|entry| entry.symbol == symbol && self.rules.weight(entry.count, 1) > 0);
            self.scanned += place.unwrap_or(entries.len());
            id = self.contexts[id as usize].shorter;
            Some((order, place? as u32))
        });
        Found { symbol, at }
    }

    /// Counts a symbol in its contexts, and moves on past it.
    #[inline(always)]
    pub(super) fn update(&mut self, found: Found, observer: &mut impl Observer) -> Result<(), Limit> {
        let mut id = self.current;
        let mut place = match found.at {
            Some((order, place)) if order == self.depth() => place,
            _ => self.enter(id, self.depth(), found)?,
        };
        self.current = self.entries(id)[place as usize].next;
        let lowest = found.at.filter(|_| !self.rules.update_all).map_or(0, |(order, _)| order);
        for _ in lowest..self.depth() + 1 {
            let context = &mut self.contexts[id as usize];
            let entry = &mut self.entries[(context.start + place) as usize];
            context.seen += 1;
            entry.count += 1;
            observer.counted(id, place);
            (id, place) = (context.shorter, entry.below);
        }
        self.time += 1;
        Limit::Work.admit(self.scanned).map(drop)
    }

    /// The place of a symbol in a context, where it is entered with a count of 0 if it is new.
    fn enter(&mut self, id: Id, order: usize, found: Found) -> Result<u32, Limit> {
        let context = self.contexts[id as usize];
        match found.at {
            Some((coded, place)) if coded == order => return Ok(place),
            // Only method B passes over a symbol that it has seen.
            _ if self.rules.method == Method::B => {
                self.scanned += context.distinct as usize;
                if let Some(place) = self.entries(id).iter().position(|entry| entry.symbol == found.symbol) {
                    return Ok(place as u32);
                }
            }
            _ => {}
        }
        let (mut below, mut next) = (0, EMPTY);
        if order > 0 {
            below = self.enter(context.shorter, order - 1, found)?;
            next = self.entries(context.shorter)[below as usize].next;
        }
        if order < self.rules.order {
            self.contexts.push(Context { start: 0, distinct: 0, seen: 0, shorter: next });
            self.origins.push(Origin { end: self.time + 1, order: order as u8 + 1 });
            next = self.contexts.len() as Id - 1;
        }
        self.live_entries = Limit::ModelEntries.admit(self.live_entries + 1)?;
        let context = &mut self.contexts[id as usize];
        // A context's room is a power of two; when it is full, the entries move to the end with twice as much.
        if context.distinct == 0 || context.distinct.is_power_of_two() {
            let (old, start) = (context.start as usize, self.entries.len());
            self.entries.extend_from_within(old..old + context.distinct as usize);
            self.entries.resize(start + (2 * context.distinct as usize).max(1), Entry::default());
            context.start = start as u32;
        }
        self.entries[(context.start + context.distinct) as usize] =
            Entry { symbol: found.symbol, count: 0, next, below };
        context.distinct += 1;
        Ok(context.distinct - 1)
    }
}
