//! PPM's steps: for each symbol, its escapes, the symbol itself, then the update.

use super::timeline::{CountTimeline, Focus};
use super::transcript::{Moment, Transcript, cost_of, order_of, share_of};
use super::{ledger, table, tape, tree};
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results::{self, CONTEXTS, ESCAPED, ESCAPES, EXCLUDED, PROBABILITIES, TWO_ESCAPES};
use crate::codec::ppm::rules::EscapeMethod;
use crate::codec::ppm::words as say;
use crate::codec::shared::tape::Direction;
use crate::lang::{Joint, Text, common};
use crate::problem::common::{BITS, COST, DECODED};
use crate::trace::{Chapter, Pane, Step};

pub(crate) struct Coding {
    timeline: CountTimeline,
    transcript: Transcript,
    /// One for each step.
    moments: Vec<Moment>,
}

impl Coding {
    pub(in crate::codec::ppm) fn new(timeline: CountTimeline, transcript: Transcript) -> Self {
        let mut moments = vec![Moment::Opening];
        for (index, event) in transcript.sent.iter().enumerate() {
            moments.push(Moment::Sending(index as u32));
            if !event.is_escape {
                moments.push(Moment::Counting(index as u32));
            }
        }
        moments.push(Moment::Closing);
        Self { timeline, transcript, moments }
    }

    fn opening(&self) -> Step {
        let contexts = &self.timeline.contexts;
        let rules = contexts.rules;
        let method = match rules.method {
            EscapeMethod::A => say::method_a(),
            EscapeMethod::B => say::method_b(),
            EscapeMethod::C => say::method_c(),
            EscapeMethod::D => say::method_d(),
        };
        let fallback = say::last_resort(rules.fallback.shares(rules.alphabet_size));
        let history = &contexts.text[..self.transcript.history_length];
        Step::new(say::start(rules.order).then(method).then(fallback))
            .then_if(!history.is_empty(), || say::history(contexts.alphabet.spell(history)))
    }

    fn sending(&self, index: usize) -> Step {
        let sent = self.transcript.sent[index];
        let escape_before = self.transcript.escapes_before(index).last().copied();
        let passed = self.contexts_passed(escape_before, sent);
        let excluded = self.timeline.excluded_before(sent);

        let mut sentence = Text::Empty;
        if !passed.is_empty() {
            sentence = sentence.then(say::passed(passed.len(), self.list_of(&passed)));
        }
        if !excluded.is_empty() {
            let names = excluded.iter().map(|&symbol| self.timeline.contexts.alphabet.name(symbol));
            sentence = sentence.then(say::excluded(excluded.len(), Text::list(names, Joint::And)));
        }
        let step = Step::new(sentence.then(self.what_is_sent(sent)))
            .routine(self.transcript.message_length > 4)
            .gives(&[&PROBABILITIES], index)
            .point(ESCAPED, sent.is_escape)
            .point(TWO_ESCAPES, sent.is_escape && escape_before.is_some())
            .point(EXCLUDED, !excluded.is_empty() && sent.order.is_some());

        let place = self.transcript.place_in_message(sent);
        match self.transcript.stream.direction() {
            Direction::Encoding => {
                let question = common::ask_probability(self.timeline.symbol_name(sent));
                step.gives(&[&BITS], place).asks(question, results::fraction(sent.probability))
            }
            // A 32-bit tag is no hand work, so a decoder's steps are shown and not asked.
            Direction::Decoding => step.gives(&[&DECODED], place),
        }
    }

    /// The contexts on the way to a sender that had nothing to offer, and so sent no escape.
    fn contexts_passed(&self, escape_before: Option<Sent>, sent: Sent) -> Vec<ContextId> {
        let mut passed = Vec::new();
        for context in self.timeline.contexts_of(sent) {
            let order = Some(context.order);
            if order == sent.order {
                break;
            }
            let was_left_before = escape_before.is_some_and(|escape| order >= escape.order);
            if !was_left_before {
                passed.push(context.id);
            }
        }
        passed
    }

    fn what_is_sent(&self, sent: Sent) -> Text {
        let direction = self.transcript.stream.direction();
        let symbol = self.timeline.symbol_name(sent);
        let share = share_of(sent);
        let cost = cost_of(sent);
        let Some(sender) = self.timeline.sender_of(sent) else {
            return match direction {
                Direction::Encoding => say::novel(symbol, sent.probability.total, share, cost),
                Direction::Decoding => say::novel_read(sent.probability.total, symbol, share, cost),
            };
        };
        let context = self.quoted(sender);
        let order = order_of(sent);
        match direction {
            Direction::Encoding if sent.is_escape => say::escapes_from(context, order, symbol, share, cost),
            Direction::Encoding => say::offers(context, order, symbol, share, cost),
            Direction::Decoding if sent.is_escape => say::escape_read(context, order, share, cost),
            Direction::Decoding => say::symbol_read(context, order, symbol, share, cost),
        }
    }

    fn counting(&self, sent: Sent) -> Step {
        let lowest = self.timeline.contexts.rules.update.lowest_order(sent.order);
        let mut updated = Vec::new();
        for context in self.timeline.contexts_of(sent) {
            if context.order >= lowest {
                updated.push(context.id);
            }
        }
        Step::new(say::counted(self.timeline.symbol_name(sent), updated.len(), self.list_of(&updated)))
            .then_if(lowest > 0, say::stops_there)
            .routine(true)
    }

    fn closing(&self) -> Step {
        let Transcript { message_length, cost, ref stream, .. } = self.transcript;
        let sentence = if message_length == 0 { say::only_history() } else { stream.closing(message_length, cost) };
        Step::new(sentence).gives(&[&COST, &CONTEXTS, &ESCAPES], 0)
    }

    /// A context in a sentence, where one such as `is` would read as a word.
    fn quoted(&self, context: ContextId) -> Text {
        let name = self.timeline.contexts.name(context);
        if name.text.is_empty() { name.into() } else { common::quoted(name) }
    }

    fn list_of(&self, contexts: &[ContextId]) -> Text {
        Text::list(contexts.iter().map(|&context| self.quoted(context)), Joint::And)
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.transcript.stream.direction().title()
    }

    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.moments[at] {
            Moment::Opening => self.opening(),
            Moment::Sending(index) => self.sending(index as usize),
            Moment::Counting(index) => self.counting(self.transcript.sent[index as usize]),
            Moment::Closing => self.closing(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let moment = self.moments[at];
        let (time, focus) = match moment {
            Moment::Opening => (self.transcript.history_length as u32, Focus::Nothing),
            Moment::Sending(index) => {
                let sent = self.transcript.sent[index as usize];
                (sent.position.time, Focus::Sending(sent))
            }
            Moment::Counting(index) => {
                let sent = self.transcript.sent[index as usize];
                (sent.position.time + 1, Focus::Counting(sent))
            }
            Moment::Closing => (self.timeline.contexts.text.len() as u32, Focus::Nothing),
        };
        let mut panes = vec![table::pane(&self.timeline, time, focus), tree::pane(&self.timeline, time, focus)];
        if self.transcript.message_length > 0 {
            panes.push(ledger::pane(&self.timeline, &self.transcript, moment));
            panes.push(tape::pane(&self.timeline, &self.transcript, moment));
        }
        panes
    }
}
