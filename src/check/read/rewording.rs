//! Plainer ways to write an answer: without its label, its quotes, its arrows, or the names of its items.

use super::numbers;
use crate::math::listing;
use crate::trace::Value;

/// A longer answer was pasted from a program, in a form that needs no help.
const LONGEST: usize = 1 << 14;
const LONGEST_LABEL: usize = 60;

type Rewording = fn(&Value, &str) -> Option<String>;

/// In the order in which they peel an answer.
const REWORDINGS: [Rewording; 12] = [
    without_label,
    without_remark,
    unwrapped,
    with_double_quotes,
    without_inner_braces,
    without_product,
    values_of_named_items,
    without_numbering,
    with_spaces_for_arrows,
    with_spaces_for_signs,
    in_single_digits,
    in_pairs,
];

/// Each rewording is tried on the text, and on what the earlier ones made of it.
pub(super) fn of(expected: &Value, typed: &str) -> Vec<String> {
    const MOST: usize = 48;
    let mut texts = vec![typed.trim().to_owned()];
    for rewording in REWORDINGS.iter().filter(|_| typed.len() <= LONGEST) {
        for text in texts.clone() {
            let Some(plainer) = rewording(expected, &text).map(|plainer| plainer.trim().to_owned()) else { continue };
            if !plainer.is_empty() && !texts.contains(&plainer) && texts.len() < MOST {
                texts.push(plainer);
            }
        }
    }
    texts.split_off(1)
}

fn is_sequence(value: &Value) -> bool {
    matches!(value, Value::List(_) | Value::Message(_) | Value::Spelt(_))
}

fn is_list_of_numbers(value: &Value) -> bool {
    matches!(value, Value::List(_)) && value.item(0).is_some_and(|first| first.real().is_some())
}

/// `bits = 0101`, `Message décodé : abc`.
pub(super) fn without_label(expected: &Value, typed: &str) -> Option<String> {
    let (label, rest) = listing::split_once(typed, &['=', ':', '≈'])?;
    if !label.starts_with(char::is_alphabetic) || label.len() > LONGEST_LABEL {
        return None;
    }
    // In a table, the first name is no label, unless another mark joins the names to their values.
    let mark = typed[label.len()..].trim_start().chars().next()?;
    let is_an_entry = matches!(expected, Value::Map(_))
        && !rest.starts_with(['{', '['])
        && (mark != ':' || !rest.contains(['=', '→']));
    let is_a_row =
        matches!(expected.item(0), Some(Value::Map(_))) && !rest.starts_with(['{', '[']) && label.chars().count() < 6;
    if is_an_entry || is_a_row { None } else { Some(rest.to_owned()) }
}

/// `0101 (4 bits)`, `1 2 2 bits`, `(0101)2`, `yes, as no word begins another`.
fn without_remark(expected: &Value, typed: &str) -> Option<String> {
    if let Value::Bool(_) = expected {
        return typed.split([',', ':', ';', '(', '.']).next().map(str::to_owned);
    }
    if let Some((answer, remark)) = typed.rsplit_once(" (")
        && remark.ends_with(')')
        && !numbers::split_at_unit(remark).1.is_empty()
        && remark.starts_with(|c: char| c.is_ascii_digit())
        && !remark.contains([',', ';'])
    {
        return Some(answer.to_owned());
    }
    if expected.as_digits().is_some() {
        return typed.strip_suffix("_2").or(typed.strip_suffix(")2")).map(str::to_owned);
    }
    let (answer, unit) = numbers::split_at_unit(typed);
    let ends_with_unit = is_list_of_numbers(expected) && !unit.contains(|c: char| c.is_ascii_digit());
    if ends_with_unit { Some(answer.to_owned()) } else { None }
}

/// Quotes or brackets around the whole, and the full stop of a sentence.
fn unwrapped(expected: &Value, typed: &str) -> Option<String> {
    const PAIRS: [(char, char); 9] =
        [('"', '"'), ('\'', '\''), ('`', '`'), ('«', '»'), ('“', '”'), ('‘', '’'), ('{', '}'), ('[', ']'), ('<', '>')];
    // A full stop may be a symbol of a message, and then it would be one too many.
    let is_message = matches!(expected, Value::Message(_) | Value::Spelt(_));
    let typed = if is_message { typed } else { typed.trim_end_matches(['.', '…']).trim_end() };
    for (open, close) in PAIRS {
        if let Some(inside) = typed.strip_prefix(open).and_then(|rest| rest.strip_suffix(close))
            && (open != close || !inside.contains(close))
        {
            return Some(inside.to_owned());
        }
    }
    Some(typed.to_owned())
}

