//! The tables in which a student writes runs and codewords, and what their own runs would spell.

use std::sync::Arc;

use super::cutting::Cutting;
use super::results::RUNS;
use super::words as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::lempel_ziv::yours::{self, LONGEST, Parse, Piece};
use crate::lang::common;
use crate::math::{Alphabet, Symbol};
use crate::problem::Job;
use crate::trace::{Pane, Value, Worksheet};

/// For the results of encoding, once they are put.
pub(super) fn declare(job: &mut Job, cutting: &Arc<Cutting>) {
    let ours = cutting.clone();
    job.outcome(&RUNS)
        .expect("it was put")
        .answered_in(Worksheet::of_items([say::count(), common::symbol()]).open_ended())
        .drawn_by(move |answer, wrong| their_runs(&ours, answer, wrong));

    lempel_ziv::declare_codeword_worksheets(job, |worksheet| {
        let ours = cutting.clone();
        worksheet.working(say::count(), move |turn| Some(Value::integer(ours.runs.get(turn)?.count)))
    });
}

fn their_runs(ours: &Cutting, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let mut pieces = Vec::new();
    for item in yours::items(answer, &ours.message)? {
        let written = written_by(&item, &ours.alphabet);
        let cells = vec![item.brief(), yours::spelt(&ours.alphabet, written.as_deref())];
        pieces.push(Piece { cells, length: written.map(|symbols| symbols.len()) });
    }
    let header = vec![say::run(), say::written()];
    Some(Parse { title: say::your_runs(), header, pieces }.beside(&ours.alphabet, &ours.message, wrong))
}

fn written_by(run: &Value, alphabet: &Alphabet) -> Option<Vec<Symbol>> {
    let count = run.item(0)?.to_u64().filter(|count| (1..=LONGEST as u64).contains(count))?;
    let symbol = alphabet.find(&run.item(1)?.as_name()?.text)?;
    Some(vec![symbol; count as usize])
}
