use std::sync::Arc;

use super::algorithm::{self, JointDistribution};
use super::conditioning::Conditioning;
use super::table::{Line, Variable};
use super::words as say;
use crate::math::Name;
use crate::trace::{Output, Value};

pub(super) static JOINT: Output = Output::extra("joint", say::joint);
pub(super) static PX: Output = Output::main("px", say::px);
pub(super) static PY: Output = Output::main("py", say::py);
pub(super) static Y_GIVEN_X: Output = Output::extra("y_given_x", say::y_given_x);
pub(super) static X_GIVEN_Y: Output = Output::extra("x_given_y", say::x_given_y);
pub(super) static INDEPENDENT: Output = Output::main("independent", say::independent);
pub(super) static HX: Output = Output::main("hx", say::hx);
pub(super) static HY: Output = Output::main("hy", say::hy);
pub(super) static HXY: Output = Output::main("hxy", say::hxy);
pub(super) static HY_GIVEN_EACH_X: Output = Output::extra("hy_given_each_x", say::hy_given_each_x);
pub(super) static HX_GIVEN_EACH_Y: Output = Output::extra("hx_given_each_y", say::hx_given_each_y);
pub(super) static HY_GIVEN_X: Output = Output::main("hy_given_x", say::hy_given_x);
pub(super) static HX_GIVEN_Y: Output = Output::extra("hx_given_y", say::hx_given_y);
pub(super) static MUTUAL_INFORMATION: Output = Output::main("mutual_information", say::mutual_information);

/// The hard point of variables that are not independent.
pub(super) const DEPENDENT: &str = "dependent";
/// The hard point of a cell that is 0.
pub(super) const EMPTY_CELL: &str = "zero";

pub(super) fn marginal_of(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &PX,
        Variable::Y => &PY,
    }
}

pub(super) fn distributions_given(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &Y_GIVEN_X,
        Variable::Y => &X_GIVEN_Y,
    }
}

pub(super) fn entropy_of(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &HX,
        Variable::Y => &HY,
    }
}

pub(super) fn entropy_given(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &HY_GIVEN_X,
        Variable::Y => &HX_GIVEN_Y,
    }
}

pub(super) fn entropies_given_each(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &HY_GIVEN_EACH_X,
        Variable::Y => &HX_GIVEN_EACH_Y,
    }
}

/// The probability of each pair, with a row for each value of X.
pub(super) fn joint_value(joint: &Arc<JointDistribution>) -> Value {
    let joint = joint.clone();
    Value::map(joint.table.line_count(Variable::X), move |x| {
        let row = Variable::X.line(x);
        (joint.table.label(row), row_value(&joint, row))
    })
}

fn row_value(joint: &Arc<JointDistribution>, row: Line) -> Value {
    let joint = joint.clone();
    Value::map(joint.table.line_count(Variable::Y), move |y| {
        let column = Variable::Y.line(y);
        let probability = joint.probability(joint.table.cell(row.crossing(column)));
        (joint.table.label(column), Value::Exact(probability, joint.table.notation))
    })
}

/// The probability of each value of a variable.
pub(super) fn marginal_value(joint: &Arc<JointDistribution>, variable: Variable) -> Value {
    let joint = joint.clone();
    Value::map(joint.table.line_count(variable), move |index| marginal_entry(&joint, variable.line(index)))
}

fn marginal_entry(joint: &JointDistribution, line: Line) -> (Name, Value) {
    let probability = joint.probability(joint.weight(line));
    (joint.table.label(line), Value::Exact(probability, joint.table.notation))
}

/// For each value of a variable that occurs, the distribution of the other.
pub(super) fn conditionals_value(
    joint: &Arc<JointDistribution>,
    variable: Variable,
    conditioning: Conditioning,
) -> Value {
    let joint = joint.clone();
    let conditions = joint.conditions(variable);
    Value::map(conditions.len(), move |index| {
        let condition = conditions[index];
        (joint.table.label(condition), conditional_value(&joint, condition, conditioning))
    })
}

/// The probability of each value of the other variable, given `condition`.
pub(super) fn conditional_value(joint: &Arc<JointDistribution>, condition: Line, conditioning: Conditioning) -> Value {
    let joint = joint.clone();
    let other = condition.variable.other();
    Value::map(joint.table.line_count(other), move |index| {
        let outcome = other.line(index);
        let probability = conditioning.probability(&joint, outcome, condition);
        (joint.table.label(outcome), Value::Exact(probability, joint.table.notation))
    })
}

/// For each value of a variable that occurs, the entropy that it leaves to the other. `unit` is what a bit is worth.
pub(super) fn line_entropies_value(joint: &JointDistribution, given: Variable, unit: f64) -> Value {
    let entropies = algorithm::line_entropies(joint, given).into_iter();
    Value::Map(entropies.map(|line| (joint.table.label(line.condition), Value::Real(unit * line.entropy))).collect())
}
