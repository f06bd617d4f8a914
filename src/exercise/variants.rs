//! Drawing one of an exercise's variants. The same file and seed give the same variant in every release.

use std::collections::HashSet;
use std::sync::Arc;

use super::diagnostic::Diagnostic;
use super::drill::draw;
use super::editing::Editing;
use super::file::TextFile;
use super::model::Exercise;
use super::variation::{Choices, Variation};
use super::worked::Worked;
use crate::lang::{Text, authoring as say, course};
use crate::math::Dice;
use crate::problem::{Fault, Files, Level, Problem, Raw, Request, plain_name};

/// Values that are drawn apart may not go together, and are then drawn again.
const MOST_DRAWS: usize = 200;

impl Variation {
    /// `problems` are those that it serves. The keys that are drawn as drills are all come from one drill.
    fn draw(&self, problems: &[&Problem], level: Level, dice: &mut Dice) -> Result<Vec<(Raw, Raw)>, Fault> {
        let keys = match self {
            Self::Together(sets) => return Ok(sets[dice.below(sets.len())].clone()),
            Self::Apart(keys) => keys,
        };
        let drill_seed = dice.below(1 << 30) as u64;
        let mut drawn = Vec::new();
        for (key, choices) in keys {
            let value = match choices {
                Choices::Among(values) => values[dice.below(values.len())].clone(),
                Choices::AsDrills => from_drill(problems, key, level, drill_seed)?,
            };
            drawn.push((key.clone(), value));
        }
        Ok(drawn)
    }
}

fn from_drill(problems: &[&Problem], name: &Raw, level: Level, seed: u64) -> Result<Raw, Fault> {
    let wanted = plain_name(name.as_str()?);
    for problem in problems {
        if let Some(key) = problem.codec.key(&wanted)
            && let Some(value) = draw(problem.codec, level, seed)?.get(key)
        {
            return Ok(value.clone());
        }
    }
    Err(name.fault(say::not_drilled(Text::excerpt(&wanted), level.number())))
}

impl Exercise {
    pub(crate) fn has_variants(&self) -> bool {
        self.variation.is_some() || self.parts.iter().any(|part| part.variation.is_some())
    }

    /// Whether some key is drawn as in a drill, and not from its author's own list.
    pub(crate) fn varies_as_drills(&self) -> bool {
        let mut variations = self.parts.iter().map(|part| &part.variation).chain([&self.variation]).flatten();
        let is_drilled = |(_, choices): &(Raw, Choices)| matches!(choices, Choices::AsDrills);
        variations.any(|variation| matches!(variation, Variation::Apart(keys) if keys.iter().any(is_drilled)))
    }

    /// The text of its file, with the values that `seed` draws in the place of its own.
    pub(crate) fn variant(&self, level: Level, seed: u64) -> Result<String, Diagnostic> {
        let no_variants = || say::no_variants(Text::excerpt(&self.id));
        let file = self.file.as_ref().filter(|_| self.has_variants()).ok_or_else(no_variants)?;
        let unedited = Editing::of(&file.text).ok_or_else(no_variants)?;
        let files = self.problems().next().map_or(Files::Nowhere, |problem| problem.files().clone());
        let mut dice = Dice::for_purpose(seed, level.number() as u64);
        let mut last_fault = Text::Empty;
        for _ in 0..MOST_DRAWS {
            let drawn = self.redrawn(unedited.clone(), level, &mut dice);
            let solved = drawn.map_err(|fault| self.diagnose(fault)).and_then(|text| {
                let exercise = Self::load(&TextFile::new(&file.name, &text), files.clone())?;
                Worked::new(Arc::new(exercise), &Request::default()).map(|_| text)
            });
            match solved {
                Ok(text) => return Ok(text),
                Err(diagnostic) => last_fault = diagnostic.fault.message,
            }
        }
        Err(self.diagnose(say::no_variant_works(MOST_DRAWS).then(last_fault).into()))
    }

    /// Different ones, from the seeds that follow `first`.
    pub(crate) fn variants(&self, level: Level, first: u64, copies: usize) -> Result<Vec<String>, Diagnostic> {
        let mut seen = HashSet::new();
        let mut texts = Vec::new();
        for offset in 0..10 * copies as u64 + 200 {
            let text = self.variant(level, first.wrapping_add(offset))?;
            if seen.insert(text.clone()) {
                texts.push(text);
            }
            if texts.len() == copies {
                return Ok(texts);
            }
        }
        Err(course::too_few_drills(texts.len()).into())
    }

    fn redrawn(&self, mut editing: Editing, level: Level, dice: &mut Dice) -> Result<String, Fault> {
        let mut variations = vec![(None, &self.variation, self.problems().collect::<Vec<_>>())];
        for (index, part) in self.parts.iter().enumerate() {
            variations.push((Some(index), &part.variation, part.problem.iter().collect()));
        }
        for (part, variation, problems) in variations {
            let Some(variation) = variation else { continue };
            editing.remove(part, "vary");
            for (name, value) in variation.draw(&problems, level, dice)? {
                let name = name.as_str()?;
                if editing.has_key(part, name) {
                    editing.set_key(part, name, &value);
                } else {
                    editing.redefine(part, name, &value);
                }
            }
        }
        Ok(editing.text())
    }
}
