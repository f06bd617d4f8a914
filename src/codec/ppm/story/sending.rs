//! The step in which an escape or a symbol goes to the coder, with its probability worked from the counts.

use super::timeline::{CountTimeline, Seen};
use super::transcript::{Transcript, cost_of, order_of, share_of};
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::method::{DESCENT, ESCAPE, ESCAPE_AFTER_EXCLUSION, FALLBACK, SYMBOL, WEIGHTS};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results::{BY_ITEM, ESCAPED, EXCLUDED, TWO_ESCAPES};
use crate::codec::ppm::rules::{EscapeMethod, Fallback};
use crate::codec::ppm::words as say;
use crate::codec::shared::prediction::story::{cost_line, landing_line, on_late_bits};
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Joint, Text, Working, common, named, text};
use crate::math::Symbol;
use crate::problem::common::{BITS, DECODED};
use crate::trace::Step;

/// With more, a sentence only says how many there are.
const MOST_SYMBOLS_NAMED: usize = 4;

pub(super) struct Sending<'a> {
    timeline: &'a CountTimeline,
    transcript: &'a Transcript,
    index: usize,
    sent: Sent,
    /// Sorted.
    excluded: Vec<Symbol>,
}

impl<'a> Sending<'a> {
    pub(super) fn new(timeline: &'a CountTimeline, transcript: &'a Transcript, index: usize) -> Self {
        let sent = transcript.sent[index];
        Self { timeline, transcript, index, sent, excluded: timeline.excluded_before(sent) }
    }

    pub(super) fn step(&self) -> Step {
        let sent = self.sent;
        let step = match self.timeline.sender_of(sent) {
            Some(context) => self.in_context(context),
            None => self.among_equals(),
        };
        let mut step = step
            .works([cost_line(share_of(sent), cost_of(sent))])
            .routine(self.transcript.is_long())
            .gives(&BY_ITEM, self.index)
            .point(ESCAPED, sent.is_escape)
            .point(TWO_ESCAPES, sent.is_escape && self.transcript.escape_before(self.index).is_some())
            .point(EXCLUDED, !self.excluded.is_empty() && sent.order.is_some());

        let place = self.transcript.place_in_message(sent);
        match self.direction() {
            Direction::Encoding => {
                let late_bits = on_late_bits(self.index == 0, cost_of(sent), self.transcript.new_bits(self.index));
                step.sentence = step.sentence.then(late_bits);
                step.gives(&[&BITS], place)
            }
            Direction::Decoding => {
                step.working.insert(0, landing_line(self.transcript.landings[self.index], Text::from));
                step.gives(&[&DECODED], place)
            }
        }
    }

    fn in_context(&self, context: ContextId) -> Step {
        let sent = self.sent;
        let seen = self.timeline.seen_in(context, sent.position.time);
        let sentence = self.counts_in(context, seen.as_deref()).then(self.outcome(context));
        let mut step = Step::new(sentence)
            .applies(&[WEIGHTS, if sent.is_escape { ESCAPE } else { SYMBOL }])
            .works([self.probability_in(context, seen.as_deref())]);

        let rules = self.timeline.contexts.rules;
        let is_longest = sent.order == Some(self.timeline.contexts.tree.longest_order(sent.position));
        if is_longest {
            step = step.applies(&[DESCENT]);
        } else if !self.excluded.is_empty() && rules.weighs_escape_after_exclusion() {
            step = step.applies(&[ESCAPE_AFTER_EXCLUSION]);
        }
        step
    }

