//! The steps of counting a text by order, and of drawing a new one.

use std::sync::Arc;

use super::tally::{Pair, Tally, entropy, total};
use super::{CERTAIN, CONTEXTS, ENTROPIES, GENERATED, Sample, words as say};
use crate::lang::{Joint, Text, common, text};
use crate::math::Name;
use crate::problem::Message;
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Step, Table, Tape, Value, window};

impl Sample {
    pub(super) fn counts_text(&self, row: &[Pair]) -> Text {
        Text::list(row.iter().map(|pair| text!(self.alphabet.name(pair.symbol), ":", pair.count)), Joint::Comma)
    }

    /// Each row's share of the text times its entropy.
    pub(super) fn weighted_terms(&self, tally: &Tally) -> Text {
        let all = total(&tally.pairs);
        common::sum(tally.len(), |row| text!(Text::share(total(tally.row(row)), all), " × ", entropy(tally.row(row))))
    }

    /// A tally, with the counts of its `done` first rows.
    pub(super) fn table(
        &self,
        tally: &Tally,
        heading: Text,
        done: usize,
        active: Option<usize>,
        name: impl Fn(&[Pair]) -> Name,
    ) -> Pane {
        let row = |row: usize| {
            let pairs = tally.row(row);
            match row < done {
                true => Cell::row(
                    [name(pairs).into(), self.counts_text(pairs), total(pairs).into(), entropy(pairs).into()],
                    Emphasis::active_if(active == Some(row)),
                ),
                false => vec![Cell::new(name(pairs), Emphasis::Faint)],
            }
        };
        Pane::table(
            say::contexts(),
            Table::around(
                vec![heading, say::followed_by(), common::total(), "H".into()],
                tally.len(),
                active.unwrap_or(0),
                row,
            ),
        )
    }

    pub(super) fn tape(&self, focus: usize, emphasis: impl Fn(usize) -> Emphasis) -> Pane {
        let column = |position: usize| vec![Cell::new(self.alphabet.name(self.text[position]), emphasis(position))];
        Pane::tape(say::text(), Tape::around(vec![Text::Empty], self.text.len(), focus, column))
    }
}

/// A step for each context of one order, then one for the entropy.
pub(super) struct Order {
    pub(super) sample: Arc<Sample>,
    pub(super) order: usize,
}

impl Order {
    fn tally(&self) -> &Tally {
        &self.sample.tallies[self.order]
    }
}

impl Chapter for Order {
    fn title(&self) -> Text {
        say::order(self.order)
    }

    fn steps(&self) -> usize {
        self.tally().len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let (sample, tally, order) = (&self.sample, self.tally(), self.order);
        match at.checked_sub(1) {
            None if order == 0 => Step::new(say::start(sample.text.len())),
            None => Step::new(say::order_start(order, sample.text.len().saturating_sub(order), tally.len())),
            Some(row) if row < tally.len() => {
                let pairs = tally.row(row);
                let (name, counts) = (sample.context(order, pairs), sample.counts_text(pairs));
                let (sentence, prompt) = match order {
                    0 => (say::alone(counts, entropy(pairs)), say::ask_counts()),
                    _ => (say::follows(name.clone(), counts, entropy(pairs)), say::ask_following(name)),
                };
                Step::new(sentence)
                    .routine(true)
                    .gives(&[&CONTEXTS], sample.starts[order] + row)
                    .asks(prompt, sample.counts(pairs))
                    .point(CERTAIN, pairs.len() == 1 && pairs[0].count > 1)
            }
            Some(_) => Step::new(match order {
                0 => say::entropy_alone(tally.entropy),
                _ => say::entropy_given(order, sample.weighted_terms(tally), tally.entropy),
            })
            .gives(&[&ENTROPIES], order)
            .asks(say::ask_entropy(order), Value::Real(tally.entropy)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (sample, tally, order) = (&self.sample, self.tally(), self.order);
        let row = at.checked_sub(1).filter(|&row| row < tally.len());
        let first = row.map(|row| tally.row(row)[0].first as usize);
        let before = |position: usize| position.checked_sub(order).map(|start| &sample.text[start..position]);
        let emphasis = |position: usize| {
            Emphasis::active_if(order > 0 && first.is_some_and(|first| before(position) == before(first)))
        };
        let known = order + usize::from(at > tally.len());
        let bar = |k: usize| {
            Bar::new(
                say::order(k),
                0.0..sample.tallies[k].entropy,
                sample.tallies[k].entropy,
                Emphasis::active_if(k == order),
            )
        };
        vec![
            sample.table(tally, common::context(), at, row, |pairs| sample.context(order, pairs)),
            Pane::bars(say::entropies(), (0..known).map(bar).collect()),
            sample.tape(first.unwrap_or(0), emphasis),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        let is_last = self.order + 1 == self.sample.tallies.len() && self.order > 0;
        self.views(self.steps() - 1).into_iter().take(1 + usize::from(is_last)).map(Pane::at_rest).collect()
    }
}

pub(super) struct Drawing {
    pub(super) sample: Arc<Sample>,
    pub(super) seed: u64,
    /// The order, and the pair drawn.
    pub(super) draws: Vec<(usize, Pair)>,
    pub(super) drawn: Message,
}

impl Drawing {
    fn draw(&self, at: usize) -> Option<(Name, &[Pair], Pair)> {
        let (order, pair) = self.draws[at.checked_sub(1)?];
        let row = self.sample.tallies[order].following(pair.context);
        Some((self.sample.context(order, row), row, pair))
    }
}

impl Chapter for Drawing {
    fn title(&self) -> Text {
        say::drawing()
    }

    fn steps(&self) -> usize {
        self.draws.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some((context, row, pair)) = self.draw(at) else {
            return Step::new(say::drawing_start(self.draws.len(), self.seed));
        };
        let sentence = say::draws(context, self.sample.alphabet.name(pair.symbol), Text::share(pair.count, total(row)));
        Step::new(sentence).routine(true).gives(&[&GENERATED], at - 1)
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let name = |symbol| self.sample.alphabet.name(symbol);
        let bars = self.draw(at).map(|(_, row, drawn)| {
            let bar = |pair: &Pair| {
                Bar::new(
                    name(pair.symbol),
                    0.0..pair.count.into(),
                    pair.count,
                    Emphasis::active_if(pair.id == drawn.id),
                )
            };
            row[window(row.len(), row.iter().position(|pair| pair.id == drawn.id).unwrap_or(0), 40)]
                .iter()
                .map(bar)
                .collect()
        });
        let column = |index: usize| vec![Cell::new(name(self.drawn[index]), Emphasis::progress(index, at))];
        vec![
            Pane::bars(say::followed_by_title(), bars.unwrap_or_default()),
            Pane::tape(say::generated(), Tape::around(vec![Text::Empty], at, at, column)),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}
