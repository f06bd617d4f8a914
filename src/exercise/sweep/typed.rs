//! Reading a sweep as it is typed: `block=1..6`, `m=1,2,4,8`, or the key alone.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use super::plan::{SweepPlan, at_flag, suitable};
use crate::exercise::ask::Ask;
use crate::lang::{Text, input, sweeps as say};
use crate::problem::{At, Codec, Fault, Key, Problem, Raw, Request, nearest, plain_name};

const MOST_VALUES: usize = 1000;

impl SweepPlan {
    /// With no `asks`, it is for the codec's usual result.
    pub(crate) fn typed(problem: &Problem, typed: &str, asks: Vec<Ask>) -> Result<Self, Fault> {
        let at_sweep = |message| at_flag("--sweep", message);
        let (name, typed_values) = match typed.split_once('=') {
            Some((name, values)) => (name, Some(values)),
            None => (typed, None),
        };
        let key = integer_key(problem.codec, name).map_err(at_sweep)?;
        let declared = suitable(problem).find(|usual| usual.key.name == key.name);
        let (values, own) = match (typed_values, declared) {
            (Some(values), _) => (read_values(key, values).map_err(at_sweep)?, own_value(problem, key)?),
            (None, Some(usual)) => {
                let range = problem.read(usual.range)?;
                (range.values, range.own)
            }
            (None, None) => return Err(without_usual_range(problem, key)),
        };
        let asks = if asks.is_empty() { vec![usual_result(problem, key).map_err(at_sweep)?] } else { asks };
        for ask in &asks {
            require_result(problem.codec, ask).map_err(|message| at_flag("--result", message))?;
        }
        let are_values_typed = typed_values.is_some();
        Ok(Self { problem: problem.clone(), key, values, are_values_typed, own: Vec::from_iter(own), asks, declared })
    }
}

fn integer_key(codec: &Codec, typed: &str) -> Result<&'static Key, Text> {
    let name = plain_name(typed.trim());
    let known = codec.keys.iter().filter(|key| key.integers().is_some()).map(|key| key.name);
    if known.clone().next().is_none() {
        return Err(say::no_integer_key(Text::code(codec.name)));
    }
    match codec.key(&name) {
        Some(key) if key.integers().is_some() => Ok(key),
        Some(key) => Err(say::not_an_integer_key(Text::code(key.name)).then(nearest("", known))),
        None if name.is_empty() => Err(say::no_key().then(nearest("", known))),
        None => Err(input::unknown_key(Text::excerpt(typed), Text::code(codec.name)).then(nearest(&name, known))),
    }
}

/// The problem may have no usual range only because it lacks its data, and then that is what to say.
fn without_usual_range(problem: &Problem, key: &Key) -> Fault {
    match problem.solve(&Request::only(&[""])) {
        Err(fault) if fault.key.is_none_or(|blamed| blamed.name != key.name) => fault,
        _ => at_flag("--sweep", say::no_usual_range(Text::code(key.name)).then(value_forms(key))),
    }
}

/// From 2, which every integer key allows.
fn value_forms(key: &Key) -> Text {
    say::value_forms(Text::code(format!("{}=2..6", key.name)), Text::code(format!("{}=2,4,8", key.name)))
}

/// Integers and ranges, with commas or spaces between them. They come out in rising order, each once.
fn read_values(key: &Key, typed: &str) -> Result<Vec<u64>, Text> {
    // Spaces around the dots of a range part nothing.
    let typed = typed.split("..").map(str::trim).collect::<Vec<_>>().join("..");
    let items = typed.split([',', ';', ' ']).filter(|item| !item.is_empty());
    let mut values = BTreeSet::new();
    for item in items {
        for value in read_range(key, item)? {
            values.insert(value);
            if values.len() > MOST_VALUES {
                return Err(say::too_many_values(MOST_VALUES));
            }
        }
    }
    if values.is_empty() {
        return Err(say::missing_value().then(value_forms(key)));
    }
    Ok(values.into_iter().collect())
}

/// Both ends are in it. An integer is a range of one.
fn read_range(key: &Key, item: &str) -> Result<RangeInclusive<u64>, Text> {
    let allowed = key.integers().expect("only an integer key is swept");
    let read_end = |end: &str| {
        let digits = end.strip_prefix('-').unwrap_or(end);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(say::unreadable(Text::excerpt(item)).then(value_forms(key)));
        }
        Raw::text(end).integer(*allowed.start(), *allowed.end()).map_err(|fault| fault.message)
    };
    let (first, last) = item.split_once("..=").or(item.split_once("..")).unwrap_or((item, item));
    let first = read_end(first)?;
    let last = read_end(last)?;
    if first > last {
        return Err(say::backwards(Text::code(first.to_string()), Text::code(last.to_string())));
    }
    Ok(first..=last)
}

/// The integer that the problem gives the key, or else its default.
fn own_value(problem: &Problem, key: &'static Key) -> Result<Option<u64>, Fault> {
    if key.named_values().is_empty() {
        return problem.read(|job| job.integer(key)).at(key);
    }
    Ok(problem.get(key).and_then(|raw| raw.integer(0, u64::MAX).ok()))
}

fn usual_result(problem: &Problem, key: &Key) -> Result<Ask, Text> {
    let for_the_key = suitable(problem).find(|usual| usual.key.name == key.name);
    // A sweep that does not suit still names its result, and solving then says what the problem lacks.
    let usual = for_the_key.or(suitable(problem).next()).or(problem.codec.sweeps.first());
    Ok(Ask::parse(usual.ok_or_else(say::no_usual_result)?.result.name))
}

fn require_result(codec: &Codec, ask: &Ask) -> Result<(), Text> {
    let known = codec.outputs.iter().map(|output| output.name);
    if known.clone().any(|name| name == ask.result) {
        return Ok(());
    }
    Err(input::unknown_result(Text::excerpt(&ask.result)).then(nearest(&ask.result, known)))
}
