//! A Markov source as a problem gives it, and how its parts are written.

use super::keys::TRANSITIONS;
use super::transitions::{State, Transitions};
use super::words as say;
use crate::lang::{Text, input, text};
use crate::math::{Alphabet, Name, Notation, Number, Symbol};
use crate::problem::common::NORMALIZE;
use crate::problem::{At, Fault, Job, Matrix, Raw};

/// Exact fractions grow with each state that is eliminated.
const MOST_STATES: usize = 64;

pub(crate) struct MarkovSource {
    names: Alphabet,
    pub(super) transitions: Transitions,
    pub(super) notation: Notation,
}

impl MarkovSource {
    pub(super) fn read(job: &mut Job) -> Result<Self, Fault> {
        let matrix = job.matrix(&TRANSITIONS)?;
        let normalize = job.switch(&NORMALIZE)?;
        Self::of_matrix(matrix, normalize).at(&TRANSITIONS)
    }

    fn of_matrix(matrix: Matrix, normalize: bool) -> Result<Self, Fault> {
        let states = matrix.rows.len();
        if matrix.column_labels.len() != states {
            return Err(say::not_square(states, matrix.column_labels.len()).into());
        }
        if states > MOST_STATES {
            return Err(say::too_many_states(states, MOST_STATES).into());
        }
        let names = names_of(&matrix)?;
        let is_decimal = |cell: &Raw| {
            cell.number_and_precision().is_ok_and(|(number, precision)| number.is_integer() || precision.is_some())
        };
        let are_decimals = matrix.rows.iter().flat_map(|row| &row.cells).all(is_decimal);
        let notation = if are_decimals && !normalize { Notation::Decimals } else { Notation::Fractions };

        let mut rows = Vec::new();
        for (state, row) in (0..).zip(&matrix.rows) {
            let numbers = row.cells.iter().map(weight).collect::<Result<Vec<Number>, Fault>>()?;
            let sum: Number = numbers.iter().cloned().sum();
            if sum.is_zero() {
                return Err(row.origin.fault(say::leads_nowhere(names.name(state))));
            }
            if sum != Number::ONE && !normalize {
                let advice =
                    if matrix.columns_add_up_to_one() { say::transposed() } else { say::correct_or_normalize() };
                return Err(row.origin.fault(say::row_sum(names.name(state), Text::Both(sum, notation)).then(advice)));
            }
            rows.push(numbers.into_iter().map(|number| number / &sum).collect());
        }
        Ok(Self { names, transitions: Transitions::new(rows), notation })
    }

    pub(super) fn states(&self) -> std::ops::Range<State> {
        0..self.transitions.states()
    }

    pub(super) fn name(&self, state: State) -> Name {
        self.names.name(state as Symbol)
    }

    /// A number, the way the table is written.
    pub(super) fn number(&self, number: &Number) -> Text {
        Text::Number(number.clone(), self.notation)
    }

    /// `π(a)`, as markup.
    pub(super) fn function_of(&self, letter: &'static str, state: State) -> Text {
        text!(letter, "(", self.name(state), ")")
    }
}

fn weight(cell: &Raw) -> Result<Number, Fault> {
    let number = cell.number()?;
    if number.is_negative() {
        return Err(cell.fault(input::negative_weight(Text::excerpt(cell.as_str()?))));
    }
    Ok(number)
}

/// A pasted table may name only its rows, or only its columns. If it names both, they must be in one order.
fn names_of(matrix: &Matrix) -> Result<Alphabet, Fault> {
    let listed = |labels: &Alphabet| -> Vec<String> { labels.symbols().map(|state| labels.name(state).text).collect() };
    let numbers: Vec<String> = (1..=matrix.rows.len()).map(|number| number.to_string()).collect();
    let rows = listed(&matrix.row_labels);
    let columns = listed(&matrix.column_labels);
    if rows == columns || columns == numbers {
        Ok(matrix.row_labels.clone())
    } else if rows == numbers {
        Ok(matrix.column_labels.clone())
    } else {
        Err(say::other_headings().into())
    }
}
