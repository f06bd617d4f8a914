//! The known mistakes with a joint table, each with the value that it gives.

use super::figures::{Figures, outcome_of};
use crate::codec::joint::algorithm::Entropies;
use crate::codec::joint::conditioning::SWAPPED;
use crate::codec::joint::results::{
    HXY, JOINT, MUTUAL_INFORMATION, distributions_given, entropies_given_each, entropy_given, entropy_of, marginal_of,
};
use crate::codec::joint::table::{Line, Variable};
use crate::codec::joint::words::verdicts as say;
use crate::codec::shared::bounds;
use crate::problem::Job;
use crate::trace::{Mistake, Output, Value};

static COUNTS: Mistake = Mistake { name: "counts-for-probabilities", message: say::counts };
static TRANSPOSED: Mistake = Mistake { name: "transposed-table", message: say::transposed };
static PRODUCTS: Mistake = Mistake { name: "product-of-marginals", message: say::products };
static CONDITIONED: Mistake = Mistake { name: "conditional-for-joint", message: say::conditioned };
static OTHER_VARIABLE: Mistake = Mistake { name: "swapped-marginals", message: say::other_variable };
static NOT_DIVIDED: Mistake = Mistake { name: "joint-for-conditional", message: say::not_divided };
static SUM_OF_ENTROPIES: Mistake = Mistake { name: "sum-of-entropies", message: say::sum_of_entropies };
static WEIGHTED_EARLY: Mistake = Mistake { name: "weighted-too-soon", message: say::weighted_early };
static UNWEIGHTED: Mistake = Mistake { name: "unweighted-mean", message: say::unweighted };
static CONDITION_IGNORED: Mistake = Mistake { name: "condition-ignored", message: say::condition_ignored };
static MISMATCHED: Mistake = Mistake { name: "mismatched-entropies", message: say::mismatched };

/// It is given the variable that the result is about, or is conditioned on.
type Slip = fn(&Figures, Variable) -> Option<Value>;

pub(super) fn declare(job: &mut Job, figures: &Figures, entropies: Entropies) {
    in_tables(job, figures);
    in_amounts(job, entropies);
}

fn in_tables(job: &mut Job, figures: &Figures) {
    let mut gives = |result: &Output, mistake: &'static Mistake, variable: Variable, slip: Slip| {
        let figures = figures.clone();
        outcome_of(job, result).mistaken_as(mistake, move || slip(&figures, variable));
    };
    gives(&JOINT, &COUNTS, Variable::X, table_of_counts);
    gives(&JOINT, &TRANSPOSED, Variable::X, transposed_table);
    gives(&JOINT, &PRODUCTS, Variable::X, table_of_products);
    gives(&JOINT, &CONDITIONED, Variable::X, table_of_conditionals);
    for variable in Variable::BOTH {
        gives(marginal_of(variable), &OTHER_VARIABLE, variable, other_marginal);
        gives(marginal_of(variable), &COUNTS, variable, marginal_counts);
        gives(distributions_given(variable), &NOT_DIVIDED, variable, undivided_cells);
        gives(distributions_given(variable), &SWAPPED, variable, other_conditionals);
        gives(entropies_given_each(variable), &NOT_DIVIDED, variable, entropies_of_undivided_cells);
        gives(entropies_given_each(variable), &WEIGHTED_EARLY, variable, weighted_entropies);
        gives(entropies_given_each(variable), &SWAPPED, variable, other_line_entropies);
        gives(entropy_given(variable), &UNWEIGHTED, variable, plain_mean);
        gives(entropy_given(variable), &UNWEIGHTED, variable, plain_sum);
    }
}

