//! The two sides of Ziv's inequality, worked out for one message.

use std::sync::Arc;

use crate::codec::lz78::method::{self, BOUND, INEQUALITY, LENGTHS, SUM};
use crate::codec::lz78::results::{ZIV_BOUND, ZIV_SUM};
use crate::codec::lz78::words as say;
use crate::codec::lz78::ziv::{self, Group};
use crate::codec::shared::phrases::Dictionary;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Chapter, Pane, Rules, Step, Table, Value};

const SUM_STEP: usize = 1;
const BOUND_STEP: usize = 2;
const STEPS: usize = 4;

pub(crate) struct Bounding {
    alphabet: Arc<Alphabet>,
    phrases: usize,
    groups: Vec<Group>,
    symbols: usize,
    /// The symbols that occur, each with how often.
    counts: Vec<(Symbol, usize)>,
    sum: f64,
    bound: f64,
}

impl Bounding {
    pub(crate) fn new(alphabet: &Arc<Alphabet>, message: &[Symbol], dictionary: &Dictionary) -> Self {
        let mut counts: Vec<(Symbol, usize)> = alphabet.symbols().map(|symbol| (symbol, 0)).collect();
        for &symbol in message {
            counts[symbol as usize].1 += 1;
        }
        counts.retain(|&(_, count)| count > 0);
        let groups = ziv::groups(dictionary);
        Self {
            alphabet: alphabet.clone(),
            phrases: dictionary.newest() as usize,
            symbols: message.len(),
            counts,
            sum: ziv::sum(&groups),
            bound: ziv::bound(alphabet, message),
            groups,
        }
    }

    fn sum_step(&self) -> Step {
        let terms = Expr::sum(self.groups.len(), |index| {
            let count = Expr::from(self.groups[index].phrases);
            count.clone() * count.log2()
        });
        Step::new(say::sums())
            .applies(&[SUM])
            .works([Working::new("Z", terms, self.sum)])
            .gives(&[&ZIV_SUM], 0)
            .asks(say::ask_sum(), Value::Real(self.sum))
    }

    fn bound_step(&self) -> Step {
        let terms = Expr::sum(self.counts.len(), |index| {
            let (_, count) = self.counts[index];
            Expr::from(count) * (Expr::from(self.symbols) / count).log2()
        });
        let bound = Working::new("B", terms, self.bound).then(common::bit_unit(self.bound));
        Step::new(say::bounds())
            .applies(&[BOUND])
            .works([bound])
            .gives(&[&ZIV_BOUND], 0)
            .asks(say::ask_bound(self.symbols), Value::Real(self.bound))
    }

    fn comparing_step(&self) -> Step {
        let sides = Working::given("Z", self.sum).is(Relation::AtMost, Working::given("B", self.bound));
        let step = Step::new(say::compares()).applies(&[INEQUALITY]).works([sides]);
        if self.symbols == 0 {
            return step;
        }
        let per_symbol = named("B", self.bound) / named("n", self.symbols);
        step.works([Working::new("H", per_symbol, self.bound / self.symbols as f64)])
    }

    fn lengths_pane(&self) -> Pane {
        let header = vec![Text::formula("ℓ"), Text::formula("c(ℓ)")];
        let table = Table::around(header, self.groups.len(), 0, |index| {
            let Group { length, phrases } = self.groups[index];
            vec![Cell::plain(length), Cell::plain(phrases)]
        });
        Pane::table(say::by_length(), table)
    }

    fn symbols_pane(&self) -> Pane {
        let header = vec![Text::formula("x"), Text::formula("n(x)")];
        let table = Table::around(header, self.counts.len(), 0, |index| {
            let (symbol, count) = self.counts[index];
            vec![Cell::plain(self.alphabet.name(symbol)), Cell::plain(count)]
        });
        Pane::table(say::by_symbol(), table)
    }
}

impl Chapter for Bounding {
    fn title(&self) -> Text {
        say::inequality()
    }

    fn rules(&self) -> Rules {
        method::bounding()
    }

    fn steps(&self) -> usize {
        STEPS
    }

    fn step(&self, at: usize) -> Step {
        match at {
            0 => Step::new(say::distinct_phrases(self.phrases)).applies(&[LENGTHS]),
            SUM_STEP => self.sum_step(),
            BOUND_STEP => self.bound_step(),
            _ => self.comparing_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if at < BOUND_STEP { vec![self.lengths_pane()] } else { vec![self.lengths_pane(), self.symbols_pane()] }
    }

    /// The tables hold what a step works from, and nothing that it finds.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { self.views(at) }
    }
}
