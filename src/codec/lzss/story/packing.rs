//! How a token is written in bits, and read from them.

use std::sync::Arc;

use crate::codec::lzss::method::{self, LITERAL_FIELDS, MATCH_FIELDS, WIDTHS};
use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::token::{LITERAL_FLAG, MATCH_FLAG, Token};
use crate::codec::lzss::words as say;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::packing::Items;
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Rules, Step, Tint, Value};

pub(crate) struct Fields(pub(crate) Arc<Parse>);

impl Items for Fields {
    fn alphabet(&self) -> &Alphabet {
        &self.0.format.alphabet
    }

    fn title(&self, direction: Direction) -> Text {
        direction.pick(say::writing(), say::reading())
    }

    fn rules(&self, direction: Direction) -> Rules {
        method::packing(direction)
    }

    fn opening_step(&self) -> Step {
        let format = &self.0.format;
        let lengths = named("A", format.longest) - named("ℓ_min", format.shortest) + 1u8;
        Step::new(say::two_widths(format.width(LITERAL_FLAG), format.width(MATCH_FLAG)))
            .applies(&[WIDTHS, SYMBOL_BITS])
            .works([
                lempel_ziv::width("w_d", named("W", format.reach.window), format.distance_bits()),
                lempel_ziv::width("w_ℓ", lengths, format.length_bits()),
                lempel_ziv::symbol_width(&format.alphabet),
            ])
    }

    fn heading(&self) -> Text {
        say::token()
    }

    fn columns(&self) -> Vec<(Text, Tint)> {
        vec![
            (say::flag(), Tint::Escape),
            (common::symbol(), Tint::Literal),
            (say::distance(), Tint::Match),
            (say::length(), Tint::Match),
        ]
    }

    fn value(&self, turn: usize) -> Value {
        self.0.value(turn)
    }

    fn symbol(&self, turn: usize) -> Option<Symbol> {
        if let Token::Literal(symbol) = self.0.tokens[turn] { Some(symbol) } else { None }
    }

    fn widths(&self, turn: usize) -> Vec<usize> {
        let format = &self.0.format;
        match self.0.tokens[turn] {
            Token::Literal(_) => vec![1, format.alphabet.literal_width(), 0, 0],
            Token::Match { .. } => vec![1, 0, format.distance_bits(), format.length_bits()],
        }
    }

    fn explain(&self, step: Step, turn: usize, fields: &[&[u8]], direction: Direction) -> Step {
        let format = &self.0.format;
        match self.0.tokens[turn] {
            Token::Literal(symbol) => step.applies(&[LITERAL_FIELDS]).works(lempel_ziv::symbol_field(
                &format.alphabet,
                symbol,
                fields[1],
                direction,
            )),
            Token::Match { distance, length } => step
                .applies(&[MATCH_FIELDS])
                .works(above_least("d", distance, 1u8.into(), fields[2], direction))
                .works(above_least("ℓ", length, named("ℓ_min", format.shortest), fields[3], direction)),
        }
    }

    fn prompt(&self) -> Text {
        say::ask_token()
    }

    fn widths_vary(&self) -> bool {
        true
    }
}

/// A field that counts from the `least` of its values. One of no bits has nothing to show.
fn above_least(name: &'static str, value: u32, least: Expr, bits: &[u8], direction: Direction) -> Option<Working> {
    if bits.is_empty() {
        return None;
    }
    let binary = Expr::in_base(bits, 2);
    Some(match direction {
        Direction::Encoding => Working::new(Text::Empty, named(name, value) - least, binary),
        Direction::Decoding => Working::new(name, binary + least, value),
    })
}
