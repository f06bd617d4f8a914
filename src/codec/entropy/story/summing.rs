//! A step for the information of each symbol, one for their mean, and two for what it is compared with.

use std::sync::Arc;

use super::terms::{logarithm_working, mean_working, probability};
use crate::codec::entropy::algorithm::{self, Base, Term, Visit};
use crate::codec::entropy::method::{
    self, CHANGE_OF_BASE, FIXED_CODE, GREATEST, INFORMATION_OF_SYMBOL, MEAN, PROBABILITY,
};
use crate::codec::entropy::results::{ENTROPY_IN_BASE, INFORMATION, OTHER_BASE};
use crate::codec::entropy::words as say;
use crate::codec::shared::awaiting;
use crate::lang::{Expr, Relation, Text, Working, common, named, text};
use crate::math::{Notation, Source, Symbol};
use crate::problem::common::FIXED_LENGTH;
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value, window};

const MOST_BARS: usize = 40;
const INFORMATION_COLUMN: usize = 2;

pub(in crate::codec::entropy) struct Summing {
    pub(in crate::codec::entropy) source: Arc<Source>,
    pub(in crate::codec::entropy) base: Base,
    /// One for each symbol.
    pub(in crate::codec::entropy) visits: Vec<Visit>,
    pub(in crate::codec::entropy) entropy: f64,
}

/// What a step is about. A later stage is the greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Start,
    Information(Symbol),
    Entropy,
    Greatest,
    FixedLength,
}

const CLOSING: [Stage; 3] = [Stage::Entropy, Stage::Greatest, Stage::FixedLength];

impl Chapter for Summing {
    fn title(&self) -> Text {
        say::title()
    }

    fn rules(&self) -> Rules {
        method::summing(self.base, self.has_counts())
    }

    fn steps(&self) -> usize {
        1 + self.visits.len() + CLOSING.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Start => self.start_step(),
            Stage::Information(symbol) => self.information_step(symbol),
            Stage::Entropy => self.entropy_step(),
            Stage::Greatest => self.greatest_step(),
            Stage::FixedLength => self.fixed_length_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(at), self.bars(at)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(previous) = at.checked_sub(1) else { return Vec::new() };
        self.views(previous).into_iter().map(|pane| awaiting::next_cell(pane, INFORMATION_COLUMN)).collect()
    }
}

impl Summing {
    fn stage(&self, at: usize) -> Stage {
        if at == 0 {
            Stage::Start
        } else if at <= self.visits.len() {
            Stage::Information(at as Symbol - 1)
        } else {
            CLOSING[at - 1 - self.visits.len()]
        }
    }

    fn has_counts(&self) -> bool {
        self.source.notation == Notation::Counts
    }

    fn term(&self, symbol: Symbol) -> Term {
        Term::of_entropy(&self.source, symbol, self.base)
    }

    fn start_step(&self) -> Step {
        let weights = &self.source.weights;
        let counts = || Expr::sum(weights.len(), |index| Expr::from(&weights[index]));
        Step::new(say::start(self.source.len()))
            .applies(&[PROBABILITY])
            .works(self.has_counts().then(|| Working::new("N", counts(), &self.source.total)))
            .point(OTHER_BASE, self.base != Base::TWO)
    }

    fn information_step(&self, symbol: Symbol) -> Step {
        let information = self.term(symbol).information;
        let name = self.source.alphabet.name(symbol);
        let p = probability(&self.source, symbol);
        let sentence = match self.visits[symbol as usize] {
            Visit::AddsTerm => say::information_of(name.clone(), &p),
            Visit::NeverOccurs => say::never(name.clone()),
        };
        Step::new(sentence)
            .applies(&[INFORMATION_OF_SYMBOL])
            .applies(self.base.unusual().map(|_| CHANGE_OF_BASE).as_slice())
            .works([logarithm_working(text!("I(", name.clone(), ")"), named("p", p), self.base, information)])
            .routine(symbol > 0)
            .gives(&[&INFORMATION], symbol as usize)
            .asks(say::ask_information(name), Value::Real(information))
    }

    fn entropy_step(&self) -> Step {
        let term = |symbol| self.term(symbol);
        Step::new(say::mean())
            .applies(&[MEAN])
            .works([mean_working(["H", "Σ p × I"], &self.source, term, self.base, self.entropy)])
            .gives(&[&ENTROPY_IN_BASE], 0)
            .asks(say::ask_entropy(), Value::Real(self.entropy))
    }

    fn greatest_step(&self) -> Step {
        let symbols = self.source.len();
        let greatest = algorithm::greatest_entropy(symbols, self.base);
        let is_uniform = self.source.weights.iter().all(|weight| *weight == self.source.weights[0]);
        let sentence = if self.source.len() == 1 {
            say::certain()
        } else if is_uniform {
            say::uniform()
        } else {
            say::not_uniform()
        };
        let bound = Working::new(Text::Empty, self.base.log_of(named("n", symbols)), greatest);
        let comparison = Working::given("H", self.entropy).is(Relation::AtMost, bound);
        Step::new(sentence).applies(&[GREATEST]).works([comparison])
    }

    fn fixed_length_step(&self) -> Step {
        let symbols = self.source.len();
        let digits = self.base.of_digits();
        let length = algorithm::fixed_length(symbols, self.base);
        let rounded_up = digits.log_of(named("n", symbols)).ceil();
        let formula = if symbols == 1 { rounded_up.max(1u8) } else { rounded_up };
        Step::new(say::fixed_length())
            .applies(&[FIXED_CODE])
            .works([Working::new("ℓ", formula, length).then(digits.unit(length.into()))])
            .gives(&[&FIXED_LENGTH], 0)
    }

    fn table(&self, at: usize) -> Pane {
        let information = Text::formula(text!("I = −", self.base.log_name(), " p"));
        let header = vec![common::symbol(), Text::formula("p"), information, Text::formula("p × I")];
        let mut table = Table::around(header, self.visits.len(), at, |index| self.row(index as Symbol, at));
        let stage = self.stage(at);
        if stage >= Stage::Entropy {
            let mut totals = Cell::row([common::total(), 1u8.into(), Text::Empty], Emphasis::Plain);
            totals.push(Cell::new(self.entropy, Emphasis::active_if(stage == Stage::Entropy)));
            table.rows.push(totals);
        }
        Pane::table(say::terms(), table)
    }

    fn row(&self, symbol: Symbol, at: usize) -> Vec<Cell> {
        let stage = self.stage(at);
        let term = self.term(symbol);
        let mut texts = vec![self.source.alphabet.name(symbol).into(), probability(&self.source, symbol)];
        if stage >= Stage::Information(symbol) {
            texts.push(term.information.into());
        }
        let mut row = Cell::row(texts, Emphasis::progress(symbol as usize, at));
        if stage >= Stage::Entropy {
            row.push(Cell::new(term.weighted, Emphasis::active_if(stage == Stage::Entropy)));
        }
        row
    }

    fn bars(&self, at: usize) -> Pane {
        let mut bars = Vec::new();
        for index in window(self.source.len(), at, MOST_BARS) {
            let symbol = index as Symbol;
            let span = 0.0..self.source.probability(symbol).to_f64();
            let emphasis = Emphasis::active_if(self.stage(at) == Stage::Information(symbol));
            bars.push(Bar::new(self.source.alphabet.name(symbol), span, probability(&self.source, symbol), emphasis));
        }
        Pane::bars(say::probabilities(), bars)
    }
}
