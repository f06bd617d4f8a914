//! A step for each term, one for their sum, one for its bounds, and two for the other source.

use std::sync::Arc;

use super::algorithm::{self, Base, Term, Visit};
use super::results::{CROSS_ENTROPY, DIVERGENCE, ENTROPY_IN_BASE, INFORMATION, OTHER_BASE, TWO_SOURCES};
use super::words as say;
use crate::lang::{Text, common};
use crate::math::{Number, Source, Symbol};
use crate::problem::common::FIXED_LENGTH;
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Step, Table, Value, window};

const MOST_BARS: usize = 40;

pub(super) struct Summing {
    pub(super) source: Arc<Source>,
    pub(super) base: Base,
    /// One for each symbol.
    pub(super) visits: Vec<Visit>,
    pub(super) entropy: f64,
    pub(super) comparison: Option<Comparison>,
}

/// The source, measured against another.
pub(super) struct Comparison {
    /// The other's probability of each symbol.
    pub(super) against: Vec<Number>,
    pub(super) terms: Vec<Term>,
    pub(super) cross_entropy: f64,
    pub(super) divergence: f64,
}

/// What a step is about. A later stage is the greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Start,
    Term(Symbol),
    Entropy,
    Bounds,
    CrossEntropy,
    Divergence,
}

impl Chapter for Summing {
    fn title(&self) -> Text {
        say::title()
    }

    fn steps(&self) -> usize {
        let closing_steps = if self.comparison.is_some() { 4 } else { 2 };
        1 + self.visits.len() + closing_steps
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Start => self.start_step(),
            Stage::Term(symbol) => self.term_step(symbol),
            Stage::Entropy => self.entropy_step(),
            Stage::Bounds => self.bounds_step(),
            Stage::CrossEntropy => self.cross_entropy_step(),
            Stage::Divergence => self.divergence_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(at), self.bars(at)]
    }
}

impl Summing {
    fn stage(&self, at: usize) -> Stage {
        if at == 0 {
            return Stage::Start;
        }
        if at <= self.visits.len() {
            return Stage::Term(at as Symbol - 1);
        }
        match at - self.visits.len() {
            1 => Stage::Entropy,
            2 => Stage::Bounds,
            3 => Stage::CrossEntropy,
            _ => Stage::Divergence,
        }
    }

    fn term(&self, symbol: Symbol) -> Term {
        Term::of_entropy(&self.source, symbol, self.base)
    }

    fn start_step(&self) -> Step {
        let base = match self.base {
            Base::Integer(base) => Text::from(base),
            Base::E => Text::from("e"),
        };
        Step::new(say::start(base)).point(OTHER_BASE, self.base != Base::TWO)
    }

    fn term_step(&self, symbol: Symbol) -> Step {
        let Term { information, weighted } = self.term(symbol);
        let name = self.source.alphabet.name(symbol);
        let p = self.written(self.source.probability(symbol));
        let sentence = match self.visits[symbol as usize] {
            Visit::AddsTerm => say::term(name.clone(), p, information, unit(self.base, information), weighted),
            Visit::NeverOccurs => say::never(name.clone()),
        };
        Step::new(sentence)
            .routine(symbol > 0)
            .gives(&[&INFORMATION], symbol as usize)
            .asks(say::ask_information(name), Value::Real(information))
    }

    fn entropy_step(&self) -> Step {
        let terms = common::sum(self.visits.len(), |index| self.term(index as Symbol).weighted.into());
        Step::new(say::sum(terms, self.entropy, unit(self.base, self.entropy)))
            .gives(&[&ENTROPY_IN_BASE], 0)
            .asks(say::ask_entropy(), Value::Real(self.entropy))
    }

