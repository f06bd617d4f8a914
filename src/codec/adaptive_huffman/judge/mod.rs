//! Other ways to break ties, what a wrong answer would mean, and the known mistakes.

mod meaning;
mod mistakes;
#[cfg(test)]
mod tests;
mod ties;
mod tree;

use std::sync::Arc;

use self::meaning::Decoder;
use self::mistakes::{Forgetful, NEVER_MOVED, NOT_COUNTED, Omission};
pub(super) use self::mistakes::{MISTAKES, Slip};
use self::ties::Rivals;
pub(super) use self::tree::JudgedTree;
use super::algorithm;
use super::algorithm::adaptive_tree::AdaptiveTree;
use super::algorithm::literals::Literals;
use super::inputs::AdaptiveInputs;
use super::keys::METHOD;
use super::words::verdicts as say;
use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Digits, Limit, Words};
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::problem::{Job, Message};
use crate::trace::{Output, Value};

/// No one codes more symbols, or decodes more bits, by hand.
const MOST_SYMBOLS_BY_HAND: usize = 100;
const MOST_BITS_BY_HAND: usize = 400;

/// A problem's coder before its first symbol, to be run again in the ways that a student may have run it.
pub(super) struct Coder<T> {
    start: T,
    alphabet: Arc<Alphabet>,
    literals: Arc<Literals>,
    /// The sheet's method is stated with its rule for ties, so they are only open where the method is.
    are_ties_open: bool,
}

/// The results that an encoder's words give, and the form that they take in each.
const ENCODINGS: [(&Output, AsResult); 2] = [(&WORDS, Value::words), (&BITS, |words| Value::Stream(words.clone()))];

type AsResult = fn(&Arc<Words>) -> Value;

impl<T: JudgedTree> Coder<T> {
    pub(super) fn new(job: &Job, inputs: &AdaptiveInputs, start: &T) -> Arc<Self> {
        Arc::new(Self {
            start: start.clone(),
            alphabet: inputs.alphabet.clone(),
            literals: inputs.literals.clone(),
            are_ties_open: !job.has(&METHOD),
        })
    }

    /// `words` and `bits` must have been put.
    pub(super) fn teach_encoding(self: &Arc<Self>, job: &mut Job, message: &Message, words: &Arc<Words>) {
        let (alphabet, named) = (self.alphabet.clone(), message.clone());
        job.name_words(move |index| say::bits_of(index + 1, alphabet.name(named[index])));
        job.outcome(&WORDS).expect("they were put").read_by(one_word_each);
        for (output, as_result) in ENCODINGS {
            let rivals = self.rival_encodings(message, None, as_result);
            let outcome = job.outcome(output).expect("it was put");
            rivals.judge(outcome);
            let (coder, message, words) = (self.clone(), message.clone(), words.clone());
            outcome.means(move |given| {
                let ours = as_result(&words);
                // Our tree says nothing of an answer that keeps to another.
                if rivals.explain_more(&ours, given) {
                    return None;
                }
                let decoder = Decoder { start: &coder.start, alphabet: &coder.alphabet, literals: &coder.literals };
                decoder.meaning(&message, &words, &ours, given)
            });
        }
    }

    /// Puts the words of a student who makes a slip. There is no rate, as too many slips would give any one by chance.
    pub(super) fn put_miswritten(self: &Arc<Self>, job: &mut Job, message: &Message, slip: Slip) -> Result<(), Limit> {
        job.put_words(&Arc::new(slip.encode(self.start.clone(), &self.literals, message)?));
        if self.are_ties_open {
            for (output, as_result) in ENCODINGS {
                self.rival_encodings(message, Some(slip), as_result).judge(job.outcome(output).expect("it was put"));
            }
        }
        Ok(())
    }

    fn rival_encodings(self: &Arc<Self>, message: &Message, slip: Option<Slip>, as_result: AsResult) -> Rivals {
        let (coder, message) = (self.clone(), message.clone());
        self.rivals(message.len() <= MOST_SYMBOLS_BY_HAND, move |tree| {
            let words = match slip {
                Some(slip) => slip.encode(tree, &coder.literals, &message),
                None => algorithm::encode(tree, &coder.literals, &message, &mut Log::off()),
            };
            Some(as_result(&Arc::new(words.ok()?)))
        })
    }

    /// `decoded` must have been put.
    pub(super) fn teach_decoding(self: &Arc<Self>, job: &mut Job, bits: &Arc<Digits>, count: Option<usize>) {
        if bits.len() > MOST_BITS_BY_HAND {
            return;
        }
        let outcome = job.outcome(&DECODED).expect("it was put");
        for (mistake, omission) in [(&NEVER_MOVED, Omission::Moving), (&NOT_COUNTED, Omission::Counting)] {
            let (coder, bits) = (self.clone(), bits.clone());
            outcome.mistaken_as(mistake, move || {
                coder.decoded(Forgetful { tree: coder.start.clone(), omission }, &bits, count)
            });
        }
        let (coder, bits) = (self.clone(), bits.clone());
        self.rivals(true, move |tree| coder.decoded(tree, &bits, count)).judge(outcome);
    }

    fn decoded(&self, tree: impl AdaptiveTree, bits: &[u8], count: Option<usize>) -> Option<Value> {
        let decoded = algorithm::decode(tree, &self.literals, bits, count, &mut Log::off()).ok()?;
        Some(Value::Message(Value::symbols(&self.alphabet, &Arc::new(decoded.message))))
    }

    /// `run` gives the result that comes of a first tree.
    fn rivals(
        self: &Arc<Self>,
        is_hand_work: bool,
        run: impl Fn(T) -> Option<Value> + Send + Sync + 'static,
    ) -> Rivals {
        let coder = self.clone();
        Rivals::new(self.are_ties_open, move || {
            let trees = if is_hand_work { coder.start.under_other_ties() } else { Vec::new() };
            trees.into_iter().filter_map(|(ties, tree)| Some((ties, run(tree)?))).collect()
        })
    }
}

/// As many words as there are symbols are read as they stand. To join some, and so come nearer to our lengths, would
/// spoil the words of another tree.
fn one_word_each(typed: &str, ours: &Value) -> Option<Value> {
    let pieces: Vec<&str> = typed.split([' ', ',', ';']).filter(|piece| !piece.is_empty()).collect();
    if pieces.len() != ours.items()?.len() {
        return None;
    }
    let mut words = Vec::new();
    for piece in pieces {
        if !piece.chars().all(|digit| matches!(digit, '0' | '1')) {
            return None;
        }
        words.push(Value::Word(Digits::parse(piece, 2).ok()?));
    }
    Some(Value::List(words.into_iter().collect()))
}
