//! PPM's steps: for each symbol, the contexts skipped, the escapes and what they exclude, the symbol, then the update.

use super::sending::Sending;
use super::timeline::{CountTimeline, Focus};
use super::transcript::{Moment, Transcript, cost_of};
use super::{ledger, table, tape, tree};
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::method::{self, DESCENT, EXCLUSION, SKIP, START, UPDATE, WEIGHTS};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results::{CONTEXTS, ESCAPES};
use crate::codec::ppm::rules::EscapeMethod;
use crate::codec::ppm::words as say;
use crate::codec::shared::prediction::story::{CODER, closing};
use crate::lang::{Expr, Joint, Text, Working, common, text};
use crate::problem::common::COST;
use crate::trace::{Chapter, Pane, Rules, Step};

/// The update of a higher order works out only the counts of its longest contexts.
const MOST_COUNTS_WORKED: usize = 5;

pub(crate) struct Coding {
    timeline: CountTimeline,
    transcript: Transcript,
    /// One for each step.
    moments: Vec<Moment>,
}

impl Coding {
    pub(in crate::codec::ppm) fn new(timeline: CountTimeline, transcript: Transcript) -> Self {
        let mut moments = vec![Moment::Opening];
        for (index, &sent) in transcript.sent.iter().enumerate() {
            if !timeline.skipped(transcript.escape_before(index), sent).is_empty() {
                moments.push(Moment::Skipping(index as u32));
            }
            moments.push(Moment::Sending(index as u32));
            if !sent.is_escape {
                moments.push(Moment::Counting(index as u32));
            } else if timeline.contexts.rules.exclusion {
                moments.push(Moment::Excluding(index as u32));
            }
        }
        moments.push(Moment::Closing);
        Self { timeline, transcript, moments }
    }

    fn opening(&self) -> Step {
        let contexts = &self.timeline.contexts;
        let history = &contexts.text[..self.transcript.history_length];
        let sentence =
            if history.is_empty() { say::no_counts() } else { say::history(contexts.alphabet.spell(history)) };
        Step::new(sentence.then(say::how_to_read_the_table())).applies(&[START, CODER])
    }

    fn skipping(&self, index: usize) -> Step {
        let sent = self.transcript.sent[index];
        let escape_before = self.transcript.escape_before(index);
        let mut unseen = Vec::new();
        let mut weightless = Vec::new();
        for context in self.timeline.skipped(escape_before, sent) {
            if self.timeline.distinct(context, sent.position.time) == 0 {
                unseen.push(context);
            } else {
                weightless.push(context);
            }
        }

        let mut sentence = Text::Empty;
        if !unseen.is_empty() {
            sentence = say::never_followed(unseen.len(), self.list_of(&unseen));
        }
        if !weightless.is_empty() {
            sentence = sentence.then(self.why_weightless(&weightless));
        }
        let rules: &[_] = if escape_before.is_none() { &[DESCENT, SKIP] } else { &[SKIP] };
        Step::new(sentence.then(say::no_escape_needed())).applies(rules).routine(self.transcript.is_long())
    }

    fn why_weightless(&self, contexts: &[ContextId]) -> Text {
        let rules = self.timeline.contexts.rules;
        let names = self.list_of(contexts);
        match rules.method {
            EscapeMethod::B if rules.exclusion => say::excluded_or_seen_once(contexts.len(), names),
            EscapeMethod::B => say::all_seen_once(contexts.len(), names),
            _ => say::all_excluded(contexts.len(), names),
        }
    }

    fn excluding(&self, escape: Sent) -> Step {
        let excluded = self.timeline.excluded_after(escape);
        let names = excluded.iter().map(|&symbol| common::quoted(self.timeline.contexts.alphabet.name(symbol)));
        Step::new(say::excludes(excluded.len(), Text::list(names, Joint::And)))
            .applies(&[EXCLUSION])
            .routine(self.transcript.is_long())
    }

