//! The table in which a student writes the bits of each symbol.

use std::sync::Arc;

use super::inputs::AdaptiveInputs;
use super::keys::METHOD;
use super::words::steps as say;
use crate::lang::{Text, common};
use crate::math::Words;
use crate::problem::common::{BITS, WORDS};
use crate::problem::{Job, Message};
use crate::trace::{Value, Worksheet};

/// `words` and `bits` must have been put.
pub(super) fn declare(job: &mut Job, inputs: &AdaptiveInputs, message: &Message, words: &Arc<Words>) {
    // Where the problem leaves the method open, the student's tree may not be ours.
    let is_tree_settled = job.has(&METHOD);
    for output in [&WORDS, &BITS] {
        let worksheet = by_symbol(inputs, message);
        let worksheet =
            if is_tree_settled { with_paths(worksheet, inputs, message, words) } else { worksheet.judged_whole() };
        job.outcome(output).expect("it was put").answered_in(worksheet);
    }
}

fn by_symbol(inputs: &AdaptiveInputs, message: &Message) -> Worksheet {
    let alphabet = inputs.alphabet.clone();
    let message = message.clone();
    let symbol = move |turn: usize| message.get(turn).map(|&symbol| Text::from(alphabet.name(symbol))).into();
    Worksheet::of_items([say::bits_sent()]).given(common::symbol(), symbol)
}

/// A new symbol's bits start with the path to the escape, which is worked out apart from its literal.
fn with_paths(worksheet: Worksheet, inputs: &AdaptiveInputs, message: &Message, words: &Arc<Words>) -> Worksheet {
    let literals = inputs.literals.clone();
    let message = message.clone();
    let words = words.clone();
    worksheet.working(common::escape(), move |turn| {
        let symbol = *message.get(turn)?;
        if message[..turn].contains(&symbol) {
            return None;
        }
        let word = words.get(turn);
        let path = &word[..word.len() - literals.of(symbol).len()];
        if path.is_empty() { None } else { Some(Value::word(path)) }
    })
}
