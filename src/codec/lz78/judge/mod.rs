//! What an answer about LZ78 is held to: where it goes wrong and why, and what follows from it.

mod carried;
mod cutting;
mod mistakes;
mod objections;
mod pairs;

use std::sync::Arc;

pub(super) use self::carried::{pair_of, words_of_pairs};
pub(super) use self::cutting::Cutting;
pub(super) use self::mistakes::{TOO_NARROW, TOO_WIDE, with_mistake};
use super::results::{PAIRS, ZIV_BOUND, ZIV_SUM};
use super::ziv;
use crate::codec::shared::lempel_ziv::judging;
use crate::math::Name;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, PHRASES, WORDS};
use crate::trace::Value;

/// For the results of encoding, once they are put.
pub(super) fn attach(job: &mut Job, cutting: &Arc<Cutting>) {
    attach_to_phrases(job, cutting);
    attach_to_pairs(job, cutting);
    attach_to_codewords(job, cutting);
    attach_to_inequality(job, cutting);
}

fn attach_to_phrases(job: &mut Job, cutting: &Arc<Cutting>) {
    let phrases = job.outcome(&PHRASES).expect("it was put");
    phrases.items_named(judging::phrase_name).starts_from(Value::Name(Name::of("")));
    let ours = cutting.clone();
    phrases.read_by(move |typed, expected| pairs::as_phrases(&ours, typed, expected));
    let ours = cutting.clone();
    phrases.judged_by(move |given| objections::to_phrases(&ours, given));
}

fn attach_to_pairs(job: &mut Job, cutting: &Arc<Cutting>) {
    let outcome = job.outcome(&PAIRS).expect("it was put");
    outcome.items_named(objections::pair_name);
    let ours = cutting.clone();
    outcome.follows(&[&PHRASES], move |known| carried::pairs_of_phrases(&known[0], &ours.alphabet));
    let ours = cutting.clone();
    outcome.read_by(move |typed, expected| pairs::as_pairs(&ours, typed, expected));
    let ours = cutting.clone();
    outcome.judged_by(move |given| objections::to_pairs(&ours, given));
}

fn attach_to_codewords(job: &mut Job, cutting: &Arc<Cutting>) {
    job.name_words(judging::codeword_name);
    job.decode_answers(&[&BITS], &DECODE);
    for output in [&WORDS, &BITS] {
        let ours = cutting.clone();
        job.outcome(output).expect("it was put").judged_by(move |given| objections::to_codewords(&ours, given));
    }
    let ours = cutting.clone();
    job.outcome(&WORDS).expect("it was put").read_by(move |typed, expected| {
        let width = |turn: usize| ours.format.index_bits(turn + 1) + ours.format.symbol_bits;
        judging::well_cut(typed, expected, width).or_else(|| pairs::as_words(&ours, typed, expected))
    });
}

fn attach_to_inequality(job: &mut Job, cutting: &Arc<Cutting>) {
    let sum = job.outcome(&ZIV_SUM).expect("it was put");
    // The drift of our own terms says nothing of theirs, so each way to round their logarithms is tried.
    for decimals in [None, Some(2), Some(3), Some(4)] {
        let ours = cutting.clone();
        sum.follows(&[&PHRASES], move |known| carried::sum_of_phrases(&known[0], &ours.alphabet, decimals));
    }
    let ours = cutting.clone();
    sum.sums(move || ziv::sum_terms(&ziv::groups(&ours.dictionary)));
    mistakes::in_sum(sum, cutting);

    let bound = job.outcome(&ZIV_BOUND).expect("it was put");
    let ours = cutting.clone();
    bound.sums(move || ziv::bound_terms(&ours.alphabet, &ours.message));
    mistakes::in_bound(bound, cutting);
}
