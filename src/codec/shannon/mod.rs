//! Shannon's code (1948): each word is as long as its symbol's information, rounded up.

mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::symbol_code::{
    self, BLOCK, BLOCKS, CODE, CodeInputs, EFFICIENCY, LEAF_TO_ROOT, MEAN_LENGTH, Objection, REDUNDANCY, Rows, Rules,
    VARIANCE, Working, same_tree,
};
use crate::codec::shared::trie::Trie;
use crate::codec::shared::{drafts, mcmillan};
use crate::lang::{Text, text};
use crate::math::{Dice, Digits, Limit, Natural, Number, Words, ceil_log, running_sums};
use crate::problem::common::{
    BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE,
    RADIX, RATE, RATE_PER_BLOCK, SOURCE, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level};
use crate::trace::Step;

static ASSIGN: Key = Key::convention("assign", Kind::Choice(&["kraft", "cumulative"]), say::assign_key);

const EXACT_POWER: &str = "exact power";
const IN_BLOCKS: &str = "blocks";

pub(super) static CODEC: Codec = Codec {
    name: "shannon",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &RADIX, &ASSIGN, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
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
    mistakes: &[&NATURAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK],
    example: &[("source", "A=0.4 B=0.3 C=0.2 D=0.1"), ("encode", "ABACAD")],
    drill: Drill { draft, points: [&[], &[EXACT_POWER], &[IN_BLOCKS]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let plan = CodeInputs::read(job, radix)?;
    let cumulative = job.choice(&ASSIGN, [false, true])?;
    let (blocks, order) = (&plan.blocks, plan.blocks.by_falling_weight());
    let lengths: Vec<u32> =
        blocks.weights.iter().map(|weight| ceil_log(radix, &blocks.total, weight).max(1) as u32).collect();
    Limit::OutputDigits.admit(lengths.iter().map(|&length| length as usize).sum())?;
    let above = cumulative.then(|| running_sums(order.iter().map(|&block| &blocks.weights[block])));
    let in_turn = match &above {
        Some(above) => Words::gather(
            order
                .iter()
                .zip(above)
                .map(|(&block, above)| Digits::of_fraction(above, &blocks.total, radix, lengths[block] as usize)),
        )?,
        None => mcmillan::in_turn(order.iter().map(|&block| lengths[block]), radix)?,
    };
    let code = mcmillan::in_symbol_order(&in_turn, &order)?;
    if job.request.trace {
        let working = Lengthening { plan: plan.clone(), order: order.clone(), above, in_turn };
        job.chapter(Rows { inputs: plan.clone(), code: Arc::new(code.clone()), working });
    }
    let rules = RightLengths { plan: plan.clone(), any_words: !job.has(&ASSIGN) };
    plan.report(job, &lengths, || Ok(code), Some(Arc::new(rules)))
}

struct RightLengths {
    plan: CodeInputs,
    /// Whether the problem leaves open how words are chosen.
    any_words: bool,
}

impl Rules for RightLengths {
    fn objection(&self, code: &Trie, ours: &Trie) -> Option<Objection> {
        let blocks = &self.plan.blocks;
        if let Some(block) = (0..blocks.len()).find(|&block| code.code.get(block).len() != ours.code.get(block).len()) {
            return Some((say::wrong_length(self.plan.name(block)), Some(block)));
        }
        let differs = || (0..blocks.len()).find(|&block| code.code.get(block) != ours.code.get(block));
        (!self.any_words && !same_tree(code, ours, |block| &blocks.weights[block]))
            .then(|| (say::wrong_words(), differs()))
    }
}

struct Lengthening {
    plan: CodeInputs,
    order: Vec<usize>,
    /// The weight above each row, where the words come from it.
    above: Option<Vec<Natural>>,
    in_turn: Words,
}

impl Lengthening {
    fn information(&self, turn: usize) -> f64 {
        self.plan.blocks.probability(self.order[turn]).information() / f64::from(self.plan.radix).log2()
    }

    fn above(&self, turn: usize) -> Option<Text> {
        let blocks = &self.plan.blocks;
        Some(Text::Number(
            Number::ratio(self.above.as_ref()?[turn].clone(), blocks.total.clone()),
            blocks.source.notation,
        ))
    }

    fn log(&self) -> Text {
        if self.plan.radix == 2 { "−log₂ p".into() } else { text!("−log_", self.plan.radix, " p") }
    }
}

impl Working for Lengthening {
    fn block(&self, turn: usize) -> usize {
        self.order[turn]
    }

    fn rule(&self) -> Text {
        say::rule(self.log()).then(if self.above.is_some() { say::by_mass() } else { say::by_counting() })
    }

    fn header(&self) -> Vec<Text> {
        [self.log(), "ℓ".into()].into_iter().chain(self.above.as_ref().map(|_| say::above())).collect()
    }

    fn cells(&self, turn: usize, word: &[u8]) -> Vec<Text> {
        [self.information(turn).into(), word.len().into()].into_iter().chain(self.above(turn)).collect()
    }

    fn explain(&self, turn: usize, word: &[u8]) -> Step {
        let (plan, block) = (&self.plan, self.order[turn]);
        let words = match self.above(turn) {
            Some(above) => say::mass_word(above, plan.radix, word),
            None => crate::codec::shared::symbol_code::mcmillan_sentence(
                turn.checked_sub(1).map(|before| self.in_turn.get(before)),
                word,
            ),
        };
        let is_power = Natural::from(plan.radix).pow(word.len()) * &plan.blocks.weights[block] == plan.blocks.total;
        Step::new(say::length(plan.name(block), self.log(), self.information(turn), word.len()).then(words))
            .point(EXACT_POWER, is_power)
            .point(IN_BLOCKS, plan.blocks.size > 1)
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let mut draft = symbol_code::draft(dice, level.pick([Level::One, Level::Two, Level::One]), level.pick([4, 5, 2]));
    draft.extend(drafts::fixed([("block", level.pick(["1", "1", "2"])), ("assign", "kraft")]));
    draft
}
