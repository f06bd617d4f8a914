//! The tables in which a student writes distributions and entropies, a row for each value of a variable.

use super::results::{self, JOINT};
use super::table::Variable;
use crate::lang::{Text, text};
use crate::problem::Job;
use crate::trace::{Output, Worksheet};

/// Every result must have been put.
pub(super) fn declare(job: &mut Job) {
    let mut answer_in = |output: &Output, worksheet: Worksheet| {
        job.outcome(output).expect("it was put").answered_in(worksheet);
    };
    answer_in(&JOINT, grid(Variable::X));
    for variable in Variable::BOTH {
        let letter = variable.letter();
        let entropy = text!("H(", variable.other().name(), " | ", variable.name(), " = ", letter, ")");
        answer_in(results::marginal_of(variable), column(variable, text!("p(", letter, ")")));
        answer_in(results::distributions_given(variable), grid(variable));
        answer_in(results::entropies_given_each(variable), column(variable, entropy));
    }
}

/// With a column for each value of the other variable.
fn grid(rows: Variable) -> Worksheet {
    Worksheet::of_entries(rows.corner().into(), [])
}

fn column(rows: Variable, heading: Text) -> Worksheet {
    Worksheet::of_entries(Text::formula(rows.letter()), [Text::formula(heading)])
}
