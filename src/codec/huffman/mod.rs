//! Huffman coding, in any radix, of symbols or of blocks.

pub(super) mod algorithm;
mod assign;
mod bounds;
mod choices;
mod judge;
mod keys;
mod limited;
mod method;
mod results;
mod statement;
mod story;
mod words;

use std::sync::Arc;

use self::algorithm::{Conventions, Merged, TieBreaks, Tree, Zero};
use self::assign::Assign;
use self::bounds::{GallagerBound, ShannonBounds};
use self::choices::Choices;
use self::judge::{NO_DUMMIES, OptimalCodes};
use self::keys::{ASSIGN, MAX_LENGTH, MERGED, ZERO};
use self::results::{DUMMIES, DUMMY, GALLAGER_BOUND, MERGES, SHANNON_BOUND};
use self::story::{Bounding, Building};
use self::words as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{
    self, BLOCK, BLOCK_COUNT, BLOCK_ENTROPY, BLOCKS, CODE, CodeInputs, EFFICIENCY, EXCESS, LEAF_TO_ROOT, LENGTHS,
    Lengths, MEAN_LENGTH, REDUNDANCY, VARIANCE,
};
use crate::lang::common;
use crate::math::{Blocks, Dice};
use crate::problem::common::{
    BITS, CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH,
    KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE, RADIX, RATE, RATE_PER_BLOCK, SIZE, SOURCE, TIE, WORDS,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};
use crate::trace::{Value, Worksheet};

pub(super) static CODEC: Codec = Codec {
    name: "huffman",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[
        &SOURCE,
        &NORMALIZE,
        &BLOCK,
        &RADIX,
        &MAX_LENGTH,
        &MERGED,
        &ZERO,
        &ASSIGN,
        &ENCODE,
        &ENCODE_FILE,
        &CHARACTERS,
        &DECODE,
        &COUNT,
    ],
    outputs: &[
        &BLOCK_COUNT,
        &BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &BLOCK_ENTROPY,
        &DUMMIES,
        &MERGES,
        &CODE,
        &LENGTHS,
        &MEAN_LENGTH,
        &RATE,
        &EXCESS,
        &EFFICIENCY,
        &REDUNDANCY,
        &VARIANCE,
        &KRAFT_SUM,
        &SHANNON_BOUND,
        &GALLAGER_BOUND,
        &WORDS,
        &BITS,
        &SIZE,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK, &NO_DUMMIES],
    example: &[("source", "A=0.4 B=0.3 C=0.2 D=0.1"), ("encode", "ABACAD")],
    drill: Drill { draft, points: [&[], &[TIE], &[DUMMY]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    sweeps: symbol_code::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let inputs = CodeInputs::read(job, radix)?;
    if let Some(limit) = limited::read(job, &inputs)?
        && inputs.blocks.len() > 1
    {
        return limited::solve(job, &inputs, limit);
    }
    let merged = job.choice(&MERGED, [Merged::High, Merged::Low])?;
    let zero = job.choice(&ZERO, [Zero::Heavier, Zero::Lighter])?;
    let assign = job.choice(&ASSIGN, [Assign::Tree, Assign::Canonical])?;
    let choices = Choices { radix, merged, zero, assign };
    statement::state(job, choices, inputs.blocks.size);

    let ties = TieBreaks { merged, picks: &job.request.picks };
    let conventions = Conventions { padding: judge::padding(job), ties, zero };
    let mut log = Log::new(job.request.trace);
    let tree = Arc::new(algorithm::build(&inputs.blocks.weights, radix, conventions, &mut log));

    if radix > 2 && tree.merges() > 0 {
        job.put(&DUMMIES, || Value::integer(tree.leaves() - tree.symbols()));
    }
    job.put(&MERGES, || merged_weights(&inputs.blocks, &tree)).answered_in(merges_worksheet(radix));
    put_bounds(job, &inputs);
    if let Some(merges) = log.events() {
        let code = assign.words(&tree)?;
        job.chapter(Building::new(&inputs, &tree, merges, choices, code));
    }
    let allowed = Arc::new(allowed_codes(job, &inputs, merged, assign));
    let lengths = tree.lengths();
    inputs.report(job, &lengths, || Ok(assign.words(&tree)?), Some(allowed))?;
    judge::explain(job, &inputs, &tree, choices);

    // Any sooner, the bounds would give the entropy and the mean length away.
    if job.request.trace {
        let mean_length = Lengths::new(&lengths, &inputs.blocks.weights)?.mean(&inputs.blocks);
        job.chapter_before_coding(Bounding::new(&inputs, mean_length));
    }
    Ok(())
}

fn merged_weights(blocks: &Arc<Blocks>, tree: &Arc<Tree>) -> Value {
    let blocks = blocks.clone();
    let tree = tree.clone();
    Value::list(tree.merges(), move |merge| {
        let weight = tree.weight(tree.node_made_by(merge));
        Value::Exact(blocks.written(weight), blocks.source.notation)
    })
}

fn merges_worksheet(radix: u8) -> Worksheet {
    let worksheet = Worksheet::of_items([common::weight()]);
    // Beyond binary, the number of merges tells that of the dummies.
    if radix > 2 { worksheet.open_ended() } else { worksheet.given(say::merge_heading(), |merge| (merge + 1).into()) }
}

fn put_bounds(job: &mut Job, inputs: &CodeInputs) {
    let shannon = ShannonBounds::of(&inputs.blocks, inputs.radix);
    job.put(&SHANNON_BOUND, || Value::Real(shannon.upper));
    if inputs.radix == 2 {
        job.put(&GALLAGER_BOUND, || Value::Real(GallagerBound::of(&inputs.blocks, shannon.entropy).upper));
    }
}

/// A convention binds a student only if the problem sets it.
fn allowed_codes(job: &Job, inputs: &CodeInputs, merged: Merged, assign: Assign) -> OptimalCodes {
    OptimalCodes {
        inputs: inputs.clone(),
        padding: judge::padding(job),
        merged: job.has(&MERGED).then_some(merged),
        assign: job.has(&ASSIGN).then_some(assign),
        max_length: None,
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let symbols = dice.within(level.pick([4..=5, 5..=7, 6..=8]));
    let mut draft = symbol_code::draft(dice, level, symbols);
    if level == Level::Three {
        draft.push(("radix", "3".to_owned()));
    }
    draft
}
