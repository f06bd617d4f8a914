//! Whether a given dictionary is valid, instantaneous and admissible.

use super::{numbering, views, working};
use crate::codec::tunstall::method::{self, ADMISSIBLE_IF, DRAW, INSTANTANEOUS_IF, LEAST_LENGTH, VALID_IF};
use crate::codec::tunstall::phrase_code::{Examination, PhraseCode};
use crate::codec::tunstall::results::{ADMISSIBLE, INSTANTANEOUS, VALID};
use crate::codec::tunstall::words as say;
use crate::codec::tunstall::words::statement::{ask_admissible, ask_instantaneous, ask_valid};
use crate::lang::{Joint, Relation, Text, Working, common, named};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Given,
    LeastLength,
    Valid,
    Instantaneous,
    Admissible,
    Numbered,
}

pub(crate) struct Examining {
    code: PhraseCode,
    examination: Examination,
    stages: Vec<Stage>,
}

impl Examining {
    pub(crate) fn new(code: &PhraseCode, length_is_given: bool) -> Self {
        let mut stages = vec![Stage::Given];
        if !length_is_given {
            stages.push(Stage::LeastLength);
        }
        stages.extend([Stage::Valid, Stage::Instantaneous, Stage::Admissible, Stage::Numbered]);
        Self { code: code.clone(), examination: code.examine(), stages }
    }

    fn given_step(&self) -> Step {
        Step::new(say::given(self.code.dictionary.len(), self.code.alphabet.len())).applies(&[DRAW])
    }

    fn least_length_step(&self) -> Step {
        let phrases = self.code.dictionary.len();
        let mut formula = named("M", phrases).log(named("D", self.code.radix)).ceil();
        if phrases == 1 {
            formula = formula.max(1u8);
        }
        Step::new(say::shortest()).applies(&[LEAST_LENGTH]).works([Working::new("L", formula, self.code.word_length)])
    }

    fn valid_step(&self) -> Step {
        let sentence = match &self.examination.gap {
            Some(gap) => say::not_valid(self.code.alphabet.spell(gap)),
            None => say::is_valid(),
        };
        Step::new(sentence)
            .applies(&[VALID_IF])
            .gives(&[&VALID], 0)
            .asks(ask_valid(), Value::Bool(self.examination.is_valid()))
    }

    fn instantaneous_step(&self) -> Step {
        let code = &self.code;
        let sentence = match self.examination.clash {
            Some(clash) => say::not_instantaneous(code.phrase_name(clash.prefix), code.phrase_name(clash.longer)),
            None => say::is_instantaneous(),
        };
        Step::new(sentence)
            .applies(&[INSTANTANEOUS_IF])
            .gives(&[&INSTANTANEOUS], 0)
            .asks(ask_instantaneous(), Value::Bool(self.examination.is_instantaneous()))
    }

    fn admissible_step(&self) -> Step {
        let is_admissible = self.examination.is_admissible();
        let sentence = if is_admissible { say::is_admissible() } else { say::not_admissible(self.failures()) };
        let relation = if self.examination.fits { Relation::AtMost } else { Relation::Above };
        let PhraseCode { word_length, radix, .. } = self.code;
        let sizes = say::known_sizes(self.code.dictionary.len(), word_length, common::digit_unit(radix, word_length));
        Step::new(sentence)
            .applies(&[ADMISSIBLE_IF])
            .works([Working::given("M", self.code.dictionary.len()).is(relation, working::room(&self.code))])
            .gives(&[&ADMISSIBLE], 0)
            .asks(ask_admissible().then(sizes), Value::Bool(is_admissible))
    }

    /// Each condition that the dictionary fails.
    fn failures(&self) -> Text {
        let mut failures = Vec::new();
        if !self.examination.is_valid() {
            failures.push(say::fails_valid());
        }
        if !self.examination.is_instantaneous() {
            failures.push(say::fails_instantaneous());
        }
        if !self.examination.fits {
            failures.push(say::fails_size());
        }
        Text::list(failures, Joint::And)
    }
}

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn rules(&self) -> Rules {
        method::examining(!self.stages.contains(&Stage::LeastLength), self.code.allows_any_words)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stages[at] {
            Stage::Given => self.given_step(),
            Stage::LeastLength => self.least_length_step(),
            Stage::Valid => self.valid_step(),
            Stage::Instantaneous => self.instantaneous_step(),
            Stage::Admissible => self.admissible_step(),
            Stage::Numbered => numbering::step(&self.code),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = self.stages[at];
        // The way to the longer phrase of a clash passes through its prefix, and so shows both.
        let active = match (stage, self.examination.clash) {
            (Stage::Instantaneous, Some(clash)) => Some(clash.longer),
            _ => None,
        };
        // Any sooner, the codewords would give away that there are enough of them.
        let table = match stage {
            Stage::Numbered => views::table(&self.code, active),
            _ => views::unnumbered_table(&self.code, active),
        };
        vec![views::tree(&self.code, active), table]
    }
}
