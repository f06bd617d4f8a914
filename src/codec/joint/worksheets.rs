//! The tables in which a student writes distributions and entropies, a row for each value of a variable.

use std::sync::Arc;

use super::algorithm::JointDistribution;
use super::results::{self, JOINT};
use super::table::Variable;
use super::yours;
use crate::lang::{Text, text};
use crate::problem::Job;
use crate::trace::{Outcome, Output, Worksheet};

/// Every result must have been put.
pub(super) fn declare(job: &mut Job, joint: &Arc<JointDistribution>) {
    let ours = joint.clone();
    answer_in(job, &JOINT, grid(Variable::X)).drawn_by(move |answer, wrong| yours::joint(&ours.table, answer, wrong));
    for variable in Variable::BOTH {
        let letter = variable.letter();
        let ours = joint.clone();
        answer_in(job, results::marginal_of(variable), column(variable, text!("p(", letter, ")")))
            .drawn_by(move |answer, wrong| yours::marginal(&ours.table, variable, answer, wrong));
        let ours = joint.clone();
        answer_in(job, results::distributions_given(variable), grid(variable))
            .drawn_by(move |answer, wrong| yours::conditionals(&ours.table, variable, answer, wrong));
        let entropy = text!("H(", variable.other().name(), " | ", variable.name(), " = ", letter, ")");
        answer_in(job, results::entropies_given_each(variable), column(variable, entropy));
    }
}

fn answer_in<'a>(job: &'a mut Job, output: &Output, worksheet: Worksheet) -> &'a mut Outcome {
    job.outcome(output).expect("it was put").answered_in(worksheet)
}

/// With a column for each value of the other variable.
fn grid(rows: Variable) -> Worksheet {
    Worksheet::of_entries(rows.corner().into(), [])
}

fn column(rows: Variable, heading: Text) -> Worksheet {
    Worksheet::of_entries(Text::formula(rows.letter()), [Text::formula(heading)])
}
