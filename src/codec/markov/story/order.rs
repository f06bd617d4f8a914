//! A step for each context of one order, then one for the entropy.

use std::sync::Arc;

use super::counts::{CountsTable, counts_text, text_tape, weighted_sum};
use crate::codec::markov::algorithm::Term;
use crate::codec::markov::results::{CERTAIN, CONTEXTS, ENTROPIES, counts_value};
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::Tally;
use crate::codec::markov::words as say;
use crate::lang::{Text, common};
use crate::trace::{Bar, Chapter, Emphasis, Pane, Step, Value};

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

    fn steps(&self) -> usize {
        self.terms.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.start_step()
        } else if at <= self.terms.len() {
            self.context_step(at - 1)
        } else {
            self.entropy_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(at), self.bars(at), self.tape(at)]
    }

    fn figures(&self) -> Vec<Pane> {
        let last_step = self.steps() - 1;
        let mut figures = vec![self.table(last_step).at_rest()];
        // The orders are compared once, when all are known.
        let is_highest = self.order + 1 == self.sample.tallies.len();
        if is_highest && self.order > 0 {
            figures.push(self.bars(last_step).at_rest());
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

    fn start_step(&self) -> Step {
        let symbols = self.tally().total();
        if self.order == 0 {
            Step::new(say::start(symbols))
        } else {
            Step::new(say::order_start(self.order, symbols, self.terms.len()))
        }
    }

    fn context_step(&self, index: usize) -> Step {
        let row = self.tally().row(index);
        let term = self.terms[index];
        let counts = counts_text(&self.sample.alphabet, row);
        let answer = counts_value(&self.sample.alphabet, row);
        let step = if self.order == 0 {
            Step::new(say::alone(counts, term.entropy)).asks(say::ask_counts(), answer)
        } else {
            let context = self.sample.context_name(self.order, row);
            Step::new(say::follows(context.clone(), counts, term.entropy)).asks(say::ask_following(context), answer)
        };
        let is_certain = row.pairs.len() == 1 && term.count > 1;
        step.routine(true).gives(&[&CONTEXTS], self.sample.rows_below(self.order) + index).point(CERTAIN, is_certain)
    }

    fn entropy_step(&self) -> Step {
        let entropy = self.entropies[self.order];
        let sentence = if self.order == 0 {
            say::entropy_alone(entropy)
        } else {
            say::entropy_given(self.order, weighted_sum(&self.terms, self.tally().total()), entropy)
        };
        Step::new(sentence).gives(&[&ENTROPIES], self.order).asks(say::ask_entropy(self.order), Value::Real(entropy))
    }

    /// The row that a step counts, unless it is the first step or the last.
    fn row_at(&self, at: usize) -> Option<usize> {
        if (1..=self.terms.len()).contains(&at) { Some(at - 1) } else { None }
    }

    fn table(&self, at: usize) -> Pane {
        let table = CountsTable {
            sample: &self.sample,
            order: self.order,
            tally: self.tally(),
            terms: &self.terms,
            rows_filled: at,
            active_row: self.row_at(at),
        };
        table.pane(common::context())
    }

    fn bars(&self, at: usize) -> Pane {
        // This order's own entropy comes with the last step.
        let found = if at > self.terms.len() { &self.entropies[..] } else { &self.entropies[..self.order] };
        let mut bars = Vec::new();
        for (order, &entropy) in found.iter().enumerate() {
            bars.push(Bar::new(say::order(order), 0.0..entropy, entropy, Emphasis::active_if(order == self.order)));
        }
        Pane::bars(say::entropies(), bars)
    }

    /// The text, with the symbols that a step counts picked out.
    fn tape(&self, at: usize) -> Pane {
        let Some(index) = self.row_at(at) else {
            return text_tape(&self.sample, 0, |_| Emphasis::Plain);
        };
        let text = &self.sample.text;
        let first = self.tally().row(index).first_position();
        let context = &text[first - self.order..first];
        // Every symbol follows the empty context, so at order 0 none stands out.
        text_tape(&self.sample, first, |position| {
            Emphasis::active_if(self.order > 0 && text[..position].ends_with(context))
        })
    }
}
