//! The counts as a table: a row for each context, longest first, and a column for each symbol.

use std::cmp::Reverse;

use super::timeline::{CountTimeline, Focus, Marks};
use super::transcript::{order_of, share_of};
use crate::codec::ppm::context_tree::{ContextId, EMPTY};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::words as say;
use crate::lang::{Text, common};
use crate::math::Symbol;
use crate::trace::{Cell, Emphasis, Pane, Table, window};

/// Past this many contexts, the table shows only those of the symbol at hand.
const MOST_ROWS: usize = 48;
const MOST_COLUMNS: usize = 14;

pub(super) fn pane(timeline: &CountTimeline, time: u32, focus: Focus) -> Pane {
    let table = CountTable::new(timeline, time, focus);
    Pane::table(say::tables(), Table::new(table.header(), table.rows()))
}

struct CountTable<'a> {
    timeline: &'a CountTimeline,
    time: u32,
    focus: Focus,
    columns: Vec<Symbol>,
    /// Whether more symbols have been seen than there are columns.
    is_cut: bool,
    marks: Marks,
}

impl<'a> CountTable<'a> {
    fn new(timeline: &'a CountTimeline, time: u32, focus: Focus) -> Self {
        let is_cut = timeline.distinct(EMPTY, time) > MOST_COLUMNS;
        let mut table = Self { timeline, time, focus, columns: Vec::new(), is_cut, marks: timeline.marks(focus) };
        table.columns = table.choose_columns();
        table
    }

    /// Every symbol seen, if they fit. Otherwise, those around the symbol at hand in the context that sent it.
    fn choose_columns(&self) -> Vec<Symbol> {
        let tree = &self.timeline.contexts.tree;
        let mut context = EMPTY;
        let mut centre = 0;
        if self.is_cut
            && let Some(sent) = self.focus.sent()
        {
            context = self.timeline.sender_of(sent).unwrap_or(EMPTY);
            if let Some(entry) = tree.find(context, self.timeline.symbol_of(sent)) {
                centre = entry.place as usize;
            }
        }
        let shown = window(self.timeline.distinct(context, self.time), centre, MOST_COLUMNS);
        tree.entries(context)[shown].iter().map(|entry| entry.symbol).collect()
    }

    fn choose_contexts(&self) -> Vec<ContextId> {
        let tree = &self.timeline.contexts.tree;
        let existing = tree.contexts_at(self.time);
        let mut contexts: Vec<ContextId> = tree.ids().take(existing.min(MOST_ROWS)).collect();
        if let Some(sent) = self.focus.sent() {
            if existing > MOST_ROWS {
                contexts.clear();
            }
            // The contexts of the symbol at hand are shown even if they have seen nothing yet.
            for context in self.timeline.contexts_of(sent) {
                if !contexts.contains(&context.id) {
                    contexts.push(context.id);
                }
            }
        }
        contexts.sort_by_key(|&context| Reverse(tree.origin(context).order));
        contexts
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![Text::formula("k"), common::context()];
        for &symbol in &self.columns {
            header.push(self.timeline.contexts.alphabet.name(symbol).into());
        }
        if self.is_cut {
            header.push("…".into());
        }
        header.push(common::escape());
        header
    }

    fn rows(&self) -> Vec<Vec<Cell>> {
        let tree = &self.timeline.contexts.tree;
        let mut rows = Vec::new();
        let mut order_above = None;
        for context in self.choose_contexts() {
            let order = tree.origin(context).order;
            let heading = if order_above == Some(order) { Text::Empty } else { order.into() };
            rows.push(self.context_row(heading, context));
            order_above = Some(order);
        }
        let existing = tree.contexts_at(self.time);
        if existing > rows.len() {
            rows.push(Table::gap(existing - rows.len()));
        }
        if let Focus::Sending(sent) = self.focus
            && sent.order.is_none()
        {
            rows.push(self.fallback_row(sent));
        }
        rows
    }

    fn context_row(&self, heading: Text, context: ContextId) -> Vec<Cell> {
        let name = self.timeline.contexts.name(context);
        let mut cells = vec![Cell::plain(heading), Cell::new(name, Emphasis::active_if(self.is_marked(context)))];
        for &symbol in &self.columns {
            cells.push(self.count_cell(context, symbol));
        }
        if self.is_cut {
            cells.push(Cell::new("…", Emphasis::Faint));
        }
        cells.push(self.escape_cell(context));
        cells
    }

    fn count_cell(&self, context: ContextId, symbol: Symbol) -> Cell {
        let count = self.timeline.count_of(context, symbol, self.time);
        if count == 0 {
            return blank();
        }
        let emphasis = match self.focus {
            _ if self.marks.excludes(context, symbol) => Emphasis::Excluded,
            Focus::Sending(sent) if self.is_marked(context) => {
                Emphasis::active_if(!sent.is_escape && symbol == self.timeline.symbol_of(sent))
            }
            Focus::Counting(sent) if symbol == self.timeline.symbol_of(sent) => {
                let count_before = self.timeline.count_of(context, symbol, sent.position.time);
                Emphasis::active_if(count > count_before)
            }
            _ => Emphasis::Plain,
        };
        Cell::new(count, emphasis)
    }

    fn escape_cell(&self, context: ContextId) -> Cell {
        let distinct = self.timeline.distinct(context, self.time) as u32;
        if distinct == 0 {
            return blank();
        }
        let method = self.timeline.contexts.rules.method;
        let weight = method.escape_weight(distinct);
        match self.focus {
            // Exclusion may have changed this one.
            Focus::Sending(sent) if self.is_marked(context) => {
                Cell::new(sent.escape_weight, Emphasis::active_if(sent.is_escape))
            }
            Focus::Counting(sent) => {
                let distinct_before = self.timeline.distinct(context, sent.position.time) as u32;
                let has_grown = distinct_before == 0 || method.escape_weight(distinct_before) < weight;
                Cell::new(weight, Emphasis::active_if(has_grown))
            }
            _ => Cell::plain(weight),
        }
    }

    fn is_marked(&self, context: ContextId) -> bool {
        self.marks.contexts.contains(&context)
    }

    /// The row of order −1.
    fn fallback_row(&self, sent: Sent) -> Vec<Cell> {
        let mut cells = vec![Cell::plain(order_of(sent)), Cell::new(share_of(sent), Emphasis::Active)];
        for symbol in &self.columns {
            let emphasis = if self.marks.excluded.contains(symbol) { Emphasis::Excluded } else { Emphasis::Plain };
            cells.push(Cell::new(1u8, emphasis));
        }
        cells
    }
}

fn blank() -> Cell {
    Cell::new("·", Emphasis::Faint)
}
