//! Each way to work a result from a student's own earlier answers.

use super::figures::{Figures, cell, outcome_of};
use crate::codec::joint::results::{
    HX, HXY, HY, INDEPENDENT, JOINT, MUTUAL_INFORMATION, PX, PY, distributions_given, entropies_given_each,
    entropy_given, entropy_of, marginal_of,
};
use crate::codec::joint::table::Variable::{self, X, Y};
use crate::codec::shared::bounds;
use crate::problem::Job;
use crate::trace::{Output, Value};

const NOISE: f64 = 1e-9;

/// It is given the variable that the result is about, or is conditioned on, and the answers that go in.
type Derive = fn(&Figures, Variable, &[Value]) -> Option<Value>;

pub(super) fn declare(job: &mut Job, figures: &Figures) {
    let mut follows = |result: &Output, inputs: &[&Output], variable: Variable, derive: Derive| {
        let figures = figures.clone();
        outcome_of(job, result).follows(inputs, move |known| derive(&figures, variable, known));
    };
    for variable in Variable::BOTH {
        let marginal = marginal_of(variable);
        let conditionals = distributions_given(variable);
        let line_entropies = entropies_given_each(variable);
        follows(marginal, &[&JOINT], variable, line_sums);
        follows(conditionals, &[&JOINT, marginal], variable, quotients);
        follows(entropy_of(variable), &[marginal], variable, entropy_of_marginal);
        follows(line_entropies, &[conditionals], variable, entropies_of_rows);
        follows(entropy_given(variable), &[&HXY, entropy_of(variable)], variable, difference);
        follows(entropy_given(variable), &[marginal, line_entropies], variable, weighted_mean);
        follows(&MUTUAL_INFORMATION, &[entropy_of(variable.other()), entropy_given(variable)], variable, difference);
    }
    follows(distributions_given(Y), &[distributions_given(X), &PX, &PY], Y, by_bayes);
    follows(&INDEPENDENT, &[&JOINT, &PX, &PY], X, independence);
    follows(&HXY, &[&JOINT], X, entropy_of_table);
    follows(&HXY, &[&HX, &PX, distributions_given(X)], X, by_chain_rule);
    follows(entropy_given(Y), &[&HX, entropy_given(X), &HY], Y, sum_less_third);
    follows(&MUTUAL_INFORMATION, &[&HX, &HY, &HXY], X, sum_less_third);
    follows(&MUTUAL_INFORMATION, &[&JOINT, &PX, &PY], X, divergence_from_product);
}

/// p(x) = Σ p(x, y)
fn line_sums(figures: &Figures, variable: Variable, known: &[Value]) -> Option<Value> {
    let table = figures.their_joint(&known[0])?;
    let crossing = figures.all_lines(variable.other());
    let sum = |line| crossing.iter().map(|&across| cell(&table, line, across)).sum();
    Some(figures.by_line(&figures.all_lines(variable), sum))
}

/// p(y | x) = p(x, y) / p(x)
fn quotients(figures: &Figures, given: Variable, known: &[Value]) -> Option<Value> {
    let table = figures.their_joint(&known[0])?;
    let marginal = figures.their_marginal(&known[1], given)?;
    Some(figures.by_cell(&figures.conditions(given), |line, across| cell(&table, line, across) / marginal[line.index]))
}

/// p(x | y) = p(y | x) × p(x) / p(y)
fn by_bayes(figures: &Figures, given: Variable, known: &[Value]) -> Option<Value> {
    let other_way = figures.their_rows(&known[0], &figures.conditions(given.other()))?;
    let of_outcome = figures.their_marginal(&known[1], given.other())?;
    let of_condition = figures.their_marginal(&known[2], given)?;
    Some(figures.by_cell(&figures.conditions(given), |condition, outcome| {
        other_way[outcome.index][condition.index] * of_outcome[outcome.index] / of_condition[condition.index]
    }))
}

/// The p(x, y) and the p(x) × p(y) of each cell, from their table and their two marginals.
fn cells_and_products(figures: &Figures, known: &[Value]) -> Option<Vec<(f64, f64)>> {
    let table = figures.their_joint(&known[0])?;
    let px = figures.their_marginal(&known[1], X)?;
    let py = figures.their_marginal(&known[2], Y)?;
    let mut pairs = Vec::new();
    for (row, of_x) in table.iter().zip(px) {
        for (&together, of_y) in row.iter().zip(&py) {
            pairs.push((together, of_x * of_y));
        }
    }
    Some(pairs)
}

fn independence(figures: &Figures, _: Variable, known: &[Value]) -> Option<Value> {
    let pairs = cells_and_products(figures, known)?;
    Some(Value::Bool(pairs.iter().all(|(together, product)| (together - product).abs() < NOISE)))
}

/// I(X ; Y) = Σ p(x, y) log₂ (p(x, y) / (p(x) × p(y)))
fn divergence_from_product(figures: &Figures, _: Variable, known: &[Value]) -> Option<Value> {
    let occurring = cells_and_products(figures, known)?.into_iter().filter(|&(together, _)| together > 0.0);
    Some(Value::Real(occurring.map(|(together, product)| together * (together / product).log2()).sum()))
}

fn entropy_of_marginal(figures: &Figures, variable: Variable, known: &[Value]) -> Option<Value> {
    Some(Value::Real(bounds::entropy_of(&figures.their_marginal(&known[0], variable)?)))
}

fn entropy_of_table(figures: &Figures, _: Variable, known: &[Value]) -> Option<Value> {
    Some(Value::Real(bounds::entropy_of(&figures.their_joint(&known[0])?.concat())))
}

/// H(Y | X = x) for each x.
fn entropies_of_rows(figures: &Figures, given: Variable, known: &[Value]) -> Option<Value> {
    let conditions = figures.conditions(given);
    let rows = figures.their_rows(&known[0], &conditions)?;
    Some(figures.by_line(&conditions, |line| bounds::entropy_of(&rows[line.index])))
}

/// H(Y | X) = Σ p(x) × H(Y | X = x)
fn weighted_mean(figures: &Figures, given: Variable, known: &[Value]) -> Option<Value> {
    let weights = figures.their_marginal(&known[0], given)?;
    let entropies = figures.their_numbers(&known[1], &figures.conditions(given))?;
    Some(Value::Real(weights.iter().zip(entropies).map(|(weight, entropy)| weight * entropy).sum()))
}

/// H(X, Y) = H(X) + H(Y | X), from H(X), the marginal and the conditional distributions.
fn by_chain_rule(figures: &Figures, given: Variable, known: &[Value]) -> Option<Value> {
    let line_entropies = entropies_of_rows(figures, given, &known[2..])?;
    let remaining = weighted_mean(figures, given, &[known[1].clone(), line_entropies])?;
    Some(Value::Real(known[0].real()? + remaining.real()?))
}

fn difference(_: &Figures, _: Variable, known: &[Value]) -> Option<Value> {
    Some(Value::Real(known[0].real()? - known[1].real()?))
}

fn sum_less_third(_: &Figures, _: Variable, known: &[Value]) -> Option<Value> {
    Some(Value::Real(known[0].real()? + known[1].real()? - known[2].real()?))
}
