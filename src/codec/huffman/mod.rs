//! Huffman's code (1952): merge the lightest nodes until one tree is left.

mod optimal;
mod story;
pub(super) mod tree;
mod words;

use std::sync::Arc;

use self::tree::{Merged, Tree, Zero};
use self::words as say;
use crate::codec::shared::mcmillan;
use crate::codec::shared::symbol_code::{
    self, BLOCK, BLOCKS, CODE, CodeInputs, EFFICIENCY, LEAF_TO_ROOT, MEAN_LENGTH, REDUNDANCY, VARIANCE,
};
use crate::math::Dice;
use crate::problem::common::{
    BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE,
    RADIX, RATE, RATE_PER_BLOCK, SOURCE, TIE, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Mistake};
use crate::trace::{Output, Value};

static MERGED: Key = Key::convention("merged", Kind::Choice(&["high", "low"]), say::merged_key);
static ZERO: Key = Key::convention("zero", Kind::Choice(&["heavier", "lighter"]), say::zero_key);
static ASSIGN: Key = Key::convention("assign", Kind::Choice(&["tree", "canonical"]), say::assign_key);

static MERGES: Output = Output::extra("merges", say::merges_result);
static SHANNON_BOUND: Output = Output::extra("shannon_bound", say::shannon_bound);
static GALLAGER_BOUND: Output = Output::extra("gallager_bound", say::gallager_bound);

static NO_DUMMIES: Mistake = Mistake { name: "no-dummies", message: say::no_dummies };

const DUMMY: &str = "dummy";

pub(super) static CODEC: Codec = Codec {
    name: "huffman",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &RADIX, &MERGED, &ZERO, &ASSIGN, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[
        &BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &MERGES,
        &CODE,
        &MEAN_LENGTH,
        &RATE,
        &EFFICIENCY,
        &REDUNDANCY,
        &VARIANCE,
        &KRAFT_SUM,
        &SHANNON_BOUND,
        &GALLAGER_BOUND,
        &WORDS,
        &BITS,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK, &NO_DUMMIES],
    example: &[("source", "A=0.4 B=0.3 C=0.2 D=0.1"), ("encode", "ABACAD")],
    drill: Drill { draft, points: [&[], &[TIE], &[DUMMY]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let plan = CodeInputs::read(job, radix)?;
    let merged = job.choice(&MERGED, [Merged::High, Merged::Low])?;
    let zero = job.choice(&ZERO, [Zero::Heavier, Zero::Lighter])?;
    let canonical = job.choice(&ASSIGN, [false, true])?;

    let blocks = plan.blocks.clone();
    let dummies = if job.makes_mistake(&NO_DUMMIES) { 0 } else { tree::dummies(blocks.len(), radix) };
    let tree = Arc::new(Tree::build(&blocks.weights, dummies, radix, merged, &job.request.picks));
    let lengths = tree.lengths();

    let merges = {
        let (tree, blocks) = (tree.clone(), blocks.clone());
        move |merge| Value::Exact(blocks.written(tree.weight(tree.parent_made_by(merge))), blocks.source.notation)
    };
    job.put(&MERGES, || Value::list(tree.merges(), merges));
    let bounds = Bounds::of(&plan);
    job.put(&SHANNON_BOUND, || Value::Real(bounds.shannon));
    if radix == 2 {
        job.put(&GALLAGER_BOUND, || Value::Real(bounds.gallager(&plan).1));
    }

    let words = || match canonical {
        true => mcmillan::code(&lengths, &mcmillan::shortest_first(&lengths), radix),
        false => tree.words(zero),
    };
    if job.request.trace {
        job.chapter(story::Building::new(plan.clone(), tree.clone(), zero, words()?, canonical, bounds));
    }
    let rules = optimal::Optimal {
        plan: plan.clone(),
        least_variance: merged == Merged::High && job.has(&MERGED),
        any_variance: !job.has(&MERGED),
        canonical: canonical && job.has(&ASSIGN),
    };
    plan.report(job, &lengths, || Ok(words()?), Some(Arc::new(rules)))
}

/// Bounds on the rate, in digits for each source symbol.
#[derive(Clone, Copy)]
struct Bounds {
    entropy: f64,
    shannon: f64,
}

impl Bounds {
    fn of(plan: &CodeInputs) -> Self {
        let entropy = plan.blocks.source.entropy() / f64::from(plan.radix).log2();
        Self { entropy, shannon: entropy + 1.0 / plan.blocks.size as f64 }
    }

    /// The likeliest block, and the bound that Gallager (1978) draws from it for a binary code.
    fn gallager(self, plan: &CodeInputs) -> (usize, f64) {
        let blocks = &plan.blocks;
        let likeliest = (0..blocks.len()).rev().max_by_key(|&block| &blocks.weights[block]).unwrap_or(0);
        let slack = if &blocks.weights[likeliest] * 2u8 >= blocks.total { 0.0 } else { 0.086 };
        (likeliest, self.entropy + (blocks.probability(likeliest).to_f64() + slack) / blocks.size as f64)
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let symbols = dice.within(level.pick([4..=5, 5..=7, 6..=8]));
    let mut draft = symbol_code::draft(dice, level, symbols);
    draft.extend((level == Level::Three).then(|| ("radix", "3".to_owned())));
    draft
}
