//! The tables in which a student writes phrases and codewords.

use std::sync::Arc;

use super::format::Pair;
use super::judge::Cutting;
use super::results::PAIRS;
use super::yours;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::phrases::Id;
use crate::lang::common;
use crate::problem::Job;
use crate::problem::common::PHRASES;
use crate::trace::{Value, Worksheet};

/// For the results of encoding, once they are put.
pub(super) fn declare(job: &mut Job, cutting: &Arc<Cutting>) {
    let worksheet = Worksheet::of_items([common::phrase()]).open_ended();
    let ours = cutting.clone();
    let phrases = job.outcome(&PHRASES).expect("it was put");
    phrases.answered_in(worksheet).drawn_by(move |answer, wrong| yours::dictionary(&ours, answer, wrong));

    let ours = cutting.clone();
    let worksheet = Worksheet::of_items([common::index(), common::symbol()])
        .working(common::phrase(), move |turn| phrase(&ours, turn))
        .open_ended();
    let ours = cutting.clone();
    let pairs = job.outcome(&PAIRS).expect("it was put");
    pairs.answered_in(worksheet).drawn_by(move |answer, wrong| yours::pairs(&ours, answer, wrong));

    lempel_ziv::declare_codeword_worksheets(job, |worksheet| {
        let ours = cutting.clone();
        let worksheet = worksheet.working(common::phrase(), move |turn| phrase(&ours, turn));
        let ours = cutting.clone();
        worksheet.working(common::index(), move |turn| Some(Value::integer(pair(&ours, turn)?.index)))
    });
}

/// `None` past the last phrase.
fn pair(cutting: &Cutting, turn: usize) -> Option<Pair> {
    (turn < cutting.turns()).then(|| cutting.pair(turn))
}

fn phrase(cutting: &Cutting, turn: usize) -> Option<Value> {
    let Pair { index, symbol } = pair(cutting, turn)?;
    let id = if symbol.is_some() { turn as Id + 1 } else { index };
    Some(Value::Name(cutting.dictionary.name(&cutting.alphabet, id)))
}
