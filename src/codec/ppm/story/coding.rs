//! PPM's steps: for each symbol, the contexts skipped, the escapes and what they exclude, the symbol, then the update.

use super::guiding::Guide;
use super::sending::Sending;
use super::settled::Rows;
use super::timeline::{CountTimeline, Focus};
use super::transcript::{Moment, Transcript, cost_of};
use super::{ledger, table, tape, tree};
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::method::{self, DESCENT, EXCLUSION, SKIP, START, UPDATE, WEIGHTS};
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results::{BY_ITEM, CONTEXTS, ESCAPES, SENDERS};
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
    rows: Rows,
    /// One for each step.
    moments: Vec<Moment>,
}

impl Coding {
    pub(in crate::codec::ppm) fn new(timeline: CountTimeline, transcript: Transcript) -> Self {
        let mut moments = vec![Moment::Opening];
        if transcript.history_length > 0 && transcript.message_length > 0 {
            moments.push(Moment::History);
        }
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
        Self { rows: Rows::new(&timeline), timeline, transcript, moments }
    }

    fn opening(&self) -> Step {
        let contexts = &self.timeline.contexts;
        let history = &contexts.text[..self.transcript.history_length];
        let sentence = if history.is_empty() {
            say::no_counts().then(say::how_to_read_the_table())
        } else if self.transcript.message_length == 0 {
            say::history_to_count(contexts.alphabet.spell(history))
        } else {
            say::history(contexts.alphabet.spell(history)).then(say::how_to_read_the_table())
        };
        Step::new(sentence).applies(&[START, CODER])
    }

    fn history(&self) -> Step {
        let length = self.transcript.history_length as u32;
        let step = Step::new(say::whole_table(self.timeline.contexts.tree.contexts_at(length)));
        self.rows.given_by_history(step.applies(&[START]).routine(true), &self.timeline, length)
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
        let step = Step::new(sentence.then(say::no_escape_needed()))
            .applies(rules)
            .routine(self.transcript.is_long())
            .gives(&[&SENDERS], index);
        Guide::new(&self.timeline, &self.transcript, index).ask_context(step)
    }

    fn sending(&self, index: usize, follows_a_skip: bool) -> Step {
        let guide = Guide::new(&self.timeline, &self.transcript, index);
        let step = Sending::new(&self.timeline, &self.transcript, index).step();
        // The step that skips contexts has asked already where they end.
        let step = if follows_a_skip { step } else { guide.ask_context(step) };
        guide.ask_item(step)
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
        let step = Step::new(say::counted(name, updated.len(), self.list_of(&updated)))
            .then_if(lowest > 0, say::stops_there)
            .then_if(is_new_somewhere && rules.method != EscapeMethod::A, say::escape_grows)
            .applies(&[UPDATE])
            .works(lines)
            .routine(self.transcript.is_long());
        self.rows.given_by_update(step, &self.timeline, &updated, sent.position.time)
    }

    fn closing(&self) -> Step {
        let Transcript { message_length, cost, ref stream, ref sent, .. } = self.transcript;
        if message_length > 0 {
            return closing(stream, message_length, Expr::sum(sent.len(), |index| cost_of(sent[index]).into()), cost);
        }
        let step = Step::new(say::only_history().then(say::how_to_read_the_table()))
            .applies(&[WEIGHTS, UPDATE])
            .gives(&[&COST], 0);
        match self.transcript.history_length {
            0 => step.gives(&[&CONTEXTS, &ESCAPES], 0),
            length => self.rows.given_by_history(step, &self.timeline, length as u32),
        }
    }

    fn list_of(&self, contexts: &[ContextId]) -> Text {
        Text::list(contexts.iter().map(|&context| self.timeline.quoted(context)), Joint::And)
    }

    fn focus(&self, moment: Moment, index: usize) -> Focus {
        let sent = self.transcript.sent[index];
        let escape_before = self.transcript.escape_before(index);
        match moment {
            Moment::Skipping(_) => Focus::Skipping { escape_before, next: sent },
            Moment::Sending(_) => Focus::Sending(sent),
            Moment::Excluding(_) => Focus::Excluding(sent),
            Moment::Counting(_) => Focus::Counting(sent),
            _ => Focus::Awaiting { escape_before },
        }
    }

    /// While a symbol is coded, only its own contexts are shown: the whole table would not leave room for the rest.
    fn panes(&self, moment: Moment) -> Vec<Pane> {
        let Self { timeline, transcript, .. } = self;
        let tape = tape::pane(timeline, transcript, moment);
        let ledger = || ledger::pane(timeline, transcript, moment);
        if let Some(index) = moment.item() {
            let focus = self.focus(moment, index);
            let counts = table::of_symbol(timeline, transcript.sent[index], focus, transcript.stream.direction());
            return vec![counts, tape, ledger()];
        }
        let history_end = transcript.history_length as u32;
        let has_message = transcript.message_length > 0;
        match moment {
            Moment::Opening if has_message => self.panes(Moment::Awaiting(0)),
            Moment::Opening => vec![tape],
            Moment::AllSent if has_message => vec![ledger(), tape],
            Moment::AllSent => vec![tape],
            Moment::Closing if has_message => vec![ledger(), tape, table::whole(timeline, self.end())],
            _ => vec![table::whole(timeline, history_end), tape, tree::pane(timeline, history_end)],
        }
    }

    /// The time at which the whole text is counted.
    fn end(&self) -> u32 {
        self.timeline.contexts.text.len() as u32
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
            Moment::History => self.history(),
            Moment::Skipping(index) => self.skipping(index as usize),
            Moment::Sending(index) => self.sending(index as usize, matches!(self.moments[at - 1], Moment::Skipping(_))),
            // These two finish with an item, so that whoever has it right sees the counts that the next one needs.
            Moment::Excluding(index) => {
                self.excluding(self.transcript.sent[index as usize]).gives(&BY_ITEM, index as usize)
            }
            Moment::Counting(index) => {
                self.counting(self.transcript.sent[index as usize]).gives(&BY_ITEM, index as usize)
            }
            Moment::Closing => self.closing(),
            Moment::Awaiting(_) | Moment::AllSent => unreachable!("these come between steps"),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.panes(self.moments[at])
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.moments[at] {
            Moment::Opening => Vec::new(),
            Moment::Skipping(index) | Moment::Sending(index) => self.panes(Moment::Awaiting(index)),
            Moment::Closing => self.panes(Moment::AllSent),
            _ => self.views(at - 1),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let Self { timeline, transcript, .. } = self;
        let mut panes = vec![table::whole(timeline, self.end()), tree::pane(timeline, self.end())];
        if transcript.message_length > 0 {
            panes.push(ledger::pane(timeline, transcript, Moment::Closing).at_rest());
            panes.push(tape::pane(timeline, transcript, Moment::Closing));
        }
        panes
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        let is_of_model = [CONTEXTS.name, ESCAPES.name].contains(&result);
        if is_of_model || self.transcript.message_length == 0 {
            return Some(table::whole(&self.timeline, self.end()));
        }
        Some(ledger::pane(&self.timeline, &self.transcript, Moment::Closing).at_rest())
    }
}
