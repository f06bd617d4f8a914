//! A problem, and the reading of its inputs.

mod fault;
mod files;
mod job;
mod message;
mod raw;
mod source;
pub(crate) mod tabular;
mod weights;

use std::path::Path;
use std::sync::Arc;

pub(crate) use fault::{At, Fault, nearest};
pub(crate) use files::{Files, is_stream, read_argument, read_file};
pub(crate) use job::{Job, Request};
pub(crate) use message::{Message, Written};
pub(crate) use raw::{Form, Raw, toml_string};

use super::{Codec, Key, Kind, Shape};
use crate::lang::{Text, input};
use crate::trace::Solution;

/// A codec, its inputs and its conventions.
#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) codec: &'static Codec,
    pub(crate) files: Files,
    inputs: Vec<(&'static Key, Arc<Raw>)>,
    /// The contents of files that were read beforehand, by their keys.
    attached: Vec<(&'static str, Arc<Vec<u8>>)>,
}

impl Problem {
    pub(crate) fn new(codec: &'static Codec, files: Files) -> Self {
        Self { codec, files, inputs: Vec::new(), attached: Vec::new() }
    }

    /// From keys and their values as they would be typed after a flag.
    pub(crate) fn typed<K: AsRef<str>, V: AsRef<str>>(codec: &'static Codec, inputs: &[(K, V)]) -> Result<Self, Fault> {
        let mut problem = Self::new(codec, Files::Anywhere);
        for (name, value) in inputs {
            problem.set_typed(name.as_ref(), value.as_ref())?;
        }
        Ok(problem)
    }

    pub(crate) fn set_typed(&mut self, name: &str, typed: &str) -> Result<(), Fault> {
        let names_a_file = self.key(name).is_some_and(Key::names_a_file);
        self.set(name, if names_a_file { Raw::file_name(typed) } else { Raw::typed(typed) })
    }

    /// Gives a key that names a file that file's bytes: a pipe cannot be read again, and not every path is text.
    pub(crate) fn attach(&mut self, name: &'static str, path: &Path, bytes: Arc<Vec<u8>>) -> Result<(), Fault> {
        self.set(name, Raw::text(path.display().to_string()))?;
        self.attached.push((name, bytes));
        Ok(())
    }

    fn key(&self, name: &str) -> Option<&'static Key> {
        self.codec.keys.iter().copied().find(|key| key.name == plain_name(name))
    }

    /// `name` may be in any letter case, with hyphens for underscores.
    pub(crate) fn set(&mut self, name: &str, value: Raw) -> Result<(), Fault> {
        self.set_among(name, value, &[])
    }

    /// As `set`, where a misspelt name may also stand for one of `others`.
    pub(crate) fn set_among(&mut self, name: &str, value: Raw, others: &[&'static str]) -> Result<(), Fault> {
        let Some(key) = self.key(name) else {
            let known = self.codec.keys.iter().map(|key| key.name).chain(others.iter().copied());
            return Err(input::unknown_key(Text::excerpt(name), Text::code(self.codec.name))
                .then(nearest(&plain_name(name), known))
                .into());
        };
        if self.get(key).is_some() {
            return Err(input::key_twice(Text::code(key.name)).into());
        }
        let value = match key.kind {
            Kind::Free(Shape::Digits | Shape::Bits | Shape::Code) => value.respelt(|spelling| spelling),
            Kind::Free(Shape::Message | Shape::Symbols | Shape::Phrases) => value.respelt(|spelling| &spelling[2..]),
            _ => value,
        };
        self.inputs.push((key, Arc::new(value)));
        Ok(())
    }

    pub(crate) fn get(&self, key: &Key) -> Option<&Raw> {
        self.inputs().find(|(given, _)| given.name == key.name).map(|(_, value)| value)
    }

    pub(crate) fn inputs(&self) -> impl Iterator<Item = (&'static Key, &Raw)> {
        self.inputs.iter().map(|(key, value)| (*key, &**value))
    }

    /// The faults that show without solving, where solving would stop at the first.
    pub(crate) fn key_faults(&self) -> Vec<Fault> {
        self.inputs().filter_map(|(key, _)| Job::new(self, &Request::default()).validate(key).err()).collect()
    }

    pub(crate) fn solve(&self, request: &Request) -> Result<Solution, Fault> {
        let mut job = Job::new(self, request);
        match (self.codec.solve)(&mut job) {
            Ok(()) => job.finish(),
            Err(fault) => Err(job.fail(fault)),
        }
    }
}

fn plain_name(key: &str) -> String {
    key.to_lowercase().replace('-', "_")
}
