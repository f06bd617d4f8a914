//! The dictionary as it grows, which the encoder's and the decoder's chapters both show.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::codec::lzw::algorithm::Turn;
use crate::codec::lzw::numbering::Numbering;
use crate::codec::lzw::words as say;
use crate::codec::shared::phrase_tree::PhraseTree;
use crate::codec::shared::phrases::{Dictionary, EMPTY, Id};
use crate::codec::shared::tape::Direction;
use crate::codec::shared::{lempel_ziv, pieces};
use crate::lang::{Text, Working, common, named, text};
use crate::math::{Alphabet, Name, first_where};
use crate::trace::{Cell, Emphasis, Pane, Step, Table};

/// The largest alphabet that the table lists whole.
const MOST_LETTERS: usize = 32;

pub(crate) struct Learning {
    pub(super) alphabet: Arc<Alphabet>,
    pub(super) numbering: Numbering,
    pub(super) turns: Vec<Turn>,
    /// Where each turn starts in the message, then where the last one ends.
    pub(super) starts: Vec<usize>,
    pub(super) dictionary: Arc<Dictionary>,
    /// The entries of one symbol that the table lists.
    letters: Vec<Id>,
    tree: PhraseTree,
}

/// What a step shows of the dictionary.
pub(super) struct Entries {
    /// The last that is complete.
    pub(super) newest: Id,
    pub(super) marked: Option<Id>,
    /// What is known of the one after it, while that is being made.
    pub(super) pending: Option<Cell>,
}

impl Entries {
    pub(super) fn up_to(newest: Id) -> Self {
        Self { newest, marked: None, pending: None }
    }

    pub(super) fn ending_with_new(entry: Id) -> Self {
        Self { marked: Some(entry), ..Self::up_to(entry) }
    }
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
        let letters = letters_listed(alphabet, &turns);
        Self { alphabet: alphabet.clone(), numbering, turns, starts, dictionary, letters, tree }
    }

    /// A step for each phrase, and one for each entry.
    pub(super) fn turn_steps(&self) -> usize {
        self.turns.len() + self.new_entries()
    }

    pub(super) fn new_entries(&self) -> usize {
        self.dictionary.newest() as usize - self.alphabet.len()
    }

    /// Says so, if this entry takes the last index.
    pub(super) fn noting_if_full(&self, step: Step, entry: Id) -> Step {
        let is_full = entry == self.numbering.capacity();
        step.then_if(is_full, say::is_full).routine(!is_full)
    }

    pub(super) fn name(&self, id: Id) -> Name {
        self.dictionary.name(&self.alphabet, id)
    }

    pub(super) fn index(&self, id: Id) -> u64 {
        self.numbering.index(id)
    }

    /// The index that is sent at a turn.
    pub(super) fn index_at(&self, turn: usize) -> u64 {
        self.index(self.turns[turn].phrase)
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
        turn > 0 && self.numbering.has_room_at(turn - 1) && self.turns[turn].phrase == self.numbering.newest(turn)
    }

    pub(super) fn opening_step(&self) -> Step {
        let reserved = self.numbering.reserved_indices();
        Step::new(say::start(self.numbering.first_index, reserved.start - 1))
            .then_if(!reserved.is_empty(), || say::entries_start(reserved.end))
    }

    /// The width of a turn's index, then its bits.
    pub(super) fn working(&self, turn: usize, word: &[u8], direction: Direction) -> Vec<Working> {
        let largest = self.numbering.last_index(turn);
        let indices = named("m", largest) + 1u8;
        let width = match largest {
            0 => lempel_ziv::raised_width("w_j", indices, word.len()),
            _ => lempel_ziv::width("w_j", indices, word.len()),
        };
        let mut lines = if self.numbering.fixed_width.is_some() { Vec::new() } else { vec![width] };
        lines.extend(lempel_ziv::field("j", self.index_at(turn), word, direction));
        lines
    }

    /// The table, the `tape` of the chapter, and the tree.
    pub(super) fn panes(&self, entries: &Entries, tape: Pane) -> Vec<Pane> {
        vec![self.table_pane(entries), tape, self.tree.pane(entries.newest, entries.marked, |id| self.label(id))]
    }

    fn table_pane(&self, entries: &Entries) -> Pane {
        let first_learnt = self.numbering.newest(0) + 1;
        let entry_in = |row: usize| match self.letters.get(row) {
            Some(&letter) => letter,
            None => first_learnt + (row - self.letters.len()) as Id,
        };
        let complete = self.letters.len() + (entries.newest + 1 - first_learnt) as usize;
        let rows = complete + usize::from(entries.pending.is_some());
        let focus = entries.marked.map_or(rows, |marked| first_where(0..complete, |row| entry_in(row) >= marked));
        let mut table = Table::around(vec![common::index(), common::phrase()], rows, focus, |row| {
            let entry = entry_in(row);
            match &entries.pending {
                Some(pending) if row == complete => {
                    vec![Cell::new(self.index(entry), pending.emphasis), pending.clone()]
                }
                _ => {
                    let emphasis = Emphasis::active_if(entries.marked == Some(entry));
                    Cell::row([self.index(entry).into(), self.name(entry).into()], emphasis)
                }
            }
        });
        // A table that is cut short has rows that stand for others.
        if table.rows.len() == rows {
            table.rows.splice(self.letters.len()..self.letters.len(), self.reserved_row());
        }
        Pane::table(common::dictionary(), table)
    }

    fn reserved_row(&self) -> Option<Vec<Cell>> {
        let reserved = self.numbering.reserved_indices();
        let indices = match self.numbering.reserved {
            0 => return None,
            1 => reserved.start.into(),
            _ => text!(reserved.start, "–", reserved.end - 1),
        };
        Some(Cell::row([indices, say::reserved(self.numbering.reserved)], Emphasis::Faint))
    }

    /// The root is no entry, and has no index.
    fn label(&self, id: Id) -> Text {
        if id == EMPTY { "•".into() } else { self.index(id).into() }
    }
}

/// Of a large alphabet, only the symbols that are used: among the others, they could not be found.
fn letters_listed(alphabet: &Alphabet, turns: &[Turn]) -> Vec<Id> {
    let last_letter = alphabet.len() as Id;
    if alphabet.len() <= MOST_LETTERS {
        return (1..=last_letter).collect();
    }
    let used: BTreeSet<Id> = turns.iter().map(|turn| turn.phrase).filter(|&id| id <= last_letter).collect();
    used.into_iter().collect()
}
