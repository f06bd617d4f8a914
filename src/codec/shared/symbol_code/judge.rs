//! Judging a code that differs from ours, and digits written with a code that we were not shown.

use std::collections::HashSet;
use std::sync::Arc;

use super::coding::cut_into_blocks;
use super::inputs::CodeInputs;
use super::relabelling::relabel;
use super::results::{CODE, VARIANCE};
use super::words as say;
use crate::codec::shared::trie::Trie;
use crate::lang::Text;
use crate::math::{Alphabet, Digits, Symbol, Words};
use crate::problem::common::{BITS, WORDS};
use crate::problem::{Job, Mistake};
use crate::trace::{Ruling, Value};

pub(crate) static LEAF_TO_ROOT: Mistake = Mistake { name: "leaf-to-root", message: say::leaf_to_root };

/// What is wrong with a code, and the index of the word at fault.
pub(crate) type Objection = (Text, Option<usize>);

/// Which codes an algorithm allows.
pub(crate) trait Rules: Send + Sync {
    /// `theirs` is a prefix code, with a word for each block. `None` if the algorithm could have made it.
    fn objection(&self, theirs: &Trie, ours: &Trie) -> Option<Objection>;

    /// A code that is likely to be allowed, and that encodes the blocks of `message` as `digits`.
    fn code_giving(&self, ours: &Words, message: &[usize], digits: &[u8]) -> Option<Words> {
        relabel(ours, message, digits)
    }

    /// Whether some allowed code other than ours has this variance.
    fn allows_variance(&self, _variance: &Value) -> bool {
        false
    }
}

/// Holds the answers to one problem to an algorithm's `Rules`.
#[derive(Clone)]
pub(super) struct CodeJudge {
    inputs: CodeInputs,
    ours: Arc<Words>,
    rules: Arc<dyn Rules>,
}

/// What an answer shows of a student's code, short of the whole.
struct Sample<'a> {
    blocks: &'a [usize],
    /// The words of those blocks, run together.
    digits: &'a [u8],
    /// The same words, if the answer sets them apart.
    words: Option<&'a Words>,
}

impl Sample<'_> {
    fn has_digits_of(&self, code: &Words) -> bool {
        self.blocks.iter().flat_map(|&block| code.get(block)).eq(self.digits)
    }

    fn is_cut_as_by(&self, code: &Words) -> bool {
        let Some(words) = self.words else { return true };
        self.blocks.iter().map(|&block| code.get(block)).eq(words.iter())
    }
}

impl CodeJudge {
    pub(super) fn new(inputs: &CodeInputs, ours: &Arc<Words>, rules: Arc<dyn Rules>) -> Self {
        Self { inputs: inputs.clone(), ours: ours.clone(), rules }
    }

    pub(super) fn rule_on_the_code(&self, job: &mut Job) {
        let is_backwards = job.makes_mistake(&LEAF_TO_ROOT);
        let judge = self.clone();
        let outcome = job.outcome(&CODE).expect("the code is put before it is judged");
        outcome.judged_by(move |given| {
            let code = code_of(given)?;
            if code.len() != judge.inputs.blocks.len() {
                return judge.rule_on_part_of_a_code(given, &code);
            }
            let root_to_leaf = if is_backwards { reversed(&code) } else { code };
            Some(Ruling { objection: judge.objection(root_to_leaf), own: Some(given.clone()), ..Ruling::default() })
        });
    }

    /// A variance or an encoded message is right if some allowed code gives it.
    pub(super) fn rule_on_what_implies_a_code(&self, job: &mut Job) {
        if let Some(outcome) = job.outcome(&VARIANCE) {
            let rules = self.rules.clone();
            outcome.judged_by(move |given| rules.allows_variance(given).then(Ruling::default));
        }
        for output in [&WORDS, &BITS] {
            if let Some(outcome) = job.outcome(output) {
                let judge = self.clone();
                outcome.judged_by(move |given| judge.rule_on_an_encoding(given));
            }
        }
    }

