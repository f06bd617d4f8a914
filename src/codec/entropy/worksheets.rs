//! The table in which a student writes the information of each symbol.

use std::sync::Arc;

use crate::lang::{Text, common};
use crate::math::{Notation, Source, Symbol};
use crate::problem::Job;
use crate::problem::common::{NORMALIZE, SOURCE};
use crate::trace::{Value, Worksheet};

/// The probabilities are printed if the problem states them. From counts or weights, they are working.
pub(super) fn of_information(job: &Job, source: &Arc<Source>) -> Worksheet {
    let are_stated = job.has(&SOURCE) && !job.has(&NORMALIZE) && source.notation != Notation::Counts;
    let worksheet = Worksheet::of_entries(common::symbol(), [Text::formula("I")]);
    let source = source.clone();
    let probability = move |row: usize| Value::Exact(source.probability(row as Symbol), source.notation);
    if are_stated {
        worksheet.given(Text::formula("p"), move |row| probability(row).item_text())
    } else {
        worksheet.working(Text::formula("p"), move |row| Some(probability(row)))
    }
}
