//! The numbers that a reader sees on an exercise's parts. They leave out the parts that only illustrate the solution.

use super::worked::Worked;
use crate::lang::{Text, common, handout as say};

impl Worked {
    /// A part with no questions is a given if it comes before them all. Any other only illustrates the solution.
    pub(crate) fn is_on_the_sheet(&self, part: usize) -> bool {
        let earlier = self.exercise.whole_of(part).parts.start..part;
        let is_given = !self.questions.iter().any(|question| earlier.contains(&question.part));
        is_given || self.questions_of(part).next().is_some()
    }

    /// From 1, with no gaps on the question sheet.
    pub(crate) fn part_number(&self, part: usize) -> usize {
        (self.exercise.whole_of(part).parts.start..=part).filter(|&earlier| self.is_on_the_sheet(earlier)).count()
    }

    /// “Exercise 2: Huffman coding”, for a part of a paper.
    pub(crate) fn section_heading(&self, part: usize) -> Text {
        let section = self.exercise.section_of(part);
        section.map(|(number, own)| common::labelled(say::exercise_number(number).capitalised(), &own.title)).into()
    }

    /// “Part 2”, or “Illustration”. The only part has none.
    pub(crate) fn part_label(&self, part: usize) -> Text {
        if self.exercise.whole_of(part).parts.len() == 1 {
            Text::Empty
        } else if self.is_on_the_sheet(part) {
            say::part(self.part_number(part))
        } else {
            say::illustration()
        }
    }
}
