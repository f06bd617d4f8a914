//! The tables in which a student writes a symbol code, its blocks, and the codewords of a message.

use super::inputs::CodeInputs;
use crate::lang::{Text, common};
use crate::math::Notation;
use crate::problem::common::{BITS, SOURCE, WORDS};
use crate::problem::{Job, Message};
use crate::trace::{Value, Worksheet};

impl CodeInputs {
    /// A row for each block, with its weight. A codec adds its own columns of working.
    pub(crate) fn code_worksheet(&self, job: &Job) -> Worksheet {
        self.worksheet_of(common::word(), job)
    }

    pub(super) fn worksheet_of(&self, answer: Text, job: &Job) -> Worksheet {
        let worksheet = Worksheet::of_entries(self.heading(), [answer]);
        let notation = self.blocks.source.notation;
        let heading = if notation == Notation::Counts { common::weight() } else { Text::formula("p") };
        let inputs = self.clone();
        if self.blocks.size == 1 && job.has(&SOURCE) {
            return worksheet.given(heading, move |block| inputs.weight(&inputs.blocks.weights[block]));
        }
        // The problem does not state these weights: they are multiplied out, or counted in the message.
        if self.blocks.size == 1 {
            let count = move |block: usize| Value::integer(inputs.blocks.weights[block].clone());
            return worksheet.working(common::count(), move |block| Some(count(block)));
        }
        worksheet
            .working(Text::formula("p"), move |block| Some(Value::Exact(inputs.blocks.probability(block), notation)))
    }

    pub(super) fn blocks_worksheet(&self) -> Worksheet {
        Worksheet::of_entries(self.heading(), [Text::formula("p")])
    }
}

/// A row for each block of the message. Unless the code `is_settled`, the student's codewords may not be ours.
pub(super) fn of_message(job: &mut Job, inputs: &CodeInputs, message: &Message, is_settled: bool) {
    for output in [&WORDS, &BITS] {
        let blocks = inputs.blocks.clone();
        let message = message.clone();
        let block_at = move |turn: usize| match message.chunks(blocks.size).nth(turn) {
            Some(symbols) => blocks.source.alphabet.spell(symbols).into(),
            None => Text::Empty,
        };
        let worksheet = Worksheet::of_items([common::word()]).given(inputs.heading(), block_at);
        let outcome = job.outcome(output).expect("the codewords were put");
        outcome.answered_in(if is_settled { worksheet } else { worksheet.judged_whole() });
    }
}
