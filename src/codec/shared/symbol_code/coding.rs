//! Encoding with a symbol code, and decoding by walking down its tree.

use std::sync::Arc;

use super::{CodeInputs, words as say};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, common, input};
use crate::math::{Digits, Limit, Symbol, Words, watch};
use crate::problem::common::{BITS, COUNT, DECODE, DECODED, WORDS};
use crate::problem::{Fault, Job, Message};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Ruling, Step, Table, Value};

impl CodeInputs {
    /// The blocks of the message, if there is one.
    pub(super) fn cut_message(&self) -> Option<impl ExactSizeIterator<Item = usize> + Clone> {
        Some(self.message.as_ref()?.chunks(self.blocks.size).map(|symbols| self.blocks.index(symbols)))
    }

    fn encode_with(&self, code: &Words) -> Result<Words, Limit> {
        let words = self.cut_message().into_iter().flatten().map(|block| code.get(block));
        Limit::OutputDigits.admit(words.clone().map(<[u8]>::len).sum())?;
        Words::gather(words)
    }

    fn code_table(&self, code: &Words, active: Option<usize>) -> Pane {
        let row =
            |block| Cell::row([self.name(block), code.get(block).into()], Emphasis::active_if(active == Some(block)));
        Pane::table(
            say::code(),
            Table::around(vec![self.heading(), common::word()], code.len(), active.unwrap_or(0), row),
        )
    }
}

/// `needed` is false when the code was not built, as no result that depends on it is wanted.
pub(super) fn encode(job: &mut Job, plan: &CodeInputs, code: &Arc<Words>, needed: bool) -> Result<(), Fault> {
    let Some(message) = plan.message.clone() else { return Ok(()) };
    let words = Arc::new(if needed { plan.encode_with(code)? } else { Words::default() });
    job.put_words(&words);
    if job.traces(message.len()) {
        job.chapter(Encoding { plan: plan.clone(), trie: Trie::new(code.clone()), message, words });
    }
    Ok(())
}

struct Encoding {
    plan: CodeInputs,
    trie: Trie,
    message: Message,
    words: Arc<Words>,
}

impl Encoding {
    fn block(&self, index: usize) -> usize {
        let size = self.plan.blocks.size;
        self.plan.blocks.index(&self.message[index * size..self.message.len().min((index + 1) * size)])
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        common::encoding()
    }

    fn steps(&self) -> usize {
        self.words.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let (blocks, symbols) = (&self.plan.blocks, self.message.len());
        let Some(index) = at.checked_sub(1) else {
            return Step::new(if blocks.size == 1 {
                say::encoding_starts(symbols)
            } else {
                say::encoding_blocks(symbols, blocks.size)
            });
        };
        let (name, word) = (self.plan.name(self.block(index)), self.words.get(index));
        let (last, missing) = (at == self.words.len(), (at * blocks.size).saturating_sub(symbols));
        let total = self.words.digits.len();
        let sentence = Text::Empty
            .then_if(missing > 0, || say::padded(missing, blocks.source.alphabet.name(0), symbols))
            .then(say::takes_word(&name, word))
            .then_if(last, || common::all_coded(total, common::digit_unit(self.plan.radix, total), symbols));
        Step::new(sentence)
            .routine(!last)
            .gives(&[&WORDS, &BITS], index)
            .asks(common::ask_word(name), Value::word(word))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let block = at.checked_sub(1).map(|index| self.block(index));
        let tree = self.trie.view(block.map(|block| self.trie.code.get(block)), |block| self.plan.name(block));
        vec![
            self.plan.code_table(&self.trie.code, block),
            Pane::forest(say::code_tree(), tree),
            tape::by_symbol(&self.words, at, |index| self.plan.name(self.block(index))),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.words.len()).into_iter().skip(2).map(Pane::at_rest).collect()
    }
}

/// Walks from the root, one digit at a time, and starts again at each leaf.
fn walk(trie: &Trie, digits: &[u8], size: usize, count: Option<usize>) -> Result<Vec<u32>, Fault> {
    let mut reader = Reader::new(digits, count);
    let mut blocks = Vec::new();
    while reader.next_word(blocks.len() * size)? {
        watch::tick(blocks.len(), count.unwrap_or(digits.len()));
        blocks.push(trie.take(&mut reader)? as u32);
    }
    Ok(blocks)
}

/// For a code that is not a prefix code: the one way to cut all of `digits` into words.
fn only_reading(trie: &Trie, digits: &[u8]) -> Result<Vec<u32>, Fault> {
    let longest = trie.code.iter().map(<[u8]>::len).max().unwrap_or(0);
    Limit::Work.admit(digits.len().saturating_mul(longest * 16))?;
    // For each position: in how many ways it is reached, two at most, and the last word of one of them.
    let mut reached = vec![(0u8, 0u32); Limit::Message.admit(digits.len())? + 1];
    reached[0].0 = 1;
    for start in 0..digits.len() {
        watch::tick(start, digits.len());
        let ways = reached[start].0;
        for branch in if ways > 0 { trie.path(&digits[start..]) } else { Vec::new() } {
            for block in trie.ending(branch).take(2) {
                let end = &mut reached[start + branch.depth];
                *end = ((end.0 + ways).min(2), block as u32);
            }
        }
    }
    let mut end = reached.iter().rposition(|&(ways, _)| ways > 0).unwrap_or(0);
    if end < digits.len() || reached[end].0 > 1 {
        return Err(Fault::of(
            &DECODE,
            if end < digits.len() { say::no_reading(end + 1) } else { say::two_readings() },
        ));
    }
    let mut blocks = Vec::new();
    while end > 0 {
        blocks.push(reached[end].1);
        end -= trie.code.get(reached[end].1 as usize).len();
    }
    blocks.reverse();
    Ok(blocks)
}

