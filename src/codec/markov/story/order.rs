//! The steps of one order: the counts of each context, the entropy of each, then their mean.

use std::sync::Arc;

use super::counts::{Counts, Phase, text_tape};
use crate::codec::markov::algorithm::Term;
use crate::codec::markov::method::{self, COUNT, MEAN, NO_DOUBT, ROW_ENTROPY, START};
use crate::codec::markov::results::{CERTAIN, CONTEXTS, ENTROPIES, counts_value};
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::Tally;
use crate::codec::markov::words as say;
use crate::lang::{Text, Working, common, named, text};
use crate::math::Symbol;
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Rules, Step, Tape, Tint, Value};

pub(in crate::codec::markov) struct Order {
    sample: Arc<Sample>,
    order: usize,
    /// One for each context.
    terms: Vec<Term>,
    /// Of each order from 0 to this one.
    entropies: Vec<f64>,
}

impl Chapter for Order {
    fn title(&self) -> Text {
        say::order(self.order)
    }

    fn rules(&self) -> Rules {
        method::counting_by_order(self.order)
    }

    fn steps(&self) -> usize {
        1 + Phase::steps(self.terms.len())
    }

    fn step(&self, at: usize) -> Step {
        let step = match Phase::at(at, self.terms.len()) {
            Phase::Start => self.start_step(),
            Phase::Counts(index) => self.counts_step(index),
            Phase::RowEntropy(index) => self.context_entropy_step(index),
            Phase::Mean => self.entropy_step(),
        };
        self.counts().asked_if_small(step)
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let phase = Phase::at(at, self.terms.len());
        let table = self.table(phase);
        match phase {
            Phase::Start => vec![table, self.plain_tape()],
            Phase::Counts(index) | Phase::RowEntropy(index) => vec![table, self.marked_tape(index)],
            Phase::Mean => vec![table, self.bars()],
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        let reached = Phase::at(previous, self.terms.len());
        let next_row = Phase::at(at, self.terms.len()).row();
        vec![self.counts().pane(headings(), reached, next_row), self.plain_tape()]
    }

    fn figures(&self) -> Vec<Pane> {
        let mut figures = vec![self.table(Phase::Mean).at_rest()];
        // The orders are compared once, when all are known.
        let is_highest = self.order + 1 == self.sample.tallies.len();
        if is_highest && self.order > 0 {
            figures.push(self.bars().at_rest());
        }
        figures
    }
}

impl Order {
    pub(in crate::codec::markov) fn new(
        sample: &Arc<Sample>,
        order: usize,
        terms: Vec<Term>,
        entropies: &[f64],
    ) -> Self {
        Self { sample: sample.clone(), order, terms, entropies: entropies.to_vec() }
    }

    fn tally(&self) -> &Tally {
        &self.sample.tallies[self.order]
    }

    fn counts(&self) -> Counts<'_> {
        Counts { sample: &self.sample, order: self.order, tally: self.tally(), terms: &self.terms }
    }

    fn start_step(&self) -> Step {
        let length = self.sample.text.len();
        let step = if self.order == 0 {
            Step::new(say::start(length))
        } else if self.terms.is_empty() {
            Step::new(say::too_short(self.order))
        } else {
            let counted = Working::new("N", named("L", length) - named("k", self.order), self.tally().total());
            Step::new(say::order_start(self.order)).works([counted])
        };
        step.applies(&[START])
    }

    fn counts_step(&self, index: usize) -> Step {
        let counts = self.counts();
        let row = self.tally().row(index);
        let answer = counts_value(&self.sample.alphabet, row);
        let step = if self.order == 0 {
            Step::new(say::alone(counts.listed(index)))
                .works([counts.total_working("N".into(), index)])
                .asks(say::ask_counts(), answer)
        } else {
            Step::new(say::follows(counts.name(index), counts.listed(index)))
                .then_if(self.sample.text.ends_with(self.context(index)), say::ends_the_text)
                .works([counts.total_working(counts.total_name(index), index)])
                .asks(say::ask_following(counts.name(index)), answer)
        };
        step.applies(&[COUNT])
            .routine(true)
            .gives(&[&CONTEXTS], self.sample.rows_below(self.order) + index)
            .point(CERTAIN, row.is_certain() && self.terms[index].count > 1)
    }

