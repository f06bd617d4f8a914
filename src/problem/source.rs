//! Reading sources.

use std::sync::Arc;

use super::common::{ENCODE, ENCODE_FILE, NORMALIZE, SOURCE, SYMBOL_ORDER};
use super::fault::Fault;
use super::job::{Job, Weights};
use super::key::Key;
use super::raw::{Form, Raw};
use super::tabular::{Doubts, Holds, Series};
use super::written::Message;
use crate::lang::{Text, input, statement, tables};
use crate::math::{Alphabet, Natural, Notation, Source, Symbol};
use crate::trace::Role;

impl Raw {
    fn source(&self, normalize: bool, doubts: &mut Doubts) -> Result<Source, Fault> {
        let (mut names, cells) = match (self.series(Holds::Numbers, doubts)?, &self.form) {
            (Some(series), _) => series,
            (None, Form::List(cells)) => (Vec::new(), cells.clone()),
            (None, _) => (Vec::new(), self.listed_weights(doubts)?),
        };
        if let Some(name) = Series::total(&texts(&names), &texts(&cells)) {
            doubts.push(tables::total_as_symbol(Text::excerpt(name)));
        }
        if names.is_empty() {
            names = (0..cells.len()).map(|index| Raw::text(Alphabet::default_name(index))).collect();
        }
        let alphabet = self.alphabet(names.iter())?;
        let (weights, notation) = self.weights(&cells, normalize, doubts)?;
        Ok(Source::new(Arc::new(alphabet), weights, notation))
    }
}

fn texts(cells: &[Raw]) -> Vec<&str> {
    cells.iter().map(|cell| cell.as_str().unwrap_or_default()).collect()
}

impl Job<'_> {
    pub(crate) fn source(&mut self, key: &'static Key) -> Result<Option<Source>, Fault> {
        let normalize = self.has(key) && self.switch(&NORMALIZE)?;
        let source = self.optional_with_doubts(key, |raw, doubts| raw.source(normalize, doubts))?;
        if let Some(source) = &source
            && key.name == SOURCE.name
        {
            self.source_weights = Some(match source.notation {
                Notation::Counts => Weights::Counts,
                _ if normalize => Weights::Proportions,
                _ => Weights::Probabilities,
            });
        }
        Ok(source)
    }

    /// The source and the message to encode. Left out, the source is the message's counts.
    pub(crate) fn source_and_message(&mut self) -> Result<(Source, Option<Message>), Fault> {
        match (self.source(&SOURCE)?, self.written_or_file(&ENCODE, &ENCODE_FILE)?) {
            (Some(source), written) => {
                let message = written.map(|written| written.over(&source.alphabet)).transpose()?;
                Ok((source, message))
            }
            (None, Some(written)) => {
                let mut alphabet = Alphabet::default();
                let message = written.extending(&mut alphabet)?;
                if message.is_empty() {
                    return Err(input::empty_message().into());
                }
                self.state_unless_covered(&SOURCE, statement::source_of_message());
                Ok((Source::of_counts(Arc::new(alphabet), &message), Some(message)))
            }
            (None, None) => Err(Self::missing(&SOURCE)),
        }
    }

    /// As `source_and_message`, for a codec that gives every symbol a word or an interval.
    pub(crate) fn positive_source_and_message(&mut self) -> Result<(Source, Option<Message>), Fault> {
        let (source, message) = self.source_and_message()?;
        match source.weights.iter().position(Natural::is_zero) {
            Some(symbol) => Err(Fault::of(&SOURCE, input::zero_weight(source.alphabet.name(symbol as u32)))),
            None => Ok((source, message)),
        }
    }

    /// As `positive_source_and_message`, for a codec whose results depend on the order of the symbols.
    pub(crate) fn ordered_source_and_message(&mut self) -> Result<(Source, Option<Message>), Fault> {
        let (source, message) = self.positive_source_and_message()?;
        if self.has(&SOURCE) {
            return Ok((source, message));
        }
        let is_sorted = self.choice(&SYMBOL_ORDER, [false, true])?;
        let order = if is_sorted { statement::in_sorted_order() } else { statement::in_order_of_appearance() };
        self.state(Role::Data, &[&SOURCE], statement::source_is_counted());
        self.state(Role::Data, &[&SYMBOL_ORDER], order);
        match message {
            Some(message) if is_sorted => Ok(sorted(&source, &message)),
            _ => Ok((source, message)),
        }
    }
}

/// The same source and message, with the symbols numbered in the order of their names.
fn sorted(source: &Source, message: &[Symbol]) -> (Source, Option<Message>) {
    let mut order: Vec<Symbol> = source.alphabet.symbols().collect();
    order.sort_by_cached_key(|&symbol| source.alphabet.name(symbol).text);

    let mut alphabet = Alphabet::default();
    let mut weights = Vec::new();
    let mut renumbered = vec![0; order.len()];
    for symbol in order {
        renumbered[symbol as usize] = alphabet.add(&source.alphabet.name(symbol).text);
        weights.push(source.weights[symbol as usize].clone());
    }
    let message = message.iter().map(|&symbol| renumbered[symbol as usize]).collect();
    (Source::new(Arc::new(alphabet), weights, source.notation), Some(Arc::new(message)))
}
