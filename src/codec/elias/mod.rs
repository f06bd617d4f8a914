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
mod worksheets;

use std::sync::Arc;

use self::judge::SameWords;
use self::results::PERIODIC;
use self::words as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{self, BLOCK, CODE, CodeInputs, USUAL_RESULTS, word_lengths};
use crate::math::{Dice, Natural};
use crate::problem::common::{
    CHARACTERS, COUNT, DECIMAL_LOGARITHMS, DECODE, ENCODE, ENCODE_FILE, NATURAL_LOGARITHMS, NORMALIZE, RATE_PER_BLOCK,
    SOURCE, SYMBOL_ORDER,
};
use crate::problem::{Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level};

pub(super) static CODEC: Codec = Codec {
    name: "shannon-fano-elias",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SOURCE, &NORMALIZE, &SYMBOL_ORDER, &BLOCK, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE, &COUNT],
    outputs: &USUAL_RESULTS,
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &RATE_PER_BLOCK],
    example: &[("source", "A=0.25 B=0.5 C=0.15 D=0.1"), ("encode", "BAD")],
    drill: Drill { draft, points: [&[], &[PERIODIC], &[PERIODIC]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[] }],
    sweeps: symbol_code::SWEEPS,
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
    let lengths = word_lengths(&code);
    inputs.report(job, &lengths, || Ok(code), Some(Arc::new(rules)))?;
    inputs.carry_blocks(job, |theirs| {
        // Shares that run past 1 have no codewords.
        let fits = theirs.weights.iter().sum::<Natural>() <= theirs.total;
        if fits { algorithm::build(theirs, &mut Log::off()).ok() } else { None }
    });
    mistakes::name(job, &inputs);
    let worksheet = worksheets::of_code(job, &inputs, lengths);
    job.outcome(&CODE)
        .expect("it was reported")
        .taught_by(&method::MAKE_A_WORD)
        .answered_in(worksheet)
        .drawn_by(move |answer, fault| worksheets::draw(answer, fault, &inputs));
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    symbol_code::draft(dice, level, level.pick([3, 4, 5]))
}
