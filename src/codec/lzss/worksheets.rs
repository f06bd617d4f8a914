//! The tables in which a student writes tokens and codewords. No working column depends on how ties are broken.

use std::sync::Arc;

use super::parse::Parse;
use super::results::TOKENS;
use super::{words as say, yours};
use crate::codec::shared::lempel_ziv;
use crate::lang::Text;
use crate::problem::Job;
use crate::trace::{Value, Worksheet};

/// For the results of encoding, once they are put.
pub(super) fn declare(job: &mut Job, parse: &Arc<Parse>) {
    let ours = parse.clone();
    let worksheet = Worksheet::of_whole_items(say::token())
        .working(Text::formula("p"), move |turn| (turn < ours.tokens.len()).then(|| Value::integer(ours.number(turn))))
        .open_ended();
    let ours = parse.clone();
    let tokens = job.outcome(&TOKENS).expect("it was put");
    tokens.answered_in(worksheet).drawn_by(move |answer, wrong| yours::tokens(&ours, answer, wrong));

    lempel_ziv::declare_codeword_worksheets(job, |worksheet| {
        let ours = parse.clone();
        worksheet.working(say::text(), move |turn| (turn < ours.tokens.len()).then(|| Value::Name(ours.piece(turn))))
    });
}
