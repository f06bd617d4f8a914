//! A problem of two variables, in words.

use super::keys::{TABLE, X, Y};
use super::results::{self, HXY, INDEPENDENT, JOINT, MUTUAL_INFORMATION, PX, PY};
use super::table::{JointTable, Variable};
use super::words::{ask_independent, joint_table, statement as say};
use crate::lang::{Joint, Text};
use crate::problem::common::NORMALIZE;
use crate::problem::{Fault, Headings, Job};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, table: &JointTable) -> Result<(), Fault> {
    let sentence = if table.has_counts() {
        say::table_of_counts()
    } else if job.switch(&NORMALIZE)? {
        say::table_of_proportions()
    } else {
        say::table_of_probabilities()
    };
    job.state_table(&[&TABLE, &NORMALIZE], sentence, Headings::new(joint_table(), "X".into(), "Y".into()));
    for (variable, key) in [(Variable::X, &X), (Variable::Y, &Y)] {
        let values = Text::list(table.lines(variable).map(|line| table.label(line)), Joint::And);
        let sentence = say::values(table.line_count(variable), variable.name(), values);
        job.state(Role::Data, &[key], sentence).only_if_hidden(TABLE.name);
    }
    job.state(Role::Data, &[&X, &Y], say::layout()).only_if_hidden(TABLE.name);
    pose(job);
    Ok(())
}

fn pose(job: &mut Job) {
    job.pose(&JOINT, say::ask_joint(), say::joint_hint());
    job.pose(&PX, say::ask_marginal(Variable::X.name()), say::rows_hint());
    job.pose(&PY, say::ask_marginal(Variable::Y.name()), say::columns_hint());
    job.pose(&INDEPENDENT, ask_independent(), say::independent_hint());
    job.pose(&HXY, say::ask_joint_entropy(), say::joint_entropy_hint());
    job.pose(&MUTUAL_INFORMATION, say::ask_mutual_information(), say::mutual_information_hint());
    for known in Variable::BOTH {
        let other = known.other();
        job.pose(results::entropy_of(known), say::ask_entropy(known.name()), say::entropy_hint(known.name()));
        job.pose(
            results::distributions_given(known),
            say::ask_conditionals(other.name(), known.name()),
            say::conditionals_hint(other.letter(), known.letter()),
        );
        job.pose(
            results::entropies_given_each(known),
            say::ask_line_entropies(other.name(), known.name(), known.letter()),
            say::line_entropies_hint(other.letter(), known.letter()),
        );
        job.pose(
            results::entropy_given(known),
            say::ask_conditional_entropy(other.name(), known.name()),
            say::conditional_entropy_hint(other.name(), known.name(), known.letter()),
        );
    }
}
