//! The table that a student would draw on paper to work a result out, a row for each of its items.

use super::value::Value;
use crate::lang::Text;

type ByRow<T> = Box<dyn Fn(usize) -> T + Send + Sync>;

/// Its columns are those that are given, then the working, then the answer.
#[derive(Default)]
pub(crate) struct Worksheet {
    pub(crate) given: Vec<(Text, ByRow<Text>)>,
    pub(crate) working: Vec<(Text, ByRow<Option<Value>>)>,
    /// Over the names of a map's entries.
    pub(crate) names_heading: Text,
    /// One for each cell of an item: two for an interval, one for each field of a tuple, and else one. A table of
    /// tables has its own.
    pub(crate) headings: Vec<Text>,
    /// Other ways to write a cell of working, each with our own.
    pub(crate) spellings: &'static [(&'static str, &'static str)],
    pub(crate) has_whole_items: bool,
    pub(crate) is_open_ended: bool,
    pub(crate) is_judged_whole: bool,
}

impl Worksheet {
    /// For a list, or for digits that are written a word at a time.
    pub(crate) fn of_items(headings: impl IntoIterator<Item = Text>) -> Self {
        Self { headings: headings.into_iter().collect(), ..Self::default() }
    }

    /// For a list of tuples that differ in their fields, so that each is written whole in one cell.
    pub(crate) fn of_whole_items(heading: Text) -> Self {
        Self { has_whole_items: true, ..Self::of_items([heading]) }
    }

    /// For a map. The student types the names too if they are the output's secret.
    pub(crate) fn of_entries(names_heading: Text, headings: impl IntoIterator<Item = Text>) -> Self {
        Self { names_heading, ..Self::of_items(headings) }
    }

    /// A column that is printed. It holds only what the problem states, as anything else may answer another question.
    pub(crate) fn given(mut self, heading: Text, cell: impl Fn(usize) -> Text + Send + Sync + 'static) -> Self {
        self.given.push((heading, Box::new(cell)));
        self
    }

    /// A column that the student may fill on the way. It is checked, and is no part of the answer. `None` is for a
    /// row that has no such value.
    pub(crate) fn working(
        mut self,
        heading: Text,
        cell: impl Fn(usize) -> Option<Value> + Send + Sync + 'static,
    ) -> Self {
        self.working.push((heading, Box::new(cell)));
        self
    }

    pub(crate) fn also_spelt(self, spellings: &'static [(&'static str, &'static str)]) -> Self {
        Self { spellings, ..self }
    }

    /// Finding how many rows there are is part of the question, so no column is given.
    pub(crate) fn open_ended(self) -> Self {
        Self { is_open_ended: true, ..self }
    }

    /// No row is right or wrong alone, as ties let a student build another code than ours.
    pub(crate) fn judged_whole(self) -> Self {
        Self { is_judged_whole: true, ..self }
    }
}
