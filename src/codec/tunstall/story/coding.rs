//! One step for each phrase that is cut from a message, or read from a word.

use std::sync::Arc;

use super::views;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::tunstall::algorithm::Coded;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::words as say;
use crate::lang::{Text, common};
use crate::math::{Digits, Name, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, PHRASES, UNFINISHED, WORDS};
use crate::trace::{Chapter, Pane, Step, Value};

pub(crate) struct Coding {
    code: PhraseCode,
    coded: Vec<Coded>,
    words: Arc<Words>,
    message: Message,
    /// The digits that a decoder was given. `None` for an encoder.
    received: Option<Arc<Digits>>,
    /// Where each phrase starts in the message, then where the last one ends.
    starts: Vec<usize>,
}

impl Coding {
    pub(crate) fn new(
        code: &PhraseCode,
        coded: Vec<Coded>,
        words: Arc<Words>,
        message: Message,
        received: Option<Arc<Digits>>,
    ) -> Self {
        let starts = pieces::starts(coded.iter().map(|event| code.dictionary.phrase_length(event.rank)));
        Self { code: code.clone(), coded, words, message, received, starts }
    }

    fn phrase(&self, index: usize) -> Name {
        self.code.phrase_name(self.coded[index].rank)
    }

    fn is_last(&self, index: usize) -> bool {
        index + 1 == self.coded.len()
    }

    /// How many symbols of a phrase lie past the end of the message. Only the last phrase can have any.
    fn overhang(&self, index: usize) -> usize {
        self.starts[index + 1].saturating_sub(self.message.len())
    }

    fn first_step(&self) -> Step {
        match Direction::of(&self.received) {
            Direction::Encoding => Step::new(say::encoding_starts(self.message.len())),
            Direction::Decoding => Step::new(say::decoding_starts(self.code.word_length)),
        }
    }

    fn phrase_step(&self, index: usize) -> Step {
        let step = match &self.received {
            None => self.encoding_step(index),
            Some(received) => self.decoding_step(index, received),
        };
        step.routine(!self.is_last(index))
            .point(UNFINISHED, self.overhang(index) > 0)
            .asks(common::ask_phrase(), Value::Name(self.phrase(index)))
    }

    fn encoding_step(&self, index: usize) -> Step {
        let word = self.words.get(index);
        let mut sentence = if self.overhang(index) == 0 {
            say::phrase_is(self.phrase(index), self.coded[index].rank, word)
        } else {
            let rest = self.code.alphabet.spell(&self.message[self.starts[index]..]);
            say::unfinished(rest, self.phrase(index), word, self.message.len())
        };
        if self.is_last(index) {
            let digits = self.words.digits.len();
            let unit = common::digit_unit(self.code.radix, digits);
            sentence = sentence.then(common::all_coded(digits, unit, self.message.len()));
        }
        Step::new(sentence).gives(&[&PHRASES, &WORDS, &BITS], index)
    }

    fn decoding_step(&self, index: usize, received: &[u8]) -> Step {
        let mut sentence = say::word_is(self.words.get(index), self.coded[index].rank, self.phrase(index));
        if self.is_last(index) {
            let unread = received.len() - self.words.digits.len();
            sentence = sentence.then(common::all_decoded(self.message.len(), self.overhang(index), unread));
        }
        Step::new(sentence).gives(&[&DECODED], self.starts[index])
    }

    /// The `done` first phrases beside their words, then what is left.
    fn tape(&self, done: usize) -> Pane {
        let rest = tape::rest_of(&self.code.alphabet, &self.message, self.starts[done]);
        tape::by_phrase(&self.words, &self.received, done, |index| self.phrase(index).into(), rest)
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        Direction::of(&self.received).title()
    }

    fn steps(&self) -> usize {
        self.coded.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.first_step() } else { self.phrase_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let active = if at == 0 { None } else { Some(self.coded[at - 1].rank) };
        vec![views::table(&self.code, active), views::tree(&self.code, active), self.tape(at)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.tape(self.coded.len()).at_rest()]
    }
}
