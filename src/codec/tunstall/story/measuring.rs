//! The entropy of the source, the mean length of a phrase, and the rate.

use super::views;
use crate::codec::shared::symbol_code::words as symbol_code;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::{MEAN_LENGTH, probability_text};
use crate::codec::tunstall::tree::{NodeId, ROOT};
use crate::codec::tunstall::words as say;
use crate::lang::{Text, common};
use crate::math::Number;
use crate::problem::common::{ENTROPY, RATE};
use crate::trace::{Chapter, Pane, Step, Value};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Entropy,
    MeanLength,
    Rate,
}

const STAGES: [Stage; 3] = [Stage::Entropy, Stage::MeanLength, Stage::Rate];

pub(crate) struct Measuring {
    pub(crate) code: PhraseCode,
    /// In bits per symbol.
    pub(crate) entropy: f64,
    pub(crate) mean_length: Number,
    pub(crate) rate: Number,
}

impl Measuring {
    fn mean_length_step(&self) -> Step {
        let code = &self.code;
        let inner_nodes: Vec<NodeId> = code.dictionary.inner_nodes().collect();
        let terms = common::sum(inner_nodes.len(), |index| probability_text(code, inner_nodes[index]));
        Step::new(say::mean_step(terms, Text::Both(self.mean_length.clone(), code.notation)))
            .gives(&[&MEAN_LENGTH], 0)
            .asks(say::ask_mean(), Value::Exact(self.mean_length.clone(), code.notation))
    }

    fn rate_step(&self) -> Step {
        let code = &self.code;
        let rate = Text::Both(self.rate.clone(), code.notation);
        let unit = common::digit_unit(code.radix, &rate);
        let entropy_in_digits = self.entropy / f64::from(code.radix).log2();
        Step::new(say::rate_step(code.word_length, rate, unit, entropy_in_digits))
            .gives(&[&RATE], 0)
            .asks(say::ask_rate(), Value::Exact(self.rate.clone(), code.notation))
    }
}

impl Chapter for Measuring {
    fn title(&self) -> Text {
        symbol_code::measuring()
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::Entropy => Step::new(say::entropy_step(self.entropy)).gives(&[&ENTROPY], 0),
            Stage::MeanLength => self.mean_length_step(),
            Stage::Rate => self.rate_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let dictionary = &self.code.dictionary;
        let shows_inner_nodes = STAGES[at] == Stage::MeanLength;
        let tree = views::tree_so_far(&self.code, dictionary.tree.len(), ROOT, |node| {
            shows_inner_nodes && !dictionary.is_phrase(node)
        });
        vec![tree, views::table(&self.code, None)]
    }

    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}
