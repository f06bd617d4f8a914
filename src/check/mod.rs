//! Verdicts on a student's answers.

mod answer_file;
mod compare;
mod explain;
mod pass;
mod pasted;
mod read;
mod sheet;
mod structures;
mod worlds;

pub(crate) use answer_file::{AnswerFile, unanswered};
pub(crate) use explain::form_of;
pub(crate) use sheet::{Answer, blank_answers, judge, resolve};

use crate::lang::{Text, verdicts as say};
use crate::trace::Value;

/// How an answer stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It is the result, or another that the algorithm allows.
    Right,
    /// It would be right if one convention that the problem sets had another value.
    OtherConvention,
    /// It is wrong only because an earlier answer was.
    Follows,
    /// It rounds the right value too coarsely to tell.
    Imprecise,
    /// It is none of the others.
    Wrong,
    /// It cannot be parsed.
    Unreadable,
}

impl Verdict {
    /// Its name in JSON.
    pub(crate) fn name(self) -> &'static str {
        ["right", "other-convention", "follows", "imprecise", "wrong", "unreadable"][self as usize]
    }

    pub(crate) fn label(self) -> Text {
        [say::right, say::other_convention, say::follows, say::imprecise, say::wrong, say::unreadable][self as usize]()
    }

    pub(crate) fn sign(self) -> &'static str {
        ["✓", "≠", "→", "≈", "✗", "?"][self as usize]
    }
}

#[derive(Clone)]
pub(crate) struct Judgement {
    pub(crate) verdict: Verdict,
    /// The index of the first wrong item.
    pub(crate) at: Option<usize>,
    pub(crate) message: Text,
}

impl Judgement {
    fn new(verdict: Verdict, message: Text) -> Self {
        Self { verdict, at: None, message }
    }
}

/// An answer against one value, where the algorithm leaves no choice.
pub(crate) fn judge_value(expected: &Value, typed: &str) -> Judgement {
    match read::read(expected, typed, true) {
        Ok(given) => explain::difference(expected, &given, compare::compare(expected, &given)),
        Err(message) => Judgement::new(Verdict::Unreadable, message),
    }
}