fn in_amounts(job: &mut Job, entropies: Entropies) {
    let mut gives = |result: &Output, mistake: &'static Mistake, bits: f64| {
        outcome_of(job, result).mistaken_as(mistake, move || Some(Value::Real(bits)));
    };
    gives(&HXY, &SUM_OF_ENTROPIES, entropies.x + entropies.y);
    for variable in Variable::BOTH {
        let other = variable.other();
        gives(entropy_of(variable), &OTHER_VARIABLE, entropies.of(other));
        gives(entropy_given(variable), &CONDITION_IGNORED, entropies.of(other));
        gives(&MUTUAL_INFORMATION, &MISMATCHED, entropies.of(variable) - entropies.given(variable));
    }
}

fn total_count(figures: &Figures) -> Option<f64> {
    if figures.0.table.has_counts() { Some(figures.0.total().to_f64().value()) } else { None }
}

/// The line of the other variable that has the same rank, for a table where rows and columns can be confused.
fn mirror(line: Line) -> Line {
    line.variable.other().line(line.index)
}

fn is_square(figures: &Figures) -> bool {
    figures.count(Variable::X) == figures.count(Variable::Y)
}

fn table_of_counts(figures: &Figures, variable: Variable) -> Option<Value> {
    let total = total_count(figures)?;
    Some(figures.by_cell(&figures.all_lines(variable), |row, column| total * figures.together(row, column)))
}

fn transposed_table(figures: &Figures, variable: Variable) -> Option<Value> {
    let transposed = |row, column| figures.together(mirror(row), mirror(column));
    is_square(figures).then(|| figures.by_cell(&figures.all_lines(variable), transposed))
}

fn table_of_products(figures: &Figures, variable: Variable) -> Option<Value> {
    Some(figures.by_cell(&figures.all_lines(variable), |row, column| figures.share(row) * figures.share(column)))
}

fn table_of_conditionals(figures: &Figures, variable: Variable) -> Option<Value> {
    Some(
        figures.by_cell(&figures.all_lines(variable), |row, column| figures.together(row, column) / figures.share(row)),
    )
}

fn other_marginal(figures: &Figures, variable: Variable) -> Option<Value> {
    is_square(figures).then(|| figures.by_line(&figures.all_lines(variable), |line| figures.share(mirror(line))))
}

fn marginal_counts(figures: &Figures, variable: Variable) -> Option<Value> {
    let total = total_count(figures)?;
    Some(figures.by_line(&figures.all_lines(variable), |line| total * figures.share(line)))
}

fn undivided_cells(figures: &Figures, given: Variable) -> Option<Value> {
    Some(figures.by_cell(&figures.conditions(given), |condition, outcome| figures.together(condition, outcome)))
}

fn other_conditionals(figures: &Figures, given: Variable) -> Option<Value> {
    let other_way =
        |condition, outcome| figures.together(mirror(condition), mirror(outcome)) / figures.share(mirror(condition));
    is_square(figures).then(|| figures.by_cell(&figures.conditions(given), other_way))
}

fn line_entropy(figures: &Figures, condition: Line) -> f64 {
    bounds::entropy_of(&figures.conditional(condition))
}

fn entropies_of_undivided_cells(figures: &Figures, given: Variable) -> Option<Value> {
    Some(figures.by_line(&figures.conditions(given), |line| bounds::entropy_of(&figures.cells(line))))
}

fn weighted_entropies(figures: &Figures, given: Variable) -> Option<Value> {
    Some(figures.by_line(&figures.conditions(given), |line| figures.share(line) * line_entropy(figures, line)))
}

fn other_line_entropies(figures: &Figures, given: Variable) -> Option<Value> {
    is_square(figures).then(|| figures.by_line(&figures.conditions(given), |line| line_entropy(figures, mirror(line))))
}

fn plain_sum(figures: &Figures, given: Variable) -> Option<Value> {
    Some(Value::Real(figures.conditions(given).into_iter().map(|line| line_entropy(figures, line)).sum()))
}

fn plain_mean(figures: &Figures, given: Variable) -> Option<Value> {
    Some(Value::Real(plain_sum(figures, given)?.real()? / figures.conditions(given).len() as f64))
}
