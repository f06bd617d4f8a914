//! The counts as a table: a row for each context, longest first, then one for order −1, and a column for each symbol.

use std::cmp::Reverse;

use super::timeline::{CountTimeline, Focus, Marks};
use crate::codec::ppm::context_tree::{ContextId, EMPTY};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::rules::Fallback;
use crate::codec::ppm::words as say;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, text};
use crate::math::Symbol;
use crate::trace::{Cell, Emphasis, Pane, Table, Tint};

const MOST_ROWS: usize = 48;
const MOST_COLUMNS: usize = 14;
/// A larger alphabet has columns only for the symbols that have come.
const SMALL_ALPHABET: usize = 6;

/// Every context that has seen a symbol.
pub(super) fn whole(timeline: &CountTimeline, time: u32) -> Pane {
    let tree = &timeline.contexts.tree;
    let existing = tree.contexts_at(time);
    let mut contexts: Vec<ContextId> = tree.ids().take(existing.min(MOST_ROWS)).collect();
    contexts.sort_by_key(|&context| Reverse(tree.origin(context).order));

    let columns = choose_columns(timeline, time, &[EMPTY], None);
    let counts = CountTable { timeline, time, focus: Focus::Nothing, at_hand: None, columns, marks: Marks::default() };
    let mut table = counts.table(&contexts);
    if existing > contexts.len() {
        table.rows.push(Table::gap(existing - contexts.len()));
    }
    Pane::table(say::tables(), table)
}

/// The contexts of the symbol for which something is `sent`. They are all that its coding looks at, or changes.
pub(super) fn of_symbol(timeline: &CountTimeline, sent: Sent, focus: Focus, direction: Direction) -> Pane {
    let time = sent.position.time + u32::from(matches!(focus, Focus::Counting(_)));
    let is_found = matches!(focus, Focus::Sending(_) | Focus::Counting(_)) && !sent.is_escape;
    let is_known = is_found || direction == Direction::Encoding;
    let at_hand = is_known.then(|| timeline.symbol_of(sent));

    let contexts: Vec<ContextId> = timeline.contexts_of(sent).map(|context| context.id).collect();
    let columns = choose_columns(timeline, time, &contexts, at_hand);
    let counts = CountTable { timeline, time, focus, at_hand, columns, marks: timeline.marks(focus) };
    let title = if is_known { say::contexts_of(timeline.symbol_name(sent)) } else { say::contexts_of_next() };
    Pane::table(title, counts.table(&contexts))
}

/// The symbol at hand and, while there is room, those that have followed each context. In the alphabet's order.
fn choose_columns(timeline: &CountTimeline, time: u32, contexts: &[ContextId], at_hand: Option<Symbol>) -> Vec<Symbol> {
    let alphabet = &timeline.contexts.alphabet;
    if alphabet.len() <= SMALL_ALPHABET {
        return alphabet.symbols().collect();
    }
    let mut columns = Vec::from_iter(at_hand);
    for &context in contexts {
        for entry in timeline.entries(context, time).take(MOST_COLUMNS) {
            let symbol = timeline.contexts.tree.entry(entry).symbol;
            if columns.len() < MOST_COLUMNS && !columns.contains(&symbol) {
                columns.push(symbol);
            }
        }
    }
    columns.sort_unstable();
    columns
}

struct CountTable<'a> {
    timeline: &'a CountTimeline,
    time: u32,
    focus: Focus,
    /// The symbol that is being coded, if it is known.
    at_hand: Option<Symbol>,
    columns: Vec<Symbol>,
    marks: Marks,
}

impl CountTable<'_> {
    fn table(&self, contexts: &[ContextId]) -> Table {
        let mut rows = Vec::new();
        let mut order_above = None;
        for &context in contexts {
            let order = self.timeline.contexts.tree.origin(context).order;
            let heading = if order_above == Some(order) { Text::Empty } else { order.into() };
            rows.push(self.context_row(heading, context));
            order_above = Some(order);
        }
        rows.push(self.fallback_row());
        Table::new(self.header(), rows)
    }

    /// The symbols that have no column of their own share one.
    fn has_others(&self) -> bool {
        self.columns.len() < self.timeline.contexts.alphabet.len()
    }

    fn header(&self) -> Vec<Text> {
        let mut header = vec![Text::formula("k"), common::context()];
        for &symbol in &self.columns {
            header.push(self.timeline.contexts.alphabet.name(symbol).into());
        }
        if self.has_others() {
            header.push(say::others());
        }
        header.push(common::escape());
        header
    }

    fn context_row(&self, heading: Text, context: ContextId) -> Vec<Cell> {
        let name = Cell::new(self.timeline.contexts.name(context), Emphasis::active_if(self.is_marked(context)));
        let mut cells = vec![Cell::plain(heading), name.tinted(Tint::Context)];
        for &symbol in &self.columns {
            cells.push(self.count_cell(context, symbol));
        }
        if self.has_others() {
            cells.push(self.others_cell(context));
        }
        cells.push(self.escape_cell(context).tinted(Tint::Escape));
        cells
    }

    fn count_cell(&self, context: ContextId, symbol: Symbol) -> Cell {
        let count = self.timeline.count_of(context, symbol, self.time);
        if count == 0 {
            return blank();
        }
        if self.marks.excludes(context, symbol) {
            return Cell::new(count, Emphasis::Excluded);
        }
        if self.at_hand != Some(symbol) {
            return Cell::plain(count);
        }
        let is_active = match self.focus {
            Focus::Sending(sent) => self.is_marked(context) && !sent.is_escape,
            Focus::Counting(sent) => count > self.timeline.count_of(context, symbol, sent.position.time),
            _ => false,
        };
        Cell::new(count, Emphasis::active_if(is_active)).tinted(Tint::Symbol)
    }

    fn others_cell(&self, context: ContextId) -> Cell {
        let shown = self.columns.iter().filter(|&&symbol| self.timeline.count_of(context, symbol, self.time) > 0);
        if shown.count() < self.timeline.distinct(context, self.time) { Cell::plain("…") } else { blank() }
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

    /// Order −1 has no context, and gives every symbol of the alphabet the weight 1.
    fn fallback_row(&self) -> Vec<Cell> {
        let is_sender = matches!(self.focus, Focus::Sending(sent) if sent.order.is_none());
        let mut cells = vec![Cell::plain(-1_isize), Cell::new(say::no_context(), Emphasis::active_if(is_sender))];
        for &symbol in &self.columns {
            let cell = if self.marks.excluded.contains(&symbol) {
                Cell::new(1u8, Emphasis::Excluded)
            } else if self.at_hand == Some(symbol) {
                Cell::new(1u8, Emphasis::active_if(is_sender)).tinted(Tint::Symbol)
            } else {
                Cell::plain(1u8)
            };
            cells.push(cell);
        }
        if self.has_others() {
            let excluded = self.marks.excluded.iter().filter(|symbol| !self.columns.contains(symbol));
            let others = self.timeline.contexts.alphabet.len() - self.columns.len() - excluded.count();
            cells.push(Cell::plain(text!(others, " × 1")));
        }
        cells.push(match self.timeline.contexts.rules.fallback {
            Fallback::AlphabetAndEscape => Cell::plain(1u8).tinted(Tint::Escape),
            Fallback::Alphabet => blank(),
        });
        cells
    }
}

fn blank() -> Cell {
    Cell::new("·", Emphasis::Faint)
}
