//! The ways to cut the text of a list into items.

use crate::math::listing;
use crate::trace::{List, Value};

type Cutting = Vec<String>;

/// `sample` says what kind the items are.
pub(super) fn of_list(sample: &Value, ours: &List, typed: &str) -> Vec<Cutting> {
    match sample {
        Value::Exact(..) | Value::Real(_) => of_numbers(typed),
        Value::Word(_) => of_words(ours, typed),
        Value::Interval(..) => vec![between_brackets(typed), at_any_of("\n", typed)],
        Value::Tuple(fields) => {
            let every_field = listing::fields(typed);
            vec![every_field.chunks(fields.len()).map(|tuple| tuple.join(" ")).collect()]
        }
        _ => vec![
            listing::words(typed).into_iter().map(str::to_owned).collect(),
            at_any_of(" \t\n,;|·()[]", typed),
            at_any_of(",;|\n()", typed),
            at_any_of(" .-/|", typed),
        ],
    }
}

fn at_any_of(separators: &str, typed: &str) -> Cutting {
    listing::split(typed, |c| separators.contains(c)).into_iter().map(str::to_owned).collect()
}

fn of_numbers(typed: &str) -> Vec<Cutting> {
    let plain = typed.replace(['≈', '~'], "");
    let factors = plain.replace(['×', '*', '·', '→'], " ");
    vec![
        listing::numbers(&plain, false),
        listing::numbers(&plain, true),
        listing::numbers(&factors, false),
        at_any_of(";\n", typed),
        at_any_of(",", typed),
    ]
}

fn of_words(ours: &List, typed: &str) -> Vec<Cutting> {
    let spaced = at_any_of(" \t\n,;|.·()[]", typed);
    let are_run_together = spaced.len() == 1;
    let fragments = if are_run_together { typed.chars().map(String::from).collect() } else { spaced.clone() };
    vec![spaced, at_any_of(",;|\n", typed), joined_as_ours(ours, fragments)]
}

/// Words that are run together, or have spaces inside, are taken to end where ours do.
fn joined_as_ours(ours: &List, fragments: Vec<String>) -> Cutting {
    let mut fragments = fragments.into_iter();
    let mut words = Vec::new();
    for our_word in ours.iter() {
        let Some(mut word) = fragments.next() else { break };
        let Some(our_digits) = our_word.as_digits() else { break };
        while word.len() < our_digits.len()
            && let Some(fragment) = fragments.next()
        {
            word += &fragment;
        }
        words.push(word);
    }
    let rest: String = fragments.collect();
    if !rest.is_empty() {
        words.push(rest);
    }
    words
}

/// French closes an interval with `[`, so brackets are paired by taking turns.
fn between_brackets(typed: &str) -> Cutting {
    let is_nested = typed.starts_with("[[") && typed.ends_with("]]");
    let typed = if is_nested { &typed[1..typed.len() - 1] } else { typed };
    let brackets: Vec<usize> = typed.match_indices(['[', ']', '(', ')']).map(|(at, _)| at).collect();
    let mut intervals = Vec::new();
    for pair in brackets.chunks(2) {
        let interval = match *pair {
            [opening, closing] => &typed[opening..=closing],
            _ => &typed[pair[0]..],
        };
        intervals.push(interval.to_owned());
    }
    intervals
}
