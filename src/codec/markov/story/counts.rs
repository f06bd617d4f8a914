//! What counting by order and counting by state share: the counts of each row, its entropy, then the mean.

use crate::codec::markov::algorithm::Term;
use crate::codec::markov::method::{MEAN, ROW_ENTROPY};
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::{Pair, Row, Tally};
use crate::codec::markov::words as say;
use crate::codec::shared::entropy_sum::entropy_sum;
use crate::lang::{Expr, Joint, Text, Working, common, named, text};
use crate::math::Name;
use crate::trace::{Cell, Emphasis, Pane, Rule, Step, Table, Tape, Tint};

/// A row of the table lists no more symbols, so that its total and its entropy stay in sight.
const MOST_SYMBOLS_IN_A_ROW: usize = 8;
const MOST_ROWS_BY_HAND: usize = 100;

/// How far the work on a tally has come. Rows go by their index in it, and a later phase is the greater.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Phase {
    Start,
    Counts(usize),
    RowEntropy(usize),
    Mean,
}

impl Phase {
    /// How many steps follow the start.
    pub(super) fn steps(rows: usize) -> usize {
        rows + Self::entropy_steps(rows) + 1
    }

    /// That of step `at`, where step 0 is the start.
    pub(super) fn at(at: usize, rows: usize) -> Self {
        if at == 0 {
            Self::Start
        } else if at <= rows {
            Self::Counts(at - 1)
        } else if at <= rows + Self::entropy_steps(rows) {
            Self::RowEntropy(at - 1 - rows)
        } else {
            Self::Mean
        }
    }

    /// The entropy of a lone row is the mean, and waits for the last step.
    fn entropy_steps(rows: usize) -> usize {
        if rows == 1 { 0 } else { rows }
    }

    pub(super) fn row(self) -> Option<usize> {
        match self {
            Self::Counts(index) | Self::RowEntropy(index) => Some(index),
            Self::Start | Self::Mean => None,
        }
    }
}

/// A tally, with the total and the entropy of each row.
pub(super) struct Counts<'a> {
    pub(super) sample: &'a Sample,
    pub(super) order: usize,
    pub(super) tally: &'a Tally,
    pub(super) terms: &'a [Term],
}

