//! What a codec declares. It is all that the rest of the product knows of an algorithm.

use super::drill::Drill;
use super::fault::Fault;
use super::job::Job;
use super::key::Key;
use super::method::Method;
use super::printing::shell_word;
use super::sweeping::UsualSweep;
use crate::lang::Text;
use crate::trace::{Mistake, Output};

pub(crate) struct Codec {
    pub(crate) name: &'static str,
    pub(crate) title: fn() -> Text,
    pub(crate) about: fn() -> Text,
    pub(crate) method: Method,
    pub(crate) keys: &'static [&'static Key],
    /// Each comes after those that it is worked out from: answers are judged in this order.
    pub(crate) outputs: &'static [&'static Output],
    /// Those that it makes on purpose when it is asked to. A result may know others by their values.
    pub(crate) mistakes: &'static [&'static Mistake],
    /// A small problem, for help and for the scratchpad.
    pub(crate) example: &'static [(&'static str, &'static str)],
    pub(crate) drill: Drill,
    /// Its rows in a comparison on a real file.
    pub(crate) on_files: &'static [FileUse],
    /// The first that suits a problem is the one that it is offered.
    pub(crate) sweeps: &'static [UsualSweep],
    pub(crate) solve: fn(&mut Job) -> Result<(), Fault>,
}

/// One way to code a real file.
pub(crate) struct FileUse {
    pub(crate) decoder_knows: DecoderKnows,
    pub(crate) keys: &'static [(&'static str, &'static str)],
}

/// What a decoder must be told about a file, besides its bits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DecoderKnows {
    /// How often each byte occurs.
    Counts,
    /// Only that the symbols are bytes.
    Alphabet,
}

impl Codec {
    /// Its example, as it is typed in a shell.
    pub(crate) fn example_command(&self) -> String {
        let mut command = format!("bitslate run {}", self.name);
        for (key, value) in self.example {
            let flag = key.replace('_', "-");
            command += &format!(" --{flag} {}", shell_word(value));
        }
        command
    }

    pub(crate) fn key(&self, name: &str) -> Option<&'static Key> {
        self.keys.iter().copied().find(|key| key.name == name)
    }
}
