//! The two steps that turn a source of symbols into a source of blocks.

use std::sync::Arc;

use crate::codec::shared::symbol_code::method::{self, LIST_BLOCKS, MULTIPLY};
use crate::codec::shared::symbol_code::results::{BLOCK_COUNT, BLOCKS};
use crate::codec::shared::symbol_code::words as say;
use crate::lang::{Expr, Text, Working, named, text};
use crate::math::{Blocks, Number};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table};

/// The products are all alike, so only the first few are written out.
const MOST_PRODUCTS_WORKED: usize = 4;

pub(crate) struct FormingBlocks(pub(crate) Arc<Blocks>);

impl FormingBlocks {
    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.0.source.notation)
    }

    fn listing_step(&self) -> Step {
        let blocks = &self.0;
        let count = named("n", blocks.source.len()).pow(named("k", blocks.size));
        let count = Working::new(Text::Empty, count, blocks.len()).then(say::block_unit(blocks.len()));
        Step::new(say::why_blocks(blocks.size)).applies(&[LIST_BLOCKS]).works([count]).gives(&[&BLOCK_COUNT], 0)
    }

    fn multiplying_step(&self) -> Step {
        let worked = self.0.len().min(MOST_PRODUCTS_WORKED);
        Step::new(say::independent())
            .then_if(worked < self.0.len(), say::others_alike)
            .applies(&[MULTIPLY])
            .works((0..worked).map(|block| self.product(block)))
            .gives(&[&BLOCKS], 0)
    }

    fn product(&self, block: usize) -> Working {
        let blocks = &self.0;
        let symbols = blocks.symbols(block);
        let factor = |place: usize| {
            let name = text!("P(", blocks.source.alphabet.name(symbols[place]), ")");
            named(name, self.number(blocks.source.probability(symbols[place])))
        };
        let name = text!("P(", blocks.name(block), ")");
        Working::new(name, Expr::product(symbols.len(), factor), self.number(blocks.probability(block)))
    }
}

impl Chapter for FormingBlocks {
    fn title(&self) -> Text {
        say::forming_blocks()
    }

    fn rules(&self) -> Rules {
        method::forming_blocks()
    }

    fn steps(&self) -> usize {
        2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.listing_step() } else { self.multiplying_step() }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let blocks = &self.0;
        let table = Table::around(vec![say::block(), Text::formula("p")], blocks.len(), 0, |block| {
            let probability = if at == 0 { Text::Empty } else { self.number(blocks.probability(block)) };
            Cell::row([blocks.name(block).into(), probability], Emphasis::Plain)
        });
        vec![Pane::table(say::blocks(), table)]
    }
}
