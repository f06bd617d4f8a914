//! What every code with one word for each symbol or block has in common: its measures, its encoder, its decoder.

mod coding;
mod measures;
mod rows;
mod rules;
pub(crate) mod words;

use std::sync::Arc;

pub(crate) use measures::Lengths;
pub(crate) use rows::{Rows, Working};
pub(crate) use rules::{Objection, Rules, prefix_clash, same_tree};

use self::words as say;
use crate::codec::shared::drafts;
use crate::lang::Text;
use crate::math::{Blocks, Dice, Digits, Natural, Source, Words};
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::problem::{At, Draft, Fault, Job, Key, Level, Message, Mistake};
use crate::trace::{Output, Value};

pub(crate) static BLOCK: Key = Key::integer("block", 1, 1000, Some(1), say::block_key);

pub(crate) static BLOCKS: Output = Output::extra("blocks", say::blocks);
pub(crate) static CODE: Output = Output::main("code", say::code);
pub(crate) static MEAN_LENGTH: Output = Output::main("mean_length", say::mean_length);
pub(crate) static VARIANCE: Output = Output::extra("variance", say::variance);
pub(crate) static EFFICIENCY: Output = Output::extra("efficiency", say::efficiency);
pub(crate) static REDUNDANCY: Output = Output::extra("redundancy", say::redundancy);

pub(crate) static LEAF_TO_ROOT: Mistake = Mistake { name: "leaf-to-root", message: say::leaf_to_root };

/// The inputs that all symbol codes take.
#[derive(Clone)]
pub(crate) struct CodeInputs {
    pub(crate) blocks: Arc<Blocks>,
    pub(crate) radix: u8,
    message: Option<Message>,
}

impl CodeInputs {
    pub(crate) fn read(job: &mut Job, radix: u8) -> Result<Self, Fault> {
        let (source, message) = job.positive_source_and_message()?;
        Self::new(job, source, message, radix)
    }

    pub(crate) fn new(job: &mut Job, source: Source, message: Option<Message>, radix: u8) -> Result<Self, Fault> {
        let size = job.size(&BLOCK)?;
        Ok(Self { blocks: Arc::new(Blocks::new(source, size).at(&BLOCK)?), radix, message })
    }

    pub(crate) fn name(&self, block: usize) -> Text {
        self.blocks.name(block).into()
    }

    /// A weight, the way the source is written.
    pub(crate) fn weight(&self, weight: &Natural) -> Text {
        Text::Number(self.blocks.written(weight), self.blocks.source.notation)
    }

    pub(crate) fn probability(&self, block: usize) -> Text {
        Text::Number(self.blocks.probability(block), self.blocks.source.notation)
    }

    /// The heading of a column of symbols or blocks.
    pub(crate) fn heading(&self) -> Text {
        if self.blocks.size == 1 { crate::lang::common::symbol() } else { say::block() }
    }

    /// Says what the blocks are, if there are any.
    pub(crate) fn introduction(&self) -> Text {
        let blocks = &self.blocks;
        let example = blocks.len().min(2) - 1;
        let factors = blocks.symbols(example).into_iter().take(12);
        let factors = factors.map(|symbol| Text::Number(blocks.source.probability(symbol), blocks.source.notation));
        let product = Text::join(factors.chain((blocks.size > 12).then(|| "…".into())), " × ");
        Text::Empty.then_if(blocks.size > 1, || {
            say::blocks_are(blocks.len(), blocks.size, self.name(example), product, self.probability(example))
        })
    }

    fn code_value(&self, code: &Arc<Words>) -> Value {
        let (blocks, code) = (self.blocks.clone(), code.clone());
        Value::map(code.len(), move |block| (blocks.name(block), Value::word(code.get(block))))
    }

    /// Reports a code. `words` is called only if something needs more than the `lengths`. Without `rules`, no other
    /// code is allowed.
    pub(crate) fn report(
        &self,
        job: &mut Job,
        lengths: &[u32],
        words: impl FnOnce() -> Result<Words, Fault>,
        rules: Option<Arc<dyn Rules>>,
    ) -> Result<(), Fault> {
        let own = job.request.own.as_ref().and_then(code_of).map(Arc::new);
        let own_lengths = own.as_deref().map(word_lengths);
        let measures = measures::put(job, self, own_lengths.as_deref().unwrap_or(lengths))?;
        let needed =
            job.request.trace || [&CODE, &VARIANCE, &WORDS, &BITS, &DECODED].iter().any(|output| job.wants(output));
        let ours = Arc::new(if needed { words()? } else { Words::default() });
        let mut code = own.clone().unwrap_or_else(|| ours.clone());
        if job.makes_mistake(&LEAF_TO_ROOT) && own.is_none() {
            code = Arc::new(reversed(&code));
        }
        job.put(&CODE, || self.code_value(&code));
        if own.is_some() {
            job.note(say::own_code());
        }
        if job.request.trace {
            job.chapter(measures.chapter(code.clone()));
        }
        coding::encode(job, self, &code, needed)?;
        coding::decode(job, self, &ours, own.clone(), needed)?;
        if let Some(rules) = rules {
            rules::install(job, self, ours, own.is_some(), rules);
        }
        Ok(())
    }

    /// Encodes and decodes with a code, and says nothing of how good it is.
    pub(crate) fn apply(&self, job: &mut Job, code: &Arc<Words>) -> Result<(), Fault> {
        coding::encode(job, self, code, true)?;
        coding::decode(job, self, code, None, true)
    }
}

/// The words of a code that an answer gives, or a ruling adopted.
pub(crate) fn code_of(value: &Value) -> Option<Words> {
    Words::gather(value.each(|word| word.as_digits().map(Digits::from))?).ok()
}

pub(crate) fn word_lengths(code: &Words) -> Vec<u32> {
    code.iter().map(|word| word.len() as u32).collect()
}

fn reversed(code: &Words) -> Words {
    Words::gather(code.iter().map(|word| word.iter().rev().copied().collect::<Digits>())).unwrap_or_default()
}

/// A source of `symbols` letters with a short message.
pub(crate) fn draft(dice: &mut Dice, level: Level, symbols: usize) -> Draft {
    let letters = drafts::letters('A', symbols);
    let source = drafts::decimal_source(dice, &letters, level.pick([20, 20, 50]));
    vec![("source", source), ("encode", drafts::message(dice, &letters, 4..=6))]
}
