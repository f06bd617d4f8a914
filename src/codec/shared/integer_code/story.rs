//! One step for each integer. The code says how its words are made.

use std::sync::Arc;

use super::algorithm::{Coded, IntegerCode};
use super::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Words};
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Rules, Step, Table, Value};

/// What a story needs to be told of a code.
pub(crate) trait ExplainedCode: IntegerCode + Send + Sync + 'static {
    fn rules(self, direction: Direction) -> Rules;

    /// The step that comes before any integer.
    fn opening(self, direction: Direction) -> Step;

    /// The columns of the working, between the integer and its word.
    fn header(self) -> Vec<Text>;

    /// What those columns hold for one integer.
    fn columns(self, integer: u64, word: &[u8]) -> Vec<Text>;

    /// How one word is made, or read.
    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step;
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
        self.code
            .explain(integer, word, Direction::Encoding)
            .then_if(self.is_last(index), || say::all_coded(self.words.digits.len(), self.coded.len()))
            .gives(&[&WORDS, &BITS], index)
            .gives(&self.other_results, index)
            .asks(common::ask_word(integer), Value::word(word))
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
    fn line(&self, integer: Text, working: Vec<Text>, word: Text) -> Vec<Text> {
        match self.direction() {
            Direction::Encoding => [vec![integer], working, vec![word]].concat(),
            Direction::Decoding => [vec![word], working, vec![integer]].concat(),
        }
    }

    fn row(&self, index: usize, done: usize) -> Vec<Cell> {
        let integer = self.coded[index].integer;
        let word = self.words.get(index);
        let line = self.line(integer.into(), self.code.columns(integer, word), word.into());
        Cell::row(line, Emphasis::progress(index, done))
    }

    /// The working of the `done` first integers.
    fn table(&self, done: usize) -> Pane {
        let header = self.line(Text::formula("n"), self.code.header(), common::word());
        let table = Table::around(header, done, done, |index| self.row(index, done));
        Pane::table(common::working(), table)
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
        let tape = tape::either_way(&self.words, &self.received, at, |index| self.coded[index].integer.into());
        vec![self.table(at), tape]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.table(self.coded.len()).at_rest()]
    }
}
