//! The tables in which a student writes a dictionary, and the phrases and codewords of a message.

use super::judge::Cut;
use super::own_tree;
use super::phrase_code::PhraseCode;
use super::results::PHRASES;
use super::words as say;
use crate::codec::shared::tape;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Source, Symbol};
use crate::problem::Job;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Cell, Emphasis, Outcome, Pane, Tape, Tint, Value, Worksheet};

/// `grown_from` is `None` for a dictionary that the problem gives.
pub(super) fn of_code(outcome: &mut Outcome, ours: &PhraseCode, grown_from: Option<&Source>) {
    let worksheet = Worksheet::of_entries(say::phrase(), [common::word()]).open_ended().judged_whole();
    let alphabet = ours.alphabet.clone();
    let source = grown_from.cloned();
    outcome
        .answered_in(worksheet)
        .drawn_by(move |answer, fault| own_tree::draw(answer, fault, &alphabet, source.as_ref()));
}

/// What the problem and the student's earlier answers leave no choice of.
#[derive(Clone, Copy)]
pub(super) struct Settled {
    pub(super) phrases: bool,
    pub(super) words: bool,
}

/// The phrases, words and digits have been put. How many there are is for the student to find.
pub(super) fn of_message(job: &mut Job, cut: &Cut, settled: Settled) {
    let judged = |worksheet: Worksheet, is_settled| if is_settled { worksheet } else { worksheet.judged_whole() };

    let alphabet = cut.code.alphabet.clone();
    let message = cut.message.clone();
    job.outcome(&PHRASES)
        .expect("they were put")
        .answered_in(judged(Worksheet::of_items([say::phrase()]).open_ended(), settled.phrases))
        .drawn_by(move |answer, fault| draw_cut(answer, fault, &alphabet, &message));

    for output in [&WORDS, &BITS] {
        let mut worksheet = Worksheet::of_items([common::word()]).open_ended();
        if settled.phrases {
            let code = cut.code.clone();
            let ranks = cut.ranks.clone();
            worksheet =
                worksheet.working(say::phrase(), move |row| Some(Value::Name(code.phrase_name(*ranks.get(row)?))));
        }
        job.outcome(output).expect("they were put").answered_in(judged(worksheet, settled.words));
    }
}

/// The message, cut where the student's phrases would cut it, over those phrases.
fn draw_cut(answer: &Value, fault: Option<usize>, alphabet: &Alphabet, message: &[Symbol]) -> Option<Pane> {
    let mut columns = Vec::new();
    let mut start = 0;
    for (index, phrase) in answer.items()?.iter().enumerate() {
        let name = phrase.as_name()?;
        let length = alphabet.read(&name.text).map_or(name.text.chars().count(), |symbols| symbols.len());
        let end = message.len().min(start + length);
        let piece = if start < end { alphabet.spell(&message[start..end]).into() } else { Text::Empty };
        let emphasis = Emphasis::active_if(fault == Some(index));
        columns.push(vec![Cell::new(piece, emphasis), Cell::new(name.clone(), emphasis).tinted(Tint::Yours)]);
        start = end;
    }
    let phrases = columns.len();
    if start < message.len() {
        let emphasis = if fault == Some(phrases) { Emphasis::Active } else { Emphasis::Faint };
        columns.push(vec![Cell::new(tape::rest_of(alphabet, message, start), emphasis)]);
    }
    let captions = vec![say::message(), say::yours()];
    let tape = Tape::around(captions, columns.len(), fault.unwrap_or(phrases), |column| columns[column].clone());
    Some(Pane::tape(say::your_cut(), tape))
}
