//! What a codec declares, and how it is asked: keys, typed values, and the job that joins them.

mod alphabet;
pub(crate) mod common;
mod declaration;
mod drill;
mod encodings;
mod ending;
mod fault;
mod files;
mod given;
mod inputs;
mod job;
mod key;
mod matrix;
mod message;
mod method;
mod printing;
mod quoting;
mod raw;
mod request;
mod results;
mod settings;
mod source;
mod stating;
mod sweeping;
pub(crate) mod tabular;
mod weights;
mod written;

use std::path::Path;
use std::sync::Arc;

pub(crate) use declaration::{Codec, DecoderKnows, FileUse};
pub(crate) use drill::{Draft, Drill, Level};
pub(crate) use encodings::text_of;
pub(crate) use fault::{At, Fault, nearest};
pub(crate) use files::{Contents, Files, is_stream, read_argument, read_file};
pub(crate) use given::Headings;
use inputs::Inputs;
pub(crate) use job::Job;
pub(crate) use key::{Key, Kind, Shape};
pub(crate) use matrix::Matrix;
pub(crate) use method::{Method, Variant};
pub(crate) use printing::{shell_word, toml_string, toml_wordings};
pub(crate) use quoting::MOST_ITEMS;
pub(crate) use raw::{Form, Raw};
pub(crate) use request::Request;
pub(crate) use settings::Setting;
pub(crate) use sweeping::{EntropyLine, SweepWords, UsualRange, UsualSweep};
pub(crate) use written::Message;

use crate::lang::{Text, input};
pub(crate) use crate::trace::Mistake;
use crate::trace::Solution;

/// A codec, its inputs and its conventions.
#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) codec: &'static Codec,
    inputs: Inputs,
}

impl Problem {
    pub(crate) fn new(codec: &'static Codec, files: Files) -> Self {
        Self { codec, inputs: Inputs { values: Vec::new(), files, attached: Vec::new() } }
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
        let names_a_file = self.codec.key(&plain_name(name)).is_some_and(Key::names_a_file);
        let value = if names_a_file { Raw::file_name(typed) } else { Raw::typed(typed) };
        self.set(name, value)
    }

    pub(crate) fn unset(&mut self, name: &str) {
        self.inputs.values.retain(|(key, _)| key.name != name);
    }

    /// As `set_typed`, in the place of any value that the key has, or that another key for the same data has.
    pub(crate) fn replace_typed(&mut self, name: &str, typed: &str) -> Result<(), Fault> {
        let stem = name.split('_').next().expect("a split has a first piece");
        let holds_data = matches!(stem, "encode" | "decode");
        self.inputs.values.retain(|(key, _)| key.name != name && !(holds_data && key.name.starts_with(stem)));
        self.set_typed(name, typed)
    }

    pub(crate) fn remove(&mut self, key: &Key) {
        self.inputs.values.retain(|(given, _)| given.name != key.name);
    }

    /// Gives a key that names a file that file's bytes: a pipe cannot be read again, and not every path is text.
    pub(crate) fn attach(&mut self, name: &'static str, path: &Path, bytes: Arc<Vec<u8>>) -> Result<(), Fault> {
        self.set(name, Raw::text(path.display().to_string()))?;
        self.inputs.attached.push((name, bytes));
        Ok(())
    }

    /// `name` may be in any letter case, with hyphens for underscores.
    pub(crate) fn set(&mut self, name: &str, value: Raw) -> Result<(), Fault> {
        self.set_among(name, value, &[])
    }

    /// As `set`, where a misspelt name may also stand for one of `others`.
    pub(crate) fn set_among(&mut self, name: &str, value: Raw, others: &[&'static str]) -> Result<(), Fault> {
        let Some(key) = self.codec.key(&plain_name(name)) else {
            let known = self.codec.keys.iter().map(|key| key.name).chain(others.iter().copied());
            let suggestion = nearest(&plain_name(name), known);
            return Err(input::unknown_key(Text::excerpt(name), Text::code(self.codec.name)).then(suggestion).into());
        };
        if self.get(key).is_some() {
            return Err(input::key_twice(Text::code(key.name)).into());
        }
        let value = match key.kind {
            Kind::Free(Shape::Digits | Shape::Bits | Shape::Code) => value.respelt(|spelling| spelling),
            Kind::Free(Shape::Message | Shape::Symbols | Shape::Phrases) => value.respelt(|spelling| &spelling[2..]),
            _ => value,
        };
        self.inputs.values.push((key, Arc::new(value)));
        Ok(())
    }

    pub(crate) fn get(&self, key: &Key) -> Option<&Raw> {
        self.inputs.get(key)
    }

    /// A key's value or its default, for a text to quote.
    pub(crate) fn input(&self, name: &str) -> Option<quoting::Input> {
        quoting::input(&self.inputs, self.codec.key(name)?)
    }

    pub(crate) fn inputs(&self) -> impl Iterator<Item = (&'static Key, &Raw)> {
        self.inputs.iter()
    }

    /// Where it may read the files that it names.
    pub(crate) fn files(&self) -> &Files {
        &self.inputs.files
    }

    pub(crate) fn read_files_from(&mut self, files: Files) {
        self.inputs.files = files;
    }

    /// The faults that show without solving, where solving would stop at the first.
    pub(crate) fn key_faults(&self) -> Vec<Fault> {
        let request = Request::default();
        let job = Job::new(&self.inputs, self.codec.outputs, &request);
        self.inputs().filter_map(|(key, _)| job.validate(key).err()).collect()
    }

    /// What `read` makes of the keys, with nothing solved.
    pub(crate) fn read<T>(&self, read: impl FnOnce(&mut Job) -> Result<T, Fault>) -> Result<T, Fault> {
        let request = Request::default();
        let mut job = Job::new(&self.inputs, self.codec.outputs, &request);
        read(&mut job).map_err(|fault| job.fail(fault))
    }

    pub(crate) fn solve(&self, request: &Request) -> Result<Solution, Fault> {
        let mut job = Job::new(&self.inputs, self.codec.outputs, request);
        match (self.codec.solve)(&mut job) {
            Ok(()) => job.finish(),
            Err(fault) => Err(self.with_other_way_to_decode(job.fail(fault))),
        }
    }

    /// Indices or tokens may have been given to `decode`, which takes bits where the codec has a key for those.
    fn with_other_way_to_decode(&self, fault: Fault) -> Fault {
        let typed = fault.key.filter(|key| key.name == common::DECODE.name).and_then(|key| self.get(key));
        let is_not_bits = typed.is_some_and(|raw| raw.to_typed().contains(|c: char| !"01 ".contains(c)));
        match self.codec.keys.iter().find(|key| is_not_bits && key.name.starts_with("decode_")) {
            Some(other) => {
                Fault { message: fault.message.then(input::other_key_to_decode(Text::code(other.name))), ..fault }
            }
            None => fault,
        }
    }
}

/// A key may be in any letter case, with hyphens for underscores.
pub(crate) fn plain_name(key: &str) -> String {
    key.to_lowercase().replace('-', "_")
}
