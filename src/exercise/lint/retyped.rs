//! Texts that retype their part's data, and so would not follow a change.

use std::collections::HashMap;
use std::ops::Range;

use super::written::Written;
use crate::exercise::compute::items;
use crate::exercise::prose::MOST_IN_A_TEXT;
use crate::exercise::worked::Worked;
use crate::lang::{Lang, Text, authoring as say};
use crate::math::{Number, Typed};
use crate::problem::{Fault, Kind, Problem, Shape};
use crate::trace::Value;

/// A shorter message turns up in a sentence by chance.
const SHORTEST_MESSAGE: usize = 3;
/// So do the integers below this one, unless they come with their key's name.
const SMALLEST_INTEGER: u64 = 3;
const MOST_LOOKED_AT: usize = 2000;

/// The number that follows one of these is no data.
const NUMBERED_THINGS: &[&str] = &[
    "question", "part", "partie", "exercise", "exercice", "example", "exemple", "step", "étape", "section", "figure",
    "table", "level", "niveau", "case", "cas",
];

/// A number or a word that an author has typed, in a form that does not depend on how they wrote it.
pub(crate) struct Literal {
    pub(crate) value: String,
    pub(crate) at: Range<usize>,
}

fn is_telling(number: &Number) -> bool {
    !number.is_integer() || number.abs() >= Number::whole(SMALLEST_INTEGER)
}

/// The numbers and words of a text that could be data.
pub(crate) fn literals(text: &str) -> Vec<Literal> {
    let mut literals = Vec::new();
    let mut start = 0;
    while let Some(offset) = text[start..].find(|c: char| c.is_ascii_alphanumeric() || c.is_alphabetic()) {
        let first = start + offset;
        let (spelt, length) = token(&text[first..], &text[..first]);
        start = first + length;
        let at = first..start;
        let number = spelt.starts_with(|c: char| c.is_ascii_digit()).then(|| Typed::parse(&spelt).ok()).flatten();
        let number = number.as_ref().and_then(Typed::exact);
        let is_word = spelt.chars().all(char::is_alphanumeric) && spelt.chars().count() >= SHORTEST_MESSAGE;
        let has_leading_zero = spelt.starts_with('0') && spelt.bytes().all(|byte| byte.is_ascii_digit());
        match number {
            _ if is_label(&text[..first]) => {}
            Some(number) if is_telling(number) && !has_leading_zero => {
                literals.push(Literal { value: number.to_string(), at })
            }
            _ if is_word => literals.push(Literal { value: spelt, at }),
            _ => {}
        }
    }
    literals
}

/// The word or the number that `rest` starts with, and its bytes. `\frac{1}{3}` is `1/3`, and `0{,}5` is `0.5`.
fn token(rest: &str, before: &str) -> (String, usize) {
    let run = |text: &str| text.find(|c: char| !c.is_ascii_alphanumeric() && !c.is_alphabetic()).unwrap_or(text.len());
    let head = &rest[..run(rest)];
    if head.bytes().all(|byte| byte.is_ascii_digit()) {
        let fraction_bar = if before.ends_with("frac{") { "}{" } else { "/" };
        for (joint, meaning) in [(".", '.'), (",", '.'), ("{,}", '.'), (fraction_bar, '/')] {
            if let Some(after) = rest[head.len()..].strip_prefix(joint)
                && after.starts_with(|c: char| c.is_ascii_digit())
            {
                let tail = &after[..run(after)];
                return (format!("{head}{meaning}{tail}"), head.len() + joint.len() + tail.len());
            }
        }
    }
    (head.to_owned(), head.len())
}

/// Whether what comes next is a command, an index, or the number of a question or the like.
fn is_label(before: &str) -> bool {
    let last_word = before.trim_end().rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let is_numbered =
        NUMBERED_THINGS.iter().any(|thing| last_word.strip_prefix(thing).is_some_and(|plural| "s".starts_with(plural)));
    is_numbered || before.ends_with(['\\', '_', '§']) || before.ends_with("_{")
}

