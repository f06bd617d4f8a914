//! Whether a given dictionary is valid, instantaneous and admissible.

use super::views;
use crate::codec::tunstall::phrase_code::{Examination, PhraseCode};
use crate::codec::tunstall::results::{ADMISSIBLE, CODE, INSTANTANEOUS, VALID};
use crate::codec::tunstall::words as say;
use crate::lang::Text;
use crate::trace::{Chapter, Pane, Step, Value};

#[derive(Clone, Copy)]
enum Stage {
    Given,
    Valid,
    Instantaneous,
    Admissible,
}

const STAGES: [Stage; 4] = [Stage::Given, Stage::Valid, Stage::Instantaneous, Stage::Admissible];

pub(crate) struct Examining {
    code: PhraseCode,
    examination: Examination,
}

impl Examining {
    pub(crate) fn new(code: &PhraseCode) -> Self {
        Self { code: code.clone(), examination: code.examine() }
    }

    fn given_step(&self) -> Step {
        Step::new(say::given(self.code.dictionary.len(), self.code.alphabet.len())).gives(&[&CODE], 0)
    }

    fn valid_step(&self) -> Step {
        let sentence = match &self.examination.gap {
            Some(gap) => say::not_valid(self.code.alphabet.spell(gap)),
            None => say::is_valid(),
        };
        Step::new(sentence).gives(&[&VALID], 0).asks(say::ask_valid(), Value::Bool(self.examination.is_valid()))
    }

    fn instantaneous_step(&self) -> Step {
        let code = &self.code;
        let sentence = match self.examination.clash {
            Some(clash) => say::not_instantaneous(code.phrase_name(clash.prefix), code.phrase_name(clash.longer)),
            None => say::is_instantaneous(),
        };
        Step::new(sentence)
            .gives(&[&INSTANTANEOUS], 0)
            .asks(say::ask_instantaneous(), Value::Bool(self.examination.is_instantaneous()))
    }

    fn admissible_step(&self) -> Step {
        let is_admissible = self.examination.is_admissible();
        let conclusion = if is_admissible { say::is_admissible() } else { say::not_admissible() };
        let sentence = say::room(&self.code.room(), self.code.dictionary.len()).then(conclusion);
        Step::new(sentence).gives(&[&ADMISSIBLE], 0).asks(say::ask_admissible(), Value::Bool(is_admissible))
    }
}

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::Given => self.given_step(),
            Stage::Valid => self.valid_step(),
            Stage::Instantaneous => self.instantaneous_step(),
            Stage::Admissible => self.admissible_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        // The way to the longer phrase of a clash passes through its prefix, and so shows both.
        let active = match (STAGES[at], self.examination.clash) {
            (Stage::Instantaneous, Some(clash)) => Some(clash.longer),
            _ => None,
        };
        vec![views::tree(&self.code, active), views::table(&self.code, active)]
    }
}
