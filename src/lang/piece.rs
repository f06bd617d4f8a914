//! A text in one language: as pieces for a format that typesets, and as runs for a line of characters.

use super::atom::Atom;
use super::tree::Mark;

/// A run of text with one meaning. None holds a control character other than a line break in `Words`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Piece {
    Words(String),
    Code(String),
    Fraction(String, String),
    Formula(Vec<Atom>),
    /// A formula on a line of its own. The line breaks are in the words around it.
    Displayed(Vec<Atom>),
    Start(Mark),
    End(Mark),
}

/// A piece that needs no typesetting.
pub(crate) enum Run {
    Words(String),
    Code(String),
    /// Whether the runs after it are emphasised.
    Stress(bool),
}

/// The space that French sets before high punctuation, and that a line never breaks at.
pub(crate) const NO_BREAK: char = '\u{a0}';
