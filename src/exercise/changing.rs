//! Making a change from the command line, in an exercise and in the text of its file.

use super::change::Change;
use super::compute::Expression;
use super::editing::Editing;
use super::model::{Exercise, Part};
use crate::lang::{Text, authoring as say, exams, files};
use crate::problem::{Fault, Raw, nearest};

impl Change {
    fn is_known_in(&self, part: &Part) -> bool {
        part.problem.as_ref().is_some_and(|problem| problem.codec.key(&self.key).is_some())
    }

    fn is_set_in(&self, part: &Part) -> bool {
        part.problem.as_ref().is_some_and(|problem| problem.inputs().any(|(key, _)| key.name == self.key))
    }

    fn is_fed_in(&self, part: &Part) -> bool {
        part.feeds.iter().any(|feed| feed.key == self.key)
    }

    /// The parts that it changes: the one named; else those that set the key; else all that could.
    /// A key that quotes another part follows that one, so it comes last.
    fn parts(&self, parts: &[Part]) -> Result<Vec<usize>, Fault> {
        let mut candidates: Vec<usize> = (0..parts.len()).collect();
        if let Some(number) = self.part {
            candidates.retain(|index| index + 1 == number);
            if candidates.is_empty() {
                return Err(self.blame(files::no_such_part(number, parts.len())));
            }
        }
        for suits in [Self::is_set_in, Self::is_fed_in, Self::is_known_in] {
            let found: Vec<usize> = candidates.iter().copied().filter(|&index| suits(self, &parts[index])).collect();
            if !found.is_empty() {
                return Ok(found);
            }
        }
        let problems = candidates.iter().filter_map(|&index| parts[index].problem.as_ref());
        let mut known: Vec<&str> = problems.flat_map(|problem| problem.codec.keys).map(|key| key.name).collect();
        known.sort_unstable();
        known.dedup();
        let unknown = say::no_such_key(Text::excerpt(&self.key));
        Err(self.blame(unknown.then_if(!known.is_empty(), || nearest(&self.key, known.iter().copied()))))
    }

    /// Whether any of these parts has a value for it to change.
    pub(crate) fn bears_on(&self, parts: &[Part]) -> bool {
        let is_named = |index: usize| self.part.is_none_or(|number| number == index + 1);
        parts.iter().enumerate().any(|(index, part)| is_named(index) && (self.is_set_in(part) || self.is_fed_in(part)))
    }

    /// Where no codec has such a key, it changes a name under `let`.
    pub(super) fn make(&self, exercise: &mut Exercise) -> Result<(), Fault> {
        if exercise.is_paper() {
            return Err(self.blame(exams::paper_is_fixed()));
        }
        let not_a_key = match self.parts(&exercise.parts) {
            Ok(parts) => return parts.into_iter().try_for_each(|index| self.apply(&mut exercise.parts[index])),
            Err(fault) => fault,
        };
        let mut definitions = Vec::new();
        if self.part.is_none() {
            definitions.extend(&mut exercise.definitions);
        }
        for (part, number) in exercise.parts.iter_mut().zip(1..) {
            if self.part.is_none_or(|named| named == number) {
                definitions.extend(&mut part.definitions);
            }
        }
        definitions.retain(|(name, _)| *name == self.key);
        if definitions.is_empty() {
            return Err(not_a_key);
        }
        for (_, expression) in definitions {
            *expression = Some(Expression::parse(&self.typed).map_err(|message| self.blame(message))?);
        }
        exercise.redefinitions.push(self.clone());
        Ok(())
    }

    fn apply(&self, part: &mut Part) -> Result<(), Fault> {
        let problem = part.problem.as_mut().expect("only a part with a problem is changed");
        let key = problem.codec.key(&self.key).expect("only a part with this key is changed");
        problem.replace_typed(key.name, &self.typed)?;
        part.feeds.retain(|feed| feed.key != key.name);
        part.changes.push(self.clone());
        Ok(())
    }
}

impl Exercise {
    /// The text of its file, as it would be if it held what the command line changed.
    pub(super) fn with_changes_written(&self, text: &str) -> String {
        let is_changed = !self.redefinitions.is_empty() || self.parts.iter().any(|part| !part.changes.is_empty());
        let Some(mut editing) = is_changed.then(|| Editing::of(text)).flatten() else { return text.to_owned() };
        for change in &self.redefinitions {
            let tables = [None].into_iter().chain((0..self.parts.len()).map(Some));
            for table in tables.filter(|&table| change.part.is_none_or(|number| table == Some(number - 1))) {
                editing.redefine(table, &change.key, &Raw::text(&change.typed));
            }
        }
        for (index, part) in self.parts.iter().enumerate() {
            let inputs = part.problem.iter().flat_map(|problem| problem.inputs());
            for (key, value) in inputs.filter(|(key, _)| part.changes.iter().any(|change| change.is_to(key.name))) {
                editing.set_key(Some(index), key.name, value);
            }
        }
        editing.text()
    }
}
