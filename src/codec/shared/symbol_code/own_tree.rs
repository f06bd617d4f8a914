//! The tree of the codewords that a student has written.

use std::sync::Arc;

use super::fitting::MOST_WORDS_BY_HAND;
use super::inputs::CodeInputs;
use super::judge::Rules;
use super::words as say;
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::Text;
use crate::math::{Natural, Words};
use crate::trace::{Pane, Value};

/// Some of a code's words, as an answer gives them.
pub(crate) struct OwnWords {
    pub(crate) trie: Trie,
    /// For each word, the index of the item that it answers.
    pub(crate) items: Vec<usize>,
}

impl OwnWords {
    /// A list's words are taken in order. Whatever is not digits is left out, and `None` is for nothing to draw.
    pub(crate) fn of_list(answer: &Value) -> Option<Self> {
        Self::read(answer, Some)
    }

    pub(crate) fn of_code(answer: &Value, inputs: &CodeInputs) -> Option<Self> {
        let blocks = &inputs.blocks;
        if blocks.len() > MOST_WORDS_BY_HAND {
            return None;
        }
        Self::read(answer, |entry| match answer.name_at(entry) {
            Some(name) => (0..blocks.len()).find(|&block| blocks.name(block).text == name.text),
            None => (entry < blocks.len()).then_some(entry),
        })
    }

    fn read(answer: &Value, item_of: impl Fn(usize) -> Option<usize>) -> Option<Self> {
        let mut words = Words::default();
        let mut items = Vec::new();
        for (entry, word) in answer.items()?.iter().take(MOST_WORDS_BY_HAND).enumerate() {
            if let (Some(item), Some(digits @ [_, ..])) = (item_of(entry), word.as_digits()) {
                words.push(digits).ok()?;
                items.push(item);
            }
        }
        if items.is_empty() { None } else { Some(Self { trie: Trie::new(Arc::new(words)), items }) }
    }

    /// The two words of a clash or, failing that, the word of the item at fault.
    fn at_fault(&self, fault: Option<usize>) -> Vec<Branch> {
        let mut words = Vec::new();
        match self.trie.clash() {
            Some(clash) => words.extend([clash.short, clash.long]),
            None => words.extend(self.items.iter().position(|&item| Some(item) == fault)),
        }
        words.into_iter().map(|word| self.trie.end_of(word)).collect()
    }

    /// `name` is that of an item.
    pub(crate) fn tree(&self, fault: Option<usize>, name: impl Fn(usize) -> Text) -> Pane {
        let label = |branch| self.trie.label(branch, |word| name(self.items[word]));
        Pane::forest(say::your_tree(), self.trie.own_view(&self.at_fault(fault), label))
    }

    /// As `tree`, with each node's weight, and with the `blamed` nodes marked if there are any.
    fn weighed_tree(&self, inputs: &CodeInputs, fault: Option<usize>, blamed: Vec<Branch>) -> Pane {
        let label = |branch| {
            let weight: Natural = self.trie.below(branch).map(|word| &inputs.blocks.weights[self.items[word]]).sum();
            let name = self.trie.ending(branch).next().map(|word| inputs.name(self.items[word]));
            Text::from(name).then(inputs.weight(&weight))
        };
        let marked = if blamed.is_empty() { self.at_fault(fault) } else { blamed };
        Pane::forest(say::your_tree(), self.trie.own_view(&marked, label))
    }
}

/// The weights may answer other questions, so they are only shown where they tell what is wrong with a whole code.
pub(super) fn draw(answer: &Value, fault: Option<usize>, inputs: &CodeInputs, rules: &dyn Rules) -> Option<Pane> {
    let own = OwnWords::of_code(answer, inputs)?;
    let is_whole = own.items.iter().copied().eq(0..inputs.blocks.len());
    if fault.is_some() && is_whole && own.trie.clash().is_none() {
        return Some(own.weighed_tree(inputs, fault, rules.nodes_to_blame(&own.trie)));
    }
    Some(own.tree(fault, |block| inputs.name(block)))
}
