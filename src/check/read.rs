//! Reading an answer as people type it, in the shape of the value that it answers.
//!
//! Where a text can be cut in several ways, the reading nearest to that value is the one that is judged.

use super::compare::compare;
use super::{explain, structures};
use crate::lang::{Text, verdicts as say};
use crate::math::{Digits, Name, Typed, VISIBLE_SPACE, listing, tidy, toml_text};
use crate::trace::Value;

/// With `open_names`, a table may have entries that ours lacks, and the other way round.
/// The error says what form is expected.
pub(super) fn read(expected: &Value, typed: &str, open_names: bool) -> Result<Value, Text> {
    let typed = tidy(typed);
    let value = match expected {
        _ if typed.is_empty() => None,
        Value::Map(map) => structures::map(map, &typed, open_names)?,
        _ => value(expected, &typed),
    };
    value.ok_or_else(|| say::cannot_read(Text::excerpt(typed.trim()), explain::form_of(expected)))
}

/// The reading that comes nearest; the first of equals.
pub(super) fn nearest(expected: &Value, readings: impl IntoIterator<Item = Option<Value>>) -> Option<Value> {
    readings.into_iter().flatten().min_by_key(|reading| compare(expected, reading).rank())
}

pub(super) fn value(expected: &Value, untrimmed: &str) -> Option<Value> {
    let typed = untrimmed.trim();
    match expected {
        Value::Bool(_) => boolean(typed),
        Value::Exact(..) | Value::Real(_) | Value::Typed(_) => number(typed),
        Value::Word(_) | Value::Stream(_) => digits(expected, typed),
        Value::Expansion(..) => expansion(typed),
        Value::Interval(..) => interval(expected, typed),
        Value::Name(_) => nearest(expected, spellings(typed).map(|name| Some(Value::Name(name)))),
        Value::Tuple(fields) => tuple(fields, &listing::fields(typed)),
        Value::Message(_) | Value::Spelt(_) => message(expected, untrimmed),
        Value::List(items) => structures::list(expected, items, typed),
        Value::Map(map) => structures::map(map, typed, true).ok()?,
    }
}

fn boolean(typed: &str) -> Option<Value> {
    let word = typed.trim_end_matches(['.', '!']).to_lowercase();
    let is = |words: [&str; 7]| words.contains(&word.as_str());
    let (yes, no) =
        (is(["yes", "y", "true", "oui", "o", "vrai", "1"]), is(["no", "n", "false", "non", "f", "faux", "0"]));
    (yes || no).then_some(Value::Bool(yes))
}

/// The last member of `H = 7/4 ≈ 1.75 bits per symbol`, without its unit.
pub(super) fn number(typed: &str) -> Option<Value> {
    const UNITS: [&str; 16] = [
        "bit", "b", "sh", "shannon", "nat", "trit", "digit", "chiffre", "symbol", "symbole", "letter", "lettre",
        "state", "état", "bps", "hartley",
    ];
    let last = typed.rsplit(['=', '≈', '~']).next()?.trim().trim_end_matches('.');
    let starts_unit = |at: &usize| {
        let word: String =
            last[*at..].chars().take_while(|c| c.is_alphabetic()).take(12).flat_map(char::to_lowercase).collect();
        !last[..*at].ends_with(char::is_alphabetic)
            && (UNITS.contains(&word.as_str()) || word.strip_suffix('s').is_some_and(|word| UNITS.contains(&word)))
    };
    let bare = &last[..last.char_indices().map(|(at, _)| at).find(starts_unit).unwrap_or(last.len())];
    // French sets thousands off with spaces.
    let grouped =
        bare.split_whitespace().skip(1).all(|group| group.bytes().take_while(u8::is_ascii_digit).count() == 3);
    Typed::parse(bare).ok().or_else(|| Typed::parse(&bare.replace(' ', "")).ok().filter(|_| grouped)).map(Value::Typed)
}

fn word(expected: &Value, typed: &str) -> Option<Value> {
    let ours = expected.as_digits().unwrap_or_default();
    let plain: String = typed.chars().filter(|c| !",;|-/()[]\"'".contains(*c)).collect();
    // Letters are digits where our own word has some, or where a short word in a large radix could have them.
    let has_letters =
        ours.iter().any(|&digit| digit > 9) || (ours.iter().any(|&digit| digit > 1) && plain.len() <= ours.len() + 1);
    let digits = Digits::parse(&plain, if has_letters { Digits::MAX_RADIX } else { 10 }).ok()?;
    (!digits.is_empty() || ours.is_empty()).then_some(Value::Word(digits))
}

