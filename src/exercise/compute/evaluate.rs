//! Working an expression out, from the keys and results of an exercise's parts.

use std::cell::Cell;
use std::ops::Range;

use super::arithmetic::{self, Comparison};
use super::functions::truth;
use super::sequences::{self, MOST_ITEMS, are_equal, is_collection, list, pairwise};
use super::syntax::{Condition, Expression, Reference};
use crate::lang::{Text, authoring as say, files};
use crate::math::watch;
use crate::problem::{At, Fault, Problem, nearest};
use crate::trace::{Solution, Value};

/// The names under `let`, each with what it stands for. One that could not be read has its own fault.
pub(crate) type Definitions = Vec<(String, Option<Expression>)>;

/// How many items one text or key may go through, with all the names that it uses.
const MOST_WORK: usize = 10 * MOST_ITEMS;
/// How deep expressions may stand in one another, through names too.
const DEEPEST: usize = 64;

/// What a name stands for.
pub(crate) struct Found {
    pub(crate) value: Value,
    pub(crate) is_input: bool,
    /// An input as a statement shows it, where its value would not print so.
    pub(crate) as_typed: Option<Text>,
}

/// What can be quoted of a part.
pub(crate) struct PartInScope<'a> {
    pub(crate) definitions: &'a Definitions,
    /// `None` for a part that only discusses, or that could not be loaded.
    pub(crate) problem: Option<&'a Problem>,
    pub(crate) names_a_codec: bool,
    /// The parts of its own exercise, which are those that its quotes count.
    pub(crate) siblings: Range<usize>,
}

/// What the names in a text or a key can reach.
pub(crate) struct Scope<'a> {
    part: &'a dyn Fn(usize) -> PartInScope<'a>,
    /// Those of the whole exercise.
    definitions: &'a Definitions,
    /// The solution of a part, or why it is out of reach.
    solution: &'a dyn Fn(usize) -> Result<&'a Solution, Text>,
    work: Cell<usize>,
    depth: Cell<usize>,
}

impl<'a> Scope<'a> {
    pub(crate) fn new(
        part: &'a dyn Fn(usize) -> PartInScope<'a>,
        definitions: &'a Definitions,
        solution: &'a dyn Fn(usize) -> Result<&'a Solution, Text>,
    ) -> Self {
        Self { part, definitions, solution, work: Cell::new(0), depth: Cell::new(0) }
    }

    /// The index of the part that a reference is written for, in a text of part `home`.
    pub(crate) fn part_named(&self, reference: &Reference, home: usize) -> Result<usize, Text> {
        let Some(number) = reference.part else { return Ok(home) };
        let siblings = (self.part)(home).siblings;
        let index = number.checked_sub(1).and_then(|index| siblings.clone().nth(index));
        index.ok_or_else(|| files::no_such_part(number, siblings.len()))
    }

    /// A part that only discusses speaks of the last problem before it, or else of the first.
    pub(crate) fn problem_part(&self, part: usize) -> usize {
        let has_codec = |index: &usize| (self.part)(*index).names_a_codec;
        let mut siblings = (self.part)(part).siblings;
        (siblings.start..=part).rfind(has_codec).or_else(|| siblings.find(has_codec)).unwrap_or(part)
    }

    /// Format 1 quotes nothing else.
    pub(crate) fn result(&self, reference: &Reference, home: usize) -> Result<Value, Text> {
        let solution = (self.solution)(self.part_named(reference, home)?)?;
        reference.ask.find(solution)
    }

    /// A defined name, else a result, else a key.
    pub(crate) fn find(&self, reference: &Reference, home: usize) -> Result<Found, Text> {
        let named_part = self.part_named(reference, home)?;
        let ask = &reference.ask;
        let computed = |value| Found { value, is_input: false, as_typed: None };
        let mut definitions = (self.part)(named_part).definitions.iter().chain(self.definitions);
        if let Some((_, expression)) = definitions.clone().find(|(name, _)| *name == ask.result) {
            return Ok(computed(ask.descend(self.evaluate(expression.as_ref().ok_or(Text::Empty)?, named_part)?)?));
        }

        let index = self.problem_part(named_part);
        let part = (self.part)(index);
        let Some(problem) = part.problem else {
            // A part that could not be loaded has its own fault, and a quote of it adds nothing to say.
            return Err(if part.names_a_codec {
                Text::Empty
            } else {
                say::nothing_to_quote(Text::excerpt(&ask.result))
            });
        };
        let input = problem.input(&ask.result);
        if problem.codec.outputs.iter().any(|output| output.name == ask.result) {
            match (self.solution)(index) {
                Ok(solution) if solution.value(&ask.result).is_some() => return Ok(computed(ask.find(solution)?)),
                Err(out_of_reach) if input.is_none() => return Err(out_of_reach),
                _ => {}
            }
        }
        if let Some(input) = input {
            let as_typed = input.as_typed.filter(|_| ask.path.is_empty());
            return Ok(Found { value: ask.descend(self.counted(input.value)?)?, is_input: true, as_typed });
        }

        let mut known: Vec<&str> = problem.inputs().map(|(key, _)| key.name).collect();
        known.extend(definitions.by_ref().map(|(name, _)| name.as_str()));
        if let Ok(solution) = (self.solution)(index) {
            known.extend(solution.outcomes.iter().map(|outcome| outcome.output.name));
        }
        let unknown = say::unknown_name(Text::excerpt(&ask.result), index + 1);
        Err(unknown.then_if(!known.is_empty(), || nearest(&ask.result, known.iter().copied())))
    }

