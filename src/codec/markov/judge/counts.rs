//! A table of counts as it is written by hand: by names, in any order, with no zeros.

use std::collections::BTreeMap;

use crate::codec::markov::sample::Sample;
use crate::codec::shared::bounds::entropy_of;
use crate::math::Name;
use crate::trace::Value;

/// A context's order and its name. A machine's states are all of order 0.
type Context = (usize, String);

#[derive(Default, PartialEq)]
pub(super) struct Counts(BTreeMap<Context, BTreeMap<String, f64>>);

/// A way to work an order's entropy from its rows. It is also given the length of the text.
pub(super) type Formula = fn(&[Vec<f64>], f64) -> f64;

impl Counts {
    pub(super) fn of(sample: &Sample) -> Self {
        let mut counts = Self::default();
        for index in 0..sample.row_count() {
            let (order, row) = sample.locate(index);
            for pair in row.pairs {
                counts.add(
                    order,
                    sample.context_name(order, row),
                    sample.alphabet.name(pair.symbol),
                    pair.count.into(),
                );
            }
        }
        counts
    }

    /// `None` if a context is not spelt with the text's symbols.
    pub(super) fn read(sample: &Sample, answer: &Value) -> Option<Self> {
        let Value::Map(rows) = answer else { return None };
        let mut counts = Self::default();
        for (context, row) in rows.iter() {
            let Value::Map(entries) = row else { return None };
            let order = if sample.machine.is_some() { 0 } else { sample.alphabet.read(&context.text).ok()?.len() };
            for (symbol, count) in entries.iter() {
                counts.add(order, context.clone(), symbol, count.real()?);
            }
        }
        Some(counts)
    }

    pub(super) fn add(&mut self, order: usize, context: Name, symbol: Name, count: f64) {
        if count != 0.0 {
            *self.0.entry((order, context.text)).or_default().entry(symbol.text).or_default() += count;
        }
    }

    fn rows(&self, order: usize) -> Vec<Vec<f64>> {
        let of_order = self.0.iter().filter(|((its_order, _), _)| *its_order == order);
        of_order.map(|(_, row)| row.values().copied().collect()).collect()
    }

    pub(super) fn total(&self, order: usize) -> f64 {
        total(&self.rows(order))
    }

    /// A machine's entropy, or else that of each order.
    pub(super) fn entropies(&self, sample: &Sample, formula: Formula) -> Value {
        let entropy = |order: usize| {
            let rows = self.rows(order);
            Value::Real(if rows.is_empty() { 0.0 } else { formula(&rows, sample.text.len() as f64) })
        };
        if sample.machine.is_some() {
            entropy(0)
        } else {
            Value::List((0..sample.tallies.len()).map(entropy).collect())
        }
    }

    /// A row for each of our contexts, laid out as an answer is once it has been read: our symbols, then any others.
    pub(super) fn in_our_rows(&self, sample: &Sample) -> Value {
        let mut rows = Vec::new();
        for index in 0..sample.row_count() {
            let (order, our_row) = sample.locate(index);
            let context = sample.context_name(order, our_row);
            let mut unlisted = self.0.get(&(order, context.text.clone())).cloned().unwrap_or_default();
            let mut entries = Vec::new();
            for pair in our_row.pairs {
                let symbol = sample.alphabet.name(pair.symbol);
                let count = unlisted.remove(&symbol.text).unwrap_or(0.0);
                entries.push((symbol, Value::Real(count)));
            }
            entries.extend(unlisted.into_iter().map(|(symbol, count)| (Name::of(symbol), Value::Real(count))));
            rows.push((context, Value::Map(entries.into_iter().collect())));
        }
        Value::Map(rows.into_iter().collect())
    }
}

pub(super) fn total(rows: &[Vec<f64>]) -> f64 {
    rows.iter().flatten().sum()
}

pub(super) fn entropy_of_row(counts: &[f64]) -> f64 {
    let total: f64 = counts.iter().sum();
    entropy_of(&counts.iter().map(|count| count / total).collect::<Vec<_>>())
}

/// Σ (n(c) / N) × H(c), which is the right formula.
pub(super) fn mean(rows: &[Vec<f64>], _length: f64) -> f64 {
    let bits: f64 = rows.iter().map(|row| row.iter().sum::<f64>() * entropy_of_row(row)).sum();
    bits / total(rows)
}
