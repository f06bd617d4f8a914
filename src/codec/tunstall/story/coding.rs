//! One step for each phrase that is cut from a message, or read from a codeword, and one for the whole.

use std::sync::Arc;

use super::{views, working};
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::tunstall::algorithm::Coded;
use crate::codec::tunstall::method::{self, GROUP, LOOK_UP, PAD, SEND, TRIM, WALK};
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::PHRASES;
use crate::codec::tunstall::words as say;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Digits, Name, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, SIZE, UNFINISHED, WORDS};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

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

    /// How many symbols of the `done` first phrases lie past the end of the message. Only the last phrase has any.
    fn padding(&self, done: usize) -> usize {
        self.starts[done].saturating_sub(self.message.len())
    }

    fn first_step(&self) -> Step {
        let PhraseCode { word_length, radix, .. } = self.code;
        match Direction::of(&self.received) {
            Direction::Encoding => Step::new(say::encoding_starts(self.message.len())).applies(&[WALK]),
            Direction::Decoding => {
                Step::new(say::decoding_starts(word_length, common::digit_unit(radix, word_length))).applies(&[GROUP])
            }
        }
    }

    fn phrase_step(&self, index: usize) -> Step {
        let phrase = self.phrase(index);
        let is_padded = self.padding(index + 1) > 0;
        let step = match Direction::of(&self.received) {
            Direction::Encoding if is_padded => self.padded_step(index, phrase.clone()),
            Direction::Encoding => self.encoding_step(index, phrase.clone()),
            Direction::Decoding => self.decoding_step(index, phrase.clone()),
        };
        step.routine(!is_padded).point(UNFINISHED, is_padded).asks(say::ask_phrase(), Value::Name(phrase))
    }

    fn encoding_step(&self, index: usize, phrase: Name) -> Step {
        self.sending(index, say::phrase_is(phrase, self.words.get(index))).applies(&[WALK])
    }

    fn padded_step(&self, index: usize, phrase: Name) -> Step {
        let rest = self.code.alphabet.spell(&self.message[self.starts[index]..]);
        self.sending(index, say::unfinished(rest, phrase, self.words.get(index))).applies(&[WALK, PAD])
    }

    fn sending(&self, index: usize, sentence: Text) -> Step {
        Step::new(sentence)
            .applies(&[SEND])
            .works(working::index_to_word(&self.code, self.coded[index].rank))
            .gives(&[&PHRASES, &WORDS, &BITS], index)
    }

    fn decoding_step(&self, index: usize, phrase: Name) -> Step {
        let mut step = Step::new(say::word_is(self.words.get(index), phrase))
            .applies(&[GROUP, LOOK_UP])
            .works([working::word_to_index(&self.code, self.coded[index].rank)]);
        for position in self.starts[index]..self.starts[index + 1].min(self.message.len()) {
            step = step.gives(&[&DECODED], position);
        }
        step
    }

    fn last_encoding_step(&self) -> Step {
        let phrases = self.coded.len();
        let digits = self.words.digits.len();
        let total = Working::new(Text::Empty, Expr::from(phrases) * named("L", self.code.word_length), digits);
        Step::new(say::all_cut(self.message.len(), phrases))
            .then_if(self.padding(phrases) > 0, say::needs_length)
            .applies(&[SEND])
            .works([total.then(common::digit_unit(self.code.radix, digits))])
            .gives(&[&SIZE], 0)
    }

    fn last_decoding_step(&self, received: &[u8]) -> Step {
        let symbols = self.message.len();
        let written = self.starts[self.coded.len()];
        let step = match self.padding(self.coded.len()) {
            0 => Step::new(common::decoded_count(symbols)),
            padding => {
                let excess = Working::new(say::padding(), Expr::from(written) - symbols, padding);
                Step::new(say::padded(written, symbols)).works([excess.then(say::symbol_unit(padding))])
            }
        };
        let unread = received.len() - self.words.digits.len();
        step.then_if(unread > 0, || common::digits_unread(unread)).applies(&[TRIM])
    }

    /// The `done` first phrases beside their words, then what is left.
    fn tape(&self, done: usize) -> Pane {
        let rest = tape::rest_of(&self.code.alphabet, &self.message, self.starts[done]);
        tape::by_phrase(&self.words, &self.received, done, |index| self.phrase(index).into(), rest)
            .holding(&[BITS.name])
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        Direction::of(&self.received).title()
    }

    fn rules(&self) -> Rules {
        method::coding(Direction::of(&self.received), self.code.allows_any_words)
    }

    fn steps(&self) -> usize {
        self.coded.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return self.first_step();
        }
        if at <= self.coded.len() {
            return self.phrase_step(at - 1);
        }
        match &self.received {
            None => self.last_encoding_step(),
            Some(received) => self.last_decoding_step(received),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let phrases = self.coded.len();
        let active = if (1..=phrases).contains(&at) { Some(self.coded[at - 1].rank) } else { None };
        vec![views::table(&self.code, active), views::tree(&self.code, active), self.tape(at.min(phrases))]
    }

    /// The last phrase is no longer marked, and the next is in sight without being so.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(done) = at.checked_sub(1) else { return Vec::new() };
        let next = self.coded.get(done).map(|coded| coded.rank);
        let table = views::table(&self.code, next).at_rest();
        let tree = views::tree(&self.code, next).at_rest();
        vec![table, tree, self.tape(done)]
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.tape(self.coded.len()).at_rest()]
    }
}
