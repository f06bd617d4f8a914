//! One solving of a problem: what a codec reads its keys from and hands its results to.
//!
//! `settings`, `message` and `source` add the readers of each kind of key, `results` the ways to hand over, and
//! `stating` the ways to put the problem into words.

use super::common::DECODE;
use super::fault::{At, Fault};
use super::inputs::Inputs;
use super::key::Key;
use super::raw::Raw;
use super::request::Request;
use super::tabular::Doubts;
use crate::lang::{Text, input};
use crate::trace::{Fact, Mistake, Output, Solution, Warning};

pub(crate) struct Job<'a> {
    pub(super) inputs: &'a Inputs,
    /// The results that the codec declares.
    pub(super) outputs: &'static [&'static Output],
    pub(crate) request: &'a Request,
    /// The keys that the codec has asked for. Any other that is given plays no part.
    pub(super) keys_read: Vec<&'static str>,
    /// What the weights of `source` turned out to be, once it is read.
    pub(super) source_weights: Option<Weights>,
    /// What to say of keys that were left out, if the codec does not.
    pub(super) fallback_facts: Vec<Fact>,
    pub(super) solution: Solution,
}

#[derive(Clone, Copy)]
pub(super) enum Weights {
    Counts,
    Probabilities,
    /// To be divided by their sum.
    Proportions,
}

impl<'a> Job<'a> {
    pub(super) fn new(inputs: &'a Inputs, outputs: &'static [&'static Output], request: &'a Request) -> Self {
        Self {
            inputs,
            outputs,
            request,
            keys_read: Vec::new(),
            source_weights: None,
            fallback_facts: Vec::new(),
            solution: Solution::default(),
        }
    }

    pub(crate) fn has(&self, key: &Key) -> bool {
        self.inputs.get(key).is_some()
    }

    /// Whether there is something to decode, in whichever form the codec takes it.
    pub(crate) fn decodes(&self) -> bool {
        self.inputs.iter().any(|(key, _)| key.name.starts_with(DECODE.name))
    }

    pub(crate) fn raw(&mut self, key: &'static Key) -> Option<&'a Raw> {
        self.keys_read.push(key.name);
        self.inputs.get(key)
    }

    /// What `read` makes of the key's value, if it has one.
    pub(crate) fn optional<T>(
        &mut self,
        key: &'static Key,
        read: impl FnOnce(&'a Raw) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        match self.raw(key) {
            Some(raw) => Ok(Some(read(raw).at(key)?)),
            None => Ok(None),
        }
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
        if self.has(first) && self.has(second) {
            return Err(Fault::of(second, input::both_keys(Text::code(first.name), Text::code(second.name))));
        }
        Ok(())
    }

    /// Whether this solving is to make a known mistake, so that the checker can recognise it.
    pub(crate) fn makes_mistake(&self, mistake: &Mistake) -> bool {
        self.request.mistake.is_some_and(|made| made.name == mistake.name)
    }

    pub(crate) fn note(&mut self, note: Text) {
        self.solution.notes.push(note);
    }

    /// Says that a key was read one way, and could have been meant another.
    pub(crate) fn warn(&mut self, key: &Key, message: Text) {
        self.note(message.clone());
        self.solution.warnings.push(Warning { key: key.name, message });
    }
}
