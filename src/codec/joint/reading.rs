//! Reading a joint table, and telling it from a table of conditional probabilities.

use super::keys::TABLE;
use super::table::JointTable;
use super::words as say;
use crate::math::Notation;
use crate::problem::common::NORMALIZE;
use crate::problem::{Fault, Job, Raw};

pub(super) fn joint_table(job: &mut Job) -> Result<JointTable, Fault> {
    let matrix = job.matrix(&TABLE)?;
    let looks_conditional = matrix.rows_add_up_to_one();
    let cells: Vec<Raw> = matrix.rows.into_iter().flat_map(|row| row.cells).collect();
    let normalize = job.switch(&NORMALIZE)?;
    let weights =
        job.optional_with_doubts(&TABLE, |raw, doubts| raw.weights(&cells, normalize || looks_conditional, doubts))?;
    let (weights, notation) = weights.expect("the table was read above");
    if looks_conditional {
        match notation {
            Notation::Counts => job.note(say::read_as_counts().then(say::use_chain())),
            _ if normalize => job.warn(&TABLE, say::rows_made_equal().then(say::use_chain())),
            _ => return Err(Fault::of(&TABLE, say::not_joint().then(say::use_chain()).then(say::multiply_rows()))),
        }
    }
    Ok(JointTable::new(matrix.row_labels, matrix.column_labels, weights, notation))
}
