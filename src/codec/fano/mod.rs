//! Fano's code.

pub(super) mod algorithm;
mod cuttings;
mod judge;
mod keys;
mod list;
mod method;
mod mistakes;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::TieBreaks;
use self::judge::EvenAtEachNode;
use self::keys::CUT;
use self::list::{FallingList, Side};
use self::story::Splitting;
use self::words as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{self, BLOCK, CodeInputs, LEAF_TO_ROOT, USUAL_RESULTS, word_lengths};
use crate::math::Dice;
use crate::problem::common::{
    CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, ENCODE, ENCODE_FILE, NATURAL_LOGARITHMS, NORMALIZE, RATE_PER_BLOCK,
    SOURCE, TIE,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};

pub(super) static CODEC: Codec = Codec {
    name: "fano",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SOURCE, &NORMALIZE, &BLOCK, &CUT, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE, &COUNT],
    outputs: &USUAL_RESULTS,
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &LEAF_TO_ROOT, &RATE_PER_BLOCK],
    example: &[("source", "A=15 B=7 C=6 D=6 E=5"), ("encode", "BADE")],
    drill: Drill { draft, points: [&[], &[TIE], &[TIE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    sweeps: symbol_code::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let inputs = CodeInputs::read(job, 2)?;
    let side = job.choice(&CUT, [Side::Earlier, Side::Later])?;
    statement::state(job, side);

    let list = Arc::new(FallingList::new(&inputs.blocks));
    let mut log = Log::new(job.request.trace);
    let code = algorithm::build(&list, TieBreaks::new(&job.request.picks, side), &mut log)?;
    if let Some(splits) = log.events() {
        job.chapter(Splitting { inputs: inputs.clone(), list: list.clone(), side, splits, code: code.clone() });
    }

    let rules = EvenAtEachNode { inputs: inputs.clone(), list, side: job.has(&CUT).then_some(side) };
    inputs.report(job, &word_lengths(&code), || Ok(code), Some(Arc::new(rules)))?;
    inputs.carry_blocks(job, move |theirs| {
        algorithm::build(&FallingList::new(theirs), TieBreaks::new(&[], side), &mut Log::off()).ok()
    });
    mistakes::name(job, &inputs);
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    symbol_code::draft(dice, level, level.pick([4, 6, 8]))
}
