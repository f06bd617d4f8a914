//! Statements and prompts that give the answer to a question.

use std::collections::HashMap;

use super::retyped::{literals, spellings};
use super::written::Written;
use crate::exercise::prose::MOST_IN_A_TEXT;
use crate::exercise::worked::Worked;
use crate::lang::{Text, authoring as say};
use crate::problem::Fault;
use crate::trace::Value;

/// A shorter answer may be in a statement for another reason.
const SHORTEST_ANSWER: usize = 4;

pub(super) fn answers(worked: &Worked, written: &Written, typed_answers: &HashMap<String, usize>) -> Vec<Fault> {
    if !written.is_on_the_sheet {
        return Vec::new();
    }
    let mut faults = Vec::new();
    for wording in written.prose.wordings() {
        let said = wording.unconditional();
        let mut found = Vec::new();
        for (quote, at) in said.quotes {
            let asking =
                quote.reveals().and_then(|reference| worked.question_asking(reference, written.part.unwrap_or(0)));
            found.extend(asking.map(|number| (at, number)));
        }
        for (words, start) in said.words {
            for literal in literals(words) {
                let asking = typed_answers.get(&literal.value);
                found.extend(asking.map(|&number| (start + literal.at.start..start + literal.at.end, number)));
            }
        }
        for (at, number) in found.into_iter().take(MOST_IN_A_TEXT) {
            faults.push(wording.fault(say::gives_answer(Text::excerpt(&wording.text()[at.clone()]), number), at));
        }
    }
    faults
}

/// The answers that are one number or one string, each with its question. What is also an input is given anyway.
pub(super) fn typed_answers(worked: &Worked) -> HashMap<String, usize> {
    let mut given = HashMap::new();
    for part in &worked.exercise.parts {
        let Some(problem) = &part.problem else { continue };
        let written_keys = problem.inputs().filter(|(key, _)| part.feeds.iter().all(|feed| feed.key != key.name));
        for input in written_keys.filter_map(|(key, _)| problem.input(key.name)) {
            spellings(&input.value, "", &mut given);
        }
    }
    let mut answers = HashMap::new();
    for (question, number) in worked.questions.iter().zip(1..) {
        let Some((_, value)) = &question.asked else { continue };
        let mut spelt = HashMap::new();
        if !matches!(value, Value::List(_) | Value::Map(_) | Value::Tuple(_)) {
            spellings(value, "", &mut spelt);
        }
        for answer in spelt.into_keys().filter(|answer| answer.len() >= SHORTEST_ANSWER && !given.contains_key(answer))
        {
            answers.entry(answer).or_insert(number);
        }
    }
    answers
}
