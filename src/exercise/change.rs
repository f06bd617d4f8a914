//! Keys that are changed from the command line, with the file left as it is.

use crate::lang::{Text, authoring as say, common};
use crate::problem::{Fault, plain_name};

/// `m=5`, or `2:m=5` for part 2 alone.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Change {
    /// From 1.
    pub(super) part: Option<usize>,
    pub(super) key: String,
    pub(super) typed: String,
}

impl Change {
    pub(crate) fn parse(text: &str) -> Result<Self, Fault> {
        let malformed = || say::change_form(Text::excerpt(text));
        let (place, typed) = text.split_once('=').ok_or_else(malformed)?;
        let (part, key) = match place.split_once(':') {
            Some((part, key)) => (Some(part.trim().parse().map_err(|_| malformed())?), key),
            None => (None, place),
        };
        Ok(Self { part, key: plain_name(key.trim()), typed: typed.to_owned() })
    }

    pub(super) fn is_to(&self, key: &str) -> bool {
        self.key == key
    }

    /// A fault that names the flag.
    pub(crate) fn blame(&self, message: Text) -> Fault {
        let part = self.part.map(|number| format!("{number}:")).unwrap_or_default();
        common::labelled(Text::excerpt(&format!("--set {part}{}={}", self.key, self.typed)), message).into()
    }
}
