//! How far above the entropy the rate of a Huffman code can be, beside where it is.

use crate::codec::huffman::bounds::{GallagerBound, ShannonBounds};
use crate::codec::huffman::method::{self, GALLAGER, SHANNON};
use crate::codec::huffman::results::{GALLAGER_BOUND, SHANNON_BOUND};
use crate::codec::huffman::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, entropy_letter, rate_letter};
use crate::lang::{Expr, Relation, Text, Working, named};
use crate::math::Number;
use crate::trace::{Bar, Chapter, Emphasis, Pane, Rules, Step};

pub(crate) struct Bounding {
    inputs: CodeInputs,
    rate: Number,
    shannon: ShannonBounds,
    gallager: Option<GallagerBound>,
}

impl Bounding {
    pub(crate) fn new(inputs: &CodeInputs, mean_length: Number) -> Self {
        let rate = mean_length / &Number::whole(inputs.blocks.size);
        let shannon = ShannonBounds::of(&inputs.blocks, inputs.radix);
        let gallager = (inputs.radix == 2).then(|| GallagerBound::of(&inputs.blocks, shannon.entropy));
        Self { inputs: inputs.clone(), rate, shannon, gallager }
    }

    fn block_size(&self) -> usize {
        self.inputs.blocks.size
    }

    fn shannon_step(&self) -> Step {
        let sentence = if self.block_size() == 1 { say::shannon_step() } else { say::shannon_on_blocks() };
        let entropy = Working::given(entropy_letter(self.inputs.radix), self.shannon.entropy);
        let upper = self.above_entropy(1u8.into(), self.shannon.upper);
        Step::new(sentence)
            .applies(&[SHANNON])
            .works([entropy.is(Relation::AtMost, self.rate()).is(Relation::AtMost, upper)])
            .gives(&[&SHANNON_BOUND], 0)
    }

    fn gallager_step(&self, gallager: &GallagerBound) -> Step {
        let likeliest = self.inputs.name(gallager.likeliest_block);
        let probability = self.inputs.probability(gallager.likeliest_block);
        let p_max = named("p_max", &probability);
        let (sentence, relation, excess) = match gallager.slack {
            Some(slack) => (say::none_dominates(likeliest), Relation::Below, p_max + slack),
            None => (say::one_dominates(likeliest), Relation::AtLeast, p_max),
        };
        let test = Working::given("p_max", probability).is(relation, Working::constant(Text::share(1u8, 2u8)));
        let bound = self.rate().is(Relation::AtMost, self.above_entropy(excess, gallager.upper));
        Step::new(sentence).applies(&[GALLAGER]).works([test, bound]).gives(&[&GALLAGER_BOUND], 0)
    }

    fn rate(&self) -> Working {
        Working::given(rate_letter(self.block_size()), self.inputs.number(self.rate.clone()))
    }

    /// The symbols of a block share the `excess` of its codeword.
    fn above_entropy(&self, excess: Expr, bound: f64) -> Working {
        let per_symbol = if self.block_size() == 1 { excess } else { excess / named("k", self.block_size()) };
        let entropy = named(entropy_letter(self.inputs.radix), self.shannon.entropy);
        Working::new(Text::Empty, entropy + per_symbol, bound)
    }
}

impl Chapter for Bounding {
    fn title(&self) -> Text {
        say::bounding()
    }

    fn rules(&self) -> Rules {
        method::bounding(self.inputs.radix, self.block_size())
    }

    fn steps(&self) -> usize {
        if self.gallager.is_some() { 2 } else { 1 }
    }

    fn step(&self, at: usize) -> Step {
        match &self.gallager {
            Some(gallager) if at == 1 => self.gallager_step(gallager),
            _ => self.shannon_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let bar = |label: Text, value: f64, is_new| Bar::new(label, 0.0..value, value, Emphasis::active_if(is_new));
        let mut bars = vec![
            bar(Text::formula(entropy_letter(self.inputs.radix)), self.shannon.entropy, false),
            bar(Text::formula(rate_letter(self.block_size())), self.rate.to_f64(), false),
        ];
        if let Some(gallager) = &self.gallager
            && at == 1
        {
            bars.push(bar("Gallager".into(), gallager.upper, true));
        }
        bars.push(bar("Shannon".into(), self.shannon.upper, at == 0));
        vec![Pane::bars(say::per_symbol(), bars)]
    }

    /// The working holds every value that the bars do.
    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}
