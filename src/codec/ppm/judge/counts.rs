//! Answers about the table of counts. The sheet writes the escape's weight in each row, so a student may too.

use std::collections::HashMap;

use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::escape_names::{self, is_escape};
use crate::codec::ppm::items::the_context;
use crate::codec::ppm::named_contexts::NamedContexts;
use crate::codec::ppm::rules::{EscapeMethod, Tally, Update};
use crate::codec::ppm::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Name, Notation, Number, listing};
use crate::problem::Mistake;
use crate::trace::{Ruling, Value};

pub(in crate::codec::ppm) static ESCAPE_AS_TOTAL: Mistake =
    Mistake { name: "escape-weighs-the-counts", message: say::escape_as_total };
pub(in crate::codec::ppm) static ESCAPE_AS_PROBABILITY: Mistake =
    Mistake { name: "probability-for-weight", message: say::escape_as_probability };
const ESCAPE_WEIGHT: &str = "escape-weight";

/// A row of an answer.
struct Row {
    counts: Vec<(Name, Value)>,
    escape_weights: Vec<Value>,
}

impl Row {
    fn of(contexts: &NamedContexts, row: &Value) -> Option<Self> {
        let Value::Map(entries) = row else { return None };
        let (escapes, counts): (Vec<_>, _) =
            entries.iter().partition(|(name, _)| is_escape(&contexts.alphabet, &name.text));
        Some(Self { counts, escape_weights: escapes.into_iter().map(|(_, weight)| weight).collect() })
    }

    fn has_escape(contexts: &NamedContexts, row: &Value) -> bool {
        Self::of(contexts, row).is_some_and(|row| !row.escape_weights.is_empty())
    }
}

/// The usual reading drops an entry of 0, so an escape of weight 0 would pass. It is read as that entry alone.
pub(in crate::codec::ppm) fn read_weightless_escape(
    contexts: &NamedContexts,
    typed: &str,
    ours: &Value,
) -> Option<Value> {
    let Value::Map(_) = ours else { return None };
    let words = listing::split(typed, |c| c.is_whitespace() || "=:→,;(){}[]'".contains(c));
    for pair in words.windows(2) {
        let name = listing::unquote(pair[0]);
        let is_zero = pair[1].parse() == Ok(0.0);
        if is_zero && is_escape(&contexts.alphabet, &name) && ours.child(&name).is_none() {
            let entry = (escape_names::ours(&contexts.alphabet), Value::integer(0u8));
            return Some(Value::Map([entry].into_iter().collect()));
        }
    }
    None
}

fn against_weightless_escape(contexts: &NamedContexts, given: &Value) -> Option<Ruling> {
    let is_zero = given.item(0)?.number()?.is_zero();
    let is_weightless = is_zero && is_escape(&contexts.alphabet, &given.name_at(0)?.text);
    is_weightless.then(|| Ruling::against(say::weightless_escape(), None).breaking(ESCAPE_WEIGHT))
}

pub(in crate::codec::ppm) fn judge_table(contexts: &NamedContexts, given: &Value) -> Option<Ruling> {
    if let Some(ruling) = against_weightless_escape(contexts, given) {
        return Some(ruling);
    }
    let (Value::Map(ours), Value::Map(theirs)) = (contexts.counts(), given) else { return None };
    for (index, (name, our_row)) in ours.iter().enumerate() {
        let Some((_, their_row)) = theirs.get(index).filter(|(their_name, _)| *their_name == name) else {
            return Some(Ruling::against(say::missing_row(the_context(name)), Some(index)));
        };
        if let Some(mut ruling) = against_row(contexts, &our_row, &their_row) {
            let (reason, _) = ruling.objection.take()?;
            ruling.objection = Some((say::look_at_row(the_context(name)).then(reason), Some(index)));
            return Some(ruling);
        }
    }
    for (index, (name, row)) in theirs.iter().enumerate().skip(ours.len()) {
        // Some books list a context that nothing has followed yet, with an escape of weight 1 alone.
        let row = Row::of(contexts, &row)?;
        let has_counts = row.counts.iter().any(|(_, count)| count.real() != Some(0.0));
        if has_counts || row.escape_weights.iter().any(|weight| weight.to_u64() != Some(1)) {
            return Some(Ruling::against(say::extra_row(the_context(name)), Some(index)));
        }
    }
    Some(Ruling::accepting(say::with_escapes()))
}

