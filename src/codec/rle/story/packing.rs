//! How a run is written in bits, and read from them.

use std::sync::Arc;

use crate::codec::rle::cutting::Cutting;
use crate::codec::rle::format::{CountCode, Run};
use crate::codec::rle::method::{self, COUNT_BITS, FIELDS};
use crate::codec::rle::words as say;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::packing::Items;
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Rules, Step, Tint, Value};

pub(crate) struct Fields(pub(crate) Arc<Cutting>);

impl Items for Fields {
    fn alphabet(&self) -> &Alphabet {
        &self.0.alphabet
    }

    fn title(&self, direction: Direction) -> Text {
        direction.pick(say::writing(), say::reading())
    }

    fn rules(&self, direction: Direction) -> Rules {
        method::packing(self.0.code, direction)
    }

    fn opening_step(&self) -> Step {
        let sentence = match self.0.code {
            CountCode::Fixed(bits) => say::same_widths(bits + self.0.alphabet.literal_width()),
            CountCode::Gamma => say::zeros_tell(),
        };
        Step::new(sentence).applies(&[COUNT_BITS, SYMBOL_BITS]).works([lempel_ziv::symbol_width(&self.0.alphabet)])
    }

    fn heading(&self) -> Text {
        say::run()
    }

    fn columns(&self) -> Vec<(Text, Tint)> {
        vec![(say::count(), Tint::Match), (common::symbol(), Tint::Literal)]
    }

    fn value(&self, turn: usize) -> Value {
        self.0.value(turn)
    }

    fn symbol(&self, turn: usize) -> Option<Symbol> {
        Some(self.0.runs[turn].symbol)
    }

    fn widths(&self, turn: usize) -> Vec<usize> {
        vec![self.0.code.width(self.0.runs[turn].count), self.0.alphabet.literal_width()]
    }

    fn explain(&self, mut step: Step, turn: usize, fields: &[&[u8]], direction: Direction) -> Step {
        let Run { count, symbol } = self.0.runs[turn];
        if self.widths_vary() {
            let width = Expr::from(2u8) * named("ℓ", count).log2().floor() + 1u8;
            let working = direction.pick(Some(Working::new("w_ℓ", width, fields[0].len())), None);
            step = step.applies(&[COUNT_BITS]).works(working);
        }
        step.applies(&[FIELDS])
            .works(lempel_ziv::field("ℓ", count.into(), fields[0], direction))
            .works(lempel_ziv::symbol_field(&self.0.alphabet, symbol, fields[1], direction))
    }

    fn prompt(&self) -> Text {
        say::ask_run()
    }

    fn widths_vary(&self) -> bool {
        self.0.code == CountCode::Gamma
    }
}
