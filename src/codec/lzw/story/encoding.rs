//! The encoder sends a phrase, then adds it with the symbol after it.

use std::sync::Arc;

use super::learning::{Entries, Learning};
use crate::codec::lzw::method::{self, ADD, LONGEST, SEND, START};
use crate::codec::lzw::results::{INDICES, USED_AT_ONCE};
use crate::codec::lzw::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::shared::{awaiting, lempel_ziv};
use crate::lang::Text;
use crate::problem::Message;
use crate::problem::common::PHRASES;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Encoding {
    pub(crate) learning: Arc<Learning>,
    pub(crate) message: Message,
}

enum Moment {
    Opening,
    /// A turn's phrase is sent.
    Phrase(usize),
    /// A turn adds its entry, unless it is the last or the dictionary is full.
    Entry(usize),
}

impl Encoding {
    fn moment(&self, at: usize) -> Moment {
        let entries = self.learning.new_entries();
        if at == 0 {
            Moment::Opening
        } else if at > 2 * entries {
            Moment::Phrase(at - entries - 1)
        } else if at % 2 == 1 {
            Moment::Phrase(at / 2)
        } else {
            Moment::Entry(at / 2 - 1)
        }
    }

    fn phrase_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let index = learning.index_at(turn);
        let is_last = turn + 1 == learning.turns.len();
        let is_used_at_once = learning.is_used_at_once(turn);
        let sentence = if is_last {
            say::sends_last(learning.phrase(turn), index)
        } else {
            say::sends(learning.phrase(turn), index)
        };
        let step = Step::new(sentence)
            .then_if(is_used_at_once, say::just_added)
            .applies(&[LONGEST, SEND])
            .routine(!is_last && !is_used_at_once)
            .point(USED_AT_ONCE, is_used_at_once)
            .gives(&[&PHRASES, &INDICES], turn);
        let newest = learning.numbering.newest(turn);
        lempel_ziv::choosing_phrase(step, &learning.alphabet, &learning.dictionary, newest, learning.turns[turn].phrase)
            .asks(say::ask_index(), Value::integer(index))
    }

    fn entry_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let entry = learning.entry(turn);
        let step = Step::new(say::adds(learning.last_symbol(entry), learning.name(entry), learning.index(entry)));
        learning
            .noting_if_full(step, entry)
            .applies(&[ADD])
            .asks(say::ask_entry(learning.index(entry)), Value::Name(learning.name(entry)))
    }

    fn tape_pane(&self, done: usize) -> Pane {
        let learning = &self.learning;
        let rest = tape::rest_of(&learning.alphabet, &self.message, learning.starts[done]);
        tape::by_piece(done, |turn| [learning.phrase(turn).into(), learning.index_at(turn).into()], rest)
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.learning.numbering)
    }

    fn steps(&self) -> usize {
        self.learning.turn_steps() + 1
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Opening => self.learning.opening_step().applies(&[START]),
            Moment::Phrase(turn) => self.phrase_step(turn),
            Moment::Entry(turn) => self.entry_step(turn),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let learning = &self.learning;
        let known_at = |turn: usize| Entries::up_to(learning.numbering.newest(turn));
        match self.moment(at) {
            Moment::Opening => learning.panes(&known_at(0), self.tape_pane(0)),
            Moment::Phrase(turn) => {
                let entries = Entries { marked: Some(learning.turns[turn].phrase), ..known_at(turn) };
                learning.panes(&entries, self.tape_pane(turn + 1))
            }
            Moment::Entry(turn) => {
                learning.panes(&Entries::ending_with_new(learning.entry(turn)), self.tape_pane(turn + 1))
            }
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let learning = &self.learning;
        let known_at = |turn: usize| Entries::up_to(learning.numbering.newest(turn));
        match self.moment(at) {
            Moment::Opening => Vec::new(),
            Moment::Phrase(turn) => learning.panes(&known_at(turn), awaiting::next_output(self.tape_pane(turn))),
            Moment::Entry(turn) => {
                let entries = Entries { pending: Some(awaiting::unknown()), ..known_at(turn) };
                learning.panes(&entries, self.tape_pane(turn + 1))
            }
        }
    }
}
