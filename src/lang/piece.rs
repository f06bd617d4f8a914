//! A text in one language: as pieces for a format that typesets, and as runs for a line of characters.

use super::{Atom, on_one_line};
use crate::math::Charset;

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Emphasis,
    Strong,
    /// It starts a line, and holds only items.
    List {
        is_numbered: bool,
    },
    /// With its number, if it has one.
    Item(Option<u64>),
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

pub(super) fn flattened(pieces: Vec<Piece>, charset: Charset) -> Vec<Run> {
    let indent = |levels: usize| NO_BREAK.to_string().repeat(2 * levels);
    let mut runs = Vec::new();
    let mut open_lists = 0;
    let mut open_stresses = 0;
    let mut is_first_item = false;
    for piece in pieces {
        match piece {
            Piece::Words(words) => runs.push(Run::Words(words)),
            Piece::Code(code) => runs.push(Run::Code(code)),
            Piece::Fraction(above, below) => runs.push(Run::Words(format!("{above}/{below}"))),
            Piece::Formula(atoms) => runs.extend(on_one_line(&atoms, charset)),
            Piece::Displayed(atoms) => {
                runs.push(Run::Words(indent(open_lists + 2)));
                runs.extend(on_one_line(&atoms, charset));
            }
            Piece::Start(Mark::List { .. }) => {
                open_lists += 1;
                is_first_item = true;
            }
            Piece::End(Mark::List { .. }) => open_lists -= 1,
            Piece::Start(Mark::Item(number)) => {
                let line_break = if std::mem::take(&mut is_first_item) { "" } else { "\n" };
                let label = number.map_or("•".to_owned(), |number| format!("{number}."));
                runs.push(Run::Words(format!("{line_break}{}{label}{NO_BREAK}", indent(open_lists))));
            }
            Piece::End(Mark::Item(_)) => {}
            Piece::Start(Mark::Emphasis | Mark::Strong) => {
                open_stresses += 1;
                runs.push(Run::Stress(true));
            }
            Piece::End(Mark::Emphasis | Mark::Strong) => {
                open_stresses -= 1;
                runs.push(Run::Stress(open_stresses > 0));
            }
        }
    }
    runs
}
