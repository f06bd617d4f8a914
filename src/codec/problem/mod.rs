//! A problem, and the reading of its inputs.

mod fault;
mod job;
mod message;
mod raw;
mod source;
mod typed_text;

use std::path::PathBuf;
use std::sync::Arc;

pub(crate) use fault::{At, Fault, nearest};
pub(crate) use job::{Job, Request};
pub(crate) use message::{Message, read_bounded};
pub(crate) use raw::{Form, Raw, toml_string};
pub(crate) use typed_text::{plain_minus, tidy, tidy_layout};

use super::{Codec, Key};
use crate::lang::{Text, input};
use crate::trace::Solution;

/// Where a problem may read the files that it names.
#[derive(Clone, Debug)]
pub(crate) enum Files {
    /// The user typed the name.
    Anywhere,
    /// An exercise file, which may come from anyone, reads only its own folder and below.
    Within(PathBuf),
    Nowhere,
}

/// A codec, its inputs and its conventions.
#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) codec: &'static Codec,
    pub(crate) files: Files,
    inputs: Vec<(&'static Key, Arc<Raw>)>,
}

impl Problem {
    pub(crate) fn new(codec: &'static Codec, files: Files) -> Self {
        Self { codec, files, inputs: Vec::new() }
    }

    /// From keys and their values as they would be typed after a flag.
    pub(crate) fn typed<K: AsRef<str>, V: AsRef<str>>(codec: &'static Codec, inputs: &[(K, V)]) -> Result<Self, Fault> {
        let mut problem = Self::new(codec, Files::Anywhere);
        for (name, value) in inputs {
            problem.set(name.as_ref(), Raw::typed(value.as_ref()))?;
        }
        Ok(problem)
    }

    /// `name` may be in any letter case, with hyphens for underscores.
    pub(crate) fn set(&mut self, name: &str, value: Raw) -> Result<(), Fault> {
        self.set_among(name, value, &[])
    }

    /// As `set`, where a misspelt name may also stand for one of `others`.
    pub(crate) fn set_among(&mut self, name: &str, value: Raw, others: &[&'static str]) -> Result<(), Fault> {
        let wanted = name.to_lowercase().replace('-', "_");
        let Some(key) = self.codec.keys.iter().find(|key| key.name == wanted) else {
            let known = self.codec.keys.iter().map(|key| key.name).chain(others.iter().copied());
            return Err(input::unknown_key(Text::excerpt(name), Text::code(self.codec.name))
                .then(nearest(&wanted, known))
                .into());
        };
        if self.get(key).is_some() {
            return Err(input::key_twice(Text::code(key.name)).into());
        }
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
            Err(fault) => Err(job.locate(fault)),
        }
    }
}
