//! What the progress file holds.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::slip::Slip;
use crate::exercise::Posed;

/// Fields that this release does not know, which it keeps.
type Unknown = serde_json::Map<String, serde_json::Value>;

#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct Saved {
    pub(super) version: u64,
    /// The exercise that was open last.
    #[serde(default)]
    pub(super) last: Option<String>,
    /// By exercise, then by question number.
    #[serde(default)]
    pub(super) exercises: BTreeMap<String, BTreeMap<String, Record>>,
    /// The latest last.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) slips: Vec<Slip>,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    /// Nothing has been judged, though something may have been typed.
    #[default]
    Open,
    Tried,
    Revealed,
    Right,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Record {
    pub(crate) status: Status,
    pub(crate) answer: String,
    pub(crate) attempts: u32,
    /// Whether a hint, guided mode or the solution was seen before the answer was right.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) helped: bool,
    /// The rows of the worksheet that the answer was typed in, with its working.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) cells: Vec<Vec<String>>,
    /// Of the question as it was when it was answered.
    pub(super) fingerprint: String,
    #[serde(flatten)]
    pub(super) unknown: Unknown,
}

impl Record {
    /// An answer that has not been judged.
    pub(crate) fn typed(answer: &str) -> Self {
        Self { answer: answer.to_owned(), ..Self::default() }
    }

    /// An answer that has been given once, and is to be judged again when its exercise opens.
    pub(crate) fn handed_in(answer: &str) -> Self {
        Self { status: Status::Tried, attempts: 1, ..Self::typed(answer) }
    }

    /// If the question has changed since, only the typed answer is kept.
    pub(crate) fn carried_to(self, question: &Posed) -> Self {
        if self.fingerprint == question.fingerprint {
            return self;
        }
        Self { status: Status::Open, attempts: 0, helped: false, fingerprint: question.fingerprint.clone(), ..self }
    }
}
