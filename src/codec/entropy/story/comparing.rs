//! A step for what each symbol costs under q, one for the mean cost, and one for its excess over the entropy.

use std::sync::Arc;

use super::terms::{logarithm_working, mean_working, occurring, probability};
use crate::codec::entropy::algorithm::{Base, Term};
use crate::codec::entropy::method::{self, COST, EXCESS, MEAN_COST, MODEL};
use crate::codec::entropy::model::Model;
use crate::codec::entropy::results::{CROSS_ENTROPY, DIVERGENCE, TWO_SOURCES};
use crate::codec::entropy::words as say;
use crate::codec::shared::awaiting;
use crate::lang::{Expr, Text, Working, common, named, text};
use crate::math::{Source, Symbol};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

const COST_COLUMN: usize = 3;

pub(in crate::codec::entropy) struct Comparing {
    pub(in crate::codec::entropy) source: Arc<Source>,
    pub(in crate::codec::entropy) model: Model,
    pub(in crate::codec::entropy) base: Base,
    /// One for each symbol.
    pub(in crate::codec::entropy) terms: Vec<Term>,
    pub(in crate::codec::entropy) entropy: f64,
    pub(in crate::codec::entropy) cross_entropy: f64,
    pub(in crate::codec::entropy) divergence: f64,
}

/// What a step is about. A later stage is the greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Start,
    Cost(Symbol),
    CrossEntropy,
    Divergence,
}

const CLOSING: [Stage; 2] = [Stage::CrossEntropy, Stage::Divergence];

impl Chapter for Comparing {
    fn title(&self) -> Text {
        say::divergence()
    }

    fn rules(&self) -> Rules {
        method::comparing(self.base)
    }

    fn steps(&self) -> usize {
        1 + self.terms.len() + CLOSING.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Start => self.start_step(),
            Stage::Cost(symbol) => self.cost_step(symbol),
            Stage::CrossEntropy => self.cross_entropy_step(),
            Stage::Divergence => self.divergence_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let cost = Text::formula(text!("c = −", self.base.log_name(), " q"));
        let header = vec![common::symbol(), Text::formula("p"), Text::formula("q"), cost, Text::formula("p × c")];
        let mut table = Table::around(header, self.terms.len(), at, |index| self.row(index as Symbol, at));
        let stage = self.stage(at);
        if stage >= Stage::CrossEntropy {
            let mut totals = Cell::row([common::total(), 1u8.into(), self.total_of_q(), Text::Empty], Emphasis::Plain);
            totals.push(Cell::new(self.cross_entropy, Emphasis::active_if(stage == Stage::CrossEntropy)));
            table.rows.push(totals);
        }
        vec![Pane::table(say::costs(), table)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        self.views(previous).into_iter().map(|pane| awaiting::next_cell(pane, COST_COLUMN)).collect()
    }
}

impl Comparing {
    fn stage(&self, at: usize) -> Stage {
        if at == 0 {
            Stage::Start
        } else if at <= self.terms.len() {
            Stage::Cost(at as Symbol - 1)
        } else {
            CLOSING[at - 1 - self.terms.len()]
        }
    }

    fn q(&self, symbol: Symbol) -> Text {
        Text::Number(self.model.probabilities[symbol as usize].clone(), self.model.notation)
    }

    fn total_of_q(&self) -> Text {
        Text::Number(self.model.total.clone(), self.model.notation)
    }

    fn start_step(&self) -> Step {
        Step::new(say::wrong_code())
            .then_if(!self.model.strangers.is_empty(), || say::share_wasted(self.total_of_q()))
            .applies(&[MODEL])
    }

    fn cost_step(&self, symbol: Symbol) -> Step {
        let name = self.source.alphabet.name(symbol);
        let p = self.source.probability(symbol);
        let q = &self.model.probabilities[symbol as usize];
        let sentence = if p.is_zero() {
            say::never_paid(name.clone())
        } else if q.is_zero() {
            say::ruled_out(name.clone())
        } else if *q < p {
            say::underrated(name.clone())
        } else if *q > p {
            say::overrated(name.clone())
        } else {
            say::rightly_rated(name.clone())
        };
        let cost = self.terms[symbol as usize].information;
        let working = logarithm_working(text!("c(", name.clone(), ")"), named("q", self.q(symbol)), self.base, cost);
        let step = Step::new(sentence).applies(&[COST]).works([working]).routine(true);
        // A cost that is never paid need not be worked out.
        if p.is_zero() { step } else { step.asks(say::ask_cost(name), Value::Real(cost)) }
    }

    fn cross_entropy_step(&self) -> Step {
        let term = |symbol: Symbol| self.terms[symbol as usize];
        Step::new(say::mean_cost())
            .then_if(self.cross_entropy.is_infinite(), say::impossible)
            .applies(&[MEAN_COST])
            .works([mean_working(["C", "Σ p × c"], &self.source, term, self.base, self.cross_entropy)])
            .gives(&[&CROSS_ENTROPY], 0)
            .asks(say::ask_cross_entropy(), Value::Real(self.cross_entropy))
    }

    fn divergence_step(&self) -> Step {
        let excess = named("C", self.cross_entropy) - named("H", self.entropy);
        let by_difference = Working::new("D(p ‖ q)", excess, self.divergence).then(self.base.unit(self.divergence));
        // An infinite divergence has a q of 0, which cannot be divided by.
        let by_definition = self.divergence.is_finite().then(|| self.divergence_by_definition());
        Step::new(say::excess())
            .applies(&[EXCESS])
            .works([by_difference])
            .works(by_definition)
            .gives(&[&DIVERGENCE], 0)
            .asks(say::ask_divergence(self.entropy), Value::Real(self.divergence))
            .point(TWO_SOURCES, true)
    }

    fn divergence_by_definition(&self) -> Working {
        let symbols = occurring(&self.source);
        let sum = Expr::sum(symbols.len(), |index| {
            let p = Expr::from(probability(&self.source, symbols[index]));
            p.clone() * self.base.log_of(p / self.q(symbols[index]))
        });
        Working::new(Text::Empty, named(text!("Σ p ", self.base.log_name(), " (p / q)"), sum), self.divergence)
    }

    fn row(&self, symbol: Symbol, at: usize) -> Vec<Cell> {
        let stage = self.stage(at);
        let term = self.terms[symbol as usize];
        let name = self.source.alphabet.name(symbol);
        let mut texts = vec![name.into(), probability(&self.source, symbol), self.q(symbol)];
        if stage >= Stage::Cost(symbol) {
            texts.push(term.information.into());
        }
        let mut row = Cell::row(texts, Emphasis::progress(symbol as usize, at));
        if stage >= Stage::CrossEntropy {
            row.push(Cell::new(term.weighted, Emphasis::active_if(stage == Stage::CrossEntropy)));
        }
        row
    }
}