/// The blocks that `digits` spell, and their symbols, cut to `count`.
fn read(plan: &CodeInputs, trie: &Trie, digits: &[u8], count: Option<usize>) -> Result<(Vec<u32>, Vec<Symbol>), Fault> {
    let size = plan.blocks.size;
    let blocks = if trie.clash().is_none() { walk(trie, digits, size, count)? } else { only_reading(trie, digits)? };
    let mut symbols = if size == 1 {
        blocks.clone()
    } else {
        blocks.iter().flat_map(|&block| plan.blocks.symbols(block as usize)).collect()
    };
    if let Some(count) = count.filter(|&count| count > symbols.len()) {
        return Err(Fault::of(&COUNT, input::too_few_symbols(symbols.len(), count)));
    }
    symbols.truncate(count.unwrap_or(usize::MAX));
    Ok((blocks, symbols))
}

/// The digits were written with our code, so that is the one to decode with. A student's `own` is accepted too.
pub(super) fn decode(
    job: &mut Job,
    plan: &CodeInputs,
    code: &Arc<Words>,
    own: Option<Arc<Words>>,
    needed: bool,
) -> Result<(), Fault> {
    let Some(digits) = job.code_digits(plan.radix)? else { return Ok(()) };
    let count = job.count()?;
    let trie = Trie::new(code.clone());
    let (blocks, symbols) = if needed { read(plan, &trie, &digits, count)? } else { Default::default() };
    let (symbols, alphabet) = (Arc::new(symbols), plan.blocks.source.alphabet.clone());
    let theirs = own.and_then(|own| read(plan, &Trie::new(own), &digits, count).ok());
    job.put_decoded(&alphabet, &symbols).judged_by(move |given| {
        let given = given.each(|name| alphabet.find(&name.as_name()?.text))?;
        (given == theirs.as_ref()?.1).then(Ruling::default)
    });
    if job.traces(symbols.len()) {
        let words = Words::gather(blocks.iter().map(|&block| code.get(block as usize)))?;
        let cut = blocks.len() * plan.blocks.size - symbols.len();
        job.chapter(Decoding {
            plan: plan.clone(),
            is_prefix: trie.clash().is_none(),
            trie,
            digits,
            blocks,
            words,
            cut,
        });
    }
    Ok(())
}

/// One step for each digit.
struct Decoding {
    plan: CodeInputs,
    trie: Trie,
    is_prefix: bool,
    digits: Arc<Digits>,
    blocks: Vec<u32>,
    words: Words,
    /// Symbols past `count`.
    cut: usize,
}

impl Decoding {
    /// After `at` digits: the index of the word being read, its digits so far, and whether they complete it.
    fn place(&self, at: usize) -> Option<(usize, &[u8], bool)> {
        let index = self.words.word_at(at.checked_sub(1)?);
        let span = self.words.span(index);
        Some((index, &self.digits[span.start..at], at == span.end))
    }

    fn name(&self, index: usize) -> Text {
        self.plan.name(self.blocks[index] as usize)
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn steps(&self) -> usize {
        self.words.digits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some((index, read, complete)) = self.place(at) else {
            return Step::new(if self.is_prefix { say::decoding_starts() } else { say::decoding_looks_ahead() });
        };
        let digit = &read[read.len() - 1..];
        if !complete {
            return Step::new(say::goes_down(digit, read)).routine(true);
        }
        let last = index + 1 == self.words.len();
        let sentence = say::reaches_leaf(digit, read, self.name(index)).then_if(last, || {
            common::all_decoded(self.blocks.len() * self.plan.blocks.size - self.cut, self.cut, self.digits.len() - at)
        });
        Step::new(sentence)
            .routine(!last)
            .gives(&[&DECODED], index * self.plan.blocks.size)
            .asks(say::ask_leaf(), Value::Name(self.plan.blocks.name(self.blocks[index] as usize)))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (index, read, complete) = self.place(at).unwrap_or((0, &[], false));
        let piece = |piece: usize| match piece < index || complete {
            true => [self.words.get(piece).into(), self.name(piece)],
            false => [read.into(), Text::Empty],
        };
        vec![
            Pane::forest(say::code_tree(), self.trie.view(Some(read), |block| self.plan.name(block))),
            self.plan.code_table(&self.trie.code, complete.then(|| self.blocks[index] as usize)),
            tape::by_piece(index + usize::from(at > 0), piece, Text::digits(&self.digits[at..])),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.steps() - 1).into_iter().skip(2).map(Pane::at_rest).collect()
    }
}
