//! What counting by order and counting by state both show.

use crate::codec::markov::algorithm::Term;
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::{Row, Tally};
use crate::codec::markov::words as say;
use crate::lang::{Joint, Text, common, text};
use crate::math::Alphabet;
use crate::trace::{Cell, Emphasis, Pane, Table, Tape};

/// A tally, with the total and the entropy of each row.
pub(super) struct CountsTable<'a> {
    pub(super) sample: &'a Sample,
    pub(super) order: usize,
    pub(super) tally: &'a Tally,
    pub(super) terms: &'a [Term],
    /// How many rows show their counts. The others have only their context.
    pub(super) rows_filled: usize,
    pub(super) active_row: Option<usize>,
}

impl CountsTable<'_> {
    pub(super) fn pane(&self, context_heading: Text) -> Pane {
        let header = vec![context_heading, say::followed_by(), common::total(), "H".into()];
        let focus = self.active_row.unwrap_or(0);
        let table = Table::around(header, self.tally.row_count(), focus, |index| self.cells(index));
        Pane::table(say::contexts(), table)
    }

    fn cells(&self, index: usize) -> Vec<Cell> {
        let row = self.tally.row(index);
        let context = self.sample.context_name(self.order, row);
        if index >= self.rows_filled {
            return vec![Cell::new(context, Emphasis::Faint)];
        }
        let counts = counts_text(&self.sample.alphabet, row);
        let term = self.terms[index];
        let emphasis = Emphasis::active_if(self.active_row == Some(index));
        Cell::row([context.into(), counts, term.count.into(), term.entropy.into()], emphasis)
    }
}

/// Such as `a:2, b:1`.
pub(super) fn counts_text(alphabet: &Alphabet, row: Row) -> Text {
    let counts = row.pairs.iter().map(|pair| text!(alphabet.name(pair.symbol), ":", pair.count));
    Text::list(counts, Joint::Comma)
}

/// Each context's share of the `total` times its entropy.
pub(super) fn weighted_sum(terms: &[Term], total: u32) -> Text {
    common::sum(terms.len(), |index| text!(Text::share(terms[index].count, total), " × ", terms[index].entropy))
}

/// The text around the position `focus`.
pub(super) fn text_tape(sample: &Sample, focus: usize, emphasis_at: impl Fn(usize) -> Emphasis) -> Pane {
    let tape = Tape::around(vec![Text::Empty], sample.text.len(), focus, |position| {
        let name = sample.alphabet.name(sample.text[position]);
        vec![Cell::new(name, emphasis_at(position))]
    });
    Pane::tape(say::text(), tape)
}
