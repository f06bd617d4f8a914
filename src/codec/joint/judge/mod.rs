//! Judging what is read from a joint table.

mod carried;
mod figures;
mod forms;
mod meanings;
mod mistakes;
mod rounding;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use self::figures::{Figures, outcome_of};
use super::algorithm::{Entropies, Independence, JointDistribution};
use super::results::{JOINT, X_GIVEN_Y, Y_GIVEN_X};
use crate::problem::Job;

/// In a table with more cells than this, no one works one result from another by hand.
const MOST_CELLS_BY_HAND: usize = 400;

/// Every result must have been put.
pub(super) fn prepare(job: &mut Job, joint: &Arc<JointDistribution>, independence: Independence, entropies: Entropies) {
    let figures = Figures(joint.clone());
    meanings::declare(job, &figures, independence, entropies);
    mistakes::declare(job, &figures, entropies);
    if joint.table.cells().len() <= MOST_CELLS_BY_HAND {
        carried::declare(job, &figures);
        rounding::declare(job, &figures);
    }
    outcome_of(job, &JOINT).read_by(move |typed, asked| forms::read(&figures, typed, asked));
    for conditionals in [&X_GIVEN_Y, &Y_GIVEN_X] {
        outcome_of(job, conditionals).read_by(forms::read_on_its_side);
    }
}
