//! What a cell's text says about its role: a number, a heading, a total or an error.

use crate::math::{Number, Typed};

/// Each list has its words in English and French, in lower case and in the singular.
const TITLES: &str = "exercise exercice example exemple question table tableau figure source";
const TOTALS: &str = "total totaux sum somme σ ∑ marge margin marginal marginale";
const SYMBOL_HEADINGS: &str = "symbol symbole letter lettre character caractère char value valeur name nom event \
    événement message block bloc état state";
const WEIGHT_HEADINGS: &str = "p pi px n ni nb f % # pr prob proba probability probabilities probabilité count effectif \
    freq fréq frequency frequencies fréquence frequence weight poids occurrence number nombre share percent pourcentage";
const WORD_HEADINGS: &str = "c code codeword word mot bit codage";

/// Whether the cell's first word, as in `p(x)` or `Counts (n)`, is one of `words`.
fn starts_with_one_of(cell: &str, words: &str) -> bool {
    let cell = cell.to_lowercase();
    let first = cell.split([' ', '(', '[', '_', ':', '.']).next().unwrap_or_default();
    let singular = first.strip_suffix('s').filter(|stem| stem.len() > 2).unwrap_or(first);
    words.split_whitespace().any(|word| word == first || word == singular)
}

pub(super) fn starts_a_title(cell: &str) -> bool {
    starts_with_one_of(cell, TITLES)
}

pub(super) fn names_a_total(cell: &str) -> bool {
    starts_with_one_of(cell, TOTALS)
}

/// `p(x)` over a column or beside a row of a joint table.
pub(super) fn names_a_margin(cell: &str) -> bool {
    names_a_total(cell) || cell.to_lowercase().starts_with("p(")
}

pub(super) fn heads_weights(cell: &str) -> bool {
    starts_with_one_of(cell, WEIGHT_HEADINGS)
}

pub(super) fn heads_words(cell: &str) -> bool {
    starts_with_one_of(cell, WORD_HEADINGS)
}

pub(super) fn heads_symbols(cell: &str) -> bool {
    starts_with_one_of(cell, SYMBOL_HEADINGS)
}

/// `#DIV/0!`, `#N/A`, `Err:502`, or the `####` of a column that is too narrow.
pub(super) fn is_spreadsheet_error(cell: &str) -> bool {
    let is_named = cell.starts_with('#') && cell.len() > 3 && (cell.ends_with(['!', '?']) || cell == "#N/A");
    let is_overflow = cell.len() > 2 && cell.chars().all(|c| c == '#');
    is_named || is_overflow || cell.starts_with("Err:") || cell.starts_with("Err :")
}

/// How the digits of an integer are set off in threes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Grouping {
    /// `1 000` or `1,000,000`, which can be nothing else.
    Certain,
    /// `1,000` or `1.000`, which is also a decimal.
    OrDecimal,
}

const GROUP_MARKS: [char; 5] = [' ', '\'', '’', ',', '.'];

pub(crate) fn grouping(cell: &str) -> Option<Grouping> {
    let mark = cell.chars().find(|c| GROUP_MARKS.contains(c))?;
    let groups: Vec<&str> = cell.split(mark).collect();
    let has_only_digits = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    let starts_well = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    if !has_only_digits || !starts_well || groups[1..].iter().any(|group| group.len() != 3) {
        return None;
    }
    let could_be_decimal = groups.len() == 2 && matches!(mark, ',' | '.');
    Some(if could_be_decimal { Grouping::OrDecimal } else { Grouping::Certain })
}

pub(crate) fn ungrouped(cell: &str) -> String {
    cell.replace(GROUP_MARKS, "")
}

/// Whether two neighbours in a list are more likely one integer, as `1` and `000` are.
pub(crate) fn is_cut_thousand(first: &str, second: &str) -> bool {
    second.starts_with('0') && grouping(&format!("{first} {second}")).is_some()
}

/// The cell's value. A sign of rounding before it changes nothing.
pub(super) fn number(cell: &str) -> Option<Number> {
    let cell = cell.trim_start_matches(['≈', '~']);
    let typed = match grouping(cell) {
        Some(Grouping::Certain) => Typed::parse(&ungrouped(cell)),
        _ => Typed::parse(cell),
    };
    typed.ok()?.exact().cloned()
}

/// What programs write in the place of a number that they do not have.
pub(super) fn is_placeholder(cell: &str) -> bool {
    matches!(cell.trim().to_lowercase().as_str(), "nan" | "n/a" | "na" | "null" | "none" | "inf" | "infinity" | "∞")
}

pub(super) fn is_number(cell: &str) -> bool {
    number(cell).is_some()
}

pub(super) fn is_whole(cell: &str) -> bool {
    number(cell).is_some_and(|number| number.is_integer())
}

/// Whether the cells count up in ones, from 0 or from 1.
pub(super) fn is_numbering(cells: &[&str]) -> bool {
    let counts_from = |first: usize| cells.iter().zip(first..).all(|(cell, number)| *cell == number.to_string());
    cells.len() > 1 && (counts_from(0) || counts_from(1))
}

/// Whether `total` is the sum of `terms`, as nearly as rounded shares can be.
pub(super) fn is_sum(total: &str, terms: &[&str]) -> bool {
    let reals = |cells: &[&str]| cells.iter().map(|cell| Some(number(cell)?.to_f64())).collect::<Option<Vec<f64>>>();
    let (Some(total_value), Some(values)) = (number(total), reals(terms)) else { return false };
    let sum: f64 = values.iter().sum();
    let tolerance = if terms.iter().all(|term| is_whole(term)) { 0.0 } else { 0.021 * sum };
    (total_value.to_f64() - sum).abs() <= tolerance
}
