//! What an answer about LZW is held to: where it goes wrong and why, and what follows from it.

mod carried;
mod cutting;
mod letters;
mod mistakes;
mod objections;

use std::sync::Arc;

use self::carried::Repeats;
pub(super) use self::carried::words_of_indices;
pub(super) use self::cutting::Cutting;
use super::results::INDICES;
use crate::codec::shared::lempel_ziv::judging;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, PHRASES, WORDS};

/// For the results of encoding, once they are put.
pub(super) fn attach(job: &mut Job, cutting: &Arc<Cutting>) {
    let phrases = job.outcome(&PHRASES).expect("it was put");
    let ours = cutting.clone();
    phrases.items_named(judging::phrase_name).judged_by(move |given| objections::to_phrases(&ours, given));

    let indices = job.outcome(&INDICES).expect("it was put");
    let ours = cutting.clone();
    indices.items_named(objections::index_name).judged_by(move |given| objections::to_indices(&ours, given));
    let ours = cutting.clone();
    indices.read_by(move |typed, expected| letters::as_indices(&ours, typed, expected));
    for repeats in [Repeats::TakeAnIndex, Repeats::AreLeftOut] {
        let ours = cutting.clone();
        indices.follows(&[&PHRASES], move |known| carried::indices_of_phrases(&ours, &known[0], repeats));
    }

    job.name_words(judging::codeword_name);
    job.decode_answers(&[&BITS], &DECODE);
    for output in [&WORDS, &BITS] {
        let ours = cutting.clone();
        job.outcome(output).expect("it was put").judged_by(move |given| objections::to_codewords(&ours, given));
    }
    let numbering = cutting.numbering;
    let words = job.outcome(&WORDS).expect("it was put");
    words.read_by(move |typed, expected| judging::well_cut(typed, expected, |turn| numbering.width(turn)));
}
