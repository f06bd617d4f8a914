//! The entropy of the source, the mean length of a phrase, the rate, and how the rate compares with the entropy.

use super::views;
use super::working::{self, LONGEST_SPELT};
use crate::codec::tunstall::method::{self, BOUND, FACTOR, MEAN, SOURCE_ENTROPY};
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::{MEAN_LENGTH, probability_text};
use crate::codec::tunstall::statement::plural_unit;
use crate::codec::tunstall::tree::{NodeId, ROOT};
use crate::codec::tunstall::words as say;
use crate::codec::tunstall::words::statement::{ask_mean_length, ask_rate};
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::{Number, Source};
use crate::problem::common::{ENTROPY, RATE};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Entropy,
    MeanLength,
    Rate,
    Bound,
}

const STAGES: [Stage; 4] = [Stage::Entropy, Stage::MeanLength, Stage::Rate, Stage::Bound];

pub(crate) struct Measuring {
    pub(crate) code: PhraseCode,
    pub(crate) source: Source,
    /// In bits per symbol.
    pub(crate) entropy: f64,
    pub(crate) mean_length: Number,
    pub(crate) rate: Number,
}

impl Measuring {
    fn entropy_step(&self) -> Step {
        let source = &self.source;
        // A symbol that never comes adds nothing, and has no logarithm.
        let emitted: Vec<_> =
            source.alphabet.symbols().filter(|&symbol| !source.weights[symbol as usize].is_zero()).collect();
        let sum = Expr::sum(emitted.len(), |index| {
            let probability = Expr::from(Text::Number(source.probability(emitted[index]), source.notation));
            probability.clone() * probability.log2()
        });
        let unit = say::per_symbol(common::bit_unit(self.entropy));
        Step::new(say::entropy_step())
            .applies(&[SOURCE_ENTROPY])
            .works([Working::new("H", -sum, self.entropy).then(unit)])
            .gives(&[&ENTROPY], 0)
    }

    fn mean_length_step(&self) -> Step {
        let mean = self.line("E[|Y|]", self.sum_of_inner_nodes(), &self.mean_length);
        let unit = say::symbol_unit(self.mean_length.to_f64());
        Step::new(say::mean_step())
            .applies(&[MEAN])
            .works([mean.then(unit)])
            .gives(&[&MEAN_LENGTH], 0)
            .asks(ask_mean_length(), Value::Exact(self.mean_length.clone(), self.code.notation))
    }

    fn sum_of_inner_nodes(&self) -> Expr {
        let code = &self.code;
        let nodes: Vec<NodeId> = code.dictionary.inner_nodes().collect();
        if nodes.iter().any(|&node| code.dictionary.tree.depth(node) > LONGEST_SPELT) {
            return named("Σ P(v)", Expr::sum(nodes.len(), |index| probability_text(code, nodes[index]).into()));
        }
        Expr::sum(nodes.len(), |index| working::probability(code, code.node_name(nodes[index]), nodes[index]))
    }

    fn rate_step(&self) -> Step {
        let code = &self.code;
        let mean = named("E[|Y|]", Text::Number(self.mean_length.clone(), code.notation));
        let rate = self.line("κ", named("L", code.word_length) / mean, &self.rate);
        let unit = say::per_symbol(common::digit_unit(code.radix, self.rate.to_f64()));
        let mean = Text::Number(self.mean_length.clone(), code.notation);
        let known = say::known_lengths(mean, code.word_length, common::digit_unit(code.radix, code.word_length));
        Step::new(say::rate_step())
            .applies(&[FACTOR])
            .works([rate.then(unit)])
            .gives(&[&RATE], 0)
            .asks(known.then(ask_rate(plural_unit(code))), Value::Exact(self.rate.clone(), code.notation))
    }

    fn bound_step(&self) -> Step {
        let radix = self.code.radix;
        if !self.code.fits() {
            return Step::new(say::no_bound()).applies(&[BOUND]);
        }
        let floor = if radix == 2 {
            Working::given("H", self.entropy)
        } else {
            let formula = named("H", self.entropy) / named("D", radix).log2();
            Working::new(Text::Empty, formula, self.entropy / f64::from(radix).log2())
        };
        Step::new(say::bound_step())
            .applies(&[BOUND])
            .works([Working::given("κ", self.rate.to_f64()).is(Relation::AtLeast, floor)])
    }

    /// The value is exact where that can be read, and then a decimal.
    fn line(&self, name: &'static str, formula: Expr, value: &Number) -> Working {
        Working::new(name, formula, value.to_f64()).via(Text::Number(value.clone(), self.code.notation))
    }
}

impl Chapter for Measuring {
    fn title(&self) -> Text {
        say::measuring()
    }

    fn rules(&self) -> Rules {
        method::measuring(self.code.radix)
    }

    fn steps(&self) -> usize {
        STAGES.len()
    }

    fn step(&self, at: usize) -> Step {
        match STAGES[at] {
            Stage::Entropy => self.entropy_step(),
            Stage::MeanLength => self.mean_length_step(),
            Stage::Rate => self.rate_step(),
            Stage::Bound => self.bound_step(),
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