impl Counts<'_> {
    pub(super) fn name(&self, index: usize) -> Name {
        self.sample.context_name(self.order, self.tally.row(index))
    }

    /// Such as `a:2, b:1`.
    pub(super) fn listed(&self, index: usize) -> Text {
        self.list_of(self.tally.row(index).pairs)
    }

    fn listed_in_a_row(&self, index: usize) -> Text {
        let pairs = self.tally.row(index).pairs;
        if pairs.len() <= MOST_SYMBOLS_IN_A_ROW {
            return self.list_of(pairs);
        }
        text!(self.list_of(&pairs[..MOST_SYMBOLS_IN_A_ROW - 1]), ", …")
    }

    fn list_of(&self, pairs: &[Pair]) -> Text {
        let entry = |pair: &Pair| text!(self.sample.alphabet.name(pair.symbol), ":", pair.count);
        Text::list(pairs.iter().map(entry), Joint::Comma)
    }

    /// The step, with no task if the table is too large to be shown in full, and so to be worked by hand.
    pub(super) fn asked_if_small(&self, step: Step) -> Step {
        let is_small = self.tally.row_count() <= MOST_ROWS_BY_HAND
            && self.tally.rows().all(|row| row.pairs.len() <= MOST_SYMBOLS_IN_A_ROW);
        if is_small { step } else { Step { tasks: Vec::new(), ..step } }
    }

    /// `n(c)`
    pub(super) fn total_name(&self, index: usize) -> Text {
        text!("n(", self.name(index), ")")
    }

    /// `H(c)`
    pub(super) fn entropy_name(&self, index: usize) -> Text {
        text!("H(", self.name(index), ")")
    }

    pub(super) fn total_working(&self, name: Text, index: usize) -> Working {
        let pairs = self.tally.row(index).pairs;
        let sum = Expr::sum(pairs.len(), |place| pairs[place].count.into());
        Working::new(name, sum, self.terms[index].count).with_secret_inputs(true)
    }

    pub(super) fn entropy_working(&self, name: Text, index: usize) -> Working {
        let Term { count: total, entropy } = self.terms[index];
        let counts = self.tally.row(index).pairs.iter().map(|pair| pair.count);
        let sum = entropy_sum(counts, |count| Text::share(count, total));
        Working::new(name, sum, entropy).then(common::bit_unit(entropy))
    }

    /// The lines of the last step. Rows of entropy 0 are left out, lest they be all that a long sum shows.
    pub(super) fn mean_working(&self, name: Text, mean: f64) -> Vec<Working> {
        let mut lines = Vec::new();
        if self.terms.len() == 1 {
            lines.push(self.entropy_working(self.entropy_name(0), 0));
        }
        let terms: Vec<&Term> = self.terms.iter().filter(|term| term.entropy > 0.0).collect();
        let sum = Expr::sum(terms.len(), |index| {
            Expr::from(Text::share(terms[index].count, self.tally.total())) * terms[index].entropy
        });
        lines.push(Working::new(name, named("Σ (n(c) / N) × H(c)", sum), mean).then(say::bits_per_symbol(mean)));
        lines
    }

    /// Those that `mean_working` applies.
    pub(super) fn rules_of_mean(&self) -> &'static [Rule] {
        if self.terms.len() == 1 { &[ROW_ENTROPY, MEAN] } else { &[MEAN] }
    }

    pub(super) fn has_certain_row(&self) -> bool {
        self.tally.rows().any(Row::is_certain)
    }

    /// The table as it stands in a phase. If the active row is not counted yet, it only asks for its counts.
    pub(super) fn pane(&self, headings: [Text; 2], phase: Phase, active_row: Option<usize>) -> Pane {
        let header = headings.into_iter().chain([Text::formula("n(c)"), Text::formula("H(c)")]).collect();
        let rows = match phase {
            // The states are given, but finding which contexts occur is part of the work.
            _ if self.sample.machine.is_some() => self.tally.row_count(),
            Phase::Start => 0,
            Phase::Counts(index) => index + 1,
            Phase::RowEntropy(_) | Phase::Mean => self.tally.row_count(),
        };
        let row = |index| self.cells(index, phase, Emphasis::active_if(active_row == Some(index)));
        let mut table = Table::around(header, rows, active_row.unwrap_or(0), row);
        if active_row == Some(rows) {
            table.rows.push(vec![Cell::new("?", Emphasis::Active)]);
        }
        if rows > 1 && phase >= Phase::RowEntropy(0) {
            let total = [Text::formula("N"), Text::Empty, self.tally.total().into()];
            table.rows.push(Cell::row(total, Emphasis::Plain));
        }
        Pane::table(say::contexts(), table)
    }

    fn cells(&self, index: usize, phase: Phase, emphasis: Emphasis) -> Vec<Cell> {
        if phase < Phase::Counts(index) {
            let emphasis = if emphasis == Emphasis::Active { emphasis } else { Emphasis::Faint };
            return vec![Cell::new(self.name(index), emphasis)];
        }
        let term = self.terms[index];
        let mut cells = vec![Cell::new(self.name(index), emphasis).tinted(Tint::Context)];
        cells.extend(Cell::row([self.listed_in_a_row(index), term.count.into()], emphasis));
        if phase >= Phase::RowEntropy(index) {
            cells.push(Cell::new(term.entropy, emphasis));
        }
        cells
    }
}

/// The text around the position `focus`.
pub(super) fn text_tape(sample: &Sample, focus: usize, emphasis_at: impl Fn(usize) -> Emphasis) -> Pane {
    let tape = Tape::around(vec![Text::Empty], sample.text.len(), focus, |position| {
        let name = sample.alphabet.name(sample.text[position]);
        vec![Cell::new(name, emphasis_at(position))]
    });
    Pane::tape(say::text(), tape)
}