    fn counting(&self, sent: Sent) -> Step {
        let rules = self.timeline.contexts.rules;
        let lowest = rules.update.lowest_order(sent.order);
        let name = self.timeline.symbol_name(sent);
        let mut updated = Vec::new();
        let mut lines = Vec::new();
        let mut is_new_somewhere = false;
        for context in self.timeline.contexts_of(sent).take_while(|context| context.order >= lowest) {
            let count_at = |time| self.timeline.count_of(context.id, self.timeline.symbol_of(sent), time);
            let before = count_at(sent.position.time);
            let count = text!(common::count(), "(", &name, " | ", self.timeline.contexts.name(context.id), ")");
            lines.push(Working::new(count, Expr::from(before) + 1u8, count_at(sent.position.time + 1)));
            updated.push(context.id);
            is_new_somewhere |= before == 0;
        }
        lines.truncate(MOST_COUNTS_WORKED);
        Step::new(say::counted(name, updated.len(), self.list_of(&updated)))
            .then_if(lowest > 0, say::stops_there)
            .then_if(is_new_somewhere && rules.method != EscapeMethod::A, say::escape_grows)
            .applies(&[UPDATE])
            .works(lines)
            .routine(self.transcript.is_long())
    }

    fn closing(&self) -> Step {
        let Transcript { message_length, cost, ref stream, ref sent, .. } = self.transcript;
        let step = if message_length == 0 {
            Step::new(say::only_history()).applies(&[WEIGHTS, UPDATE])
        } else {
            closing(stream, message_length, Expr::sum(sent.len(), |index| cost_of(sent[index]).into()), cost)
        };
        step.gives(&[&COST, &CONTEXTS, &ESCAPES], 0)
    }

    fn list_of(&self, contexts: &[ContextId]) -> Text {
        Text::list(contexts.iter().map(|&context| self.timeline.quoted(context)), Joint::And)
    }

    fn focus(&self, moment: Moment) -> Focus {
        let sent = |index: u32| self.transcript.sent[index as usize];
        match moment {
            Moment::Opening | Moment::Closing => Focus::Nothing,
            Moment::Skipping(index) => {
                Focus::Skipping { escape_before: self.transcript.escape_before(index as usize), next: sent(index) }
            }
            Moment::Sending(index) => Focus::Sending(sent(index)),
            Moment::Excluding(index) => Focus::Excluding(sent(index)),
            Moment::Counting(index) => Focus::Counting(sent(index)),
        }
    }

    /// How many symbols have been counted.
    fn time(&self, moment: Moment) -> u32 {
        let time_of = |index: u32| self.transcript.sent[index as usize].position.time;
        match moment {
            Moment::Opening => self.transcript.history_length as u32,
            Moment::Skipping(index) | Moment::Sending(index) | Moment::Excluding(index) => time_of(index),
            Moment::Counting(index) => time_of(index) + 1,
            Moment::Closing => self.timeline.contexts.text.len() as u32,
        }
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.transcript.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        let has_history = self.transcript.history_length > 0;
        method::coding(self.timeline.contexts.rules, has_history, self.transcript.stream.direction())
    }

    fn steps(&self) -> usize {
        self.moments.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.moments[at] {
            Moment::Opening => self.opening(),
            Moment::Skipping(index) => self.skipping(index as usize),
            Moment::Sending(index) => Sending::new(&self.timeline, &self.transcript, index as usize).step(),
            Moment::Excluding(index) => self.excluding(self.transcript.sent[index as usize]),
            Moment::Counting(index) => self.counting(self.transcript.sent[index as usize]),
            Moment::Closing => self.closing(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let moment = self.moments[at];
        let time = self.time(moment);
        let focus = self.focus(moment);
        let mut panes = vec![table::pane(&self.timeline, time, focus), tree::pane(&self.timeline, time, focus)];
        if self.transcript.message_length > 0 {
            panes.push(ledger::pane(&self.timeline, &self.transcript, moment));
            panes.push(tape::pane(&self.timeline, &self.transcript, moment));
        }
        panes
    }
}
