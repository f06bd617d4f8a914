//! The decoder writes a phrase, then completes the entry that the encoder added a turn ago.

use std::sync::Arc;

use super::learning::{Entries, Learning};
use crate::codec::lzw::method::{self, COMPLETE, KNOWN, NOT_YET_KNOWN, READ, START};
use crate::codec::lzw::results::USED_AT_ONCE;
use crate::codec::lzw::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::shared::{awaiting, lempel_ziv};
use crate::lang::{Text, common, text};
use crate::math::{Digits, Words};
use crate::trace::{Cell, Chapter, Choice, Emphasis, Pane, Rules, Step, Value};

pub(crate) struct Decoding {
    pub(crate) learning: Learning,
    /// `None` if the indices were given as numbers.
    pub(crate) bits: Option<ReceivedBits>,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
}

pub(crate) struct ReceivedBits {
    pub(crate) digits: Arc<Digits>,
    /// Those that were read, cut into codewords.
    pub(crate) words: Words,
}

enum Moment {
    Opening,
    /// A turn's phrase is received.
    Phrase(usize),
    /// A turn completes an entry.
    Entry(usize),
    Closing,
}

impl Decoding {
    /// The first turn adds no entry.
    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            Moment::Opening
        } else if at + 1 == self.steps() {
            Moment::Closing
        } else if at > 2 * self.learning.new_entries() + 1 {
            Moment::Phrase(at - self.learning.new_entries() - 1)
        } else if at > 1 && at % 2 == 1 {
            Moment::Entry(at / 2)
        } else {
            Moment::Phrase(at / 2)
        }
    }

    fn phrase_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let index = learning.index_at(turn);
        let phrase = learning.phrase(turn);
        let is_used_at_once = learning.is_used_at_once(turn);
        let mut step = if is_used_at_once {
            Step::new(say::not_yet(index, learning.phrase(turn - 1), phrase.clone())).applies(&[READ, NOT_YET_KNOWN])
        } else {
            Step::new(say::receives(index, phrase.clone())).applies(&[READ, KNOWN])
        };
        if let Some(bits) = &self.bits {
            step = step.works(learning.working(turn, bits.words.get(turn), Direction::Decoding));
            step = step.asks(say::ask_read(), Value::integer(index));
        }
        // That the alphabet is known is no question.
        if learning.turns[turn].phrase > learning.numbering.newest(0) {
            let options = vec![common::yes(), common::no()];
            let choice = Choice { options, right: usize::from(is_used_at_once), advice: say::known_advice() };
            step = step.chooses(say::ask_known(index), choice);
        }
        lempel_ziv::giving_symbols(step, learning.starts[turn]..learning.starts[turn + 1])
            .routine(!is_used_at_once)
            .point(USED_AT_ONCE, is_used_at_once)
            .asks(say::ask_phrase(index), Value::Name(phrase))
    }

    fn entry_step(&self, turn: usize) -> Step {
        let learning = &self.learning;
        let entry = learning.entry(turn);
        let index = learning.index(entry);
        let sentence =
            say::completes(learning.phrase(turn - 1), learning.last_symbol(entry), index, learning.name(entry));
        let step = learning.noting_if_full(Step::new(sentence), entry).applies(&[COMPLETE]);
        // It ends the turn, so a right message leaves the dictionary complete.
        let step = lempel_ziv::giving_symbols(step, learning.starts[turn]..learning.starts[turn + 1]);
        // An entry that was used at once has just been worked out.
        if learning.is_used_at_once(turn) {
            return step;
        }
        step.asks(say::ask_entry(index), Value::Name(learning.name(entry)))
    }

    fn closing_step(&self) -> Step {
        let spare_symbols = self.learning.starts[self.learning.turns.len()] - self.symbols;
        let spare_digits = self.bits.as_ref().map_or(0, |bits| bits.digits.len() - bits.words.digits.len());
        lempel_ziv::decoder_ending(self.symbols, spare_symbols, spare_digits)
    }

    /// The dictionary before a turn completes its entry, which is the previous phrase and one symbol more.
    fn entries_before(&self, turn: usize, emphasis: Emphasis) -> Entries {
        let learning = &self.learning;
        let Some(previous) = turn.checked_sub(1) else { return Entries::up_to(learning.numbering.newest(0)) };
        let pending = Cell::new(text!(learning.phrase(previous), " ?"), emphasis);
        let pending = learning.numbering.has_room_at(previous).then_some(pending);
        Entries { pending, ..Entries::up_to(learning.numbering.newest(previous)) }
    }

    fn entries_at_phrase(&self, turn: usize) -> Entries {
        // A phrase that is not there yet is made from the one before.
        let copied_turn = if self.learning.is_used_at_once(turn) { turn - 1 } else { turn };
        Entries { marked: Some(self.learning.turns[copied_turn].phrase), ..self.entries_before(turn, Emphasis::Faint) }
    }

    fn tape_pane(&self, done: usize) -> Pane {
        let learning = &self.learning;
        match &self.bits {
            Some(bits) => tape::by_word(&bits.words, &bits.digits, done, |turn| learning.phrase(turn).into()),
            None => tape::by_item(learning.turns.len(), done, |turn| {
                [learning.index_at(turn).into(), learning.phrase(turn).into()]
            }),
        }
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.learning.numbering, self.bits.is_some())
    }

    fn steps(&self) -> usize {
        self.learning.turn_steps() + 2
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Opening => self.learning.opening_step().applies(&[START]),
            Moment::Phrase(turn) => self.phrase_step(turn),
            Moment::Entry(turn) => self.entry_step(turn),
            Moment::Closing => self.closing_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let learning = &self.learning;
        let (entries, done) = match self.moment(at) {
            Moment::Opening => (Entries::up_to(learning.numbering.newest(0)), 0),
            Moment::Phrase(turn) => (self.entries_at_phrase(turn), turn + 1),
            Moment::Entry(turn) => (Entries::ending_with_new(learning.entry(turn)), turn + 1),
            Moment::Closing => (Entries::up_to(learning.dictionary.newest()), learning.turns.len()),
        };
        learning.panes(&entries, self.tape_pane(done))
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let learning = &self.learning;
        match self.moment(at) {
            Moment::Opening => Vec::new(),
            Moment::Phrase(turn) => {
                learning.panes(&self.entries_before(turn, Emphasis::Faint), awaiting::next_output(self.tape_pane(turn)))
            }
            Moment::Entry(turn) => {
                learning.panes(&self.entries_before(turn, Emphasis::Active), self.tape_pane(turn + 1))
            }
            Moment::Closing => self.views(at),
        }
    }
}