/// Python's `{'a': '0', "'": '1'}`, and curly quotes.
fn with_double_quotes(_expected: &Value, typed: &str) -> Option<String> {
    let is_edge = |c: char| c.is_whitespace() || ",;:=()[]{}<>".contains(c);
    let mut quoted = String::new();
    let mut rest = typed;
    while let Some(first) = rest.chars().next() {
        let closing = match first {
            '\'' | '"' => Some(first),
            '‘' => Some('’'),
            '“' => Some('”'),
            '«' => Some('»'),
            _ => None,
        };
        rest = &rest[first.len_utf8()..];
        let opens = quoted.chars().next_back().is_none_or(is_edge);
        let Some((inside, after)) = closing.filter(|_| opens).and_then(|closing| rest.split_once(closing)) else {
            quoted.push(first);
            continue;
        };
        let inside = if first == '«' && !inside.trim().is_empty() { inside.trim() } else { inside };
        quoted += &format!("\"{}\"", if first == '"' { inside.to_owned() } else { inside.replace('"', "\\\"") });
        rest = after;
    }
    Some(quoted)
}

/// `a: {x: 1, y: 2}, b: {x: 3}` as `a: x: 1, y: 2; b: x: 3`.
fn without_inner_braces(expected: &Value, typed: &str) -> Option<String> {
    if !matches!(expected.item(0), Some(Value::Map(_))) {
        return None;
    }
    let rows = listing::split(typed, |c| c == '}');
    let rows = rows.iter().map(|row| listing::cut(row.trim_start_matches([',', ';']), |c| c == '{').concat());
    Some(rows.collect::<Vec<_>>().join("; "))
}

/// `1/2 x 1/3 = 1/6`, where the factors are asked.
fn without_product(expected: &Value, typed: &str) -> Option<String> {
    let factors = numbers::with_times_signs(typed.split(['=', '≈']).next()?);
    if is_list_of_numbers(expected) && factors.contains(['×', '*', '·']) { Some(factors) } else { None }
}

/// `3=0011 14=110010`, `1:a 2:b`.
fn values_of_named_items(expected: &Value, typed: &str) -> Option<String> {
    if !is_sequence(expected) {
        return None;
    }
    let pairs = listing::pairs(&typed.replace("=>", "→"), |_| false)?;
    // Arrows that run on from item to item join no names.
    if pairs.iter().any(|(_, value)| value.is_empty()) {
        return None;
    }
    Some(pairs.into_iter().map(|(_, value)| value).collect::<Vec<_>>().join("; "))
}

/// `1) a 2) b`, or a line for each of `1. a`, `2. b`.
fn without_numbering(expected: &Value, typed: &str) -> Option<String> {
    let mut next = 1;
    let mut kept = Vec::new();
    for word in typed.split_whitespace() {
        if word.strip_suffix(['.', ')']) == Some(&next.to_string()) {
            next += 1;
        } else {
            kept.push(word);
        }
    }
    if is_sequence(expected) && next > 2 { Some(kept.join(" ")) } else { None }
}

fn with_spaces_for_arrows(expected: &Value, typed: &str) -> Option<String> {
    let arrow = if let Value::Map(_) = expected { "→" } else { " " };
    let plain =
        ["-->", "=>", "->", "⇒", "↦", "→"].iter().fold(typed.to_owned(), |text, sign| text.replace(sign, arrow));
    if is_sequence(expected) || matches!(expected, Value::Map(_) | Value::Stream(_)) { Some(plain) } else { None }
}

/// `0-1-2-4`, `a|b|c`: a sign that stands between all the items, and that none of ours holds.
fn with_spaces_for_signs(expected: &Value, typed: &str) -> Option<String> {
    if !is_sequence(expected) || expected.is_long() {
        return None;
    }
    let ours = expected.text().to_string(crate::lang::Lang::En);
    let items = expected.items()?.len();
    let separates = |sign: &char| !ours.contains(*sign) && 2 * typed.matches(*sign).count() + 1 >= items;
    let sign = ['-', '–', '|', '/', '·', '+'].into_iter().find(separates)?;
    Some(typed.replace(sign, " "))
}

/// `202200`, where each of our numbers is one digit.
fn in_single_digits(expected: &Value, typed: &str) -> Option<String> {
    let is_one_digit = |item: &Value| item.to_u64().filter(|&integer| integer < 10);
    let are_digits = is_list_of_numbers(expected) && expected.each(is_one_digit)?.len() > 2;
    if !are_digits || !typed.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(typed.chars().map(String::from).collect::<Vec<_>>().join(" "))
}

/// `A 1 B 01`, `(A, 1) (B, 01)`, `A - 1, B - 01`: names and values in turn.
fn in_pairs(expected: &Value, typed: &str) -> Option<String> {
    let Value::Map(ours) = expected else { return None };
    let is_separator = |c: char| c.is_whitespace() || ";()[]{}|".contains(c);
    let mut words = listing::split(typed, is_separator);
    words.retain(|word| !["-", "–", ","].contains(word));
    let words: Vec<&str> = words.iter().map(|word| word.trim_matches(',')).collect();
    let words = if words.len() == ours.len() { listing::fields(typed) } else { words };
    // As many words as entries are the values alone, or the names alone.
    if words.len() % 2 == 1 || words.len() == ours.len() || typed.contains(['=', '→', ':']) {
        return None;
    }
    Some(words.chunks(2).map(|pair| pair.join("=")).collect::<Vec<_>>().join("; "))
}
