//! The Shannon-Fano-Elias code: a word is the start of the binary expansion of its symbol's midpoint.

mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::symbol_code::{
    self, BLOCK, BLOCKS, CODE, CodeInputs, EFFICIENCY, MEAN_LENGTH, Objection, REDUNDANCY, Rows, Rules, VARIANCE,
    Working,
};
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, text};
use crate::math::{Dice, Digits, Limit, Natural, Number, Words, ceil_log, running_sums};
use crate::problem::common::{
    BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE,
    RATE, RATE_PER_BLOCK, SOURCE, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};
use crate::trace::{Cell, Emphasis, IntervalBar, Pane, Step, Value};

const PERIODIC: &str = "periodic";

pub(super) static CODEC: Codec = Codec {
    name: "shannon-fano-elias",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[
        &BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &CODE,
        &MEAN_LENGTH,
        &RATE,
        &EFFICIENCY,
        &REDUNDANCY,
        &VARIANCE,
        &KRAFT_SUM,
        &WORDS,
        &BITS,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &RATE_PER_BLOCK],
    example: &[("source", "A=0.25 B=0.5 C=0.15 D=0.1"), ("encode", "BAD")],
    drill: Drill { draft, points: [&[], &[PERIODIC], &[PERIODIC]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let plan = CodeInputs::read(job, 2)?;
    let blocks = &plan.blocks;
    let lengths: Vec<u32> = blocks.weights.iter().map(|weight| ceil_log(2, &blocks.total, weight) as u32 + 1).collect();
    Limit::OutputDigits.admit(lengths.iter().map(|&length| length as usize).sum())?;
    let midpoints = Midpoints { sums: running_sums(blocks.weights.iter()), plan: plan.clone() };
    let word = |block: usize| match blocks.len() {
        1 => Digits::of_bits(0, 1),
        _ => Digits::of_fraction(&midpoints.doubled(block), &(&blocks.total * 2u8), 2, lengths[block] as usize),
    };
    let code = Words::gather((0..blocks.len()).map(word))?;
    if job.request.trace {
        job.chapter(Rows { inputs: plan.clone(), code: Arc::new(code.clone()), working: midpoints });
    }
    plan.report(job, &lengths, || Ok(code), Some(Arc::new(SameWords(plan.clone()))))
}

/// The digits are those of a number, so nothing is left to choose.
struct SameWords(CodeInputs);

impl Rules for SameWords {
    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Objection> {
        let block = (0..ours.code.len()).find(|&block| code.code.get(block) != ours.code.get(block))?;
        let (name, same_length) = (self.0.name(block), code.code.get(block).len() == ours.code.get(block).len());
        Some((if same_length { say::wrong_digits(name) } else { say::wrong_length(name) }, Some(block)))
    }

    fn explain(&self, _ours: &Words, _message: &[usize], _digits: &[u8]) -> Option<Words> {
        None
    }
}

struct Midpoints {
    plan: CodeInputs,
    sums: Vec<Natural>,
}

impl Midpoints {
    /// Twice the weight up to the middle of a block.
    fn doubled(&self, block: usize) -> Natural {
        &self.sums[block] + &self.sums[block + 1]
    }

    fn midpoint(&self, block: usize) -> Number {
        Number::ratio(self.doubled(block), &self.plan.blocks.total * 2u8)
    }

    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.plan.blocks.source.notation)
    }

    fn below(&self, block: usize) -> Number {
        Number::ratio(self.sums[block].clone(), self.plan.blocks.total.clone())
    }

    fn expansion(&self, block: usize, length: usize) -> Text {
        let midpoint = self.midpoint(block);
        match Digits::expansion(&midpoint, 24) {
            Some((head, period)) => Value::Expansion(head, period).text(),
            None => text!(
                Text::with_point("0."),
                &Digits::of_fraction(&midpoint.numerator(), midpoint.denominator(), 2, length + 4),
                "…"
            ),
        }
    }
}

impl Working for Midpoints {
    fn block(&self, turn: usize) -> usize {
        turn
    }

    fn rule(&self) -> Text {
        say::rule()
    }

    fn header(&self) -> Vec<Text> {
        vec!["F".into(), say::midpoint(), say::in_binary(), "ℓ".into()]
    }

    fn cells(&self, block: usize, word: &[u8]) -> Vec<Text> {
        vec![
            self.number(self.below(block + 1)),
            self.number(self.midpoint(block)),
            self.expansion(block, word.len()),
            word.len().into(),
        ]
    }

    fn explain(&self, block: usize, word: &[u8]) -> Step {
        let [low, high, midpoint] =
            [self.below(block), self.below(block + 1), self.midpoint(block)].map(|number| self.number(number));
        let sentence =
            say::word(self.plan.name(block), low, high, midpoint, self.expansion(block, word.len()), word.len(), word);
        Step::new(sentence)
            .point(PERIODIC, Digits::expansion(&self.midpoint(block), 24).is_some_and(|(_, period)| !period.is_empty()))
    }

    fn picture(&self, block: Option<usize>) -> Option<Pane> {
        let level = IntervalBar::of(
            self.plan.blocks.len(),
            block,
            |part| self.plan.name(part),
            |part| self.below(part).to_f64(),
        );
        let caption = Cell::new(block.map(|block| self.plan.name(block)), Emphasis::Active);
        let pointer = block.map(|block| self.midpoint(block).to_f64());
        Some(Pane::intervals(say::shares(), vec![IntervalBar { caption, pointer, ..level }]))
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    symbol_code::draft(dice, level, level.pick([3, 4, 5]))
}
