//! The inputs that all symbol codes take, and how they are shown.

use std::sync::Arc;

use super::coding::cut_into_blocks;
use super::keys::BLOCK;
use super::statement;
use super::story::blocks::FormingBlocks;
use super::words as say;
use crate::lang::{Text, common};
use crate::math::{Blocks, Natural, Number, Source, Words};
use crate::problem::{At, Fault, Job, Message};
use crate::trace::Value;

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
        let inputs = Self::new(job, source, message, radix)?;
        inputs.tell_blocks(job);
        Ok(inputs)
    }

    /// As `read`, for a code that takes the symbols in the source's own order.
    pub(crate) fn read_in_order(job: &mut Job, radix: u8) -> Result<Self, Fault> {
        let (source, message) = job.ordered_source_and_message()?;
        let inputs = Self::new(job, source, message, radix)?;
        inputs.tell_blocks(job);
        Ok(inputs)
    }

    pub(crate) fn new(job: &mut Job, source: Source, message: Option<Message>, radix: u8) -> Result<Self, Fault> {
        let size = job.size(&BLOCK)?;
        let blocks = Blocks::new(source, size).at(&BLOCK)?;
        statement::state(job, &blocks, radix, message.as_ref().map_or(0, |message| message.len()));
        Ok(Self { blocks: Arc::new(blocks), radix, message })
    }

    /// Adds the chapter that works out the probabilities of the blocks, if there are any.
    pub(crate) fn tell_blocks(&self, job: &mut Job) {
        if self.blocks.size > 1 && job.request.trace {
            job.chapter(FormingBlocks(self.blocks.clone()));
        }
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

    /// What a construction that speaks of symbols must say first, if it is given blocks.
    pub(crate) fn introduction(&self) -> Text {
        if self.blocks.size == 1 { Text::Empty } else { say::blocks_as_symbols() }
    }

    /// None, if there is no message.
    pub(super) fn blocks_of_message(&self) -> Vec<usize> {
        self.message.iter().flat_map(|message| cut_into_blocks(&self.blocks, message)).collect()
    }

    /// The lengths of a code's words as a result: each block's name, with its length.
    pub(super) fn lengths_value(&self, lengths: Vec<u32>) -> Value {
        let blocks = self.blocks.clone();
        Value::map(lengths.len(), move |block| (blocks.name(block), Value::integer(lengths[block])))
    }

    /// The digits that the message takes with words of these lengths.
    pub(crate) fn size_with(&self, lengths: &[u32]) -> u64 {
        self.blocks_of_message().into_iter().map(|block| u64::from(lengths[block])).sum()
    }

    /// A code as a result: each block's name, with its word.
    pub(crate) fn code_value(&self, code: Arc<Words>) -> Value {
        let blocks = self.blocks.clone();
        Value::map(code.len(), move |block| (blocks.name(block), Value::word(code.get(block))))
    }
}
