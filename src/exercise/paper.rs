//! A paper: one file that holds several exercises, whose questions are numbered through.

use std::ops::Range;

use super::entries::{Entries, Reader};
use super::model::{Exercise, Part, Section, Student};
use super::prose::Prose;
use super::worked::Posed;
use crate::lang::{Text, exams as say};
use crate::math::Number;
use crate::problem::{Fault, Form, Raw};

impl Student {
    pub(super) fn read(reader: &mut Reader, raw: &Raw) -> Result<Self, Fault> {
        let Form::Table(entries) = &raw.form else { return Err(raw.fault(say::student_form())) };
        let mut entries: Entries = entries.clone();
        let [id, name] =
            ["id", "name"].map(|key| reader.read(&mut entries, key, |raw| raw.as_str().map(str::to_owned)));
        reader.refuse_rest(entries, &["id", "name"]);
        Ok(Self { id: id.ok_or_else(|| raw.fault(say::student_form()))?, name: name.unwrap_or_default() })
    }

    /// The name and the id, or the id alone.
    pub(crate) fn label(&self) -> Text {
        match self.name.is_empty() || self.name == self.id {
            true => Text::plain(&self.id),
            false => Text::plain(format!("{} ({})", self.name, self.id)),
        }
    }
}

impl Section {
    /// Shares its points out, in proportion to those that its questions have of their own.
    pub(super) fn share_points(&self, all_questions: &mut [Posed]) {
        let Some(points) = &self.points else { return };
        let mut questions: Vec<&mut Posed> =
            all_questions.iter_mut().filter(|question| self.parts.contains(&question.part)).collect();
        let own_total: Number = questions.iter().map(|question| question.worth()).sum();
        let count = Number::whole(questions.len());
        for question in &mut questions {
            let share = if own_total.is_zero() { &Number::ONE / &count } else { &question.worth() / &own_total };
            question.points = Some(points * &share);
        }
    }
}

/// The parts that are numbered together, and the texts that stand around them.
pub(crate) struct Whole<'a> {
    pub(crate) parts: Range<usize>,
    pub(crate) statement: &'a Prose,
    pub(crate) note: &'a Prose,
}

impl Exercise {
    /// Puts an exercise at the end of this paper.
    pub(super) fn add_section(&mut self, exercise: Self, points: Option<Number>) {
        let parts = self.parts.len()..self.parts.len() + exercise.parts.len();
        self.sections.push(Section {
            parts: parts.clone(),
            title: exercise.title(),
            credit: exercise.credit(),
            statement: exercise.statement,
            note: exercise.note,
            points,
        });
        for part in exercise.parts {
            let definitions = [part.definitions, exercise.definitions.clone()].concat();
            self.parts.push(Part { definitions, siblings: Some(parts.clone()), ..part });
        }
    }

    pub(crate) fn is_paper(&self) -> bool {
        !self.sections.is_empty()
    }

    /// Its number on the paper, from 1, and the exercise that a part is of. `None` if this is no paper.
    pub(crate) fn section_of(&self, part: usize) -> Option<(usize, &Section)> {
        (1..).zip(&self.sections).find(|(_, section)| section.parts.contains(&part))
    }

    /// The exercise that a part is of: one of a paper's, or else this one.
    pub(crate) fn whole_of(&self, part: usize) -> Whole<'_> {
        match self.section_of(part) {
            Some((_, section)) => {
                Whole { parts: section.parts.clone(), statement: &section.statement, note: &section.note }
            }
            None => Whole { parts: 0..self.parts.len(), statement: &self.statement, note: &self.note },
        }
    }
}
