//! The inputs that all symbol codes take, and how they are shown.

use std::sync::Arc;

use super::words as say;
use crate::lang::{Text, common};
use crate::math::{Blocks, Natural, Number, Source, Words};
use crate::problem::{At, Fault, Job, Key, Message};
use crate::trace::Value;

pub(crate) static BLOCK: Key = Key::integer("block", 1, 1000, Some(1), say::block_key);

/// A code has one word for each block. Unless the problem says otherwise, a block is a single symbol.
#[derive(Clone)]
pub(crate) struct CodeInputs {
    pub(crate) blocks: Arc<Blocks>,
    pub(crate) radix: u8,
    pub(super) message: Option<Message>,
}

impl CodeInputs {
    pub(crate) fn read(job: &mut Job, radix: u8) -> Result<Self, Fault> {
        let (source, message) = job.positive_source_and_message()?;
        Self::new(job, source, message, radix)
    }

    pub(crate) fn new(job: &mut Job, source: Source, message: Option<Message>, radix: u8) -> Result<Self, Fault> {
        let size = job.size(&BLOCK)?;
        let blocks = Blocks::new(source, size).at(&BLOCK)?;
        Ok(Self { blocks: Arc::new(blocks), radix, message })
    }

    pub(crate) fn name(&self, block: usize) -> Text {
        self.blocks.name(block).into()
    }

    /// A number, the way the source is written.
    pub(crate) fn number(&self, number: Number) -> Text {
        Text::Number(number, self.blocks.source.notation)
    }

    /// A weight, the way the source is written.
    pub(crate) fn weight(&self, weight: &Natural) -> Text {
        self.number(self.blocks.written(weight))
    }

    pub(crate) fn probability(&self, block: usize) -> Text {
        self.number(self.blocks.probability(block))
    }

    /// The heading of a column of symbols or blocks.
    pub(crate) fn heading(&self) -> Text {
        if self.blocks.size == 1 { common::symbol() } else { say::block() }
    }

    /// Says what the blocks are, if there are any.
    pub(crate) fn introduction(&self) -> Text {
        let blocks = &self.blocks;
        if blocks.size == 1 {
            return Text::Empty;
        }
        // The first block only repeats one symbol, so the second is the better example.
        let example = if blocks.len() > 1 { 1 } else { 0 };
        say::blocks_are(blocks.len(), blocks.size, self.name(example), self.product(example), self.probability(example))
    }

    /// The probability of a block, as the product of those of its symbols.
    fn product(&self, block: usize) -> Text {
        const MOST_FACTORS: usize = 12;
        let mut factors = Vec::new();
        for symbol in self.blocks.symbols(block).into_iter().take(MOST_FACTORS) {
            factors.push(self.number(self.blocks.source.probability(symbol)));
        }
        if self.blocks.size > MOST_FACTORS {
            factors.push("…".into());
        }
        Text::join(factors, " × ")
    }

    /// A code as a result: each block's name, with its word.
    pub(super) fn code_value(&self, code: Arc<Words>) -> Value {
        let blocks = self.blocks.clone();
        Value::map(code.len(), move |block| (blocks.name(block), Value::word(code.get(block))))
    }
}
