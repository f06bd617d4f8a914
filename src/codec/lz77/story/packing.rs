//! How a token is written in bits, and read from them.

use std::sync::Arc;

use crate::codec::lz77::method::{self, FIELDS, WIDTHS};
use crate::codec::lz77::results::token_value;
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words as say;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::packing::Items;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, named};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Rules, Step, Tint, Value};

pub(crate) struct Fields {
    pub(crate) format: TokenFormat,
    pub(crate) tokens: Arc<Vec<Token>>,
}

impl Items for Fields {
    fn alphabet(&self) -> &Alphabet {
        &self.format.alphabet
    }

    fn title(&self, direction: Direction) -> Text {
        direction.pick(say::writing(), say::reading())
    }

    fn rules(&self, direction: Direction) -> Rules {
        method::packing(direction)
    }

    fn opening_step(&self) -> Step {
        let format = &self.format;
        Step::new(say::same_widths(format.token_bits())).applies(&[WIDTHS, SYMBOL_BITS]).works([
            lempel_ziv::width("w_d", named("W", format.reach.window) + 1u8, format.distance_bits()),
            lempel_ziv::width("w_ℓ", named("A", format.lookahead), format.length_bits()),
            lempel_ziv::symbol_width(&format.alphabet),
        ])
    }

    fn heading(&self) -> Text {
        say::token()
    }

    fn columns(&self) -> Vec<(Text, Tint)> {
        vec![(say::distance(), Tint::Match), (say::length(), Tint::Match), (common::symbol(), Tint::Literal)]
    }

    fn value(&self, turn: usize) -> Value {
        token_value(&self.format.alphabet, self.tokens[turn])
    }

    fn symbol(&self, turn: usize) -> Option<Symbol> {
        Some(self.tokens[turn].next)
    }

    fn widths(&self, _turn: usize) -> Vec<usize> {
        vec![self.format.distance_bits(), self.format.length_bits(), self.format.symbol_bits()]
    }

    fn explain(&self, step: Step, turn: usize, fields: &[&[u8]], direction: Direction) -> Step {
        let token = self.tokens[turn];
        step.applies(&[FIELDS])
            .works(lempel_ziv::field("d", token.distance.into(), fields[0], direction))
            .works(lempel_ziv::field("ℓ", token.length.into(), fields[1], direction))
            .works(lempel_ziv::symbol_field(&self.format.alphabet, token.next, fields[2], direction))
    }

    fn prompt(&self) -> Text {
        say::ask_token()
    }

    fn widths_vary(&self) -> bool {
        false
    }
}
