//! PPM's steps: for each symbol, its escapes, the symbol itself, then the update.

use super::model::Id;
use super::past::{Event, Focus, Past};
use super::{CONTEXTS, ESCAPED, ESCAPES, EXCLUDED, PROBABILITIES, TWO_ESCAPES, words as say};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Joint, Text, common};
use crate::math::{Notation, Number};
use crate::problem::common::{BITS, COST, DECODED};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

pub(super) struct Coding {
    past: Past,
    events: Vec<Event>,
    /// For each step between the first and the last: its event, and whether it is the update after that event.
    steps: Vec<(u32, bool)>,
    history: usize,
    stream: Stream,
    cost: f64,
}

fn cost(event: Event) -> f64 {
    (f64::from(event.total) / f64::from(event.weight)).log2()
}

fn share(event: Event) -> Text {
    Text::share(event.weight, event.total)
}

fn order(event: Event) -> isize {
    event.order.map_or(-1, isize::from)
}

impl Coding {
    pub(super) fn new(past: Past, events: Vec<Event>, history: usize, stream: Stream, cost: f64) -> Self {
        let steps = events
            .iter()
            .zip(0..)
            .flat_map(|(event, index)| [Some((index, false)), (!event.is_escape).then_some((index, true))]);
        Self { steps: steps.flatten().collect(), past, events, history, stream, cost }
    }

    fn symbols(&self) -> usize {
        self.past.learnt.text.len() - self.history
    }

    fn symbol(&self, time: u32) -> Text {
        self.past.learnt.alphabet.name(self.past.learnt.text[time as usize]).into()
    }

    fn context(&self, event: Event) -> Text {
        self.past.context(event).map(|id| Text::from(self.past.learnt.name(id))).into()
    }

    /// The index of the first event of the symbol at `time`.
    fn first_of(&self, time: u32) -> usize {
        self.events.partition_point(|event| event.time < time)
    }

    /// A context in a sentence, where one such as `is` would read as a word.
    fn quoted(&self, id: Id) -> Text {
        let name = self.past.learnt.name(id);
        if name.text.is_empty() { name.into() } else { common::quoted(name) }
    }

    fn opening(&self) -> Step {
        let rules = self.past.learnt.model.rules;
        let method = [say::method_a, say::method_b, say::method_c, say::method_d][rules.method as usize];
        let history = &self.past.learnt.text[..self.history];
        Step::new(
            say::start(rules.order)
                .then(method())
                .then(say::last_resort(rules.symbols + usize::from(rules.novel_escape))),
        )
        .then_if(self.history > 0, || say::history(self.past.learnt.alphabet.spell(history)))
    }

    fn coding(&self, index: usize) -> Step {
        let (event, past) = (self.events[index], &self.past);
        let (chain, symbol) = (past.chain(event), self.symbol(event.time));
        let before = self.events[self.first_of(event.time)..index].last();
        let above = before.and_then(|before| before.order).map_or(chain.len(), usize::from);
        let passed = &chain[(order(event) + 1) as usize..above];
        let names = || Text::list(passed.iter().rev().map(|&id| self.quoted(id)), Joint::And);
        let excluded = past.excluded(event);
        let context = Text::from(past.context(event).map(|id| self.quoted(id)));
        let (order, share, cost) = (order(event), share(event), cost(event));
        let decoding = self.stream.direction() == Direction::Decoding;
        let outcome = match (event.order, event.is_escape, decoding) {
            (None, _, false) => say::novel(&symbol, event.total, share, cost),
            (None, _, true) => say::novel_read(event.total, &symbol, share, cost),
            (_, true, false) => say::escapes_from(context, order, &symbol, share, cost),
            (_, true, true) => say::escape_read(context, order, share, cost),
            (_, false, false) => say::offers(context, order, &symbol, share, cost),
            (_, false, true) => say::symbol_read(context, order, &symbol, share, cost),
        };
        let list = || Text::list(excluded.iter().map(|&symbol| past.learnt.alphabet.name(symbol)), Joint::And);
        let sentence = Text::Empty
            .then_if(!passed.is_empty(), || say::passed(passed.len(), names()))
            .then_if(!excluded.is_empty(), || say::excluded(excluded.len(), list()))
            .then(outcome);
        let step = Step::new(sentence)
            .routine(self.symbols() > 4)
            .gives(&[&PROBABILITIES], index)
            .gives(&[self.stream.direction().pick(&BITS, &DECODED)], event.time as usize - self.history)
            .point(ESCAPED, event.is_escape)
            .point(TWO_ESCAPES, event.is_escape && before.is_some())
            .point(EXCLUDED, !excluded.is_empty() && event.order.is_some());
        let probability = Value::Exact(Number::ratio(event.weight, event.total), Notation::Fractions);
        // A 32-bit tag is no hand work, so a decoder's steps are shown and not asked.
        if decoding { step } else { step.asks(common::ask_probability(symbol), probability) }
    }

