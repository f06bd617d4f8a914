//! The algorithms, one to a file or folder, and their registry.

mod adaptive_huffman;
mod arithmetic;
mod binary;
mod bwt;
mod classify;
mod dmc;
mod elias;
mod entropy;
mod fano;
mod golomb;
mod huffman;
mod joint;
mod kraft;
mod lz77;
mod lz78;
mod lzw;
mod markov;
mod mtf;
mod ppm;
mod rans;
mod shannon;
mod tunstall;
mod universal;

mod coder;
pub(crate) mod common;
mod decoding;
mod drill;
mod integer_code;
mod key;
mod phrases;
mod problem;
mod symbol_code;
mod tape;

pub(crate) use drill::{Draft, Drill, Level};
pub(crate) use key::{Key, Kind, Shape};
pub(crate) use problem::{
    At, Fault, Files, Form, Problem, Raw, Request, is_stream, nearest, read_argument, read_file, tabular, toml_string,
};
use problem::{Job, Message};

use crate::lang::{Text, input};
use crate::math::Dice;
use crate::trace::Output;

/// In the order of the course.
pub(crate) static CODECS: &[&Codec] = &[
    &entropy::CODEC,
    &joint::CODEC,
    &markov::CODEC,
    &classify::CODEC,
    &kraft::CODEC,
    &shannon::CODEC,
    &fano::CODEC,
    &elias::CODEC,
    &huffman::CODEC,
    &adaptive_huffman::CODEC,
    &golomb::CODEC,
    &tunstall::CODEC,
    &binary::CODEC,
    &arithmetic::CODEC,
    &lz78::CODEC,
    &ppm::CODEC,
    &dmc::CODEC,
    &universal::CODEC,
    &lz77::CODEC,
    &lzw::CODEC,
    &bwt::CODEC,
    &mtf::CODEC,
    &rans::CODEC,
];

/// All that the rest of the product knows of an algorithm.
pub(crate) struct Codec {
    pub(crate) name: &'static str,
    pub(crate) title: fn() -> Text,
    pub(crate) about: fn() -> Text,
    pub(crate) keys: &'static [&'static Key],
    /// Each comes after those that it is worked out from: answers are judged in this order.
    pub(crate) outputs: &'static [&'static Output],
    pub(crate) mistakes: &'static [&'static Mistake],
    /// A small problem, for help and for the scratchpad.
    pub(crate) example: &'static [(&'static str, &'static str)],
    pub(crate) drill: Drill,
    /// Its rows in a comparison on a real file.
    pub(crate) on_files: &'static [FileUse],
    solve: fn(&mut Job) -> Result<(), Fault>,
}

/// A mistake that a codec can make on purpose, so that the checker recognises it.
pub(crate) struct Mistake {
    pub(crate) name: &'static str,
    pub(crate) message: fn() -> Text,
}

/// What a decoder must be told about a file, and the keys to code it with.
pub(crate) struct FileUse(pub(crate) Model, pub(crate) &'static [(&'static str, &'static str)]);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Model {
    /// How often each byte occurs.
    Counts,
    /// Only that the symbols are bytes.
    Alphabet,
}

impl Codec {
    /// `name` may be in any letter case, with underscores for hyphens.
    pub(crate) fn named(name: &str) -> Result<&'static Self, Fault> {
        let wanted = name.trim().to_lowercase().replace(['_', ' '], "-");
        CODECS.iter().copied().find(|codec| codec.name == wanted).ok_or_else(|| {
            input::unknown_codec(Text::excerpt(name))
                .then(nearest(&wanted, CODECS.iter().map(|codec| codec.name)))
                .into()
        })
    }

    /// Its example, as it is typed in a shell.
    pub(crate) fn example_command(&self) -> String {
        let flag =
            |(key, value): &(&str, &str)| match value.chars().all(|c| c.is_ascii_alphanumeric() || ".-".contains(c)) {
                true => format!(" --{} {value}", key.replace('_', "-")),
                false => format!(" --{} \"{value}\"", key.replace('_', "-")),
            };
        format!("bitslate run {}{}", self.name, self.example.iter().map(flag).collect::<String>())
    }

    pub(crate) fn output(&self, name: &str) -> Option<&'static Output> {
        self.outputs.iter().copied().find(|output| output.name == name)
    }
}