fn digits(expected: &Value, typed: &str) -> Option<Value> {
    let typed = typed.trim_end_matches(['…', '₂']);
    let fraction = ["0.", "0,", "0b"]
        .into_iter()
        .find_map(|point| typed.strip_prefix(point))
        .filter(|rest| !rest.contains(['.', ',']));
    nearest(expected, [word(expected, typed), fraction.and_then(|rest| word(expected, rest))])
}

fn expansion(typed: &str) -> Option<Value> {
    let rest = ["0.", "0,", ".", ","].into_iter().find_map(|point| typed.strip_prefix(point))?;
    let (head, period) = rest.split_once(['(', '[']).unwrap_or((rest, ""));
    Some(Value::Expansion(
        Digits::parse(head, 2).ok()?,
        Digits::parse(period.trim_end_matches([')', ']', '…', '*', '.']), 2).ok()?,
    ))
}

fn interval(expected: &Value, typed: &str) -> Option<Value> {
    let inside = typed.rsplit('=').next()?.trim().trim_start_matches(['≈', '~', ' ']);
    let inside = inside
        .strip_prefix(['[', '(', ']'])
        .and_then(|rest| rest.strip_suffix([')', '[', ']']))
        .unwrap_or(inside)
        .trim();
    let cuts =
        [";", ", ", "..", " to ", " à ", ",", " "].into_iter().flat_map(|sign| inside.match_indices(sign).take(4));
    nearest(
        expected,
        cuts.map(|(at, sign)| Some(Value::Tuple(vec![number(&inside[..at])?, number(&inside[at + sign.len()..])?]))),
    )
}

fn tuple(expected: &[Value], fields: &[&str]) -> Option<Value> {
    let values = expected.iter().zip(fields).map(|(expected, field)| value(expected, field));
    values.collect::<Option<_>>().filter(|_| fields.len() == expected.len()).map(Value::Tuple)
}

/// What a name may stand for: its signs read back, its letters without spaces, or the letters themselves.
pub(super) fn spellings(typed: &str) -> [Name; 4] {
    let bare = listing::unquote(typed);
    [Name::of(Name::unshow(&bare)), Name::of(bare.replace(' ', "")), Name::of(&bare), Name::of(Name::declared(&bare))]
}

fn message(expected: &Value, typed: &str) -> Option<Value> {
    let of = |symbols: Vec<String>| {
        Some(Value::Message(symbols.into_iter().map(|symbol| Value::Name(Name::of(symbol))).collect()))
    };
    let bare = listing::unquote(typed.trim());
    let letters = |text: &str| text.chars().map(String::from).collect::<Vec<String>>();
    let words = |words: Vec<&str>| words.into_iter().map(|word| Name::unshow(&listing::unquote(word))).collect();
    let mut readings = vec![
        letters(&Name::unshow(&bare)),
        letters(&Name::unshow(typed.trim())),
        letters(typed),
        letters(&typed.trim().replace(VISIBLE_SPACE, " ")),
        letters(&Name::unshow(&bare.replace(' ', ""))),
        by_known_names(expected, &bare),
        words(listing::words(listing::unbracket(typed))),
        words(typed.split_whitespace().collect()),
        listing::words(typed).into_iter().map(|word| Name::declared(&listing::unquote(word))).collect(),
    ];
    if let Some(text) = toml_text(typed.trim()) {
        readings.extend([letters(&text.replace(VISIBLE_SPACE, " ")), letters(&text)]);
    }
    nearest(expected, readings.into_iter().map(of))
}

/// `a1a2a3` cut into the longer symbols that our own message has.
fn by_known_names(expected: &Value, mut typed: &str) -> Vec<String> {
    let mut names: Vec<String> = expected
        .items()
        .iter()
        .flat_map(|items| items.iter().take(4096))
        .filter_map(|name| Some(name.as_name()?.text.clone()))
        .collect();
    names.sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
    names.dedup();
    let mut symbols = Vec::new();
    while let Some(first) = typed.chars().next() {
        let name = names.iter().take(64).find(|name| typed.starts_with(*name)).cloned().unwrap_or(first.into());
        typed = typed[name.len()..].trim_start();
        symbols.push(name);
    }
    symbols
}
