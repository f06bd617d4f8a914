//! What is said of one answer.

use crate::lang::{Text, verdicts as say};
use crate::trace::{Mistake, Rule};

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
        match self {
            Self::Right => "right",
            Self::OtherConvention => "other-convention",
            Self::Follows => "follows",
            Self::Imprecise => "imprecise",
            Self::Wrong => "wrong",
            Self::Unreadable => "unreadable",
        }
    }

    /// Whether the work may go on from the answer.
    pub(crate) fn stands(self) -> bool {
        matches!(self, Self::Right | Self::Follows)
    }

    /// Whether some step of the method goes against the answer.
    pub(crate) fn contradicts(self) -> bool {
        matches!(self, Self::Wrong | Self::OtherConvention)
    }

    pub(crate) fn label(self) -> Text {
        match self {
            Self::Right => say::right(),
            Self::OtherConvention => say::other_convention(),
            Self::Follows => say::follows(),
            Self::Imprecise => say::imprecise(),
            Self::Wrong => say::wrong(),
            Self::Unreadable => say::unreadable(),
        }
    }

    pub(crate) fn sign(self) -> &'static str {
        match self {
            Self::Right => "✓",
            Self::OtherConvention => "≠",
            Self::Follows => "→",
            Self::Imprecise => "≈",
            Self::Wrong => "✗",
            Self::Unreadable => "?",
        }
    }
}

#[derive(Clone)]
pub(crate) struct Judgement {
    pub(crate) verdict: Verdict,
    /// The index of the first wrong item.
    pub(crate) at: Option<usize>,
    pub(crate) message: Text,
    /// The paragraph of the message that quotes the method.
    pub(crate) rule: Text,
    /// The index, among its part's steps, of the first that the answer contradicts.
    pub(crate) step: Option<usize>,
    /// The stable name of the mistake that was made, or of the rule that was broken.
    pub(crate) mistake: Option<&'static str>,
    /// The mistake itself, if it is a known one.
    pub(crate) known_mistake: Option<&'static Mistake>,
    /// Whether it comes of comparing the answer with ours, and not of a codec's objection.
    pub(super) is_plain: bool,
    /// As in the codec's ruling.
    pub(super) contradicted: Option<(Rule, usize)>,
}

impl Judgement {
    pub(crate) fn new(verdict: Verdict, message: Text) -> Self {
        Self {
            verdict,
            at: None,
            message,
            rule: Text::Empty,
            step: None,
            mistake: None,
            known_mistake: None,
            is_plain: true,
            contradicted: None,
        }
    }

    /// Whether its step is one that the codec named, and not just the one that gives the wrong item.
    pub(crate) fn is_placed_by_rule(&self) -> bool {
        self.contradicted.is_some()
    }

    pub(super) fn name_mistake(&mut self, mistake: &'static Mistake) {
        self.known_mistake = Some(mistake);
        self.mistake = Some(mistake.name);
        self.message = (mistake.message)().then(&self.message);
    }
}
