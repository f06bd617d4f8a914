//! Answers that list the way down through the contexts: what is sent, and which context sends it.

use crate::codec::ppm::escape_names::{self, after_escape, is_escape};
use crate::codec::ppm::items::Items;
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::rules::Order;
use crate::codec::ppm::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Alphabet, Name, listing, plain_minus};
use crate::problem::Mistake;
use crate::trace::Value;

pub(in crate::codec::ppm) static NEEDLESS_ESCAPES: Mistake =
    Mistake { name: "escape-from-empty-context", message: say::needless_escapes };

const EMPTY_CONTEXT: [&str; 4] = ["ε", "λ", "∅", "Ø"];

/// Symbols and escapes, which may be run together: `a, △△b`.
pub(in crate::codec::ppm) fn read_sent(alphabet: &Alphabet, typed: &str) -> Option<Value> {
    let escape = escape_names::ours(alphabet);
    let mut names = Vec::new();
    for word in listing::words(listing::unbracket(typed)) {
        let word = listing::unquote(word);
        if let Some(symbol) = alphabet.find_typed(&word) {
            names.push(alphabet.name(symbol));
        } else if is_escape(alphabet, &word) {
            names.push(escape.clone());
        } else {
            names.extend(run_together(alphabet, &word, &escape)?);
        }
    }
    as_list(names)
}

fn run_together(alphabet: &Alphabet, word: &str, escape: &Name) -> Option<Vec<Name>> {
    let mut names = Vec::new();
    let mut rest = word;
    while let Some(first) = rest.chars().next() {
        if let Some(after) = after_escape(alphabet, rest) {
            names.push(escape.clone());
            rest = after;
            continue;
        }
        let length = if alphabet.has_long_symbols() { rest.len() } else { first.len_utf8() };
        names.push(alphabet.name(alphabet.find_typed(&rest[..length])?));
        rest = &rest[length..];
    }
    Some(names)
}

/// Each context may be spelt, or given by its order.
pub(in crate::codec::ppm) fn read_contexts(items: &Items, typed: &str) -> Option<Value> {
    let words: Vec<String> = listing::words(listing::unbracket(typed)).into_iter().map(listing::unquote).collect();
    // Where the symbols are digits, an order looks like a context.
    let is_our_order = |(word, sent): (&String, &Sent)| order_in(word) == Some(sent.order);
    let are_our_orders = words.len() == items.sent.len() && words.iter().zip(items.sent.iter()).all(is_our_order);
    if are_our_orders {
        return as_list(items.sent.iter().map(|&sent| items.context(sent)).collect());
    }
    let mut names = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let meant = items.sent.get(index).and_then(|&sent| context_meant(items, sent, word));
        names.push(meant.unwrap_or_else(|| Name::of(Name::unshow(word))));
    }
    // The usual readings know more ways to cut a text, such as contexts of long symbols between commas.
    if items.contexts.alphabet.has_long_symbols() && names.len() != items.sent.len() {
        return None;
    }
    as_list(names)
}

/// The one among an item's contexts that a word stands for.
fn context_meant(items: &Items, sent: Sent, word: &str) -> Option<Name> {
    let ours = items.context(sent);
    let is_spelt = ours.text == word || ours.shown() == word;
    if is_spelt || (items.contexts.alphabet.has_long_symbols() && ours.text.replace(' ', "") == word) {
        return Some(ours);
    }
    if items.contexts.alphabet.read_typed(word).is_ok() {
        return None;
    }
    let order = if EMPTY_CONTEXT.contains(&word) { Some(0) } else { order_in(word)? };
    if order > Some(items.longest_order(sent)) {
        return None;
    }
    Some(items.context(Sent { order, ..sent }))
}

/// `Some(None)` for order −1.
fn order_in(word: &str) -> Option<Option<Order>> {
    if plain_minus(word) == "-1" { Some(None) } else { Some(Some(word.parse().ok()?)) }
}

fn as_list(names: Vec<Name>) -> Option<Value> {
    if names.is_empty() { None } else { Some(Value::List(names.into_iter().map(Value::Name).collect())) }
}

/// The list that `name` makes of the items, were an escape sent from each context that is skipped.
pub(in crate::codec::ppm) fn with_needless_escapes(items: &Items, name: fn(&Items, Sent) -> Name) -> Option<Value> {
    let mut names = Vec::new();
    for (index, &sent) in items.sent.iter().enumerate() {
        for order in items.orders_skipped(index) {
            names.push(name(items, Sent { order: Some(order), is_escape: true, ..sent }));
        }
        names.push(name(items, sent));
    }
    as_list(names)
}

/// What a decoder would write, if it is not the message.
pub(in crate::codec::ppm) fn message_spelt(items: &Items, given: &Value) -> Option<Text> {
    let escape = escape_names::ours(&items.contexts.alphabet);
    let mut theirs = given.each(|item| item.as_name().cloned())?;
    theirs.retain(|name| name.text != escape.text);
    let ours = items.sent.iter().filter(|sent| !sent.is_escape).map(|&sent| items.what(sent));
    if theirs.is_empty() || ours.eq(theirs.iter().cloned()) {
        return None;
    }
    Some(say::would_spell(Value::Message(theirs.into_iter().map(Value::Name).collect()).brief()))
}