    fn counting(&self, event: Event) -> Step {
        let lowest = event.order.filter(|_| !self.past.learnt.model.rules.update_all).map_or(0, usize::from);
        let chain = self.past.chain(event);
        let names = Text::list(chain[lowest..].iter().rev().map(|&id| self.quoted(id)), Joint::And);
        Step::new(say::counted(self.symbol(event.time), chain.len() - lowest, names))
            .then_if(lowest > 0, say::stops_there)
            .routine(true)
    }

    fn closing(&self) -> Step {
        let sentence =
            if self.symbols() == 0 { say::only_history() } else { self.stream.closing(self.symbols(), self.cost) };
        Step::new(sentence).gives(&[&COST, &CONTEXTS, &ESCAPES], 0)
    }

    /// The tape once `seen` events have passed; past them all, with the ending.
    fn tape(&self, seen: usize) -> Pane {
        let latest = self.events[..seen.min(self.events.len())].last();
        let done = latest.map_or(0, |event| event.time as usize - self.history + 1);
        let time = |index: usize| (self.history + index) as u32;
        let end = |index: usize| self.events[self.first_of(time(index + 1)).min(seen) - 1].bits as usize;
        let is_open = self.stream.direction() == Direction::Decoding && latest.is_some_and(|event| event.is_escape);
        let symbol = |index: usize| if is_open && index + 1 == done { "?".into() } else { self.symbol(time(index)) };
        self.stream.tape(self.symbols(), done, seen > self.events.len(), end, symbol)
    }

    /// The events of the latest symbol among the `seen` first; past them all, every event.
    fn ledger(&self, seen: usize, active: bool) -> Pane {
        let header = vec!["k".into(), common::context(), say::sent(), "p".into(), common::bit_unit(2u8)];
        let row = |index: usize| {
            let event = self.events[index];
            let sent = if event.is_escape { common::escape() } else { self.symbol(event.time) };
            Cell::row(
                [order(event).into(), self.context(event), sent, share(event), Text::Rounded(cost(event), 2)],
                Emphasis::active_if(active && index + 1 == seen),
            )
        };
        let table = match self.events.get(..seen) {
            Some(events) => Table::new(
                header,
                (events.last().map_or(0, |event| self.first_of(event.time))..seen).map(row).collect(),
            ),
            None => Table::around(header, self.events.len(), seen, row),
        };
        Pane::table(say::sent_title(), table)
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.steps.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        match at.checked_sub(1).map(|step| self.steps.get(step)) {
            None => self.opening(),
            Some(Some(&(index, false))) => self.coding(index as usize),
            Some(Some(&(index, true))) => self.counting(self.events[index as usize]),
            Some(None) => self.closing(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (time, focus, seen) = match at.checked_sub(1).map(|step| self.steps.get(step)) {
            None => (self.history as u32, Focus::Nothing, 0),
            Some(Some(&(index, is_update))) => {
                let event = self.events[index as usize];
                let focus = if is_update { Focus::Counted(event) } else { Focus::Coding(event) };
                (event.time + u32::from(is_update), focus, index as usize + 1)
            }
            Some(None) => (self.past.learnt.text.len() as u32, Focus::Nothing, self.events.len() + 1),
        };
        let mut panes = vec![self.past.table(time, focus), self.past.tree(time, focus)];
        if self.symbols() > 0 {
            panes.extend([self.ledger(seen, matches!(focus, Focus::Coding(_))), self.tape(seen)]);
        }
        panes
    }
}