    fn context_entropy_step(&self, index: usize) -> Step {
        let counts = self.counts();
        let row = self.tally().row(index);
        let entropy = self.terms[index].entropy;
        let step = if row.is_certain() {
            Step::new(say::certain_after(counts.name(index), self.sample.alphabet.name(row.pairs[0].symbol)))
                .applies(&[NO_DOUBT])
                .works([Working::given(counts.entropy_name(index), entropy)])
        } else {
            Step::new(say::doubt_after(counts.name(index), row.pairs.len()))
                .applies(&[ROW_ENTROPY])
                .works([counts.entropy_working(counts.entropy_name(index), index)])
                .asks(say::ask_context_entropy(counts.name(index)), Value::Real(entropy))
        };
        step.routine(true)
    }

    fn entropy_step(&self) -> Step {
        let counts = self.counts();
        let name = text!("H_", self.order);
        let entropy = self.entropies[self.order];
        let step = if self.order == 0 {
            Step::new(say::entropy_alone()).applies(&[ROW_ENTROPY]).works([counts.entropy_working(name, 0)])
        } else if self.terms.is_empty() {
            Step::new(say::nothing_counted()).applies(&[MEAN])
        } else {
            Step::new(say::mean_of_contexts())
                .then_if(counts.has_certain_row(), say::zeros_left_out)
                .applies(counts.rules_of_mean())
                .works(counts.mean_working(name, entropy))
        };
        step.gives(&[&ENTROPIES], self.order).asks(say::ask_entropy(self.order), Value::Real(entropy))
    }

    /// The symbols of a row's context, where it first comes.
    fn context(&self, index: usize) -> &[Symbol] {
        let end = self.tally().row(index).first_position();
        &self.sample.text[end - self.order..end]
    }

    fn table(&self, phase: Phase) -> Pane {
        self.counts().pane(headings(), phase, phase.row())
    }

    /// The entropies of the orders up to this one.
    fn bars(&self) -> Pane {
        let mut bars = Vec::new();
        for (order, &entropy) in self.entropies.iter().enumerate() {
            bars.push(Bar::new(say::order(order), 0.0..entropy, entropy, Emphasis::active_if(order == self.order)));
        }
        Pane::bars(say::entropies(), bars)
    }

    fn plain_tape(&self) -> Pane {
        text_tape(&self.sample, 0, |_| Emphasis::Plain)
    }

    /// The text with a row's context marked wherever it is followed, and below it the symbols that follow.
    fn marked_tape(&self, index: usize) -> Pane {
        // Every symbol follows the empty context, so at order 0 none stands out.
        if self.order == 0 {
            return self.plain_tape();
        }
        let text = &self.sample.text;
        let context = self.context(index);
        let follows = |position: usize| position < text.len() && text[..position].ends_with(context);
        let first = self.tally().row(index).first_position();
        let column = |position: usize| {
            let symbol = Cell::plain(self.sample.alphabet.name(text[position]));
            let is_in_context = (position + 1..=position + self.order).any(follows);
            let mut column = vec![if is_in_context { symbol.clone().tinted(Tint::Context) } else { symbol.clone() }];
            if follows(position) {
                // One active cell is enough to scroll to, and all of them might not fit.
                column.push(Cell::new(symbol.text, Emphasis::active_if(position == first)).tinted(Tint::Symbol));
            }
            column
        };
        let captions = vec![Text::Empty, say::after(self.counts().name(index))];
        Pane::tape(say::text(), Tape::around(captions, text.len(), first, column))
    }
}

fn headings() -> [Text; 2] {
    [common::context(), say::followed_by()]
}
