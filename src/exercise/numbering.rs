//! The numbers that a reader sees on an exercise's parts. They leave out the parts that only illustrate the solution.

use super::Worked;
use crate::lang::{Text, handout as say};

impl Worked {
    /// A part with no questions is a given if it comes before them all. Any other only illustrates the solution.
    pub(crate) fn is_on_the_sheet(&self, part: usize) -> bool {
        let is_given = self.questions.first().is_none_or(|first| part < first.part);
        is_given || self.questions_of(part).next().is_some()
    }

    /// From 1, with no gaps on the question sheet.
    pub(crate) fn part_number(&self, part: usize) -> usize {
        (0..=part).filter(|&earlier| self.is_on_the_sheet(earlier)).count()
    }

    /// “Part 2”, or “Illustration”. The only part has none.
    pub(crate) fn part_label(&self, part: usize) -> Text {
        if self.solutions.len() == 1 {
            Text::Empty
        } else if self.is_on_the_sheet(part) {
            say::part(self.part_number(part))
        } else {
            say::illustration()
        }
    }
}
