//! Judging a code that differs from ours, and digits written with a code that we were not shown.

use std::collections::HashSet;
use std::sync::Arc;

use super::fitting::MOST_WORDS_BY_HAND;
use super::inputs::CodeInputs;
use super::lengths::word_lengths;
use super::measures::{DEPEND_ON_LENGTHS, Measures};
use super::relabelling::relabel;
use super::results::{CODE, VARIANCE};
use super::sample::{Sample, code_of};
use super::tree_shapes::same_tree;
use super::words::verdicts as say;
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::Text;
use crate::math::{Alphabet, Digits, Symbol, Words};
use crate::problem::common::{BITS, WORDS};
use crate::problem::{Job, Mistake};
use crate::trace::{Output, Rule, Ruling, Value};

pub(crate) static LEAF_TO_ROOT: Mistake = Mistake { name: "leaf-to-root", message: say::leaf_to_root };

/// The names of the rules that several kinds of code can break.
pub(crate) const BAD_DIGIT: &str = "bad-digit";
pub(crate) const NOT_PREFIX: &str = "not-a-prefix-code";
pub(crate) const WRONG_LENGTH: &str = "wrong-length";

/// What is wrong with a code, and the index of the word at fault.
pub(crate) type Objection = (Text, Option<usize>);

/// Which codes an algorithm allows.
pub(crate) trait Rules: Send + Sync {
    /// The rule of the building's first decision. A fault that belongs to no step of its own is shown there.
    fn first_rule(&self) -> Rule;

    /// Whether nothing is left to choose, so that each codeword is right or wrong by itself.
    fn allows_one_code(&self) -> bool {
        false
    }

    /// The blocks, in the order in which they get their words.
    fn order(&self, blocks: usize) -> Vec<usize> {
        (0..blocks).collect()
    }

    /// What is wrong with the word of one block, whatever the others are. It is asked before any clash is looked for.
    fn objection_to_word(&self, _block: usize, _theirs: &[u8], _ours: &[u8]) -> Option<Ruling> {
        None
    }

    /// `theirs` is a prefix code, with a word for each block. `None` if the algorithm could have made it.
    fn objection(&self, theirs: &Trie, ours: &Trie) -> Option<Ruling>;

    /// The nodes that `objection` speaks of, where a word alone does not show the fault.
    fn nodes_to_blame(&self, _theirs: &Trie) -> Vec<Branch> {
        Vec::new()
    }

    /// A code that is likely to be allowed, and that the sample comes from.
    fn code_giving(&self, ours: &Words, sample: &Sample) -> Option<Words> {
        relabel(ours, sample.blocks, sample.digits)
    }

    /// The lengths of the allowed codes, where a tie can change their mean.
    fn other_lengths(&self) -> Vec<Vec<u32>> {
        Vec::new()
    }

    /// Whether allowed codes can differ in their lengths.
    fn lengths_may_tie(&self) -> bool {
        false
    }

    /// The lengths of the allowed codes, but for exchanges between equal weights. Ours need not be among them.
    fn tied_lengths(&self) -> Vec<Vec<u32>> {
        self.other_lengths()
    }

