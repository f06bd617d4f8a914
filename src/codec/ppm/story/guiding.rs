//! What a student is asked on the way to each escape or symbol: which context, what it codes, and the probability.

use super::timeline::{CountTimeline, Seen};
use super::transcript::Transcript;
use crate::codec::ppm::context_tree::ContextId;
use crate::codec::ppm::items::the_context;
use crate::codec::ppm::record::Sent;
use crate::codec::ppm::results;
use crate::codec::ppm::words::{excluded_of, guiding as say, lowest_order};
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, common};
use crate::trace::{Choice, Step, Value};

pub(super) struct Guide<'a> {
    timeline: &'a CountTimeline,
    transcript: &'a Transcript,
    index: usize,
    sent: Sent,
}

impl<'a> Guide<'a> {
    pub(super) fn new(timeline: &'a CountTimeline, transcript: &'a Transcript, index: usize) -> Self {
        Self { timeline, transcript, index, sent: transcript.sent[index] }
    }

    /// The options are the contexts that have not been escaped from, then order −1.
    pub(super) fn ask_context(&self, step: Step) -> Step {
        let escape = self.transcript.escape_before(self.index);
        let mut options = Vec::new();
        for context in self.timeline.contexts_of(self.sent) {
            if escape.is_none_or(|escape| Some(context.order) < escape.order) {
                options.push(say::context_option(self.timeline.quoted(context.id), context.order));
            }
        }
        options.push(lowest_order());

        let prompt = match (escape, self.direction()) {
            (Some(_), _) => say::ask_next_context(),
            (None, Direction::Encoding) => say::to_code(self.symbol()).then(say::ask_first_context()),
            (None, Direction::Decoding) => say::to_read().then(say::ask_first_context()),
        };
        let right = self.timeline.skipped(escape, self.sent).len();
        step.chooses(prompt, Choice { options, right, advice: say::context_advice() })
    }

    /// What is coded, then its probability.
    pub(super) fn ask_item(&self, step: Step) -> Step {
        let Some(context) = self.timeline.sender_of(self.sent) else {
            return self.ask_among_equals(step);
        };
        let seen = self.timeline.seen_in(context, self.sent.position.time);
        let step = match (self.direction(), &seen) {
            (Direction::Encoding, _) => self.ask_escape_or_not(step, context),
            (Direction::Decoding, Some(seen)) => self.ask_share(step, context, seen),
            // So many shares are no hand work.
            (Direction::Decoding, None) => return step,
        };
        let place = self.place(context);
        let question =
            if self.sent.is_escape { say::ask_of_escape(place) } else { say::ask_of_symbol(self.symbol(), place) };
        let symbols_weight = self.sent.probability.total - self.sent.escape_weight;
        let prompt = question.then_if(seen.is_none(), || say::symbols_weigh(symbols_weight));
        step.asks(prompt, results::fraction(self.sent.probability))
    }

    fn ask_escape_or_not(&self, step: Step, context: ContextId) -> Step {
        let choice = Choice {
            options: vec![say::the_symbol(self.symbol()), say::an_escape()],
            right: usize::from(self.sent.is_escape),
            advice: say::escape_advice(self.symbol()),
        };
        step.chooses(say::ask_what_is_coded(self.place(context)), choice)
    }

    /// The options come in the order of their shares.
    fn ask_share(&self, step: Step, context: ContextId, seen: &[Seen]) -> Step {
        let contexts = &self.timeline.contexts;
        let excluded = self.timeline.excluded_before(self.sent);
        let mut options = Vec::new();
        let mut found = None;
        for &Seen { symbol, count } in seen {
            if excluded.contains(&symbol) || !contexts.rules.method.offers(count) {
                continue;
            }
            if symbol == self.timeline.symbol_of(self.sent) {
                found = Some(options.len());
            }
            options.push(common::quoted(contexts.alphabet.name(symbol)));
        }
        let right = found.unwrap_or(options.len());
        options.push(say::an_escape());
        let prompt = say::ask_share(self.place(context), self.point());
        step.chooses(prompt, Choice { options, right, advice: say::share_advice() })
    }

    /// Order −1, which never escapes.
    fn ask_among_equals(&self, mut step: Step) -> Step {
        let alphabet = &self.timeline.contexts.alphabet;
        if self.direction() == Direction::Decoding {
            let symbol = alphabet.name(self.timeline.symbol_of(self.sent));
            step = step.asks(say::ask_novel_symbol(self.point()), Value::Name(symbol));
        }
        let excluded = self.timeline.excluded_before(self.sent).len();
        let size = match excluded {
            0 => say::alphabet_size(alphabet.len()),
            _ => excluded_of(excluded, alphabet.len()),
        };
        step.asks(say::ask_of_novel(self.symbol()).then(size), results::fraction(self.sent.probability))
    }

    fn place(&self, context: ContextId) -> Text {
        the_context(self.timeline.contexts.name(context))
    }

    fn symbol(&self) -> Text {
        self.timeline.symbol_name(self.sent)
    }

    /// A 32-bit tag is no hand work, so the student is told where it falls in the model's total.
    fn point(&self) -> u64 {
        self.transcript.landings[self.index].point
    }

    fn direction(&self) -> Direction {
        self.transcript.stream.direction()
    }
}
