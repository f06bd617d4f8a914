//! The terms that each result is added up from, and that may be rounded on the way.

use super::figures::{Figures, outcome_of};
use crate::codec::joint::results::{
    HXY, MUTUAL_INFORMATION, distributions_given, entropies_given_each, entropy_given, entropy_of, marginal_of,
};
use crate::codec::joint::table::Variable::{self, X};
use crate::math::{Term, least_steady};
use crate::problem::Job;
use crate::trace::Output;

pub(super) fn declare(job: &mut Job, figures: &Figures) {
    let mut sums = |result: &Output, variable: Variable, terms: fn(&Figures, Variable) -> Vec<Term>| {
        let figures = figures.clone();
        outcome_of(job, result).sums(move || terms(&figures, variable));
    };
    for variable in Variable::BOTH {
        sums(marginal_of(variable), variable, line_sum);
        sums(distributions_given(variable), variable, quotient);
        sums(entropy_of(variable), variable, marginal_entropy);
        sums(entropies_given_each(variable), variable, line_entropy);
        sums(entropy_given(variable), variable, conditional_entropy);
    }
    sums(&HXY, X, joint_entropy);
    sums(&MUTUAL_INFORMATION, X, mutual_information);
}

fn entropy_terms(probabilities: Vec<f64>) -> Vec<Term> {
    probabilities.into_iter().map(|p| Term::information(p, p)).collect()
}

fn line_sum(figures: &Figures, variable: Variable) -> Vec<Term> {
    let terms = |line| figures.cells(line).into_iter().map(|cell| Term::product(cell, 1.0)).collect();
    least_steady(figures.all_lines(variable).into_iter().map(terms))
}

fn quotient(figures: &Figures, given: Variable) -> Vec<Term> {
    let mut quotients = Vec::new();
    for condition in figures.conditions(given) {
        for cell in figures.cells(condition) {
            quotients.push(vec![Term::quotient(cell, figures.share(condition))]);
        }
    }
    least_steady(quotients.into_iter())
}

fn marginal_entropy(figures: &Figures, variable: Variable) -> Vec<Term> {
    entropy_terms(figures.marginal(variable))
}

fn joint_entropy(figures: &Figures, variable: Variable) -> Vec<Term> {
    entropy_terms(figures.all_lines(variable).into_iter().flat_map(|line| figures.cells(line)).collect())
}

fn line_entropy(figures: &Figures, given: Variable) -> Vec<Term> {
    least_steady(figures.conditions(given).into_iter().map(|line| entropy_terms(figures.conditional(line))))
}

fn conditional_entropy(figures: &Figures, given: Variable) -> Vec<Term> {
    let term = |line| Term::weighted_sum(figures.share(line), &entropy_terms(figures.conditional(line)));
    figures.conditions(given).into_iter().map(term).collect()
}

/// Each is p(x, y) × log₂ (p(x, y) / (p(x) × p(y))).
fn mutual_information(figures: &Figures, variable: Variable) -> Vec<Term> {
    let other_marginal = figures.marginal(variable.other());
    let mut terms = Vec::new();
    for line in figures.conditions(variable) {
        for (cell, other) in figures.cells(line).into_iter().zip(&other_marginal) {
            terms.push(Term::information(-cell, cell / (figures.share(line) * other)));
        }
    }
    terms
}
