//! The Shannon-Fano-Elias code.

mod algorithm;
mod judge;
mod method;
mod mistakes;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::judge::SameWords;
use self::results::PERIODIC;
use self::words as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{self, BLOCK, CodeInputs, USUAL_RESULTS, word_lengths};
use crate::math::Dice;
use crate::problem::common::{
    COUNT, DECIMAL_LOGARITHMS, DECODE, ENCODE, ENCODE_FILE, NATURAL_LOGARITHMS, NORMALIZE, RATE_PER_BLOCK, SOURCE,
    SYMBOL_ORDER,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};

pub(super) static CODEC: Codec = Codec {
    name: "shannon-fano-elias",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SOURCE, &NORMALIZE, &SYMBOL_ORDER, &BLOCK, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &USUAL_RESULTS,
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &RATE_PER_BLOCK],
    example: &[("source", "A=0.25 B=0.5 C=0.15 D=0.1"), ("encode", "BAD")],
    drill: Drill { draft, points: [&[], &[PERIODIC], &[PERIODIC]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let inputs = CodeInputs::read_in_order(job, 2)?;
    statement::state(job);

    let mut log = Log::new(job.request.trace);
    let code = algorithm::build(&inputs.blocks, &mut log)?;
    if let Some(shares) = log.events() {
        job.chapter(story::chapter(&inputs, shares, code.clone()));
    }

    let rules = SameWords { inputs: inputs.clone() };
    inputs.report(job, &word_lengths(&code), || Ok(code), Some(Arc::new(rules)))?;
    mistakes::name(job, &inputs);
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    symbol_code::draft(dice, level, level.pick([3, 4, 5]))
}