pub(in crate::codec::ppm) fn judge_row(contexts: &NamedContexts, ours: &Value, given: &Value) -> Option<Ruling> {
    if !Row::has_escape(contexts, given) {
        return None;
    }
    let objection = against_weightless_escape(contexts, given).or_else(|| against_row(contexts, ours, given));
    Some(objection.unwrap_or_else(|| Ruling::accepting(say::with_escapes())))
}

/// A row is read with our symbols first, in our order.
fn against_row(contexts: &NamedContexts, ours: &Value, given: &Value) -> Option<Ruling> {
    let our_counts = ours.items()?;
    let Some(theirs) = Row::of(contexts, given) else { return Some(Ruling::against(say::no_counts(), None)) };
    for place in 0..our_counts.len().max(theirs.counts.len()) {
        let our_count = our_counts.get(place).and_then(|count| count.to_u64());
        match theirs.counts.get(place) {
            Some((_, count)) if our_count.is_some() && count.to_u64() == our_count => {}
            Some((symbol, _)) => return Some(Ruling::against(say::wrong_count(symbol.clone()), Some(place))),
            None => return Some(Ruling::against(say::no_counts(), Some(place))),
        }
    }
    let method = contexts.rules.method;
    let weight = u64::from(method.escape_weight(our_counts.len() as u32));
    if theirs.escape_weights.iter().all(|theirs| theirs.to_u64() == Some(weight)) {
        return None;
    }
    let rule = if method == EscapeMethod::A { say::escape_is_fixed() } else { say::escape_counts_symbols() };
    Some(Ruling::against(say::wrong_escape_weight().then(rule), Some(our_counts.len())).breaking(ESCAPE_WEIGHT))
}

/// Each symbol that has a context of some order is counted once at that order.
pub(in crate::codec::ppm) fn wrong_total(contexts: &NamedContexts, given: &Value) -> Option<Text> {
    let (Update::All, Value::Map(rows)) = (contexts.rules.update, given) else { return None };
    let mut totals = vec![0.0; usize::from(contexts.rules.order) + 1];
    for (name, row) in rows.iter() {
        let order = contexts.alphabet.read(&name.text).ok()?.len();
        for (_, count) in Row::of(contexts, &row)?.counts {
            *totals.get_mut(order)? += count.real()?;
        }
    }
    for (order, &total) in totals.iter().enumerate() {
        let symbols = contexts.text.len().saturating_sub(order);
        if total != symbols as f64 {
            return Some(say::wrong_total(order, total, symbols));
        }
    }
    None
}

/// The escapes' weights by a student's own counts, in the order in which an answer is read: our contexts first.
pub(in crate::codec::ppm) fn escapes_from(contexts: &NamedContexts, counts: &Value) -> Option<Value> {
    let Value::Map(rows) = counts else { return None };
    let mut weights: Vec<(Name, Value)> =
        contexts.listed().into_iter().map(|id| (contexts.name(id), Value::integer(0u8))).collect();
    let places: HashMap<String, usize> = weights.iter().map(|(name, _)| name.text.clone()).zip(0..).collect();
    for (name, row) in rows.iter() {
        let distinct = Row::of(contexts, &row)?.counts.iter().filter(|(_, count)| count.real() != Some(0.0)).count();
        let weight = Value::integer(contexts.rules.method.escape_weight(distinct as u32));
        match places.get(&name.text) {
            Some(&place) => weights[place].1 = weight,
            None => weights.push((name, weight)),
        }
    }
    Some(Value::Map(weights.into_iter().collect()))
}

fn tally(contexts: &NamedContexts, context: ContextId) -> Tally {
    let entries = contexts.tree.entries(context);
    Tally { count: entries.iter().map(|entry| entry.count).sum(), distinct: entries.len() as u32 }
}

pub(in crate::codec::ppm) fn total_count(contexts: &NamedContexts, context: ContextId) -> Value {
    Value::integer(tally(contexts, context).count)
}

pub(in crate::codec::ppm) fn escape_probability(contexts: &NamedContexts, context: ContextId) -> Value {
    let weights = contexts.rules.method.weigh(tally(contexts, context));
    Value::Exact(Number::ratio(weights.escape, weights.symbols + weights.escape), Notation::Fractions)
}