    fn bounds_step(&self) -> Step {
        let symbols = self.source.len();
        let greatest = algorithm::greatest_entropy(symbols, self.base);
        let length = algorithm::fixed_length(symbols, self.base);
        let digits = match self.base {
            Base::Integer(_) => unit(self.base, length.into()),
            Base::E => common::bit_unit(length),
        };
        Step::new(say::bounds(symbols, greatest, length, digits)).gives(&[&FIXED_LENGTH], 0)
    }

    fn cross_entropy_step(&self) -> Step {
        let cross_entropy = self.comparison().cross_entropy;
        Step::new(say::cross(cross_entropy, unit(self.base, cross_entropy)))
            .then_if(cross_entropy.is_infinite(), say::impossible)
            .gives(&[&CROSS_ENTROPY], 0)
    }

    fn divergence_step(&self) -> Step {
        let divergence = self.comparison().divergence;
        Step::new(say::excess(divergence, unit(self.base, divergence)))
            .gives(&[&DIVERGENCE], 0)
            .asks(say::ask_divergence(), Value::Real(divergence))
            .point(TWO_SOURCES, true)
    }

    fn comparison(&self) -> &Comparison {
        self.comparison.as_ref().expect("the story ends at the bounds unless there is another source")
    }

    fn table(&self, at: usize) -> Pane {
        let mut header = vec![common::symbol(), "p".into(), "−log p".into(), "−p log p".into()];
        if self.comparison.is_some() {
            header.extend(["q".into(), "−p log q".into()]);
        }
        let mut table = Table::around(header, self.visits.len(), at, |index| self.row(index, at));
        let stage = self.stage(at);
        if stage >= Stage::Entropy {
            table.rows.push(self.totals(stage));
        }
        Pane::table(say::terms(), table)
    }

    fn row(&self, index: usize, at: usize) -> Vec<Cell> {
        let symbol = index as Symbol;
        let stage = self.stage(at);
        let mut texts = vec![self.source.alphabet.name(symbol).into(), self.written(self.source.probability(symbol))];
        if stage >= Stage::Term(symbol) {
            let term = self.term(symbol);
            texts.extend([term.information.into(), term.weighted.into()]);
        } else {
            texts.extend([Text::Empty, Text::Empty]);
        }

        let mut row = Cell::row(texts, Emphasis::progress(index, at));
        if let Some(comparison) = &self.comparison {
            row.push(Cell::plain(self.written(comparison.against[index].clone())));
            if stage >= Stage::CrossEntropy {
                let emphasis = Emphasis::active_if(stage == Stage::CrossEntropy);
                row.push(Cell::new(comparison.terms[index].weighted, emphasis));
            }
        }
        row
    }

    fn totals(&self, stage: Stage) -> Vec<Cell> {
        let mut row = Cell::row([common::total(), 1u8.into(), Text::Empty], Emphasis::Plain);
        row.push(Cell::new(self.entropy, Emphasis::active_if(stage == Stage::Entropy)));
        if stage >= Stage::CrossEntropy {
            row.push(Cell::plain(1u8));
            row.push(Cell::plain(self.comparison().cross_entropy));
        }
        row
    }

    fn bars(&self, at: usize) -> Pane {
        let mut bars = Vec::new();
        for index in window(self.source.len(), at, MOST_BARS) {
            let symbol = index as Symbol;
            let p = self.source.probability(symbol);
            let emphasis = Emphasis::active_if(self.stage(at) == Stage::Term(symbol));
            bars.push(Bar::new(self.source.alphabet.name(symbol), 0.0..p.to_f64(), self.written(p), emphasis));
        }
        Pane::bars(say::probabilities(), bars)
    }

    /// A probability, in the notation of the source.
    fn written(&self, probability: Number) -> Text {
        Text::Number(probability, self.source.notation)
    }
}

/// The name of the unit, singular or plural to suit the amount.
fn unit(base: Base, amount: f64) -> Text {
    match base {
        Base::TWO => common::bit_unit(amount),
        Base::Integer(base) => say::digits_of_base(amount, base),
        Base::E => say::nats(amount),
    }
}
