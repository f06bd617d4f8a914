//! Reading sources.

use std::sync::Arc;

use super::common::{ENCODE, ENCODE_FILE, NORMALIZE, SOURCE};
use super::fault::Fault;
use super::job::{Job, Weights};
use super::key::Key;
use super::raw::{Form, Raw};
use super::tabular::{Doubts, Holds, Series};
use super::written::Message;
use crate::lang::{Text, input, statement, tables};
use crate::math::{Alphabet, Natural, Notation, Source};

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
}
