//! The results, and the way that a code and its probabilities are reported.

use std::sync::Arc;

use super::dictionary::Rank;
use super::phrase_code::PhraseCode;
use super::tree::NodeId;
use super::words as say;
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Output, Value};

pub(super) static VALID: Output = Output::main("valid", say::valid);
pub(super) static INSTANTANEOUS: Output = Output::main("instantaneous", say::instantaneous);
pub(super) static ADMISSIBLE: Output = Output::main("admissible", say::admissible);
pub(super) static CODE: Output = Output { secret_names: true, ..Output::main("code", say::code) };
pub(super) static MEAN_LENGTH: Output = Output::main("mean_length", say::mean_length);
/// The shared result of this name has Lempel-Ziv's French term in its label.
pub(super) static PHRASES: Output = Output::main("phrases", say::phrases);

/// Each phrase with its word. There may be a million, so one is only spelt when it is looked at.
pub(super) fn code_value(code: &PhraseCode) -> Value {
    let code = code.clone();
    Value::map(code.dictionary.len(), move |index| {
        let rank = index as Rank;
        (code.phrase_name(rank), Value::Word(code.word(rank)))
    })
}

/// The phrases that a message was cut into. Each is only spelt when it is looked at.
pub(super) fn phrases_value(code: &PhraseCode, ranks: &Arc<Vec<Rank>>) -> Value {
    let code = code.clone();
    let ranks = ranks.clone();
    Value::list(ranks.len(), move |index| Value::Name(code.phrase_name(ranks[index])))
}

/// Empty without a source.
pub(super) fn probability_text(code: &PhraseCode, node: NodeId) -> Text {
    match code.dictionary.probability(node) {
        Some(probability) => Text::Number(probability.clone(), code.notation),
        None => Text::Empty,
    }
}

pub(super) fn message_value(code: &PhraseCode, message: Vec<Symbol>) -> Value {
    Value::Message(Value::symbols(&code.alphabet, &Arc::new(message)))
}
