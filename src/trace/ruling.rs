//! A codec's word on an answer that need not equal its own.

use super::rules::Rule;
use super::value::Value;
use crate::lang::Text;

/// A slip that students make, or a rule that an answer breaks. Its name is in JSON, and never changes.
pub(crate) struct Mistake {
    pub(crate) name: &'static str,
    pub(crate) message: fn() -> Text,
}

/// How much an objection weighs.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Gravity {
    #[default]
    Wrong,
    /// Only rounding keeps the answer from doing its job.
    Imprecise,
    /// It leaves out something that was asked.
    Unreadable,
}

#[derive(Default)]
pub(crate) struct Ruling {
    /// What is wrong, with the index of the item at fault if there is one. `None` for a valid answer.
    pub(crate) objection: Option<(Text, Option<usize>)>,
    pub(crate) gravity: Gravity,
    /// The stable name of the rule that the objection says is broken.
    pub(crate) broken_rule: Option<&'static str>,
    /// A rule, and how many steps apply it before the one that the objection is about.
    pub(crate) contradicted: Option<(Rule, usize)>,
    /// How a valid answer differs from ours.
    pub(crate) remark: Text,
    /// The student's own construction, to solve the rest of the problem from.
    pub(crate) own: Option<Value>,
    /// Whether the answer left part of that construction open, so that some of it is a guess.
    pub(crate) is_guess: bool,
}

impl Ruling {
    pub(crate) fn accepting(remark: Text) -> Self {
        Self { remark, ..Self::default() }
    }

    pub(crate) fn against(reason: Text, at: Option<usize>) -> Self {
        Self { objection: Some((reason, at)), ..Self::default() }
    }

    pub(crate) fn imprecise(reason: Text, at: Option<usize>) -> Self {
        Self { gravity: Gravity::Imprecise, ..Self::against(reason, at) }
    }

    pub(crate) fn unreadable(reason: Text) -> Self {
        Self { gravity: Gravity::Unreadable, ..Self::against(reason, None) }
    }

    pub(crate) fn breaking(self, rule: &'static str) -> Self {
        Self { broken_rule: Some(rule), ..self }
    }

    /// For an objection to another step than the one that gives the item: the `turn`-th to apply `rule`, from 0.
    pub(crate) fn contradicting(self, rule: Rule, turn: usize) -> Self {
        Self { contradicted: Some((rule, turn)), ..self }
    }

    pub(crate) fn adopting(self, own: Value) -> Self {
        Self { own: Some(own), ..self }
    }
}