    pub(crate) fn holds(&self, condition: &Expression, home: usize) -> Result<bool, Text> {
        truth(&self.evaluate(condition, home)?)
    }

    pub(crate) fn meets(&self, condition: &Condition, home: usize) -> Result<bool, Fault> {
        self.holds(&condition.expression, home).spanning(&condition.written.span)
    }

    /// All recursion passes through here, so this is where depth and work are bounded.
    pub(crate) fn evaluate(&self, expression: &Expression, home: usize) -> Result<Value, Text> {
        watch::checkpoint();
        if self.depth.get() == DEEPEST {
            return Err(say::circular());
        }
        self.depth.set(self.depth.get() + 1);
        let value = self.work_out(expression, home);
        self.depth.set(self.depth.get() - 1);
        self.counted(value?)
    }

    /// Whatever takes a value may go through all that is in it. Only a long result may stand as it is, for its length.
    fn counted(&self, value: Value) -> Result<Value, Text> {
        self.work.set(self.work.get() + value.extent(MOST_ITEMS));
        if self.work.get() > MOST_WORK { Err(say::too_much_work()) } else { Ok(value) }
    }

    fn work_out(&self, expression: &Expression, home: usize) -> Result<Value, Text> {
        let value_of = |operand: &Expression| self.evaluate(operand, home);
        let values_of = |operands: &[Expression]| operands.iter().map(value_of).collect::<Result<Vec<_>, _>>();
        match expression {
            Expression::Literal(value) => Ok(value.clone()),
            Expression::Reference(reference) => Ok(self.find(reference, home)?.value),
            Expression::List(items) => Ok(list(values_of(items)?)),
            Expression::Item(whole, wanted) => sequences::look_up(&value_of(whole)?, &value_of(wanted)?),
            Expression::Call(function, arguments) => (function.apply)(&values_of(arguments)?),
            Expression::Arithmetic(first, others) => {
                let mut total = value_of(first)?;
                for (operator, operand) in others {
                    let apply = |a: &Value, b: &Value| arithmetic::apply(*operator, a, b);
                    total = self.counted(pairwise(&total, &value_of(operand)?, &apply)?)?;
                }
                Ok(total)
            }
            Expression::Comparison(left, comparison, right) => {
                compare(&value_of(left)?, *comparison, &value_of(right)?)
            }
            Expression::Not(condition) => Ok(Value::Bool(!self.holds(condition, home)?)),
            Expression::All(conditions) => Ok(Value::Bool(!self.has_one_that_is(false, conditions, home)?)),
            Expression::Any(conditions) => Ok(Value::Bool(self.has_one_that_is(true, conditions, home)?)),
        }
    }

    /// It stops at the first, so that an earlier condition can guard a later one.
    fn has_one_that_is(&self, wanted: bool, conditions: &[Expression], home: usize) -> Result<bool, Text> {
        for condition in conditions {
            if self.holds(condition, home)? == wanted {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// Whether `single` is to be set against each item of `several`. A string is not, against a list of letters.
fn is_among(single: &Value, several: &Value) -> bool {
    let is_string = sequences::spelling(single).is_some() && sequences::length(single).is_ok_and(|length| length > 1);
    let is_a_whole = is_collection(single) || matches!(single, Value::Interval(..));
    is_collection(several) && !is_a_whole && !(is_string && sequences::are_symbols_of(several, single))
}

/// Two lists are equal or not as wholes. Any other comparison of a list goes item by item.
fn compare(left: &Value, comparison: Comparison, right: &Value) -> Result<Value, Text> {
    let one = |a: &Value, b: &Value| {
        Ok(Value::Bool(match comparison {
            Comparison::Equal => are_equal(a, b),
            Comparison::Different => !are_equal(a, b),
            _ => comparison.holds_for(arithmetic::order(a, b)?),
        }))
    };
    let is_equality = matches!(comparison, Comparison::Equal | Comparison::Different);
    let is_of_wholes = is_equality && !is_among(left, right) && !is_among(right, left);
    if is_of_wholes {
        return one(left, right);
    }
    [left, right].into_iter().filter(|side| !is_collection(side)).try_for_each(sequences::admit_sought)?;
    pairwise(left, right, &one)
}
