//! What the entries of each result are called, and what no answer to it can be.

use super::figures::{Figures, outcome_of};
use crate::codec::joint::algorithm::{Entropies, Independence};
use crate::codec::joint::results::{
    HXY, INDEPENDENT, JOINT, MUTUAL_INFORMATION, distributions_given, entropies_given_each, entropy_given, entropy_of,
    marginal_of,
};
use crate::codec::joint::table::{Line, Variable};
use crate::codec::joint::words::verdicts as say;
use crate::codec::shared::bounds::{impossible_entropy, improbable, rounded_below_zero, total_other_than_one};
use crate::lang::{Text, text};
use crate::problem::Job;
use crate::trace::{Outcome, Ruling, Value};

/// An entropy is only said to pass a bound by more than its rounding.
const ROUNDING: f64 = 0.01;

pub(super) fn declare(job: &mut Job, figures: &Figures, independence: Independence, entropies: Entropies) {
    of_table(outcome_of(job, &JOINT), figures.clone());
    for variable in Variable::BOTH {
        of_marginal(outcome_of(job, marginal_of(variable)), figures.clone(), variable);
        of_conditionals(outcome_of(job, distributions_given(variable)), figures, variable);
        let outcomes = figures.count(variable);
        outcome_of(job, entropy_of(variable)).means(move |answer| impossible_entropy(answer, outcomes));
        of_line_entropies(outcome_of(job, entropies_given_each(variable)), figures, variable);
        of_conditional_entropy(outcome_of(job, entropy_given(variable)), figures, variable, entropies);
    }
    let pairs = figures.0.table.cells().len();
    outcome_of(job, &HXY)
        .means(move |answer| impossible_entropy(answer, pairs).or_else(|| outside_marginals(answer, entropies)));
    outcome_of(job, &MUTUAL_INFORMATION)
        .judged_by(move |answer| rounded_below_zero(answer, entropies.mutual_information))
        .means(move |answer| impossible_overlap(answer, entropies));
    let figures = figures.clone();
    outcome_of(job, &INDEPENDENT).judged_by(move |answer| rule_on_independence(&figures, independence, answer));
}

/// Such as `X = rain`, as markup.
fn event(figures: &Figures, line: Line) -> Text {
    text!(line.variable.name(), " = ", figures.0.table.label(line))
}

/// The condition of the row at `index`, in a result that has one for each value that occurs.
fn condition_at(figures: &Figures, given: Variable, index: usize) -> Text {
    event(figures, figures.conditions(given)[index])
}

fn of_table(outcome: &mut Outcome, figures: Figures) {
    outcome.items_named(move |x| say::row_of(event(&figures, Variable::X.line(x))));
    outcome.means(|answer| {
        let cells = answer.each(|row| row.each(|cell| Some(cell.clone())))?.concat();
        improbable(&Value::Tuple(cells))
    });
    // A row is no distribution, but a cell is a probability.
    outcome.entry_means(|answer| answer.real().and_then(|_| improbable(answer)));
}

fn of_marginal(outcome: &mut Outcome, figures: Figures, variable: Variable) {
    outcome.items_named(move |index| Text::formula(text!("P(", event(&figures, variable.line(index)), ")")));
    outcome.means(improbable).entry_means(improbable);
}

fn of_conditionals(outcome: &mut Outcome, figures: &Figures, given: Variable) {
    let ours = figures.clone();
    outcome.items_named(move |index| say::distribution_given(given.other().name(), condition_at(&ours, given, index)));
    let ours = figures.clone();
    outcome.means(move |answer| {
        for (row, condition) in answer.items()?.iter().zip(ours.conditions(given)) {
            let probabilities: Vec<Value> = row.items()?.iter().collect();
            if let Some(total) = total_other_than_one(&probabilities) {
                return Some(say::row_adds_up_to(event(&ours, condition), total));
            }
        }
        None
    });
    outcome.entry_means(improbable);
}

fn of_line_entropies(outcome: &mut Outcome, figures: &Figures, given: Variable) {
    let outcomes = figures.count(given.other());
    let ours = figures.clone();
    outcome.items_named(move |index| {
        Text::formula(text!("H(", given.other().name(), " | ", condition_at(&ours, given, index), ")"))
    });
    outcome.means(move |answer| answer.items()?.iter().find_map(|entropy| impossible_entropy(&entropy, outcomes)));
    outcome.entry_means(move |answer| impossible_entropy(answer, outcomes));
}

fn of_conditional_entropy(outcome: &mut Outcome, figures: &Figures, given: Variable, entropies: Entropies) {
    let other = given.other();
    let outcomes = figures.count(other);
    outcome.judged_by(move |answer| rounded_below_zero(answer, entropies.given(given)));
    outcome.means(move |answer| {
        if let Some(reason) = impossible_entropy(answer, outcomes) {
            return Some(reason);
        }
        let is_above = answer.real()? > entropies.of(other) + ROUNDING;
        is_above.then(|| say::above_unconditional(other.name(), given.name()))
    });
}

/// H(X, Y) lies between the greater of H(X) and H(Y), and their sum.
fn outside_marginals(answer: &Value, entropies: Entropies) -> Option<Text> {
    let bits = answer.real()?;
    if bits > entropies.x + entropies.y + ROUNDING {
        return Some(say::above_the_sum());
    }
    let greater = Variable::BOTH.into_iter().find(|&variable| bits < entropies.of(variable) - ROUNDING)?;
    Some(say::below_one_alone(greater.name()))
}

fn impossible_overlap(answer: &Value, entropies: Entropies) -> Option<Text> {
    let bits = answer.real()?;
    if bits < 0.0 {
        return Some(say::negative_overlap());
    }
    let smaller = Variable::BOTH.into_iter().find(|&variable| bits > entropies.of(variable) + ROUNDING)?;
    Some(say::above_one_alone(smaller.name()))
}

/// Rounded marginals fail the test of independence, and must not make a wrong answer right.
fn rule_on_independence(figures: &Figures, independence: Independence, answer: &Value) -> Option<Ruling> {
    let reason = match (independence, answer) {
        (Independence::FailsAt(place), Value::Bool(true)) => {
            say::test_this_cell(event(figures, place.row()), event(figures, place.column()))
        }
        (Independence::Holds, Value::Bool(false)) => say::find_a_cell(),
        _ => return None,
    };
    Some(Ruling::against(reason, None))
}
