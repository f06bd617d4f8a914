//! The dictionary as it grows, which the encoder's and the decoder's chapters both show.

use std::sync::Arc;

use crate::codec::lzw::algorithm::Turn;
use crate::codec::lzw::numbering::Numbering;
use crate::codec::lzw::words as say;
use crate::codec::shared::phrase_tree::PhraseTree;
use crate::codec::shared::phrases::{Dictionary, EMPTY, Id};
use crate::codec::shared::tape::Direction;
use crate::codec::shared::{lempel_ziv, pieces};
use crate::lang::{Text, Working, common, named};
use crate::math::{Alphabet, Name};
use crate::trace::{Cell, Emphasis, Pane, Step, Table};

pub(crate) struct Learning {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) numbering: Numbering,
    pub(super) turns: Vec<Turn>,
    /// Where each turn starts in the message, then where the last one ends.
    pub(super) starts: Vec<usize>,
    dictionary: Arc<Dictionary>,
    tree: PhraseTree,
}

pub(super) enum Moment {
    Opening,
    /// A turn's phrase is sent or received.
    Phrase(usize),
    /// A turn adds its entry.
    Entry(usize),
    Closing,
}

impl Learning {
    pub(crate) fn new(
        alphabet: &Arc<Alphabet>,
        numbering: Numbering,
        dictionary: Arc<Dictionary>,
        turns: Vec<Turn>,
    ) -> Self {
        let starts = pieces::starts(turns.iter().map(|turn| dictionary.length(turn.phrase)));
        let tree = PhraseTree::new(alphabet, &dictionary);
        Self { alphabet: alphabet.clone(), numbering, turns, starts, dictionary, tree }
    }

    /// With the opening and the closing one. On either side, one turn adds no entry.
    pub(super) fn steps(&self) -> usize {
        let entries = self.turns.len().saturating_sub(1);
        self.turns.len() + entries + 2
    }

    pub(super) fn name(&self, id: Id) -> Name {
        self.dictionary.name(&self.alphabet, id)
    }

    pub(super) fn index(&self, id: Id) -> u64 {
        self.numbering.index(id)
    }

    pub(super) fn phrase(&self, turn: usize) -> Name {
        self.name(self.turns[turn].phrase)
    }

    pub(super) fn entry(&self, turn: usize) -> Id {
        self.turns[turn].added.expect("only a turn that adds an entry has a step for it")
    }

    pub(super) fn last_symbol(&self, entry: Id) -> Name {
        self.alphabet.name(self.dictionary.get(entry).last)
    }

    /// Whether a turn's phrase is the entry that the encoder added at the turn before.
    pub(super) fn is_used_at_once(&self, turn: usize) -> bool {
        turn > 0 && self.turns[turn].phrase == self.numbering.newest(turn)
    }

    pub(super) fn opening_step(&self) -> Step {
        Step::new(say::start(self.numbering.first_index, self.numbering.last_index(0)))
    }

    /// The width of a turn's index, then its bits.
    pub(super) fn working(&self, turn: usize, word: &[u8], direction: Direction) -> Vec<Working> {
        let largest = self.numbering.last_index(turn);
        let indices = named("m", largest) + 1u8;
        let width = match largest {
            0 => lempel_ziv::raised_width("w_j", indices, word.len()),
            _ => lempel_ziv::width("w_j", indices, word.len()),
        };
        let mut lines = vec![width];
        lines.extend(lempel_ziv::field("j", self.index(self.turns[turn].phrase), word, direction));
        lines
    }

    /// The table and the tree of the entries up to `newest`, with the `focus` marked.
    pub(super) fn panes(&self, newest: Id, focus: Option<Id>) -> Vec<Pane> {
        let around = focus.unwrap_or(newest) as usize;
        let table = Table::around(vec![common::index(), common::phrase()], newest as usize, around, |row| {
            let entry = row as Id + 1;
            Cell::row([self.index(entry).into(), self.name(entry).into()], Emphasis::active_if(focus == Some(entry)))
        });
        vec![Pane::table(common::dictionary(), table), self.tree.pane(newest, focus, |id| self.label(id))]
    }

    /// Those of the whole dictionary.
    pub(super) fn last_panes(&self) -> Vec<Pane> {
        self.panes(self.dictionary.newest(), None)
    }

    /// The root is no entry, and has no index.
    fn label(&self, id: Id) -> Text {
        if id == EMPTY { "•".into() } else { self.index(id).into() }
    }

    /// How many turns have dealt with their phrase.
    pub(super) fn turns_done(&self, moment: &Moment) -> usize {
        match moment {
            Moment::Opening => 0,
            Moment::Phrase(turn) | Moment::Entry(turn) => turn + 1,
            Moment::Closing => self.turns.len(),
        }
    }
}
