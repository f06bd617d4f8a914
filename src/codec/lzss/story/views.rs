//! The window and the table of tokens, as the encoder's and the decoder's chapters both show them.

use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::token::Token;
use crate::codec::lzss::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::sliding::window::{Showing, Window};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::Text;
use crate::trace::{Cell, Emphasis, Pane, Table, Tint};

/// After `done` tokens, the window stands where the last of them was found.
pub(super) fn after(parse: &Parse, done: usize, direction: Direction) -> Vec<Pane> {
    let showing = match parse.tokens[..done].last() {
        Some(&token) => Showing::Token { found: token.found(), has_symbol: matches!(token, Token::Literal(_)) },
        None => Showing::Nothing,
    };
    // The decoder has all its tokens from the start.
    let rows = direction.pick(done, parse.tokens.len());
    vec![
        window(parse, done, done.saturating_sub(1), showing, direction),
        table(rows, done, |turn| row(parse, turn, turn < done, Emphasis::progress(turn, done))),
    ]
}

/// The window has slid to where the token of this turn starts.
pub(super) fn before(parse: &Parse, turn: usize, direction: Direction) -> Vec<Pane> {
    let rows = direction.pick(turn + 1, parse.tokens.len());
    let table = table(rows, turn, |other| {
        if other < turn {
            row(parse, other, true, Emphasis::Plain)
        } else if direction == Direction::Encoding {
            vec![Cell::plain(parse.number(turn)), awaiting::unknown()]
        } else {
            row(parse, other, false, Emphasis::progress(other, turn + 1))
        }
    });
    vec![window(parse, turn, turn, Showing::Question, direction), table]
}

pub(super) fn whole_table(parse: &Parse) -> Pane {
    table(parse.tokens.len(), parse.tokens.len(), |turn| row(parse, turn, true, Emphasis::Plain))
}

/// At the token of this `turn`. The decoder has only what `done` tokens have written.
fn window(parse: &Parse, done: usize, turn: usize, showing: Showing, direction: Direction) -> Pane {
    let window = Window {
        alphabet: &parse.format.alphabet,
        size: parse.format.reach.window,
        lookahead: parse.format.longest,
        text: &parse.text[..direction.pick(parse.text.len(), parse.position(done))],
        position: parse.position(turn),
        showing,
    };
    window.pane()
}

fn table(rows: usize, focus: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Pane {
    Pane::table(say::tokens(), Table::around(vec![Text::formula("p"), say::token(), say::text()], rows, focus, row))
}

fn row(parse: &Parse, turn: usize, is_done: bool, emphasis: Emphasis) -> Vec<Cell> {
    let tint = if matches!(parse.tokens[turn], Token::Literal(_)) { Tint::Literal } else { Tint::Match };
    let mut cells =
        vec![Cell::new(parse.number(turn), emphasis), Cell::new(parse.value(turn).text(), emphasis).tinted(tint)];
    if is_done {
        let piece =
            tape::rest_of(&parse.format.alphabet, &parse.text[..parse.position(turn + 1)], parse.position(turn));
        cells.push(Cell::new(piece, emphasis));
    }
    cells
}
