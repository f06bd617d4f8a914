//! Shannon's code.

mod algorithm;
mod judge;
mod keys;
mod method;
mod mistakes;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::Assignment;
use self::judge::RightLengths;
use self::keys::ASSIGN;
use self::results::{EXACT_POWER, IN_BLOCKS};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{self, BLOCK, CODE, CodeInputs, LEAF_TO_ROOT, USUAL_RESULTS, word_lengths};
use crate::lang::Text;
use crate::math::{Dice, Natural};
use crate::problem::common::{
    CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, ENCODE, ENCODE_FILE, NATURAL_LOGARITHMS, NORMALIZE, RADIX,
    RATE_PER_BLOCK, SOURCE,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "shannon",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &RADIX, &ASSIGN, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE, &COUNT],
    outputs: &USUAL_RESULTS,
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK],
    example: &[("source", "A=0.4 B=0.3 C=0.2 D=0.1"), ("encode", "ABACAD")],
    drill: Drill { draft, points: [&[], &[EXACT_POWER], &[IN_BLOCKS]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    sweeps: symbol_code::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let inputs = CodeInputs::read(job, radix)?;
    let assignment = job.choice(&ASSIGN, [Assignment::McMillan, Assignment::Cumulative])?;
    statement::state(job, radix, assignment);

    let mut log = Log::new(job.request.trace);
    let code = algorithm::build(&inputs.blocks, radix, assignment, &mut log)?;
    if let Some(rows) = log.events() {
        job.chapter(story::chapter(&inputs, assignment, rows, code.clone()));
    }

    let rules = RightLengths { inputs: inputs.clone(), assignment, is_assignment_set: job.has(&ASSIGN) };
    let lengths = word_lengths(&code);
    inputs.report(job, &lengths, || Ok(code), Some(Arc::new(rules)))?;
    let worksheet =
        inputs.code_worksheet(job).working(Text::formula("ℓ"), move |block| Some(Value::integer(lengths[block])));
    inputs.carry_blocks(job, move |theirs| {
        // Probabilities that add up to more than 1 may ask for more than the whole tree.
        let fits = theirs.weights.iter().sum::<Natural>() <= theirs.total;
        if fits { algorithm::build(theirs, radix, assignment, &mut Log::off()).ok() } else { None }
    });
    job.outcome(&CODE).expect("it was reported").taught_by(&method::MAKE_A_WORD).answered_in(worksheet.judged_whole());
    mistakes::name(job, &inputs);
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    // The hardest level codes pairs, so its source is small and its probabilities round.
    let source_level = level.pick([Level::One, Level::Two, Level::One]);
    let symbols = level.pick([4, 5, 2]);
    let mut draft = symbol_code::draft(dice, source_level, symbols);
    draft.extend(drafts::fixed([("block", level.pick(["1", "1", "2"])), ("assign", "kraft")]));
    draft
}
