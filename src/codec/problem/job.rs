//! One solving of a problem: what a codec reads its keys from and hands its results to.

use std::sync::Arc;

use super::tabular::Doubts;
use super::{At, Fault, Problem, Raw, nearest};
use crate::codec::common::{BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, NATURAL_LOGARITHMS, RADIX, RATE, WORDS};
use crate::codec::{Key, Kind, Mistake};
use crate::lang::{Text, input};
use crate::math::{Alphabet, Digits, Limit, Notation, Number, Symbol, Words};
use crate::trace::{Chapter, Convention, Log, Outcome, Output, Solution, Value, Warning};

/// What is wanted of a problem, and the ways in which a student's work departs from ours.
#[derive(Clone, Default)]
pub(crate) struct Request {
    pub(crate) trace: bool,
    /// The results to compute; `None` for all.
    pub(crate) only: Option<Vec<String>>,
    /// Values for conventions, which override the problem's.
    pub(crate) assumed: Vec<(&'static str, &'static str)>,
    pub(crate) mistake: Option<&'static Mistake>,
    /// A construction that a `Ruling` adopted.
    pub(crate) own: Option<Value>,
    /// The ids taken at each of the first `Pick`s. Each must be one that its `Pick` allows.
    pub(crate) picks: Vec<Vec<usize>>,
}

impl Request {
    pub(crate) fn traced() -> Self {
        Self { trace: true, ..Self::default() }
    }

    pub(crate) fn only(names: &[impl AsRef<str>]) -> Self {
        Self { only: Some(names.iter().map(|name| name.as_ref().to_owned()).collect()), ..Self::default() }
    }
}

pub(crate) struct Job<'a> {
    pub(super) problem: &'a Problem,
    pub(crate) request: &'a Request,
    read: Vec<&'static str>,
    solution: Solution,
}

impl<'a> Job<'a> {
    pub(super) fn new(problem: &'a Problem, request: &'a Request) -> Self {
        Self { problem, request, read: Vec::new(), solution: Solution::default() }
    }

    pub(crate) fn has(&self, key: &Key) -> bool {
        self.problem.get(key).is_some()
    }

    /// Whether there is something to decode, in whichever form the codec takes it.
    pub(crate) fn decodes(&self) -> bool {
        self.problem.inputs().any(|(key, _)| key.name.starts_with(DECODE.name))
    }

