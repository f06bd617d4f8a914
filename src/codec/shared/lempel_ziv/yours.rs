//! A student's own tokens, phrases or indices, each beside the stretch of the message that it has to stand for.

use super::words as say;
use crate::lang::{Text, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Table, Tint, Value};

/// A longer message, list or piece is no hand work, and is not drawn.
pub(crate) const LONGEST: usize = 1000;
/// How many symbols a cell shows.
const SHOWN: usize = 12;

/// One item of their answer.
pub(crate) struct Piece {
    pub(crate) cells: Vec<Text>,
    /// How many symbols it stands for. `None` if it stands for nothing.
    pub(crate) length: Option<usize>,
}

/// `None` if there is nothing to draw, or too much.
pub(crate) fn items(answer: &Value, message: &[Symbol]) -> Option<Vec<Value>> {
    let items = answer.items()?;
    let is_drawn = (1..=LONGEST).contains(&items.len()) && message.len() <= LONGEST;
    is_drawn.then(|| items.iter().collect())
}

/// The first symbols of a piece, or `?` if there is no such piece.
pub(crate) fn spelt(alphabet: &Alphabet, symbols: Option<&[Symbol]>) -> Text {
    match symbols {
        None => "?".into(),
        Some(symbols) if symbols.len() <= SHOWN => alphabet.spell(symbols).into(),
        Some(symbols) => text!(alphabet.spell(&symbols[..SHOWN]), "…"),
    }
}

/// The symbols of a phrase in an answer. `None` if it is empty, too long, or not over the alphabet.
pub(crate) fn phrase(alphabet: &Alphabet, item: &Value) -> Option<Vec<Symbol>> {
    let symbols = alphabet.read_typed(&item.as_name()?.text).ok()?;
    (1..=LONGEST).contains(&symbols.len()).then_some(symbols)
}

/// Their table, to which the message is added as a last column.
pub(crate) struct Parse {
    pub(crate) title: Text,
    pub(crate) header: Vec<Text>,
    pub(crate) pieces: Vec<Piece>,
}

impl Parse {
    /// What they have yet to code is in a last row, which is marked if no piece is `wrong`.
    pub(crate) fn beside(mut self, alphabet: &Alphabet, message: &[Symbol], wrong: Option<usize>) -> Pane {
        let focus = wrong.unwrap_or(self.pieces.len());
        let mut rows = Vec::new();
        let mut rest = message;
        for (turn, piece) in self.pieces.into_iter().enumerate() {
            let emphasis = Emphasis::active_if(turn == focus);
            let mut row: Vec<Cell> =
                piece.cells.into_iter().map(|text| Cell::new(text, emphasis).tinted(Tint::Yours)).collect();
            let (covered, after) = rest.split_at(piece.length.unwrap_or(0).min(rest.len()));
            let covered = if covered.is_empty() { Text::Empty } else { spelt(alphabet, Some(covered)) };
            row.push(Cell::new(covered, emphasis));
            rows.push(row);
            rest = after;
        }
        if !rest.is_empty() {
            let emphasis = if focus >= rows.len() { Emphasis::Active } else { Emphasis::Faint };
            let mut row = vec![Cell::default(); self.header.len()];
            row.push(Cell::new(spelt(alphabet, Some(rest)), emphasis));
            rows.push(row);
        }
        self.header.push(say::message_column());
        Pane::table(self.title, Table::around(self.header, rows.len(), focus, |row| rows[row].clone()))
    }
}
