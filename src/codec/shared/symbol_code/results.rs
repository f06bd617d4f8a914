use super::words as say;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE, SIZE, WORDS};
use crate::trace::{Outcome, Output};

pub(crate) static BLOCKS: Output = Output::extra("blocks", say::blocks);
pub(crate) static BLOCK_COUNT: Output = Output::extra("block_count", say::block_count);
pub(crate) static BLOCK_ENTROPY: Output = Output::extra("block_entropy", say::block_entropy);
pub(crate) static CODE: Output = Output::main("code", say::code);
pub(crate) static LENGTHS: Output = Output::extra("lengths", say::lengths);
pub(crate) static MEAN_LENGTH: Output = Output::main("mean_length", say::mean_length);
pub(crate) static VARIANCE: Output = Output::extra("variance", say::variance);
pub(crate) static EXCESS: Output = Output::extra("excess", say::excess);
pub(crate) static EFFICIENCY: Output = Output::extra("efficiency", say::efficiency);
pub(crate) static REDUNDANCY: Output = Output::extra("redundancy", say::redundancy);

/// The results of a symbol code that has none of its own, in the order that they are worked out.
pub(crate) static USUAL_RESULTS: [&Output; 18] = [
    &BLOCK_COUNT,
    &BLOCKS,
    &FIXED_LENGTH,
    &ENTROPY,
    &BLOCK_ENTROPY,
    &CODE,
    &LENGTHS,
    &MEAN_LENGTH,
    &RATE,
    &EXCESS,
    &EFFICIENCY,
    &REDUNDANCY,
    &VARIANCE,
    &KRAFT_SUM,
    &WORDS,
    &BITS,
    &SIZE,
    &DECODED,
];

/// The results that depend on how long the codewords are.
pub(crate) static NEED_LENGTHS: [&Output; 12] = [
    &CODE,
    &LENGTHS,
    &MEAN_LENGTH,
    &RATE,
    &EXCESS,
    &EFFICIENCY,
    &REDUNDANCY,
    &VARIANCE,
    &KRAFT_SUM,
    &WORDS,
    &BITS,
    &DECODED,
];

/// Those that depend on their digits too.
pub(crate) static NEED_CODEWORDS: [&Output; 4] = [&CODE, &WORDS, &BITS, &DECODED];

pub(super) fn measure<'a>(job: &'a mut Job, output: &Output) -> &'a mut Outcome {
    job.outcome(output).expect("the measures are put before more is said of them")
}
