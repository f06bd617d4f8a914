//! One step for each index, with the dictionary as it grows.

use std::sync::Arc;

use super::algorithm::Turn;
use super::numbering::Numbering;
use super::results::{INDICES, USED_AT_ONCE};
use super::words as say;
use crate::codec::shared::phrase_tree::PhraseTree;
use crate::codec::shared::phrases::{Dictionary, EMPTY, Id};
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Alphabet, Name, Symbol, Words};
use crate::problem::Message;
use crate::problem::common::{BITS, DECODED, PHRASES, WORDS};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// Whose work is told.
pub(super) enum Side {
    Encoder { message: Message, words: Arc<Words> },
    Decoder,
}

pub(super) struct Learning {
    alphabet: Arc<Alphabet>,
    numbering: Numbering,
    dictionary: Arc<Dictionary>,
    turns: Vec<Turn>,
    side: Side,
    /// Where each turn starts in the message, then where the last one ends.
    starts: Vec<usize>,
    tree: PhraseTree,
}

impl Learning {
    pub(super) fn new(
        alphabet: &Arc<Alphabet>,
        numbering: Numbering,
        dictionary: Arc<Dictionary>,
        turns: Vec<Turn>,
        side: Side,
    ) -> Self {
        let starts = pieces::starts(turns.iter().map(|turn| dictionary.length(turn.phrase)));
        let tree = PhraseTree::new(alphabet, &dictionary);
        Self { alphabet: alphabet.clone(), numbering, dictionary, turns, side, starts, tree }
    }

    fn name(&self, id: Id) -> Name {
        self.dictionary.name(&self.alphabet, id)
    }

    fn index(&self, id: Id) -> u64 {
        self.numbering.index(id)
    }

    fn is_last(&self, turn: usize) -> bool {
        turn + 1 == self.turns.len()
    }

    /// Whether a turn's phrase is the entry that the encoder added at the turn before.
    fn is_used_at_once(&self, turn: usize) -> bool {
        turn > 0 && self.turns[turn].phrase == self.numbering.newest(turn)
    }

    fn turn_step(&self, turn: usize) -> Step {
        let step = match &self.side {
            Side::Encoder { message, words } => {
                Step::new(self.sending(turn, message, words)).gives(&[&PHRASES, &INDICES, &WORDS, &BITS], turn)
            }
            Side::Decoder => Step::new(self.receiving(turn)).gives(&[&DECODED], self.starts[turn]),
        };
        let is_used_at_once = self.is_used_at_once(turn);
        let phrase = self.name(self.turns[turn].phrase);
        step.routine(!self.is_last(turn) && !is_used_at_once)
            .point(USED_AT_ONCE, is_used_at_once)
            .asks(common::ask_phrase(), Value::Name(phrase))
    }

    fn sending(&self, turn: usize, message: &[Symbol], words: &Words) -> Text {
        let Turn { phrase, added } = self.turns[turn];
        let sends = say::sends(self.name(phrase), self.index(phrase), words.get(turn));
        let adds = added.map(|entry| say::adds(self.name(entry), self.index(entry)));
        sends.then(adds).then_if(self.is_last(turn), || common::all_bits(words.digits.len(), message.len()))
    }

    fn receiving(&self, turn: usize) -> Text {
        let Turn { phrase, added } = self.turns[turn];
        if self.is_used_at_once(turn) {
            let previous = self.turns[turn - 1].phrase;
            return say::not_yet(self.index(phrase), self.name(previous), self.name(phrase));
        }
        let receives = say::receives(self.index(phrase), self.name(phrase));
        let completes = added.map(|entry| say::completes(self.index(entry), self.name(entry)));
        receives.then(completes)
    }

    /// The newest entry once `done` turns are over.
    fn newest_after(&self, done: usize) -> Id {
        let last_added = self.turns[..done].iter().rev().find_map(|turn| turn.added);
        last_added.unwrap_or(self.numbering.newest(0))
    }

    fn table_pane(&self, done: usize) -> Pane {
        let entries = self.newest_after(done) as usize;
        let just_added = self.turns[..done].last().and_then(|turn| turn.added);
        let table = Table::around(vec![common::index(), common::phrase()], entries, entries, |row| {
            let entry = row as Id + 1;
            let emphasis = Emphasis::active_if(just_added == Some(entry));
            Cell::row([self.index(entry).into(), self.name(entry).into()], emphasis)
        });
        Pane::table(common::dictionary(), table)
    }

    fn tree_pane(&self, done: usize) -> Pane {
        let focus = self.turns[..done].last().map(|turn| turn.phrase);
        self.tree.pane(self.newest_after(done), focus, |id| self.label(id))
    }

    /// The root is no entry, and has no index.
    fn label(&self, id: Id) -> Text {
        if id == EMPTY { "•".into() } else { self.index(id).into() }
    }

    fn tape_pane(&self, done: usize) -> Pane {
        match &self.side {
            Side::Encoder { message, .. } => {
                let rest = tape::rest_of(&self.alphabet, message, self.starts[done]);
                tape::by_piece(done, |turn| self.input_and_output(turn), rest)
            }
            Side::Decoder => tape::by_item(self.turns.len(), done, |turn| self.input_and_output(turn)),
        }
    }

    fn input_and_output(&self, turn: usize) -> [Text; 2] {
        let phrase = self.turns[turn].phrase;
        let name = Text::from(self.name(phrase));
        let index = Text::from(self.index(phrase));
        match self.side {
            Side::Encoder { .. } => [name, index],
            Side::Decoder => [index, name],
        }
    }
}

impl Chapter for Learning {
    fn title(&self) -> Text {
        match self.side {
            Side::Encoder { .. } => Direction::Encoding.title(),
            Side::Decoder => Direction::Decoding.title(),
        }
    }

    fn steps(&self) -> usize {
        self.turns.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            return Step::new(say::start(self.numbering.first_index, self.numbering.last_index(0)));
        }
        self.turn_step(at - 1)
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table_pane(at), self.tree_pane(at), self.tape_pane(at)]
    }
}
