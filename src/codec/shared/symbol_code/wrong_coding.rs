//! What a wrong encoding would decode to, and what a wrong message would be encoded as.

use std::collections::HashMap;
use std::sync::Arc;

use super::coding::{self, Undecodable};
use super::inputs::CodeInputs;
use super::judge::prefix_clash;
use super::sample::code_of;
use super::words::{self, verdicts as say};
use crate::codec::shared::log::Log;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, verdicts};
use crate::math::Words;
use crate::problem::Fault;
use crate::problem::common::DECODE;
use crate::trace::Value;

/// Whose code an encoding is held to.
#[derive(Clone, Copy)]
pub(super) enum Owner {
    /// The problem gives it.
    Problem,
    Student,
    /// The student has not shown theirs.
    Solution,
}

pub(super) fn meaning_of_digits(given: &Value, inputs: &CodeInputs, code: &Arc<Words>, owner: Owner) -> Option<Text> {
    if given.is_long() {
        return None;
    }
    let words = code_of(given);
    if let (Some(words), Owner::Solution) = (&words, owner)
        && let Some(contradiction) = contradiction_in(words, inputs)
    {
        return Some(contradiction);
    }
    let digits = match &words {
        Some(words) => &words.digits,
        None => given.as_digits()?,
    };
    let message = match coding::decode(&inputs.blocks, &Trie::new(code.clone()), digits, None, &mut Log::off()) {
        Ok(message) if message.is_empty() || inputs.message.as_deref() == Some(&message) => return None,
        Ok(message) => Value::Message(Value::symbols(&inputs.blocks.source.alphabet, &Arc::new(message))).brief(),
        Err(_) if matches!(owner, Owner::Solution) => return Some(say::give_your_code()),
        Err(error) => return Some(verdicts::cannot_be_decoded(into_fault(error).message)),
    };
    Some(match owner {
        Owner::Problem => verdicts::would_decode_to(message),
        Owner::Student => say::decodes_with_yours(message),
        Owner::Solution => say::decodes_with_ours(message).then(say::give_your_code()),
    })
}

/// Why no prefix code at all writes the message with these words.
fn contradiction_in(words: &Words, inputs: &CodeInputs) -> Option<Text> {
    let message = inputs.blocks_of_message();
    if message.len() != words.len() {
        return Some(say::word_count(words.len(), message.len()));
    }
    let mut word_of_block = HashMap::new();
    let mut first_turns = Vec::new();
    for (turn, (&block, word)) in message.iter().zip(words.iter()).enumerate() {
        match word_of_block.insert(block, word) {
            Some(earlier) if earlier != word => return Some(say::two_words(inputs.name(block), earlier, word)),
            Some(_) => {}
            None => first_turns.push(turn),
        }
    }
    let shown = Words::gather(first_turns.iter().map(|&turn| words.get(turn))).ok()?;
    let (reason, _) = prefix_clash(&Trie::new(Arc::new(shown)), |index| inputs.name(message[first_turns[index]]))?;
    Some(reason)
}

pub(super) fn meaning_of_message(given: &Value, inputs: &CodeInputs, code: &Words) -> Option<Text> {
    let alphabet = &inputs.blocks.source.alphabet;
    let message = given.each(|name| alphabet.find(&name.as_name()?.text))?;
    if message.is_empty() {
        return None;
    }
    let words = coding::encode(&inputs.blocks, code, &message, &mut Log::off()).ok()?;
    Some(verdicts::would_encode_to(Value::Stream(Arc::new(words)).brief()))
}

pub(super) fn into_fault(error: Undecodable) -> Fault {
    match error {
        Undecodable::Reading(error) => error.into(),
        Undecodable::NoReading { position } => Fault::of(&DECODE, words::no_reading(position)),
        Undecodable::TwoReadings => Fault::of(&DECODE, words::two_readings()),
    }
}