    /// What is wrong with lengths that a prefix code can have, where comparing them with ours would not tell.
    fn objection_to_lengths(&self, _theirs: &[u32], _ours: &[u32]) -> Option<Ruling> {
        None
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
            let code = Arc::new(if is_backwards { reversed(&code) } else { code });
            if looks_like_lengths(&code) && judge.objection(&code).is_some() {
                return Some(Ruling::unreadable(say::words_not_lengths()));
            }
            let accept = || Ruling::accepting(say::allowed_code().then(judge.difference(&code)));
            let objection = judge.objection(&code).map(|objection| judge.placed(objection));
            Some(objection.unwrap_or_else(accept).adopting(given.clone()))
        });
    }

    /// A measure or an encoded message is right if some allowed code gives it.
    pub(super) fn rule_on_what_implies_a_code(&self, job: &mut Job) {
        for output in DEPEND_ON_LENGTHS {
            if let Some(outcome) = job.outcome(output) {
                let judge = self.clone();
                outcome.judged_by(move |given| judge.rule_on_a_measure(output, given));
            }
        }
        for output in [&WORDS, &BITS] {
            if let Some(outcome) = job.outcome(output) {
                let judge = self.clone();
                outcome.judged_by(move |given| {
                    Sample::examine(given, &judge.inputs.blocks_of_message(), |sample| judge.adopt_a_code_for(sample))
                });
            }
        }
    }

    fn rule_on_a_measure(&self, output: &Output, given: &Value) -> Option<Ruling> {
        let gives_it = |lengths: &Vec<u32>| {
            Measures::of(&self.inputs, lengths).is_ok_and(|measures| measures.agree_with(output, given, &self.inputs))
        };
        let is_allowed_variance = output.name == VARIANCE.name && self.rules.allows_variance(given);
        let is_allowed = is_allowed_variance || self.rules.other_lengths().iter().any(gives_it);
        is_allowed.then(|| Ruling::accepting(say::right_for_another_code().then(say::other_tie())))
    }

    /// `given` names some of the blocks, and `words` are theirs.
    fn rule_on_part_of_a_code(&self, given: &Value, words: &Words) -> Option<Ruling> {
        let all_blocks = &self.inputs.blocks;
        let mut blocks = Vec::new();
        for entry in 0..words.len() {
            let name = given.name_at(entry)?;
            blocks.push((0..all_blocks.len()).find(|&block| all_blocks.name(block) == name)?);
        }
        self.adopt_a_code_for(&Sample::of_words(&blocks, words))
    }

    /// Accepts a sample if it fits an allowed code, which then stands for the student's.
    fn adopt_a_code_for(&self, sample: &Sample) -> Option<Ruling> {
        let code = if sample.comes_from(&self.ours) {
            Words::clone(&self.ours)
        } else {
            self.rules.code_giving(&self.ours, sample)?
        };
        let code = Arc::new(code);
        if !sample.comes_from(&code) || self.objection(&code).is_some() {
            return None;
        }
        let blocks_shown: HashSet<&usize> = sample.blocks.iter().collect();
        let is_guess = blocks_shown.len() < code.len();
        let remark = say::right_for_another_code().then_if(!is_guess, || self.difference(&code));
        Some(Ruling { is_guess, ..Ruling::accepting(remark).adopting(self.inputs.code_value(code)) })
    }

    /// The step that gives a codeword may have the finished code in sight, so no objection is left to lead there.
    fn placed(&self, objection: Ruling) -> Ruling {
        if objection.contradicted.is_some() { objection } else { objection.contradicting(self.rules.first_rule(), 0) }
    }

    /// What any symbol code must be comes first, and then what the algorithm asks.
    fn objection(&self, code: &Arc<Words>) -> Option<Ruling> {
        let radix = self.inputs.radix;
        for block in self.rules.order(code.len()) {
            let word = code.get(block);
            if word.is_empty() || word.iter().any(|&digit| digit >= radix) {
                let reason = say::bad_digits(self.inputs.name(block), Text::digits(&[radix - 1]));
                return Some(Ruling::against(reason, Some(block)).breaking(BAD_DIGIT));
            }
            if let Some(objection) = self.rules.objection_to_word(block, word, self.ours.get(block)) {
                return Some(objection);
            }
        }
        let theirs = Trie::new(code.clone());
        if let Some((reason, at)) = prefix_clash(&theirs, |block| self.inputs.name(block)) {
            return Some(Ruling::against(reason, at).breaking(NOT_PREFIX));
        }
        self.rules.objection(&theirs, &Trie::new(self.ours.clone()))
    }

    /// How an allowed code differs from ours.
    fn difference(&self, code: &Arc<Words>) -> Text {
        if *code == self.ours || code.len() > MOST_WORDS_BY_HAND {
            return Text::Empty;
        }
        let theirs = Trie::new(code.clone());
        let ours = Trie::new(self.ours.clone());
        if same_tree(&theirs, &ours, |block| block) {
            say::other_digits()
        } else if same_tree(&theirs, &ours, |block| &self.inputs.blocks.weights[block]) {
            say::equals_exchanged()
        } else if word_lengths(code) == word_lengths(&self.ours) {
            say::same_lengths()
        } else {
            say::other_tie()
        }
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

/// Single digits from 1 up, and not all of them bits.
fn looks_like_lengths(code: &Words) -> bool {
    let is_a_length = |word: &[u8]| matches!(word, [digit] if *digit > 0);
    code.iter().all(is_a_length) && code.digits.iter().any(|&digit| digit > 1)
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
