//! The name of a result, or a path into one.

use std::fmt;

use crate::lang::{Text, files, input};
use crate::math::plain_minus;
use crate::problem::{Fault, Form, Raw, nearest, plain_name};
use crate::trace::{Solution, Value};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ask {
    pub(crate) result: String,
    /// Entries by name, and items by position from 1.
    pub(crate) path: Vec<String>,
}

impl Ask {
    fn of<'a>(steps: impl IntoIterator<Item = &'a str>) -> Self {
        let mut steps = steps.into_iter();
        Self { result: plain_name(steps.next().unwrap_or_default().trim()), path: steps.map(plain_minus).collect() }
    }

    /// `x_given_y.3.1`.
    pub(crate) fn parse(text: &str) -> Self {
        Self::of(text.split('.'))
    }

    /// As `parse`, or a list of steps.
    pub(super) fn read(raw: &Raw) -> Result<Self, Fault> {
        match &raw.form {
            Form::List(steps) => Ok(Self::of(steps.iter().map(Raw::as_str).collect::<Result<Vec<_>, _>>()?)),
            _ => Ok(Self::parse(raw.as_str()?)),
        }
    }

    /// The value that it names. The error says what there is to choose from.
    pub(crate) fn find(&self, solution: &Solution) -> Result<Value, Text> {
        let Some(value) = solution.value(&self.result).cloned() else {
            let known = solution.outcomes.iter().map(|outcome| outcome.output.name);
            return Err(input::unknown_result(Text::excerpt(&self.result)).then(nearest(&self.result, known)));
        };
        self.descend(value)
    }

    /// What its path leads to, from the value that its name has.
    pub(super) fn descend(&self, mut value: Value) -> Result<Value, Text> {
        for step in &self.path {
            value = value
                .child(step)
                .ok_or_else(|| files::no_such_entry(Text::excerpt(step), Text::excerpt(&self.to_string())))?
                .1;
        }
        Ok(value)
    }

    /// Whether one of the two lies within the other.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.result == other.result && self.path.iter().zip(&other.path).all(|(own, theirs)| own == theirs)
    }

    /// The item of the result that it lies in.
    pub(crate) fn item(&self, solution: &Solution) -> Option<usize> {
        Some(solution.value(&self.result)?.child(self.path.first()?)?.0)
    }
}

impl fmt::Display for Ask {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.result)?;
        self.path.iter().try_for_each(|step| write!(f, ".{step}"))
    }
}
