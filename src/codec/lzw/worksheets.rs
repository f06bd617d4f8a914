//! The tables in which a student writes phrases, indices and codewords.

use std::sync::Arc;

use super::judge::Cutting;
use super::results::INDICES;
use super::{words as say, yours};
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::phrases::Id;
use crate::lang::common;
use crate::problem::Job;
use crate::problem::common::PHRASES;
use crate::trace::{Value, Worksheet};

/// For the results of encoding, once they are put.
pub(super) fn declare(job: &mut Job, cutting: &Arc<Cutting>) {
    let column = |cell: fn(&Cutting, usize) -> Option<Value>| {
        let ours = cutting.clone();
        move |turn| cell(&ours, turn)
    };
    let phrases = Worksheet::of_items([common::phrase()]).open_ended();
    let ours = cutting.clone();
    let outcome = job.outcome(&PHRASES).expect("it was put");
    outcome.answered_in(phrases).drawn_by(move |answer, wrong| yours::of_phrases(&ours, answer, wrong));

    let indices = Worksheet::of_items([common::index()])
        .working(common::phrase(), column(phrase))
        .working(say::new_entry(), column(new_entry))
        .open_ended();
    let ours = cutting.clone();
    let outcome = job.outcome(&INDICES).expect("it was put");
    outcome.answered_in(indices).drawn_by(move |answer, wrong| yours::of_indices(&ours, answer, wrong));

    lempel_ziv::declare_codeword_worksheets(job, |worksheet| {
        worksheet.working(common::phrase(), column(phrase)).working(common::index(), column(index))
    });
}

fn phrase(cutting: &Cutting, turn: usize) -> Option<Value> {
    Some(spelt(cutting, *cutting.sent.get(turn)?))
}

fn index(cutting: &Cutting, turn: usize) -> Option<Value> {
    Some(Value::integer(cutting.numbering.index(*cutting.sent.get(turn)?)))
}

/// The last turn adds none, nor does any once the dictionary is full.
fn new_entry(cutting: &Cutting, turn: usize) -> Option<Value> {
    (turn + 1 < cutting.sent.len() && cutting.numbering.has_room_at(turn))
        .then(|| spelt(cutting, cutting.numbering.newest(turn + 1)))
}

fn spelt(cutting: &Cutting, entry: Id) -> Value {
    Value::Name(cutting.dictionary.name(&cutting.alphabet, entry))
}
