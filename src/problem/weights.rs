//! Reading weights: counts, or probabilities that add up to 1.

use super::fault::{At, Fault};
use super::raw::Raw;
use super::tabular::{Doubts, Grouping, cut_thousand, grouping, ungrouped};
use crate::lang::{Text, input, tables};
use crate::math::{Limit, Natural, Notation, Number, listing, lowest_integers};

/// Whether a list was written `[0,4, 0,6]`: to TOML four integers, and to its author two decimals.
fn reads_as_decimals(cells: &[Raw]) -> bool {
    let gap = |pair: &[Raw]| pair[1].span.as_ref()?.start.checked_sub(pair[0].span.as_ref()?.end);
    let is_decimal =
        |pair: &[Raw]| pair.len() == 2 && pair[0].as_str().is_ok_and(|whole| whole == "0") && gap(pair) == Some(1);
    cells.len() > 2 && cells.chunks(2).all(is_decimal)
}

/// The cells, with nothing between the thousands of a count.
///
/// `1,000` is a decimal among decimals, and a count among counts such as 500.
fn without_grouping(cells: &[Raw], doubts: &mut Doubts) -> Result<Vec<Raw>, Fault> {
    let texts = cells.iter().map(Raw::as_str).collect::<Result<Vec<&str>, Fault>>()?;
    let is_count =
        |text: &str| text.bytes().all(|byte| byte.is_ascii_digit()) || grouping(text) == Some(Grouping::Certain);
    let counts: Vec<&str> = texts.iter().copied().filter(|text| is_count(text) && *text != "0").collect();
    let has_decimals = texts.iter().any(|text| !is_count(text) && grouping(text).is_none());
    let are_thousands = !has_decimals && counts.iter().any(|count| count.len() > 1);
    let doubtful = texts.iter().find(|text| grouping(text) == Some(Grouping::OrDecimal));
    if let Some(written) = doubtful
        && !counts.is_empty()
        && !has_decimals
    {
        let count = Text::code(ungrouped(written));
        let written = Text::code(*written);
        doubts.push(if are_thousands {
            tables::read_as_thousands(written, count)
        } else {
            tables::read_as_decimal(written, count)
        });
    }
    let plain = |(cell, text): (&Raw, &str)| match grouping(text) {
        Some(Grouping::Certain) => cell.piece(ungrouped(text)),
        Some(Grouping::OrDecimal) if are_thousands => cell.piece(ungrouped(text)),
        _ => cell.clone(),
    };
    Ok(cells.iter().zip(texts).map(plain).collect())
}

impl Raw {
    /// Weights as integers in the same proportions. Unless they are counts, they must add up to 1.
    pub(crate) fn weights(
        &self,
        cells: &[Raw],
        normalize: bool,
        doubts: &mut Doubts,
    ) -> Result<(Vec<Natural>, Notation), Fault> {
        Limit::Entries.admit(cells.len()).spanning(&self.span)?;
        if reads_as_decimals(cells) {
            return Err(self.fault(input::commas_in_list()));
        }
        let mut numbers = Vec::new();
        let mut are_counts = true;
        let mut are_decimals = true;
        let mut size = 0;
        for cell in &without_grouping(cells, doubts)? {
            let (number, precision) = cell.number_and_precision()?;
            if number.is_negative() {
                return Err(cell.fault(input::negative_weight(Text::excerpt(cell.as_str()?))));
            }
            size = Limit::ExactBits.admit(size + number.size()).spanning(&self.span)?;
            // "1,000" among decimals is not taken for the count 1.
            are_counts &=
                number.is_integer() && (number.is_zero() || precision.is_none_or(|precision| precision.places != 3));
            are_decimals &= precision.is_some();
            numbers.push(number);
        }
        let weights = lowest_integers(&numbers).spanning(&self.span)?;
        let Some(first) = weights.iter().position(|weight| !weight.is_zero()) else {
            return Err(self.fault(input::all_zero()));
        };
        let sum = Number::ratio(weights.iter().sum::<Natural>(), weights[first].clone()) * &numbers[first];
        let notation = if are_decimals { Notation::Decimals } else { Notation::Fractions };
        if are_counts {
            Ok((weights, Notation::Counts))
        } else if sum == Number::ONE {
            Ok((weights, notation))
        } else if normalize {
            Ok((weights, Notation::Fractions))
        } else {
            Err(self.fault(input::sum_is_not_one(Text::Both(sum, notation))))
        }
    }

    /// The cells of a plain list of weights.
    pub(super) fn listed_weights(&self, doubts: &mut Doubts) -> Result<Vec<Raw>, Fault> {
        let text = self.as_str()?;
        let words = one_to_a_line(text, doubts).unwrap_or_else(|| listing::numbers(text, false));
        let is_run_together = words.len() > 2 && words.chunks(2).all(|pair| pair.len() == 2 && pair[0] == "0");
        let message = match &words[..] {
            _ if is_run_together && !text.contains(' ') => input::commas_in_list(),
            [first, ..] if first.starts_with(char::is_alphabetic) || text.contains('=') => input::source_form(),
            [only] if only.contains(',') => input::ambiguous_comma(Text::excerpt(only)),
            _ => match cut_thousand(&words) {
                Some(message) => message,
                None => return Ok(words.into_iter().map(|word| self.piece(word)).collect()),
            },
        };
        Err(self.fault(message))
    }
}

/// The weights of `1 000; 500; 500`, where lines or semicolons set each weight apart and spaces its thousands.
fn one_to_a_line(text: &str, doubts: &mut Doubts) -> Option<Vec<String>> {
    let pieces = listing::split(listing::unbracket(text), |c| matches!(c, '\n' | ';' | '|'));
    let (spaced, plain): (Vec<&str>, Vec<&str>) = pieces.iter().partition(|piece| piece.contains(' '));
    let first = *spaced.first()?;
    let are_counts = spaced.iter().all(|piece| grouping(piece).is_some())
        && plain.iter().all(|piece| piece.bytes().all(|byte| byte.is_ascii_digit()));
    // No list of counts has 000 or 050 in it.
    let is_certain = spaced.iter().any(|piece| piece.contains(" 0"));
    if pieces.len() < 2 || !are_counts || (plain.is_empty() && !is_certain) {
        return None;
    }
    if !is_certain {
        doubts.push(tables::read_as_thousands(Text::code(first), Text::code(ungrouped(first))));
    }
    Some(pieces.into_iter().map(ungrouped).collect())
}
