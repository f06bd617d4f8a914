//! A step to count the symbols of a message, and one to add up their information.

use std::sync::Arc;

use crate::codec::entropy::algorithm::{Base, Term};
use crate::codec::entropy::method::{self, ADD_UP, COUNT};
use crate::codec::entropy::results::MESSAGE_INFORMATION;
use crate::codec::entropy::words as say;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Source, Symbol};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(in crate::codec::entropy) struct Adding {
    pub(in crate::codec::entropy) source: Arc<Source>,
    pub(in crate::codec::entropy) base: Base,
    /// How often the message has each symbol.
    pub(in crate::codec::entropy) counts: Vec<usize>,
    pub(in crate::codec::entropy) amount: f64,
}

impl Chapter for Adding {
    fn title(&self) -> Text {
        say::message_information()
    }

    fn rules(&self) -> Rules {
        method::adding(self.base)
    }

    fn steps(&self) -> usize {
        2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { Step::new(say::independent_symbols()).applies(&[COUNT]) } else { self.sum_step() }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let symbols = self.symbols_used();
        let header = vec![common::symbol(), Text::formula("n(s)"), Text::formula("I(s)"), Text::formula("n(s) × I(s)")];
        let mut table = Table::around(header, symbols.len(), 0, |index| self.row(symbols[index], at));
        if at > 0 {
            let length: usize = self.counts.iter().sum();
            table
                .rows
                .push(Cell::row([common::total(), length.into(), Text::Empty, self.amount.into()], Emphasis::Active));
        }
        vec![Pane::table(say::terms(), table)]
    }
}

impl Adding {
    fn symbols_used(&self) -> Vec<Symbol> {
        self.source.alphabet.symbols().filter(|&symbol| self.counts[symbol as usize] > 0).collect()
    }

    fn information(&self, symbol: Symbol) -> f64 {
        Term::of_entropy(&self.source, symbol, self.base).information
    }

    fn sum_step(&self) -> Step {
        let symbols = self.symbols_used();
        let sum = Expr::sum(symbols.len(), |index| {
            Expr::from(self.counts[symbols[index] as usize]) * self.information(symbols[index])
        });
        Step::new(say::adds_up())
            .applies(&[ADD_UP])
            .works([Working::new("I", named("Σ n(s) × I(s)", sum), self.amount).then(self.base.unit(self.amount))])
            .gives(&[&MESSAGE_INFORMATION], 0)
            .asks(say::ask_message(), Value::Real(self.amount))
    }

    fn row(&self, symbol: Symbol, at: usize) -> Vec<Cell> {
        let count = self.counts[symbol as usize];
        let information = self.information(symbol);
        let mut texts = vec![self.source.alphabet.name(symbol).into(), count.into(), information.into()];
        if at > 0 {
            texts.push((count as f64 * information).into());
        }
        Cell::row(texts, Emphasis::Plain)
    }
}
