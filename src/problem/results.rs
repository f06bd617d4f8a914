//! How a codec hands over its results and its trace.

use std::sync::Arc;

use super::common::{BITS, DECIMAL_LOGARITHMS, DECODED, ENCODE, NATURAL_LOGARITHMS, RATE, SIZE, TOTAL_FOR_RATE, WORDS};
use super::job::Job;
use super::key::Key;
use crate::lang::{Text, common, input, statement, verdicts};
use crate::math::{Alphabet, Digits, Limit, Notation, Number, Symbol, Words};
use crate::trace::{Chapter, Outcome, Output, Value, WayBack};

impl Job<'_> {
    pub(crate) fn wants(&self, output: &Output) -> bool {
        match &self.request.only {
            Some(names) => names.iter().any(|name| name == output.name),
            None => true,
        }
    }

    /// For a result with several items for each symbol: past the length of a trace, it must be asked for by name.
    pub(crate) fn wants_long(&self, output: &Output, symbols: usize) -> bool {
        let is_named = self.request.only.is_some();
        let is_short = Limit::TracedMessage.admit(symbols).is_ok();
        self.wants(output) && (is_named || is_short)
    }

    /// Declares a result, and computes it if it is wanted.
    pub(crate) fn put(&mut self, output: &'static Output, value: impl FnOnce() -> Value) -> &mut Outcome {
        let value = self.wants(output).then(value);
        // A codec may declare a shared result as more or less central than it is elsewhere.
        let declared = self.outputs.iter().find(|declared| declared.name == output.name);
        let output = declared.expect("a codec declares each result that it gives");
        self.solution.outcomes.push(Outcome::new(output, value));
        self.solution.outcomes.last_mut().expect("one was just added")
    }

    /// A result that was `put`.
    pub(crate) fn outcome(&mut self, output: &Output) -> Option<&mut Outcome> {
        self.solution.outcomes.iter_mut().find(|outcome| outcome.output.name == output.name)
    }

    /// `words`, the `bits` that they add up to, and their `size`.
    pub(crate) fn put_words(&mut self, words: &Arc<Words>) {
        self.put(&WORDS, || Value::words(words));
        let bits = self.put(&BITS, || Value::Stream(words.clone()));
        bits.follows(&[&WORDS], |known| run_together(&known[0]));
        self.put_size(words.digits.len()).means(|_| Some(verdicts::sum_of_lengths()));
    }

    /// As `put_words`, where `write` gives the words that a student's value of an earlier result leads to.
    pub(crate) fn put_words_from(
        &mut self,
        words: &Arc<Words>,
        earlier: &Output,
        write: impl Fn(&Value) -> Option<Words> + Send + Sync + 'static,
    ) {
        self.put_words(words);
        let outcome = self.outcome(&WORDS).expect("they were just put");
        outcome.follows(&[earlier], move |known| {
            let their_words = write(&known[0])?;
            Some(Value::words(&Arc::new(their_words)))
        });
    }

    /// The digits spent on each symbol of a message.
    pub(crate) fn put_rate(&mut self, digits: usize, symbols: usize) {
        if symbols == 0 {
            return;
        }
        let outcome = self.put(&RATE, || rate(digits, symbols));
        outcome.mistaken_as(&TOTAL_FOR_RATE, move || Some(Value::integer(digits)));
        outcome.follows(&[&SIZE], move |known| Some(rate(known[0].to_u64()?.try_into().ok()?, symbols)));
    }

    /// The length of `bits`. A code that is not binary poses its own question first.
    pub(crate) fn put_size(&mut self, digits: usize) -> &mut Outcome {
        if self.solution.statement.question(SIZE.name).is_none() {
            self.pose(&SIZE, statement::ask_size(common::bit_unit(2u8)), statement::size_hint());
        }
        let size = self.put(&SIZE, || Value::integer(digits));
        size.follows(&[&BITS], |known| Some(Value::integer(known[0].as_digits()?.len())))
    }

    pub(crate) fn put_decoded(&mut self, alphabet: &Arc<Alphabet>, symbols: &Arc<Vec<Symbol>>) -> &mut Outcome {
        let outcome = self.put(&DECODED, || Value::Message(Value::symbols(alphabet, symbols)));
        let alphabet = alphabet.clone();
        outcome.items_named(|index| verdicts::nth_symbol(index + 1)).means(move |given| {
            let names = given.each(|symbol| symbol.as_name().cloned())?;
            names.into_iter().find(|name| alphabet.find(&name.text).is_none()).map(verdicts::not_a_symbol)
        })
    }

    /// Names the items of `words` and of `bits`, once they are put.
    pub(crate) fn name_words(&mut self, name: impl Fn(usize) -> Text + Clone + Send + Sync + 'static) {
        for output in [&WORDS, &BITS] {
            if let Some(outcome) = self.outcome(output) {
                outcome.items_named(name.clone());
            }
        }
    }

    /// Has a wrong answer to any of `outputs` decoded through `key`, to show what it would mean.
    pub(crate) fn decode_answers(&mut self, outputs: &[&Output], key: &Key) {
        for output in outputs {
            if let Some(outcome) = self.outcome(output) {
                outcome.way_back = Some(WayBack { key: key.name, count: None, result: DECODED.name });
            }
        }
    }

    /// As `decode_answers`, for a code that does not show where its message ends.
    pub(crate) fn decode_answers_up_to(&mut self, output: &Output, key: &Key, symbols: usize) {
        if let Some(outcome) = self.outcome(output) {
            outcome.way_back = Some(WayBack { key: key.name, count: Some(symbols), result: DECODED.name });
        }
    }

    /// Has a wrong decoded message encoded, and shows `result`.
    pub(crate) fn encode_answers(&mut self, result: &Output) {
        if let Some(outcome) = self.outcome(&DECODED) {
            outcome.way_back = Some(WayBack { key: ENCODE.name, count: None, result: result.name });
        }
    }

    /// An amount of information, as the result to report.
    pub(crate) fn information(&self, bits: f64) -> f64 {
        if self.makes_mistake(&NATURAL_LOGARITHMS) {
            bits * std::f64::consts::LN_2
        } else if self.makes_mistake(&DECIMAL_LOGARITHMS) {
            bits * std::f64::consts::LOG10_2
        } else {
            bits
        }
    }

    /// Whether to trace work on this many symbols. If there are too many, a note says so.
    pub(crate) fn traces(&mut self, symbols: usize) -> bool {
        if !self.request.trace {
            return false;
        }
        let fits = Limit::TracedMessage.admit(symbols).is_ok();
        if !fits {
            self.note(input::no_trace(Limit::TracedMessage.max()));
        }
        fits
    }

    /// As `chapter`, for one that is about the code and not about the message.
    pub(crate) fn chapter_before_coding(&mut self, chapter: impl Chapter + 'static) {
        let chapters = &mut self.solution.chapters;
        let codes = |title: Text| title.reads_as(&common::encoding()) || title.reads_as(&common::decoding());
        let place = chapters.iter().position(|other| codes(other.title())).unwrap_or(chapters.len());
        if self.request.trace {
            chapters.insert(place, Box::new(chapter));
        }
    }

    /// Adds a chapter, if a trace was asked for.
    pub(crate) fn chapter(&mut self, chapter: impl Chapter + 'static) {
        if self.request.trace {
            self.solution.chapters.push(Box::new(chapter));
        }
    }
}

/// The bits of a list of words.
fn run_together(words: &Value) -> Option<Value> {
    let words = words.each(|word| word.as_digits().map(Digits::from))?;
    let bits = Words::gather(words).ok()?;
    Some(Value::Stream(Arc::new(bits)))
}

fn rate(digits: usize, symbols: usize) -> Value {
    Value::Exact(Number::ratio(digits, symbols), Notation::Fractions)
}