    fn counts_in(&self, context: ContextId, seen: Option<&[Seen]>) -> Text {
        let name = self.timeline.quoted(context);
        let order = order_of(self.sent);
        let Some(seen) = seen.filter(|seen| seen.len() <= MOST_SYMBOLS_NAMED) else {
            return say::has_seen_many(name, order, self.timeline.distinct(context, self.sent.position.time));
        };
        let mut counts = Vec::new();
        for &Seen { symbol, count } in seen {
            let symbol_name = self.timeline.contexts.alphabet.name(symbol);
            let how_often = if count == 1 { say::seen_once(symbol_name) } else { say::seen_times(symbol_name, count) };
            counts.push(if self.is_excluded(symbol) { say::marked_excluded(how_often) } else { how_often });
        }
        say::has_seen(name, order, Text::list(counts, Joint::And))
    }

    fn outcome(&self, context: ContextId) -> Text {
        let sent = self.sent;
        let symbol = self.timeline.symbol_name(sent);
        let was_seen = self.timeline.count_of(context, self.timeline.symbol_of(sent), sent.position.time) > 0;
        match self.direction() {
            Direction::Encoding if !sent.is_escape => say::offers(symbol),
            Direction::Encoding if was_seen => say::escapes_though_seen(symbol),
            Direction::Encoding => say::escapes_from(symbol),
            Direction::Decoding if sent.is_escape => say::escape_read(),
            Direction::Decoding => say::symbol_read(symbol),
        }
    }

    /// `P(esc | s) = 2 / (1 + 2 + 2) = 2/5`, with the escape's weight last.
    fn probability_in(&self, context: ContextId, seen: Option<&[Seen]>) -> Working {
        let sent = self.sent;
        let mut terms = match seen {
            Some(seen) => self.weights_on_offer(seen),
            None => vec![Expr::from(sent.probability.total - sent.escape_weight)],
        };
        terms.push(sent.escape_weight.into());
        let total = Expr::sum(terms.len(), |term| terms[term].clone());

        let (what, weight) = if sent.is_escape {
            (common::escape(), sent.escape_weight.into())
        } else {
            let count = self.timeline.count_of(context, self.timeline.symbol_of(sent), sent.position.time);
            (self.timeline.symbol_name(sent), self.weight_of(count))
        };
        let name = text!("P(", what, " | ", self.timeline.contexts.name(context), ")");
        Working::new(name, weight / total, share_of(sent))
    }

    fn weights_on_offer(&self, seen: &[Seen]) -> Vec<Expr> {
        let candidates = seen.iter().filter(|seen| !self.is_excluded(seen.symbol));
        candidates.map(|seen| self.weight_of(seen.count)).collect()
    }

    /// In brackets if it is worked out, so that a total still has one term for each symbol.
    fn weight_of(&self, count: u32) -> Expr {
        let worked = match self.timeline.contexts.rules.method {
            EscapeMethod::A | EscapeMethod::C => return count.into(),
            EscapeMethod::B => Expr::from(count) - 1u8,
            EscapeMethod::D => Expr::from(2u8) * count - 1u8,
        };
        Expr::Fenced('(', Box::new(worked), ')')
    }

    /// Order −1.
    fn among_equals(&self) -> Step {
        let rules = self.timeline.contexts.rules;
        let symbol = self.timeline.symbol_name(self.sent);
        let mut candidates = Expr::from(rules.alphabet_size);
        if !self.excluded.is_empty() {
            candidates = candidates - self.excluded.len();
        }
        let shares = match rules.fallback {
            Fallback::AlphabetAndEscape => named("N", candidates) + 1u8,
            Fallback::Alphabet => named("N", candidates),
        };
        let probability = Working::new(text!("P(", &symbol, ")"), Expr::from(1u8) / shares, share_of(self.sent));
        Step::new(self.direction().pick(say::novel(&symbol), say::novel_read(&symbol)))
            .then_if(!self.excluded.is_empty(), || say::excluded_of(self.excluded.len(), rules.alphabet_size))
            .applies(&[FALLBACK])
            .works([probability])
    }

    fn is_excluded(&self, symbol: Symbol) -> bool {
        self.excluded.binary_search(&symbol).is_ok()
    }

    fn direction(&self) -> Direction {
        self.transcript.stream.direction()
    }
}
