//! A given state machine: reading it, running a text through it, and the steps of that.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::tally::{Counter, Tally};
use super::{CONTEXTS, MACHINE, Sample, words as say};
use crate::lang::{Text, common, text};
use crate::math::{Alphabet, Limit, Name, Symbol, listing, watch};
use crate::problem::common::ENTROPY;
use crate::problem::{Fault, Form, Raw};
use crate::trace::{Cell, Chapter, Emphasis, Graph, Pane, Step, Value};

pub(super) struct Machine {
    pub(super) states: Alphabet,
    /// For each state, its arrows as written: the symbol's name and the next state.
    arrows: Vec<Vec<(Name, u32)>>,
    next: FxHashMap<(u32, Symbol), u32>,
}

impl Machine {
    /// A table of tables, or `1: a=1 b=2; 2: a=1 b=2`.
    pub(super) fn read(raw: &Raw, alphabet: &Alphabet) -> Result<Self, Fault> {
        let state = |row: &str| {
            listing::split_once(row, &[':'])
                .map(|(name, arrows)| (raw.piece(listing::unquote(name)), raw.piece(arrows)))
        };
        let rows = match &raw.form {
            Form::Table(rows) => Some(rows.clone()),
            Form::Text(text) => listing::split(text, |c| matches!(c, ';' | '\n')).into_iter().map(state).collect(),
            _ => None,
        };
        let rows = rows.ok_or_else(|| raw.fault(say::machine_form()))?;
        let mut machine = Self {
            states: raw.alphabet(rows.iter().map(|(name, _)| name))?,
            arrows: Vec::new(),
            next: FxHashMap::default(),
        };
        for ((name, row), from) in rows.iter().zip(0..) {
            let mut arrows = Vec::new();
            for (symbol, target) in row.pairs().ok_or_else(|| row.fault(say::machine_form()))? {
                let (letter, to) = (symbol.as_str()?, target.as_str()?);
                let to = machine.states.find_typed(to).ok_or_else(|| target.fault(say::no_such_state(Name::of(to))))?;
                if alphabet.find_typed(letter).is_some_and(|symbol| machine.next.insert((from, symbol), to).is_some()) {
                    return Err(symbol.fault(say::two_arrows(Name::of(name.as_str()?), Name::of(letter))));
                }
                let known = alphabet.find_typed(letter).map(|symbol| alphabet.name(symbol));
                arrows.push((known.unwrap_or_else(|| Name::of(Name::declared(letter))), to));
            }
            machine.arrows.push(arrows);
        }
        Ok(machine)
    }

    pub(super) fn next(&self, state: u32, symbol: Symbol) -> Option<u32> {
        self.next.get(&(state, symbol)).copied()
    }

    /// Counts the symbols read in each state, starting from the first. Gives the state it ends in too.
    pub(super) fn run(&self, text: &[Symbol], alphabet: &Alphabet) -> Result<(Tally, u32), Fault> {
        let (mut counter, mut state) = (Counter::default(), 0);
        for (position, &symbol) in text.iter().enumerate() {
            watch::tick(position, text.len());
            counter.add(state, symbol, position, Limit::ModelEntries.max())?;
            let missing = || {
                Fault::of(&MACHINE, say::missing_arrow(self.states.name(state), alphabet.name(symbol), position + 1))
            };
            state = self.next(state, symbol).ok_or_else(missing)?;
        }
        Ok((counter.finish(), state))
    }
}

/// The first few symbols one by one, then each state's counts, then the entropy.
pub(super) struct Walk {
    pub(super) sample: Arc<Sample>,
    pub(super) machine: Arc<Machine>,
    pub(super) shown: usize,
}

impl Walk {
    fn tally(&self) -> &Tally {
        &self.sample.tallies[0]
    }

    fn after(&self, symbols: usize) -> Option<(Tally, u32)> {
        self.machine.run(&self.sample.text[..symbols], &self.sample.alphabet).ok()
    }

    fn state_after(&self, symbols: usize) -> u32 {
        self.after(symbols).map_or(0, |(_, state)| state)
    }
}

impl Chapter for Walk {
    fn title(&self) -> Text {
        say::machine_title()
    }

    fn steps(&self) -> usize {
        self.shown + self.tally().len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let (sample, states) = (&self.sample, &self.machine.states);
        match at.checked_sub(self.shown + 1) {
            _ if at == 0 => Step::new(say::machine_start(states.len(), states.name(0), sample.text.len())),
            None => {
                let (from, to, symbol) =
                    (self.state_after(at - 1), self.state_after(at), sample.alphabet.name(sample.text[at - 1]));
                Step::new(say::moves(states.name(from), symbol.clone(), states.name(to)))
                    .routine(true)
                    .asks(say::ask_state(symbol), Value::Name(states.name(to)))
            }
            Some(row) if row < self.tally().len() => {
                let pairs = self.tally().row(row);
                let sentence = say::state_sees(
                    states.name(pairs[0].context),
                    sample.counts_text(pairs),
                    super::tally::entropy(pairs),
                );
                Step::new(sentence).gives(&[&CONTEXTS], row)
            }
            Some(_) => Step::new(say::machine_entropy(sample.weighted_terms(self.tally()), self.tally().entropy))
                .gives(&[&ENTROPY], 0)
                .asks(common::ask_entropy(), Value::Real(self.tally().entropy)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (sample, machine) = (&self.sample, &self.machine);
        let partial = (at <= self.shown).then(|| self.after(at)).flatten();
        let tally = partial.as_ref().map_or(self.tally(), |(tally, _)| tally);
        let taken = (1..=self.shown).contains(&at).then(|| (self.state_after(at - 1), sample.text[at - 1]));
        let row = match taken {
            Some((from, _)) => (0..tally.len()).find(|&row| tally.row(row)[0].context == from),
            None => at.checked_sub(self.shown + 1).filter(|&row| row < tally.len()),
        };
        let current = partial.as_ref().map(|(_, state)| *state).or(row.map(|row| tally.row(row)[0].context));
        let arrows = |from: usize| {
            let arrow = |(name, to): &(Name, u32)| {
                let symbol = sample.alphabet.find(&name.text);
                let count = tally
                    .following(from as u32)
                    .iter()
                    .find(|pair| Some(pair.symbol) == symbol)
                    .map_or(0, |pair| pair.count);
                (
                    *to as usize,
                    Cell::new(
                        text!(name.clone(), ":", count),
                        Emphasis::active_if(taken.is_some() && taken == symbol.map(|symbol| (from as u32, symbol))),
                    ),
                )
            };
            machine.arrows[from].iter().take(256).map(arrow).collect()
        };
        let state = |state: usize| {
            Cell::new(machine.states.name(state as u32), Emphasis::active_if(current == Some(state as u32)))
        };
        let focus = taken.map(|(from, _)| from).or(current).unwrap_or(0) as usize;
        let table = sample.table(tally, say::state(), tally.len(), row, |pairs| machine.states.name(pairs[0].context));
        let mut panes = vec![
            Pane::graph(say::machine_title(), Graph::around(machine.states.len(), &[focus], state, arrows)),
            table,
        ];
        panes.extend((at <= self.shown).then(|| sample.tape(at, |position| Emphasis::progress(position, at))));
        panes
    }
}
