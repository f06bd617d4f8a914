//! The steps that turn a source of symbols into a source of blocks.

use std::sync::Arc;

use crate::codec::shared::symbol_code::method::{self, LIST_BLOCKS, MULTIPLY};
use crate::codec::shared::symbol_code::results::{BLOCK_COUNT, BLOCKS};
use crate::codec::shared::symbol_code::words as say;
use crate::lang::{Expr, Text, Working, common, named, text};
use crate::math::{Blocks, Number, Source, Symbol};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

/// The steps before the first product: the source, and the list of its blocks.
const OPENING: usize = 2;
/// The products are all alike, so a handout writes out only the first few.
const MOST_PRODUCTS_PRINTED: usize = 4;
/// No one multiplies out more blocks by hand.
const MOST_BLOCKS_TOLD: usize = 32;

pub(crate) struct FormingBlocks(pub(crate) Arc<Blocks>);

impl FormingBlocks {
    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.0.source.notation)
    }

    fn listing_step(&self) -> Step {
        let blocks = &self.0;
        let count = named("n", blocks.source.len()).pow(named("k", blocks.size));
        let count = Working::new(Text::Empty, count, blocks.len()).then(say::block_unit(blocks.len()));
        Step::new(say::all_blocks(blocks.size)).applies(&[LIST_BLOCKS]).works([count]).gives(&[&BLOCK_COUNT], 0)
    }

    /// How many blocks have a step for their probability. The last of those steps stands for any others too.
    fn blocks_told(&self) -> usize {
        if self.0.len() <= MOST_BLOCKS_TOLD { self.0.len() } else { MOST_PRODUCTS_PRINTED }
    }

    fn multiplying_step(&self, block: usize) -> Step {
        let name = self.0.name(block);
        let stands_for_the_rest = block + 1 == self.blocks_told() && block + 1 < self.0.len();
        let sentence = if block == 0 { say::independent() } else { say::next_block(name.clone()) };
        let step = Step::new(sentence)
            .then_if(stands_for_the_rest, say::others_alike)
            .applies(&[MULTIPLY])
            .works([self.product(block)])
            .routine(block >= MOST_PRODUCTS_PRINTED)
            .gives(&[&BLOCKS], block);
        // One product is enough to ask for, and the second block is the first to mix symbols.
        if block != 1 {
            return step;
        }
        step.asks(say::ask_block(name), Value::Exact(self.0.probability(block), self.0.source.notation))
    }

    /// The `done` first blocks have their probabilities.
    fn block_table(&self, done: usize, active: Option<usize>) -> Pane {
        let blocks = &self.0;
        let table = Table::around(vec![say::block(), Text::formula("p")], blocks.len(), active.unwrap_or(0), |block| {
            let probability = if block < done { self.number(blocks.probability(block)) } else { Text::Empty };
            Cell::row([blocks.name(block).into(), probability], Emphasis::active_if(active == Some(block)))
        });
        Pane::table(say::blocks(), table)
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
        OPENING + self.blocks_told()
    }

    fn step(&self, at: usize) -> Step {
        match at {
            0 => Step::new(say::why_blocks(self.0.size)).applies(&[LIST_BLOCKS]),
            1 => self.listing_step(),
            _ => self.multiplying_step(at - OPENING),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if at == 0 {
            return vec![source_table(&self.0.source)];
        }
        let done = if at + 1 == self.steps() { self.0.len() } else { at + 1 - OPENING };
        vec![self.block_table(done, at.checked_sub(OPENING)), source_table(&self.0.source)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match at.checked_sub(OPENING) {
            Some(block) => vec![self.block_table(block, Some(block)), source_table(&self.0.source)],
            None => vec![source_table(&self.0.source)],
        }
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.block_table(self.0.len(), None)]
    }
}

pub(super) fn source_table(source: &Source) -> Pane {
    let table = Table::around(vec![common::symbol(), Text::formula("p")], source.len(), 0, |symbol| {
        let symbol = symbol as Symbol;
        let probability = Text::Number(source.probability(symbol), source.notation);
        Cell::row([source.alphabet.name(symbol).into(), probability], Emphasis::Plain)
    });
    Pane::table(say::source(), table)
}
