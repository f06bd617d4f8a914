//! A message cut into phrases beside its codewords, as the encoder's and the decoder's chapters both show it.

use std::sync::Arc;

use crate::codec::lz78::format::{IndexWidth, Pair, WordFormat};
use crate::codec::shared::awaiting;
use crate::codec::shared::phrase_tree::PhraseTree;
use crate::codec::shared::phrases::{Dictionary, Id};
use crate::codec::shared::tape::Direction;
use crate::codec::shared::{lempel_ziv, pieces};
use crate::lang::{Text, Working, common, named, text};
use crate::math::{Alphabet, Name, Words};
use crate::trace::{Cell, Emphasis, Pane, Table, Tint};

/// Turn `t`, from 0, deals with phrase `t + 1` and its codeword.
pub(crate) struct Parsing {
    pub(super) alphabet: Arc<Alphabet>,
    format: Option<WordFormat>,
    pub(super) words: Arc<Words>,
    pub(super) pairs: Vec<Pair>,
    /// Where each turn starts in the message, then where the last one ends.
    pub(super) starts: Vec<usize>,
    pub(super) dictionary: Arc<Dictionary>,
    tree: PhraseTree,
}

/// How far a chapter has come.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pub(super) phrases: usize,
    /// The encoder writes none until it has cut every phrase off.
    pub(super) codewords: usize,
    /// The turn that the step speaks of.
    pub(super) active: Option<usize>,
}

impl Progress {
    pub(super) fn at_rest(turns: usize) -> Self {
        Self { phrases: turns, codewords: turns, active: None }
    }

    pub(super) fn after(turn: usize) -> Self {
        Self { phrases: turn + 1, codewords: turn + 1, active: Some(turn) }
    }
}

impl Parsing {
    /// For pairs that are not written in bits, unless `written_as` follows.
    pub(crate) fn new(alphabet: &Arc<Alphabet>, dictionary: Arc<Dictionary>, pairs: Vec<Pair>) -> Self {
        let starts = pieces::starts((0..pairs.len()).map(|turn| dictionary.length(phrase_at(&pairs, turn))));
        let tree = PhraseTree::new(alphabet, &dictionary);
        Self { alphabet: alphabet.clone(), format: None, words: Arc::default(), pairs, starts, dictionary, tree }
    }

    pub(crate) fn written_as(self, format: WordFormat, words: Arc<Words>) -> Self {
        Self { format: Some(format), words, ..self }
    }

    pub(super) fn format(&self) -> WordFormat {
        self.format.expect("only pairs that are written in bits have a format to ask for")
    }

    pub(super) fn turns(&self) -> usize {
        self.pairs.len()
    }

    pub(super) fn name(&self, id: Id) -> Name {
        self.dictionary.name(&self.alphabet, id)
    }

    pub(super) fn phrase(&self, turn: usize) -> Name {
        self.name(phrase_at(&self.pairs, turn))
    }

    /// The width of a codeword's index, then its fields.
    pub(super) fn working(&self, turn: usize, direction: Direction) -> Vec<Working> {
        let Pair { index, symbol } = self.pairs[turn];
        let number = turn + 1;
        let width = self.format().index_bits(number);
        let (index_bits, symbol_bits) = self.words.get(turn).split_at(width);
        let mut lines = Vec::new();
        match self.format().index_width {
            IndexWidth::Growing if number == 1 => {
                lines.push(lempel_ziv::raised_width("w_j", named("i", number), width))
            }
            IndexWidth::Growing | IndexWidth::Minimal => {
                lines.push(lempel_ziv::width("w_j", named("i", number), width))
            }
            IndexWidth::Fixed(_) => {}
        }
        lines.extend(lempel_ziv::field("j", index.into(), index_bits, direction));
        if let Some(symbol) = symbol {
            lines.extend(lempel_ziv::symbol_field(&self.alphabet, symbol, symbol_bits, direction));
        }
        lines
    }

    pub(super) fn table_pane(&self, progress: Progress) -> Pane {
        let focus = progress.active.unwrap_or(progress.phrases);
        self.table_of(progress.phrases, focus, |turn| self.row(turn, progress))
    }

    /// With a row for the phrase of this turn, of which only the number is known.
    pub(super) fn table_before_phrase(&self, turn: usize, codewords: usize) -> Pane {
        let progress = Progress { phrases: turn, codewords, active: None };
        self.table_of(turn + 1, turn, |row| {
            if row < turn { self.row(row, progress) } else { vec![Cell::plain(row + 1), awaiting::unknown()] }
        })
    }

    /// Every phrase, and the codewords before that of this turn.
    pub(super) fn table_before_codeword(&self, turn: usize) -> Pane {
        let progress = Progress { phrases: self.turns(), codewords: turn, active: None };
        self.table_of(self.turns(), turn, |row| {
            let mut cells = self.row(row, progress);
            if row == turn {
                cells.pop();
                cells.push(awaiting::unknown());
            }
            cells
        })
    }

    fn table_of(&self, rows: usize, focus: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
        let mut header = vec![
            Text::formula("i"),
            common::phrase(),
            text!(common::index(), " ", Text::formula("j")),
            text!(common::symbol(), " ", Text::formula("x")),
        ];
        header.extend(self.format.map(|_| common::word()));
        Pane::table(common::dictionary(), Table::around(header, rows, focus, row))
    }

    fn row(&self, turn: usize, progress: Progress) -> Vec<Cell> {
        let pair = self.pairs[turn];
        let symbol = match pair.symbol {
            Some(symbol) => self.alphabet.name(symbol).into(),
            None => Text::Empty,
        };
        let emphasis = Emphasis::active_if(progress.active == Some(turn));
        let mut cells = vec![
            Cell::new(turn + 1, emphasis),
            Cell::new(self.phrase(turn), emphasis),
            Cell::new(pair.index, emphasis).tinted(Tint::Match),
            Cell::new(symbol, emphasis).tinted(Tint::Literal),
        ];
        if self.format.is_some() {
            cells.push(Cell::new(self.codeword(turn, progress), emphasis));
        }
        cells
    }

    /// Nothing, until it has been written.
    pub(super) fn codeword(&self, turn: usize, progress: Progress) -> Text {
        if turn < progress.codewords { self.words.get(turn).into() } else { Text::Empty }
    }

    pub(super) fn tree_pane(&self, progress: Progress) -> Pane {
        let focus = progress.active.map(|turn| phrase_at(&self.pairs, turn));
        self.tree.pane(progress.phrases as Id, focus, Text::from)
    }

    pub(super) fn figures(&self) -> Vec<Pane> {
        let end = Progress::at_rest(self.turns());
        vec![self.table_pane(end), self.tree_pane(end)]
    }
}

/// The phrase that a turn cuts off: a new one, or a known one if no symbol is left to add.
fn phrase_at(pairs: &[Pair], turn: usize) -> Id {
    match pairs[turn].symbol {
        Some(_) => turn as Id + 1,
        None => pairs[turn].index,
    }
}
