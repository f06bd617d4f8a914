//! Reading sources and tables of weights.

use std::sync::Arc;

use super::{At, Fault, Form, Job, Message, Raw};
use crate::codec::Key;
use crate::codec::common::{ENCODE, ENCODE_FILE, NORMALIZE, SOURCE};
use crate::lang::{Text, input};
use crate::math::{Alphabet, Limit, Natural, Notation, Number, Source, listing, lowest_integers};

/// Whether a list was written `[0,4, 0,6]`: to TOML four integers, and to its author two decimals.
fn reads_as_decimals(cells: &[Raw]) -> bool {
    let gap = |pair: &[Raw]| pair[1].span.as_ref()?.start.checked_sub(pair[0].span.as_ref()?.end);
    let is_decimal =
        |pair: &[Raw]| pair.len() == 2 && pair[0].as_str().is_ok_and(|whole| whole == "0") && gap(pair) == Some(1);
    cells.len() > 2 && cells.chunks(2).all(is_decimal)
}

impl Raw {
    /// Weights as integers in the same proportions. Unless they are counts, they must add up to 1.
    pub(crate) fn weights(&self, cells: &[Raw], normalize: bool) -> Result<(Vec<Natural>, Notation), Fault> {
        Limit::Entries.admit(cells.len()).spanning(&self.span)?;
        if reads_as_decimals(cells) {
            return Err(self.fault(input::commas_in_list()));
        }
        let (mut numbers, mut counts, mut decimals, mut size) = (Vec::new(), true, true, 0);
        for cell in cells {
            let (number, precision) = cell.number_and_precision()?;
            if number.is_negative() {
                return Err(cell.fault(input::negative_weight(Text::excerpt(cell.as_str()?))));
            }
            size = Limit::ExactBits.admit(size + number.size()).spanning(&self.span)?;
            // "1,000" could be a count with a separator: it is not taken for the count 1.
            counts &=
                number.is_integer() && (number.is_zero() || precision.is_none_or(|precision| precision.places != 3));
            decimals &= precision.is_some();
            numbers.push(number);
        }
        let weights = lowest_integers(&numbers).spanning(&self.span)?;
        let Some(first) = weights.iter().position(|weight| !weight.is_zero()) else {
            return Err(self.fault(input::all_zero()));
        };
        let sum = Number::ratio(weights.iter().sum::<Natural>(), weights[first].clone()) * &numbers[first];
        let notation = if decimals { Notation::Decimals } else { Notation::Fractions };
        match (counts, sum == Number::ONE, normalize) {
            (true, ..) => Ok((weights, Notation::Counts)),
            (_, true, _) => Ok((weights, notation)),
            (_, _, true) => Ok((weights, Notation::Fractions)),
            _ => Err(self.fault(input::sum_is_not_one(Text::Both(sum, notation)))),
        }
    }

    /// The rows of a text with tabs between its cells, as a spreadsheet copies them.
    pub(crate) fn spreadsheet(&self) -> Option<Vec<Vec<Raw>>> {
        let text = self.as_str().ok().filter(|text| text.contains('\t') && !text.contains('='))?;
        let lines = text.lines().filter(|line| !line.trim().is_empty());
        Some(
            lines
                .map(|line| line.trim_end().split('\t').map(|cell| self.piece(listing::unquote(cell.trim()))).collect())
                .collect(),
        )
    }

    fn source(&self, normalize: bool) -> Result<Source, Fault> {
        let (names, cells): (Vec<Raw>, Vec<Raw>) = match (self.spreadsheet(), self.pairs(), &self.form) {
            (Some(rows), ..) => self.spreadsheet_source(rows)?,
            (_, Some(pairs), _) => pairs.into_iter().unzip(),
            (.., Form::List(cells)) => (Vec::new(), cells.clone()),
            _ => (Vec::new(), self.bare_weights()?),
        };
        let names = match names.is_empty() {
            true => (0..cells.len()).map(|index| Raw::text(Alphabet::default_name(index))).collect(),
            false => names,
        };
        let alphabet = self.alphabet(names.iter())?;
        let (weights, notation) = self.weights(&cells, normalize)?;
        Ok(Source::new(Arc::new(alphabet), weights, notation))
    }

    fn bare_weights(&self) -> Result<Vec<Raw>, Fault> {
        let cells: Vec<Raw> =
            listing::numbers(self.as_str()?, false).into_iter().map(|cell| self.piece(cell)).collect();
        let is_run_together = cells.len() > 2
            && cells.chunks(2).all(|pair| pair.len() == 2 && pair[0].as_str().is_ok_and(|whole| whole == "0"));
        match cells.first() {
            _ if is_run_together && !self.as_str()?.contains(' ') => Err(self.fault(input::commas_in_list())),
            Some(first) if first.as_str()?.starts_with(char::is_alphabetic) || self.as_str()?.contains('=') => {
                Err(self.fault(input::source_form()))
            }
            Some(first) if cells.len() == 1 && first.as_str()?.contains(',') => {
                Err(self.fault(input::ambiguous_comma(Text::excerpt(first.as_str()?))))
            }
            _ => Ok(cells),
        }
    }

    /// Symbols and weights in two columns or two rows, with or without headings, or one row of weights.
    fn spreadsheet_source(&self, mut rows: Vec<Vec<Raw>>) -> Result<(Vec<Raw>, Vec<Raw>), Fault> {
        let is_number = |cell: &Raw| cell.number().is_ok();
        let in_columns = rows.iter().all(|row| row.len() == 2);
        let (mut names, mut cells): (Vec<Raw>, Vec<Raw>) = match &mut rows[..] {
            [row] if row.iter().all(is_number) => return Ok((Vec::new(), std::mem::take(row))),
            [top, bottom] if in_columns && top.iter().chain(&*bottom).all(is_number) => {
                return Err(self.fault(input::ambiguous_square()));
            }
            [top, bottom]
                if top.len() == bottom.len() && (!in_columns || (!is_number(&top[1]) && is_number(&bottom[0]))) =>
            {
                (std::mem::take(top), std::mem::take(bottom))
            }
            rows if in_columns => rows.iter().map(|row| (row[0].clone(), row[1].clone())).unzip(),
            _ => return Err(self.fault(input::source_form())),
        };
        if cells.len() > 1 && !cells[0].as_str()?.starts_with(|c: char| c.is_ascii_digit()) && !is_number(&cells[0]) {
            names.remove(0);
            cells.remove(0);
        }
        Ok((names, cells))
    }
}

impl Job<'_> {
    pub(crate) fn source(&mut self, key: &'static Key) -> Result<Option<Source>, Fault> {
        let normalize = self.has(key) && self.switch(&NORMALIZE)?;
        self.optional(key, |raw| raw.source(normalize))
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
