//! The encoder sends a phrase, then adds it with the symbol after it.

use std::sync::Arc;

use super::learning::{Learning, Moment};
use crate::codec::lzw::method::{self, ADD, LONGEST, SEND, START};
use crate::codec::lzw::results::{INDICES, USED_AT_ONCE};
use crate::codec::lzw::words as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::Words;
use crate::problem::Message;
use crate::problem::common::{BITS, PHRASES, WORDS};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Encoding {
    pub(crate) learning: Learning,
    pub(crate) message: Message,
    pub(crate) words: Arc<Words>,
}

impl Encoding {
    /// The last turn adds no entry.
    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            Moment::Opening
        } else if at + 1 == self.steps() {
            Moment::Closing
        } else if at % 2 == 1 {
            Moment::Phrase(at / 2)
        } else {
            Moment::Entry(at / 2 - 1)
        }
    }

    fn phrase_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let index = learning.index(learning.turns[turn].phrase);
        let is_last = turn + 1 == learning.turns.len();
        let is_used_at_once = learning.is_used_at_once(turn);
        let sentence = if is_last {
            say::sends_last(learning.phrase(turn), index)
        } else {
            say::sends(learning.phrase(turn), index)
        };
        Step::new(sentence)
            .then_if(is_used_at_once, say::just_added)
            .applies(&[LONGEST, SEND])
            .works(learning.working(turn, self.words.get(turn), Direction::Encoding))
            .routine(!is_last && !is_used_at_once)
            .point(USED_AT_ONCE, is_used_at_once)
            .gives(&[&PHRASES, &INDICES, &WORDS, &BITS], turn)
            .asks(common::ask_phrase(), Value::Name(learning.phrase(turn)))
    }

    fn entry_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let entry = learning.entry(turn);
        Step::new(say::adds(learning.last_symbol(entry), learning.name(entry), learning.index(entry)))
            .applies(&[ADD])
            .routine(true)
            .asks(say::ask_entry(learning.index(entry)), Value::Name(learning.name(entry)))
    }

    fn tape_pane(&self, done: usize) -> Pane {
        let learning = &self.learning;
        let rest = tape::rest_of(&learning.alphabet, &self.message, learning.starts[done]);
        let piece = |turn: usize| [learning.phrase(turn).into(), learning.index(learning.turns[turn].phrase).into()];
        tape::by_piece(done, piece, rest)
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.learning.numbering.first_index)
    }

    fn steps(&self) -> usize {
        self.learning.steps()
    }

    fn step(&self, at: usize) -> Step {
        let learning = &self.learning;
        match self.moment(at) {
            Moment::Opening => learning.opening_step().applies(&[START]),
            Moment::Phrase(turn) => self.phrase_step(turn),
            Moment::Entry(turn) => self.entry_step(turn),
            Moment::Closing => {
                lempel_ziv::encoder_ending(&learning.alphabet, self.words.digits.len(), self.message.len())
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let learning = &self.learning;
        let moment = self.moment(at);
        let mut panes = match moment {
            Moment::Opening => learning.panes(learning.numbering.newest(0), None),
            Moment::Phrase(turn) => learning.panes(learning.numbering.newest(turn), Some(learning.turns[turn].phrase)),
            Moment::Entry(turn) => learning.panes(learning.entry(turn), Some(learning.entry(turn))),
            Moment::Closing => learning.last_panes(),
        };
        panes.push(self.tape_pane(learning.turns_done(&moment)));
        panes
    }
}
