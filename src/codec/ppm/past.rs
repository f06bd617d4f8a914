//! The model as it was at any time, read from the time of each count, and its two pictures.

use super::model::{EMPTY, Id};
use super::{Learnt, words as say};
use crate::lang::{Text, common, text};
use crate::math::Symbol;
use crate::trace::{Cell, Emphasis, Node, Pane, Table, grow, window};

/// An escape or a symbol sent to the coder.
#[derive(Clone, Copy)]
pub(super) struct Event {
    /// The symbols read before this one.
    pub(super) time: u32,
    /// The longest context.
    pub(super) top: Id,
    /// `None` for order −1.
    pub(super) order: Option<u8>,
    pub(super) weight: u32,
    pub(super) total: u32,
    pub(super) escape: u32,
    pub(super) is_escape: bool,
    /// The bits written or read so far.
    pub(super) bits: u32,
}

/// One count added.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Stamp {
    pub(super) context: Id,
    pub(super) place: u32,
    pub(super) time: u32,
}

/// What a picture singles out.
#[derive(Clone, Copy)]
pub(super) enum Focus {
    Nothing,
    Coding(Event),
    /// The counts that the symbol of this event raised.
    Counted(Event),
}

/// Past this many contexts, the table shows only those of the symbol at hand.
const MOST_ROWS: usize = 48;
const MOST_COLUMNS: usize = 14;

pub(super) struct Past {
    pub(super) learnt: Learnt,
    /// Sorted.
    stamps: Vec<Stamp>,
}

impl Past {
    pub(super) fn new(learnt: Learnt, mut stamps: Vec<Stamp>) -> Self {
        stamps.sort_unstable();
        Self { learnt, stamps }
    }

    /// The count of an entry once `time` symbols were read.
    fn count(&self, context: Id, place: usize, time: u32) -> u32 {
        let first = self.stamps.partition_point(|stamp| (stamp.context, stamp.place) < (context, place as u32));
        let all = self.learnt.model.entries(context)[place].count as usize;
        self.stamps[first..first + all].partition_point(|stamp| stamp.time < time) as u32
    }

    fn count_of(&self, context: Id, symbol: Symbol, time: u32) -> u32 {
        self.place(context, symbol).map_or(0, |place| self.count(context, place, time))
    }

    fn place(&self, context: Id, symbol: Symbol) -> Option<usize> {
        self.learnt.model.entries(context).iter().position(|entry| entry.symbol == symbol)
    }

    /// How many symbols a context had seen. Entries are in order of first appearance, so those are its first.
    fn distinct(&self, context: Id, time: u32) -> usize {
        crate::math::first_where(0..self.learnt.model.entries(context).len(), |place| {
            self.count(context, place, time) == 0
        })
    }

    /// The contexts of an event's symbol, by order.
    pub(super) fn chain(&self, event: Event) -> Vec<Id> {
        let shorter = |&id: &Id| (id != EMPTY).then(|| self.learnt.model.contexts[id as usize].shorter);
        let mut chain: Vec<Id> = std::iter::successors(Some(event.top), shorter).collect();
        chain.reverse();
        chain
    }

    /// The context of an event, unless it is of order −1.
    pub(super) fn context(&self, event: Event) -> Option<Id> {
        Some(self.chain(event)[usize::from(event.order?)])
    }

    /// The symbols that longer contexts offered.
    pub(super) fn excluded(&self, event: Event) -> Vec<Symbol> {
        let rules = self.learnt.model.rules;
        let longer = self.chain(event).into_iter().skip(event.order.map_or(0, |order| usize::from(order) + 1));
        let mut symbols: Vec<Symbol> = Vec::new();
        for context in longer.filter(|_| rules.exclusion) {
            let entries = self.learnt.model.entries(context)[..self.distinct(context, event.time)].iter().enumerate();
            let offered =
                entries.filter(|&(place, _)| rules.weight(1, 1) > 0 || self.count(context, place, event.time) > 1);
            symbols.extend(offered.map(|(_, entry)| entry.symbol));
        }
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }

