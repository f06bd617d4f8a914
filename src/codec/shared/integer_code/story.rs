//! One step for each integer. The code says how its words are made.

use std::sync::Arc;

use super::algorithm::{Coded, IntegerCode};
use super::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Words};
use crate::problem::common::{BITS, DECODED, SIZE, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Rules, Step, Table, Value};

/// What a story needs to be told of a code.
pub(crate) trait ExplainedCode: IntegerCode + Send + Sync + 'static {
    fn rules(self, direction: Direction) -> Rules;

    /// The step that comes before any integer.
    fn opening(self, direction: Direction) -> Step;

    /// The columns of the working, between the integer and its word.
    fn header(self) -> Vec<Text>;

    /// What those columns hold for one integer.
    fn columns(self, integer: u64, word: &[u8]) -> Vec<Cell>;

    /// How one word is made, or read, with the tasks that come before giving the word or the integer.
    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step;

    /// A figure of the code itself, if it has one.
    fn picture(self, progress: Progress) -> Option<Pane>;

    /// The headings of `parts_of`.
    fn part_headings(self) -> Vec<Text> {
        vec![common::word()]
    }

    /// The parts of whatever a student wrote for a word.
    fn parts_of(self, word: &[u8]) -> Vec<Cell> {
        vec![Cell::plain(word)]
    }
}

/// How far a list has been coded.
#[derive(Clone, Copy)]
pub(crate) struct Progress<'a> {
    pub(crate) done: &'a [Coded],
    pub(crate) focus: Focus,
    /// Whether no integer is left, so that nothing can be given away.
    pub(crate) has_ended: bool,
}

/// The integer that a figure singles out.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Focus {
    None,
    /// It is about to be encoded.
    Next(u64),
    /// It has just been coded.
    Coded(u64),
}

pub(super) struct Coding<Code> {
    code: Code,
    coded: Vec<Coded>,
    words: Arc<Words>,
    /// The bits that a decoder was given. `None` for an encoder.
    received: Option<Arc<Digits>>,
    /// The results, besides the words, that gain an item at each step.
    other_results: Vec<&'static Output>,
}

impl<Code: ExplainedCode> Coding<Code> {
    pub(super) fn of_encoder(
        code: Code,
        coded: Vec<Coded>,
        words: Arc<Words>,
        other_results: &[&'static Output],
    ) -> Self {
        Self { code, coded, words, received: None, other_results: other_results.to_vec() }
    }

    pub(super) fn of_decoder(code: Code, coded: Vec<Coded>, received: Arc<Digits>) -> Result<Self, Limit> {
        let mut words = Words::default();
        for event in &coded {
            let start = words.digits.len();
            words.push(&received[start..start + event.length])?;
        }
        Ok(Self { code, coded, words: Arc::new(words), received: Some(received), other_results: Vec::new() })
    }

    fn direction(&self) -> Direction {
        Direction::of(&self.received)
    }

    fn is_last(&self, index: usize) -> bool {
        index + 1 == self.coded.len()
    }

    fn encoding_step(&self, index: usize) -> Step {
        let integer = self.coded[index].integer;
        let word = self.words.get(index);
        let step = self
            .code
            .explain(integer, word, Direction::Encoding)
            .then_if(self.is_last(index), || say::all_coded(self.words.digits.len(), self.coded.len()))
            .gives(&[&WORDS, &BITS], index)
            .gives(&self.other_results, index)
            .asks(common::ask_word(integer), Value::word(word));
        if self.is_last(index) { step.gives(&[&SIZE], 0) } else { step }
    }

    fn decoding_step(&self, index: usize, received: &[u8]) -> Step {
        let integer = self.coded[index].integer;
        let unread = received.len() - self.words.digits.len();
        self.code
            .explain(integer, self.words.get(index), Direction::Decoding)
            .then_if(self.is_last(index) && unread > 0, || common::digits_unread(unread))
            .gives(&[&DECODED], index)
            .asks(common::ask_integer(), Value::integer(integer))
    }

    /// A line of the table runs from what is given to what is found.
    fn line<T: Clone>(&self, integer: T, working: Vec<T>, word: T) -> Vec<T> {
        match self.direction() {
            Direction::Encoding => [vec![integer], working, vec![word]].concat(),
            Direction::Decoding => [vec![word], working, vec![integer]].concat(),
        }
    }

    fn row(&self, index: usize, emphasis: Emphasis) -> Vec<Cell> {
        let integer = self.coded[index].integer;
        let word = self.words.get(index);
        let line = self.line(Cell::plain(integer), self.code.columns(integer, word), Cell::plain(word));
        line.into_iter().map(|cell| Cell { emphasis, ..cell }).collect()
    }

    /// The working of the `done` first integers. An encoder also lists those to come.
    fn table(&self, done: usize, focus: Focus) -> Pane {
        let active = match focus {
            Focus::None => None,
            Focus::Next(_) => Some(done),
            Focus::Coded(_) => Some(done - 1),
        };
        let header = self.line(Text::formula("n"), self.code.header(), common::word());
        let rows = self.direction().pick(self.coded.len(), done);
        let table = Table::around(header, rows, done, |index| {
            if index < done {
                return self.row(index, Emphasis::active_if(active == Some(index)));
            }
            let emphasis = if active == Some(index) { Emphasis::Active } else { Emphasis::Faint };
            vec![Cell::new(self.coded[index].integer, emphasis)]
        });
        Pane::table(common::working(), table)
    }

    fn picture(&self, done: usize, focus: Focus) -> Option<Pane> {
        self.code.picture(Progress { done: &self.coded[..done], focus, has_ended: done == self.coded.len() })
    }

    fn panes(&self, done: usize, focus: Focus) -> Vec<Pane> {
        let mut panes = Vec::new();
        // A decoder works from the bits that are left, so they come first.
        if let Some(received) = &self.received {
            let tape = tape::by_word(&self.words, received, done, |index| self.coded[index].integer.into());
            panes.push(if focus == Focus::None { tape.at_rest() } else { tape });
        }
        panes.extend(self.picture(done, focus));
        panes.push(self.table(done, focus));
        panes
    }
}

impl<Code: ExplainedCode> Chapter for Coding<Code> {
    fn title(&self) -> Text {
        self.direction().title()
    }

    fn rules(&self) -> Rules {
        self.code.rules(self.direction())
    }

    fn steps(&self) -> usize {
        self.coded.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return self.code.opening(self.direction());
        }
        match &self.received {
            None => self.encoding_step(at - 1),
            Some(received) => self.decoding_step(at - 1, received),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match at.checked_sub(1) {
            None => self.panes(0, Focus::None),
            Some(index) => self.panes(at, Focus::Coded(self.coded[index].integer)),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(index) = at.checked_sub(1) else { return Vec::new() };
        self.panes(index, self.direction().pick(Focus::Next(self.coded[index].integer), Focus::None))
    }

    fn figures(&self) -> Vec<Pane> {
        let mut figures = vec![self.table(self.coded.len(), Focus::None)];
        figures.extend(self.picture(self.coded.len(), Focus::None));
        figures
    }
}
