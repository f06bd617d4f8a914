//! Working out the keys that quote, from the parts before them.

use std::cell::{Cell, OnceCell};

use super::compute::{Definitions, Scope, length};
use super::feed::cut;
use super::model::{Part, part_in_scope};
use super::prose::Quote;
use crate::lang::{Text, authoring as say};
use crate::math::Limit;
use crate::problem::{At, Fault, Form, Key, Raw, Request};
use crate::trace::{Solution, Value};

/// The parts that have been solved for the sake of a later one.
pub(super) struct Solved {
    /// One for each part. It holds `None` if that part has a fault.
    solutions: Vec<OnceCell<Option<Solution>>>,
    size: Cell<usize>,
}

impl Solved {
    pub(super) fn new(parts: usize) -> Self {
        Self { solutions: (0..parts).map(|_| OnceCell::new()).collect(), size: Cell::new(0) }
    }

    /// A key's value, with its quotes worked out. It belongs to the last of `parts`, which has its plain keys only.
    pub(super) fn fed(&self, parts: &[Part], definitions: &Definitions, key: &Key, raw: &Raw) -> Result<Raw, Fault> {
        let own = parts.len() - 1;
        let solution = |index: usize| {
            if index < own { self.solution(&parts[index], index) } else { Err(say::only_earlier_results()) }
        };
        let part = |index| part_in_scope(parts, index);
        filled(&Scope::new(&part, definitions, &solution), own, key, raw)
    }

    fn solution(&self, part: &Part, index: usize) -> Result<&Solution, Text> {
        let solve = || {
            Limit::Parts.admit(self.size.get()).ok()?;
            let solution = part.problem.as_ref()?.solve(&Request::default()).ok()?;
            self.size.set(self.size.get() + solution.size());
            Some(solution)
        };
        // That part will report its own fault when the exercise is solved.
        self.solutions[index].get_or_init(solve).as_ref().ok_or(Text::Empty)
    }
}

fn filled(scope: &Scope, part: usize, key: &Key, raw: &Raw) -> Result<Raw, Fault> {
    let form = match &raw.form {
        Form::Text(text) => filled_text(scope, part, key, text).spanning(&raw.span)?.form,
        Form::Literal(_) => return Ok(raw.clone()),
        Form::List(items) => {
            Form::List(items.iter().map(|item| filled(scope, part, key, item)).collect::<Result<_, _>>()?)
        }
        Form::Table(entries) => {
            let entry = |(name, value): &(Raw, Raw)| Ok((name.clone(), filled(scope, part, key, value)?));
            Form::Table(entries.iter().map(entry).collect::<Result<_, Fault>>()?)
        }
    };
    let mut filled = Raw::from(form);
    filled.span = raw.span.clone();
    Ok(filled)
}

/// A quote alone may be a list or a table. Among other characters, it is spelt out.
fn filled_text(scope: &Scope, part: usize, key: &Key, text: &str) -> Result<Raw, Text> {
    if let Some(("", quote, "")) = cut(text.trim()) {
        return quoted(scope, part, key, &quote?);
    }
    let mut filled = String::new();
    let mut rest = text;
    while let Some((before, quote, after)) = cut(rest) {
        filled += before;
        let value = quoted(scope, part, key, &quote?)?;
        filled += &value.as_str().map_or_else(|_| value.to_typed(), str::to_owned);
        rest = after;
    }
    Ok(Raw::text(filled + rest))
}

fn quoted(scope: &Scope, part: usize, key: &Key, quote: &Quote) -> Result<Raw, Text> {
    let value = scope.evaluate(&quote.expression, part)?;
    match quote.filter.as_deref() {
        None => Raw::of_value(&value, key),
        Some("length") => Raw::of_value(&Value::integer(length(&value)?), key),
        Some(filter) => Err(say::filter_in_key(Text::excerpt(filter))),
    }
}
