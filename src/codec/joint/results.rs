use std::sync::Arc;

use super::algorithm::JointLaw;
use super::judge::Conditioning;
use super::table::{Line, Variable};
use super::words as say;
use crate::math::Name;
use crate::trace::{Output, Value};

pub(super) static PX: Output = Output::main("px", say::px);
pub(super) static PY: Output = Output::main("py", say::py);
pub(super) static Y_GIVEN_X: Output = Output::extra("y_given_x", say::y_given_x);
pub(super) static X_GIVEN_Y: Output = Output::extra("x_given_y", say::x_given_y);
pub(super) static INDEPENDENT: Output = Output::main("independent", say::independent);
pub(super) static HX: Output = Output::main("hx", say::hx);
pub(super) static HY: Output = Output::main("hy", say::hy);
pub(super) static HXY: Output = Output::main("hxy", say::hxy);
pub(super) static HY_GIVEN_X: Output = Output::main("hy_given_x", say::hy_given_x);
pub(super) static HX_GIVEN_Y: Output = Output::extra("hx_given_y", say::hx_given_y);
pub(super) static MUTUAL_INFORMATION: Output = Output::main("mutual_information", say::mutual_information);

/// The hard point of variables that are not independent.
pub(super) const DEPENDENT: &str = "dependent";
/// The hard point of a cell that is 0.
pub(super) const EMPTY_CELL: &str = "zero";

pub(super) fn margin_of(variable: Variable) -> &'static Output {
    match variable {
        Variable::X => &PX,
        Variable::Y => &PY,
    }
}

pub(super) fn laws_given(variable: Variable) -> &'static Output {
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

/// The probability of each value of a variable.
pub(super) fn margin_value(law: &Arc<JointLaw>, variable: Variable) -> Value {
    let law = law.clone();
    Value::map(law.table.line_count(variable), move |index| margin_entry(&law, variable.line(index)))
}

fn margin_entry(law: &JointLaw, line: Line) -> (Name, Value) {
    let probability = law.probability(law.weight(line));
    (law.table.label(line), Value::Exact(probability, law.table.notation))
}

/// For each value of a variable that occurs, the law of the other.
pub(super) fn conditional_laws_value(law: &Arc<JointLaw>, variable: Variable, conditioning: Conditioning) -> Value {
    let law = law.clone();
    let conditions = law.conditions(variable);
    Value::map(conditions.len(), move |index| {
        let condition = conditions[index];
        (law.table.label(condition), conditional_law_value(&law, condition, conditioning))
    })
}

/// The probability of each value of the other variable, given `condition`.
pub(super) fn conditional_law_value(law: &Arc<JointLaw>, condition: Line, conditioning: Conditioning) -> Value {
    let law = law.clone();
    let other = condition.variable.other();
    Value::map(law.table.line_count(other), move |index| {
        let outcome = other.line(index);
        let probability = conditioning.probability(&law, outcome, condition);
        (law.table.label(outcome), Value::Exact(probability, law.table.notation))
    })
}
