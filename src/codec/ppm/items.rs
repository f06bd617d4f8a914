//! The escapes and symbols that were sent, as a student lists them.

use std::sync::Arc;

use super::escape_names;
use super::named_contexts::NamedContexts;
use super::record::Sent;
use super::rules::Order;
use super::words::verdicts as say;
use crate::codec::shared::prediction::judge::nth_symbol;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common, text};
use crate::math::Name;

/// Cheap to clone.
#[derive(Clone)]
pub(super) struct Items {
    pub(super) sent: Arc<Vec<Sent>>,
    pub(super) contexts: NamedContexts,
    pub(super) history_length: usize,
    pub(super) direction: Direction,
}

impl Items {
    /// The items of a longer message are not kept.
    pub(super) const MOST_SYMBOLS: usize = 10_000;

    pub(super) fn probabilities(&self) -> Vec<f64> {
        self.sent.iter().map(|sent| sent.probability.to_f64()).collect()
    }

    /// The symbol, or the name of the escape.
    pub(super) fn what(&self, sent: Sent) -> Name {
        if sent.is_escape { escape_names::ours(&self.contexts.alphabet) } else { self.symbol(sent) }
    }

    fn symbol(&self, sent: Sent) -> Name {
        self.contexts.alphabet.name(self.contexts.text[sent.position.time as usize])
    }

    /// Order −1 has no context, and goes by its number.
    pub(super) fn context(&self, sent: Sent) -> Name {
        let Some(order) = sent.order else { return Name::of("-1") };
        let end = sent.position.time as usize;
        self.contexts.alphabet.spell(&self.contexts.text[end - usize::from(order)..end])
    }

    pub(super) fn longest_order(&self, sent: Sent) -> Order {
        self.contexts.tree.longest_order(sent.position)
    }

    /// The orders that had nothing to offer just before an item, from the highest.
    pub(super) fn orders_skipped(&self, index: usize) -> Vec<Order> {
        let sent = self.sent[index];
        let end = match self.sent[..index].last() {
            Some(&Sent { is_escape: true, order: Some(order), .. }) => order,
            _ => self.longest_order(sent) + 1,
        };
        let lowest = sent.order.map_or(0, |order| order + 1);
        (lowest..end).rev().collect()
    }

    /// “third symbol, c”. A decoder has yet to find which it is.
    pub(super) fn nth_symbol(&self, index: usize) -> Text {
        let Some(&sent) = self.sent.get(index) else {
            return nth_symbol(self.contexts.text.len() - self.history_length);
        };
        let nth = nth_symbol(sent.position.time as usize - self.history_length);
        match self.direction {
            Direction::Encoding => text!(nth, " (", common::quoted(self.symbol(sent)), ")"),
            Direction::Decoding => nth,
        }
    }

    /// “of the escape from the context ab, on the way to the third symbol”.
    pub(super) fn of_item(&self, index: usize) -> Text {
        let nth = self.nth_symbol(index);
        let Some(&sent) = self.sent.get(index).filter(|sent| sent.order.is_some()) else {
            return say::of_novel_symbol(nth);
        };
        let context = the_context(self.context(sent));
        if sent.is_escape { say::of_escape(context, nth) } else { say::of_symbol(nth, context) }
    }
}

/// “context ab”, with no article.
pub(super) fn the_context(name: Name) -> Text {
    if name.text.is_empty() { say::empty_context() } else { say::context(name) }
}