    pub(crate) fn raw(&mut self, key: &'static Key) -> Option<&'a Raw> {
        self.read.push(key.name);
        self.problem.get(key)
    }

    /// What `read` makes of the key's value, if it has one.
    pub(crate) fn optional<T>(
        &mut self,
        key: &'static Key,
        read: impl FnOnce(&'a Raw) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        self.raw(key).map(read).transpose().at(key)
    }

    /// As `optional`, for a reader that may have doubts. They become warnings.
    pub(crate) fn optional_with_doubts<T>(
        &mut self,
        key: &'static Key,
        read: impl FnOnce(&'a Raw, &mut Doubts) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        let mut doubts = Doubts::new();
        let value = self.optional(key, |raw| read(raw, &mut doubts));
        for doubt in doubts {
            self.warn(key, doubt);
        }
        value
    }

    /// Says that a key was read one way, and could have been meant another.
    pub(crate) fn warn(&mut self, key: &Key, message: Text) {
        self.note(message.clone());
        self.solution.warnings.push(Warning { key: key.name, message });
    }

    /// A list of integers from `least` to `most`.
    pub(crate) fn integers(&mut self, key: &'static Key, least: u64, most: u64) -> Result<Option<Vec<u64>>, Fault> {
        self.optional_with_doubts(key, |raw, doubts| raw.integers(least, most, doubts))
    }

    pub(crate) fn required<T>(
        &mut self,
        key: &'static Key,
        read: impl FnOnce(&'a Raw) -> Result<T, Fault>,
    ) -> Result<T, Fault> {
        self.optional(key, read)?.ok_or_else(|| Self::missing(key))
    }

    pub(crate) fn missing(key: &'static Key) -> Fault {
        Fault::of(key, input::missing_key(Text::code(key.name), (key.help)()))
    }

    /// Refuses a problem that gives both of two keys which say the same thing.
    pub(crate) fn at_most_one(&self, first: &'static Key, second: &'static Key) -> Result<(), Fault> {
        match self.has(first) && self.has(second) {
            true => Err(Fault::of(second, input::both_keys(Text::code(first.name), Text::code(second.name)))),
            false => Ok(()),
        }
    }

    /// An integer key, or its default.
    pub(crate) fn integer(&mut self, key: &'static Key) -> Result<Option<u64>, Fault> {
        let (least, most, default) = match key.kind {
            Kind::Integer { least, most, default } => (least, most, default),
            _ => (0, u64::MAX, None),
        };
        Ok(self.optional(key, |raw| raw.integer(least, most))?.or(default))
    }

    /// An integer key that is required unless it has a default.
    pub(crate) fn size(&mut self, key: &'static Key) -> Result<usize, Fault> {
        Ok(self.integer(key)?.ok_or_else(|| Self::missing(key))? as usize)
    }

    pub(crate) fn radix(&mut self) -> Result<u8, Fault> {
        Ok(self.size(&RADIX)? as u8)
    }

    pub(crate) fn count(&mut self) -> Result<Option<usize>, Fault> {
        Ok(self.integer(&COUNT)?.map(|count| count as usize))
    }

    /// How many of the symbols that were decoded to keep.
    pub(crate) fn count_within(&mut self, decoded: usize) -> Result<usize, Fault> {
        match self.count()?.unwrap_or(decoded) {
            count if count > decoded => Err(Fault::of(&COUNT, input::too_few_symbols(decoded, count))),
            count => Ok(Limit::Message.admit(count)?),
        }
    }

    /// The index of the key's named value, or the integer that it has instead.
    pub(crate) fn named_or_integer(&mut self, key: &'static Key) -> Result<Result<usize, u64>, Fault> {
        let values = key.named_values();
        let position =
            |word: &str| values.iter().position(|value| value.eq_ignore_ascii_case(&word.trim().replace('_', "-")));
        let given = self.optional(key, |raw| {
            let word = raw.as_str()?;
            match (position(word), &key.kind) {
                (Some(index), _) => Ok(Ok(index)),
                (None, Kind::ChoiceOrInteger(_, most)) if raw.number().is_ok() => raw.integer(0, *most).map(Err),
                (None, _) => {
                    let unknown = input::unknown_value(Text::excerpt(word), Text::code(key.name));
                    Err(raw.fault(unknown.then(nearest(&word.to_lowercase(), values.iter().copied()))))
                }
            }
        })?;
        let assumed =
            self.request.assumed.iter().find(|(name, _)| *name == key.name).and_then(|(_, value)| position(value));
        let chosen = assumed.map(Ok).or(given).unwrap_or(Ok(0));
        if key.is_convention && self.solution.conventions.iter().all(|known| known.key != key.name) {
            let value = chosen.map_or_else(|integer| integer.to_string(), |index| values[index].to_owned());
            self.solution.conventions.push(Convention { key: key.name, value, set: given.is_some() });
        }
        Ok(chosen)
    }

    /// The one of `meanings` that stands where the key's value stands among its named values.
    pub(crate) fn choice<T: Copy, const N: usize>(&mut self, key: &'static Key, meanings: [T; N]) -> Result<T, Fault> {
        debug_assert_eq!(N, key.named_values().len());
        Ok(meanings[self.named_or_integer(key)?.unwrap_or(0)])
    }

    pub(crate) fn switch(&mut self, key: &'static Key) -> Result<bool, Fault> {
        self.choice(key, [false, true])
    }

    /// The digits of `decode`.
    pub(crate) fn code_digits(&mut self, radix: u8) -> Result<Option<Arc<Digits>>, Fault> {
        self.optional(&DECODE, |raw| raw.digits(radix).map(Arc::new))
    }

    /// The bits of `decode`, read as a binary fraction whose `0.` may be written.
    pub(crate) fn fraction_digits(&mut self) -> Result<Option<Arc<Digits>>, Fault> {
        self.optional(&DECODE, |raw| {
            let text = raw.as_str().unwrap_or_default().trim_start();
            let fraction = text.strip_prefix("0.").or(text.strip_prefix("0,")).filter(|rest| !rest.contains('.'));
            fraction.map_or_else(|| raw.digits(2), |digits| raw.piece(digits).digits(2)).map(Arc::new)
        })
    }

    /// Whether this solving is to make a known mistake, so that the checker can recognise it.
    pub(crate) fn errs(&self, mistake: &Mistake) -> bool {
        self.request.mistake.is_some_and(|made| made.name == mistake.name)
    }

    /// An amount of information, as the result to report.
    pub(crate) fn information(&self, bits: f64) -> f64 {
        if self.errs(&NATURAL_LOGARITHMS) { bits * std::f64::consts::LN_2 } else { bits }
    }

    pub(crate) fn wants(&self, output: &Output) -> bool {
        self.request.only.as_ref().is_none_or(|names| names.iter().any(|name| name == output.name))
    }

    /// For a result with several items for each symbol: past the length of a trace, it must be asked for by name.
    pub(crate) fn wants_long(&self, output: &Output, symbols: usize) -> bool {
        self.wants(output) && (self.request.only.is_some() || Limit::TracedMessage.admit(symbols).is_ok())
    }

    /// Whether to trace work on this many symbols. If there are too many, a note says so.
    pub(crate) fn traces(&mut self, symbols: usize) -> bool {
        let fits = Limit::TracedMessage.admit(symbols).is_ok();
        if self.request.trace && !fits {
            self.note(input::no_trace(Limit::TracedMessage.max()));
        }
        self.request.trace && fits
    }

    pub(crate) fn log<E>(&mut self, symbols: usize) -> Log<E> {
        Log::new(self.traces(symbols))
    }

    pub(crate) fn note(&mut self, note: Text) {
        self.solution.notes.push(note);
    }

    /// Adds a chapter, if a trace was asked for.
    pub(crate) fn chapter(&mut self, chapter: impl Chapter + 'static) {
        self.chapter_if(self.request.trace, chapter);
    }

    /// Adds a chapter on this many symbols, if they are traced.
    pub(crate) fn chapter_of(&mut self, symbols: usize, chapter: impl Chapter + 'static) {
        let traced = self.traces(symbols);
        self.chapter_if(traced, chapter);
    }

    pub(crate) fn chapter_if(&mut self, traced: bool, chapter: impl Chapter + 'static) {
        if traced {
            self.solution.chapters.push(Box::new(chapter));
        }
    }

    /// Declares a result, and computes it if it is wanted.
    pub(crate) fn put(&mut self, output: &'static Output, value: impl FnOnce() -> Value) -> &mut Outcome {
        let value = self.wants(output).then(value);
        // A codec may declare a shared result as more or less central than it is elsewhere.
        let output = self.problem.codec.output(output.name).unwrap_or(output);
        let index = self.solution.outcomes.len();
        self.solution.outcomes.push(Outcome { output, value, judge: None, formulas: Vec::new() });
        &mut self.solution.outcomes[index]
    }

    /// A result that was `put`.
    pub(crate) fn outcome(&mut self, output: &Output) -> Option<&mut Outcome> {
        self.solution.outcomes.iter_mut().find(|outcome| outcome.output.name == output.name)
    }

    /// `words`, and the `bits` that they add up to.
    pub(crate) fn put_words(&mut self, words: &Arc<Words>) {
        self.put(&WORDS, || Value::words(words));
        self.put(&BITS, || Value::Stream(words.clone())).follows(&[&WORDS], |known| {
            let words = known[0].each(|word| word.as_digits().map(Digits::from))?;
            Some(Value::Stream(Arc::new(Words::gather(words).ok()?)))
        });
    }

    /// As `put_words`, where `write` gives the words that a student's value of an earlier result leads to.
    pub(crate) fn put_words_from(
        &mut self,
        words: &Arc<Words>,
        earlier: &Output,
        write: impl Fn(&Value) -> Option<Words> + Send + Sync + 'static,
    ) {
        self.put_words(words);
        if let Some(outcome) = self.outcome(&WORDS) {
            outcome.follows(&[earlier], move |known| Some(Value::words(&Arc::new(write(&known[0])?))));
        }
    }

    /// The digits spent on each symbol of a message.
    pub(crate) fn put_rate(&mut self, digits: usize, symbols: usize) {
        let rate = move |digits: usize| Value::Exact(Number::ratio(digits, symbols), Notation::Fractions);
        if symbols > 0 {
            self.put(&RATE, || rate(digits)).follows(&[&BITS], move |known| Some(rate(known[0].as_digits()?.len())));
        }
    }

    pub(crate) fn put_decoded(&mut self, alphabet: &Arc<Alphabet>, symbols: &Arc<Vec<Symbol>>) -> &mut Outcome {
        self.put(&DECODED, || Value::Message(Value::symbols(alphabet, symbols)))
    }

    /// The fault that ends the job, with the doubts that may explain it.
    pub(super) fn fail(&self, fault: Fault) -> Fault {
        let doubts = self.solution.warnings.iter().map(|warning| warning.message.clone());
        self.locate(Fault { message: fault.message.then(Text::join(doubts, " ")), ..fault })
    }

    /// Gives a fault a key, the message's if it has none, and that key's place in the file.
    fn locate(&self, mut fault: Fault) -> Fault {
        let named = fault.key.filter(|key| !(std::ptr::eq(*key, &ENCODE) && self.has(&ENCODE_FILE) && !self.has(key)));
        fault.key = named.or([&ENCODE, &ENCODE_FILE, &DECODE].into_iter().find(|key| self.has(key)));
        fault.span = fault.span.or_else(|| self.problem.get(fault.key?)?.span.clone());
        fault
    }

    /// Whether a key's value is one that its declaration allows.
    pub(super) fn validate(&mut self, key: &'static Key) -> Result<(), Fault> {
        let conventions = self.solution.conventions.len();
        let checked = match key.kind {
            Kind::Grid(..) | Kind::Free(_) => Ok(()),
            Kind::Integer { .. } => self.integer(key).map(drop),
            _ => self.named_or_integer(key).map(drop),
        };
        self.solution.conventions.truncate(conventions);
        checked.map_err(|fault| self.locate(fault))
    }

    pub(super) fn finish(mut self) -> Result<Solution, Fault> {
        for (key, _) in self.problem.inputs() {
            if !self.read.contains(&key.name) {
                // Even a key that plays no part must hold a value that it can have.
                self.validate(key)?;
                self.solution.idle_keys.push(key.name);
                self.note(input::unused_key(Text::code(key.name)));
            }
        }
        let declared = self.problem.codec.outputs;
        let rank = |outcome: &Outcome| declared.iter().position(|output| output.name == outcome.output.name);
        debug_assert!(self.solution.outcomes.iter().all(|outcome| rank(outcome).is_some()), "undeclared result");
        self.solution.outcomes.sort_by_key(rank);
        Ok(self.solution)
    }
}