    /// `given` names some of the blocks, and `words` are theirs.
    fn rule_on_part_of_a_code(&self, given: &Value, words: &Words) -> Option<Ruling> {
        let all_blocks = &self.inputs.blocks;
        let mut blocks = Vec::new();
        for entry in 0..words.len() {
            let name = given.name_at(entry)?;
            blocks.push((0..all_blocks.len()).find(|&block| all_blocks.name(block) == name)?);
        }
        self.adopt_a_code_for(&Sample { blocks: &blocks, digits: &words.digits, words: Some(words) })
    }

    fn rule_on_an_encoding(&self, given: &Value) -> Option<Ruling> {
        let words = code_of(given);
        let digits = match &words {
            Some(words) => &words.digits,
            None => given.as_digits()?,
        };
        let message = self.inputs.message.as_ref()?;
        let blocks: Vec<usize> = cut_into_blocks(&self.inputs.blocks, message).collect();
        self.adopt_a_code_for(&Sample { blocks: &blocks, digits, words: words.as_ref() })
    }

    /// Accepts a sample if it fits an allowed code, which then stands for the student's.
    fn adopt_a_code_for(&self, sample: &Sample) -> Option<Ruling> {
        let code = if sample.has_digits_of(&self.ours) && sample.is_cut_as_by(&self.ours) {
            Words::clone(&self.ours)
        } else {
            self.rules.code_giving(&self.ours, sample.blocks, sample.digits)?
        };
        if !sample.is_cut_as_by(&code) || self.objection(code.clone()).is_some() {
            return None;
        }
        let blocks_shown: HashSet<&usize> = sample.blocks.iter().collect();
        let is_guess = blocks_shown.len() < code.len();
        Some(Ruling { own: Some(self.inputs.code_value(Arc::new(code))), is_guess, ..Ruling::default() })
    }

    /// What any symbol code must be comes first, and then what the algorithm asks.
    fn objection(&self, code: Words) -> Option<Objection> {
        let radix = self.inputs.radix;
        for (block, word) in code.iter().enumerate() {
            if word.is_empty() || word.iter().any(|&digit| digit >= radix) {
                let last_digit = Text::digits(&[radix - 1]);
                return Some((say::bad_digits(self.inputs.name(block), last_digit), Some(block)));
            }
        }
        let theirs = Trie::new(Arc::new(code));
        if let Some(objection) = prefix_clash(&theirs, |block| self.inputs.name(block)) {
            return Some(objection);
        }
        self.rules.objection(&theirs, &Trie::new(self.ours.clone()))
    }
}

/// The objection to a code that is not a prefix code.
pub(crate) fn prefix_clash(trie: &Trie, name: impl Fn(usize) -> Text) -> Option<Objection> {
    let clash = trie.clash()?;
    let short_word = trie.code.get(clash.short);
    let long_word = trie.code.get(clash.long);
    let reason = if short_word == long_word {
        say::same_word(name(clash.short), name(clash.long), short_word)
    } else {
        say::begins_word(name(clash.short), short_word, name(clash.long), long_word)
    };
    Some((reason, Some(clash.later())))
}

/// The words of a code that an answer gives, or a ruling adopted.
pub(crate) fn code_of(value: &Value) -> Option<Words> {
    let words = value.each(|word| word.as_digits().map(Digits::from))?;
    Words::gather(words).ok()
}

/// The code that comes of reading each word from its leaf to the root.
pub(super) fn reversed(code: &Words) -> Words {
    let words = code.iter().map(|word| Digits::from_iter(word.iter().rev().copied()));
    Words::gather(words).expect("it has as many digits as the code")
}

/// Accepts an answer that spells `message`.
pub(super) fn accept_message(given: &Value, alphabet: &Alphabet, message: &[Symbol]) -> Option<Ruling> {
    let symbols = given.each(|name| alphabet.find(&name.as_name()?.text))?;
    (symbols == message).then(Ruling::default)
}