    /// A row for each context, longest first, and a column for each symbol.
    pub(super) fn table(&self, time: u32, focus: Focus) -> Pane {
        let (learnt, model) = (&self.learnt, &self.learnt.model);
        let (event, coding) = match focus {
            Focus::Nothing => (None, None),
            Focus::Coding(event) => (Some(event), Some(event)),
            Focus::Counted(event) => (Some(event), None),
        };
        let chain = event.map(|event| self.chain(event)).unwrap_or_default();
        let symbol = event.map(|event| learnt.text[event.time as usize]);
        let known = model.origins.partition_point(|origin| origin.end < time).max(1);
        let mut rows: Vec<Id> =
            if known <= MOST_ROWS || chain.is_empty() { (0..known.min(MOST_ROWS) as Id).collect() } else { Vec::new() };
        rows.extend(chain.iter().filter(|id| !rows.contains(id)).collect::<Vec<_>>());
        rows.sort_by_key(|&id| std::cmp::Reverse(model.origins[id as usize].order));

        let active = coding.and_then(|event| self.context(event));
        let wide = self.distinct(EMPTY, time) > MOST_COLUMNS;
        let lead = event.and_then(|event| self.context(event)).filter(|_| wide).unwrap_or(EMPTY);
        let shown = window(
            self.distinct(lead, time),
            symbol.and_then(|symbol| self.place(lead, symbol)).unwrap_or(0),
            MOST_COLUMNS,
        );
        let columns: Vec<Symbol> = model.entries(lead)[shown].iter().map(|entry| entry.symbol).collect();
        let excluded = coding.map(|event| self.excluded(event)).unwrap_or_default();

        let mut last_order = None;
        let row = |id: Id| {
            let (order, is_active) = (model.origins[id as usize].order, active == Some(id));
            let first_of_order = last_order.replace(order) != Some(order);
            let mut cells = vec![
                Cell::plain(first_of_order.then(|| Text::from(order))),
                Cell::new(learnt.name(id), Emphasis::active_if(is_active)),
            ];
            cells.extend(columns.iter().map(|&column| {
                let count = self.count_of(id, column, time);
                let emphasis = match focus {
                    _ if count == 0 => return Cell::new("·", Emphasis::Faint),
                    Focus::Coding(_) if is_active && excluded.contains(&column) => Emphasis::Excluded,
                    Focus::Coding(event) => {
                        Emphasis::active_if(is_active && !event.is_escape && Some(column) == symbol)
                    }
                    Focus::Counted(event) => {
                        Emphasis::active_if(Some(column) == symbol && count > self.count_of(id, column, event.time))
                    }
                    Focus::Nothing => Emphasis::Plain,
                };
                Cell::new(count, emphasis)
            }));
            cells.extend(wide.then(|| Cell::new("…", Emphasis::Faint)));
            cells.push(match (coding, self.distinct(id, time) as u32) {
                (_, 0) => Cell::new("·", Emphasis::Faint),
                (Some(event), _) if is_active => Cell::new(event.escape, Emphasis::active_if(event.is_escape)),
                (_, distinct) => Cell::plain(model.rules.escape(distinct)),
            });
            cells
        };
        let mut rows: Vec<Vec<Cell>> = rows.into_iter().map(row).collect();
        if known > rows.len() {
            rows.push(Table::gap(known - rows.len()));
        }
        if let Some(event) = coding.filter(|event| event.order.is_none()) {
            let share = |column: &Symbol| {
                Cell::new(1u8, if excluded.contains(column) { Emphasis::Excluded } else { Emphasis::Plain })
            };
            let head = [Cell::plain(-1isize), Cell::new(Text::share(event.weight, event.total), Emphasis::Active)];
            rows.push(head.into_iter().chain(columns.iter().map(share)).collect());
        }
        let names = columns.iter().map(|&symbol| learnt.alphabet.name(symbol).into());
        let header = ["k".into(), common::context()]
            .into_iter()
            .chain(names)
            .chain(wide.then(|| "…".into()))
            .chain([common::escape()]);
        Pane::table(say::tables(), Table::new(header.collect(), rows))
    }

    /// A path spells a context, and the node under it for a symbol holds that symbol's count there.
    pub(super) fn tree(&self, time: u32, focus: Focus) -> Pane {
        let (learnt, model) = (&self.learnt, &self.learnt.model);
        // A node is an entry; `None` is the root.
        let below = |node: Option<(Id, usize)>| match node {
            None => Some(EMPTY),
            Some((id, _)) if usize::from(model.origins[id as usize].order) == model.rules.order => None,
            Some((id, place)) => Some(model.entries(id)[place].next),
        };
        let (spelt, active, excluded) = match focus {
            Focus::Nothing => (&[][..], None, Vec::new()),
            Focus::Coding(event) => {
                let (at, order) = (event.time as usize, event.order.map_or(0, usize::from));
                let end = at + usize::from(!event.is_escape && event.order.is_some());
                (&learnt.text[at - order..end], self.context(event), self.excluded(event))
            }
            Focus::Counted(event) => (
                &learnt.text[event.time as usize + 1 - self.chain(event).len()..=event.time as usize],
                None,
                Vec::new(),
            ),
        };
        let mut path = vec![None];
        for &symbol in spelt {
            let entry = below(path[path.len() - 1]).and_then(|id| Some((id, self.place(id, symbol)?)));
            path.extend(entry.map(Some));
        }
        let children = |node| {
            below(node)
                .map(|id| (0..self.distinct(id, time)).map(|place| Some((id, place))).collect())
                .unwrap_or_default()
        };
        let node = |node: Option<(Id, usize)>| {
            let Some((id, place)) = node else {
                return Node::new(Text::Empty, "ε", Emphasis::active_if(active == Some(EMPTY)));
            };
            let (symbol, count) = (model.entries(id)[place].symbol, self.count(id, place, time));
            let emphasis = match focus {
                _ if active == Some(id) && excluded.contains(&symbol) => Emphasis::Excluded,
                Focus::Counted(event) => Emphasis::active_if(count > self.count(id, place, event.time)),
                _ => Emphasis::active_if(path.contains(&node)),
            };
            Node::new(Text::Empty, text!(learnt.alphabet.name(symbol), ":", count), emphasis)
        };
        Pane::forest(say::context_tree(), grow(&[None], &path, children, node))
    }
}