/// What a value would be typed as, each with the quote that gives it.
pub(super) fn spellings(value: &Value, quote: &str, found: &mut HashMap<String, String>) {
    let spelt = match value {
        Value::Exact(number, _) => number.to_string(),
        Value::Word(_) | Value::Stream(_) | Value::Message(_) | Value::Spelt(_) if !value.is_long() => {
            value.item_text().to_string(Lang::En)
        }
        Value::List(_) | Value::Map(_) | Value::Tuple(_) if value.extent(MOST_LOOKED_AT) < MOST_LOOKED_AT => {
            for (index, item) in items(value).unwrap_or_default().iter().enumerate() {
                let step = value.name_at(index).map_or_else(|| (index + 1).to_string(), |name| name.shown());
                spellings(item, &format!("{quote}.{step}"), found);
            }
            return;
        }
        _ => return,
    };
    found.entry(spelt).or_insert_with(|| quote.to_owned());
}

pub(super) fn data(worked: &Worked, written: &Written) -> Vec<Fault> {
    if written.prose.is_empty() || written.prose.is_conditional() {
        return Vec::new();
    }
    let parts = worked.exercise.parts.iter().enumerate();
    let own = parts.filter(|(index, _)| written.part.is_none_or(|part| part == *index));
    let mut quotes = HashMap::new();
    let mut settings = Vec::new();
    for (index, part) in own {
        let Some(problem) = &part.problem else { continue };
        let prefix = if written.part.is_none() && index > 0 { format!("{}:", index + 1) } else { String::new() };
        note_inputs(problem, &prefix, &mut quotes, &mut settings);
    }
    let mut faults = Vec::new();
    for wording in written.prose.wordings() {
        for (words, start) in wording.unconditional().words {
            let mut found: Vec<(Range<usize>, &String)> = literals(words)
                .into_iter()
                .filter_map(|literal| Some((literal.at, quotes.get(&literal.value)?)))
                .collect();
            found.extend(settings.iter().filter_map(|(equation, quote)| Some((whole_match(words, equation)?, quote))));
            for (at, quote) in found.into_iter().take(MOST_IN_A_TEXT.saturating_sub(faults.len())) {
                let message = say::retyped(
                    Text::excerpt(&words[at.clone()].replace("}{", "/")),
                    Text::code(format!("{{{{{quote}}}}}")),
                );
                faults.push(wording.fault(message, start + at.start..start + at.end));
            }
        }
    }
    faults
}

/// `settings` gets the small integers as `m = 2`, and the strings that have spaces, each with its quote.
fn note_inputs(
    problem: &Problem,
    prefix: &str,
    quotes: &mut HashMap<String, String>,
    settings: &mut Vec<(String, String)>,
) {
    for (key, raw) in problem.inputs() {
        let Some(input) = problem.input(key.name) else { continue };
        let quote = format!("{prefix}{}", key.name);
        spellings(&input.value, &quote, quotes);
        let typed = raw.to_typed();
        let is_string = matches!(key.kind, Kind::Free(Shape::Message | Shape::Digits | Shape::Bits));
        if input.value.to_u64().is_some_and(|integer| integer < SMALLEST_INTEGER) {
            settings.push((format!("{} = {typed}", key.name), quote));
        } else if is_string && typed.len() >= SHORTEST_MESSAGE && !typed.chars().all(char::is_alphanumeric) {
            settings.push((typed, quote));
        }
    }
}

/// Where `wanted` is in `words`, and not as a piece of a longer word or number.
fn whole_match(words: &str, wanted: &str) -> Option<Range<usize>> {
    let mut places = words.match_indices(wanted).map(|(at, _)| at..at + wanted.len());
    places.find(|at| {
        !words[..at.start].ends_with(char::is_alphanumeric)
            && !words[at.end..].starts_with(|c: char| c.is_alphanumeric() || c == '^')
    })
}
