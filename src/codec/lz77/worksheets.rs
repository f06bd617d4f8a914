//! The tables in which a student writes tokens and codewords. No working column depends on how ties are broken.

use std::ops::Range;
use std::sync::Arc;

use super::judge::Parsing;
use super::results::TOKENS;
use super::{words as say, yours};
use crate::codec::shared::lempel_ziv;
use crate::lang::{Text, common};
use crate::problem::Job;
use crate::trace::{Value, Worksheet};

/// For the results of encoding, once they are put.
pub(super) fn declare(job: &mut Job, parsing: &Arc<Parsing>) {
    let ours = parsing.clone();
    let worksheet = Worksheet::of_items([say::distance(), say::length(), common::symbol()])
        .working(Text::formula("p"), move |turn| Some(Value::integer(span(&ours, turn)?.start + 1)))
        .open_ended();
    let ours = parsing.clone();
    let tokens = job.outcome(&TOKENS).expect("it was put");
    tokens.answered_in(worksheet).drawn_by(move |answer, wrong| yours::tokens(&ours, answer, wrong));

    lempel_ziv::declare_codeword_worksheets(job, |worksheet| {
        let ours = parsing.clone();
        worksheet.working(say::text(), move |turn| {
            let piece = &ours.text[span(&ours, turn)?];
            Some(Value::Name(ours.format.alphabet.spell(piece)))
        })
    });
}

/// The stretch of the text that a token stands for. `None` past the last token.
fn span(parsing: &Parsing, turn: usize) -> Option<Range<usize>> {
    let length = parsing.tokens.get(turn)?.length as usize + 1;
    let before: usize = parsing.tokens[..turn].iter().map(|token| token.length as usize + 1).sum();
    let start = parsing.start + before;
    Some(start..start + length)
}
