//! The table in which a student works the code out, and their codewords beside the shares that must hold them.

use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, OwnWords};
use crate::lang::Text;
use crate::math::{Blocks, Natural, Number};
use crate::problem::Job;
use crate::trace::{Bar, Cell, Emphasis, Pane, Tint, Value, Worksheet, window};

const MOST_WORDS_DRAWN: usize = 16;

pub(super) fn of_code(job: &Job, inputs: &CodeInputs, lengths: Vec<u32>) -> Worksheet {
    let blocks = inputs.blocks.clone();
    let midpoint = move |block: usize| {
        let midpoint = start_of(&blocks, block) + &(blocks.probability(block) / &Number::whole(2u8));
        Some(Value::Exact(midpoint, blocks.source.notation))
    };
    let length = move |block: usize| Some(Value::integer(lengths[block]));
    inputs.code_worksheet(job).working(say::midpoint(), midpoint).working(Text::formula("ℓ"), length)
}

fn start_of(blocks: &Blocks, block: usize) -> Number {
    Number::ratio(blocks.weights[..block].iter().sum::<Natural>(), blocks.total.clone())
}

/// Under each share, the numbers that start with the student's codeword for it.
pub(super) fn draw(answer: &Value, fault: Option<usize>, inputs: &CodeInputs) -> Option<Pane> {
    let own = OwnWords::of_code(answer, inputs)?;
    let words = own.items.len();
    let focus = own.items.iter().position(|&block| Some(block) == fault).unwrap_or(words - 1);
    let mut bars = Vec::new();
    for index in window(words, focus, MOST_WORDS_DRAWN) {
        let block = own.items[index];
        let share = start_of(&inputs.blocks, block).to_f64()..start_of(&inputs.blocks, block + 1).to_f64();
        bars.push(Bar::new(inputs.name(block), share, Text::Empty, Emphasis::Plain));

        let word = own.trie.code.get(index);
        let label = Cell::new(Text::digits(word), Emphasis::active_if(Some(block) == fault)).tinted(Tint::Yours);
        bars.push(Bar { label, span: numbers_starting_with(word)?, value: Text::Empty });
    }
    Some(Pane::bars(say::your_words(), bars))
}

/// `None` if the word is not binary.
fn numbers_starting_with(word: &[u8]) -> Option<std::ops::Range<f64>> {
    let mut low = 0.0;
    let mut width = 1.0;
    for &digit in word {
        if digit > 1 {
            return None;
        }
        width /= 2.0;
        low += f64::from(digit) * width;
    }
    Some(low..low + width)
}
