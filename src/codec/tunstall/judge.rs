//! Judging a student's work: where the last splits are tied, each choice gives a Tunstall dictionary.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::algorithm;
use super::dictionary::{Dictionary, Rank};
use super::phrase_code::{self, Numbering, PhraseCode};
use super::results::{CODE, PHRASES, code_value, probability_text};
use super::tree::NodeId;
use super::words as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::code_of;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Digits, Name, Notation, Source, Symbol, Words};
use crate::problem::common::{BITS, WORDS};
use crate::problem::{Job, Message};
use crate::trace::{Ruling, Value};

/// Trying every choice is for dictionaries that can be worked by hand.
const MOST_PHRASES: usize = 128;
const MOST_TIED: usize = 12;

/// Accepts as `code` any dictionary that the algorithm allows.
pub(super) fn allow_ties_in_code(job: &mut Job, ours: &PhraseCode, source: &Source) {
    let ours = ours.clone();
    let source = source.clone();
    let outcome = job.outcome(&CODE).expect("a grown dictionary always has a code");
    outcome.judged_by(move |answer| Some(rule_on_code(&ours, &source, answer)));
}

/// Accepts the phrases, words and digits that any such dictionary makes of the message.
pub(super) fn allow_ties_in_coding(job: &mut Job, ours: &PhraseCode, source: &Source, message: &Message) {
    for output in [&PHRASES, &WORDS, &BITS] {
        let ours = ours.clone();
        let source = source.clone();
        let message = message.clone();
        let outcome = job.outcome(output).expect("the message has been encoded");
        outcome.judged_by(move |answer| rule_on_coding(&ours, &source, &message, answer));
    }
}

/// Accepts an answer that is this message. Any other is left to be compared with ours.
pub(super) fn accept_message(alphabet: &Alphabet, message: &[Symbol], answer: &Value) -> Option<Ruling> {
    let answered = answer.each(|symbol| alphabet.find(&symbol.as_name()?.text))?;
    if answered == message { Some(Ruling::default()) } else { None }
}

/// The rate that a student's mean length leads to.
pub(super) fn rate_from(word_length: usize, mean_length: &Value, notation: Notation) -> Option<Value> {
    let mean_length = mean_length.number()?;
    if mean_length.is_zero() {
        return None;
    }
    Some(Value::Exact(phrase_code::rate(word_length, mean_length), notation))
}

/// The code that an answer gives, if its dictionary is admissible. The error says why not.
pub(super) fn read_code(ours: &PhraseCode, source: Option<&Source>, answer: &Value) -> Result<PhraseCode, Text> {
    let entries = read_entries(&ours.alphabet, answer)?;
    let words = Words::gather(entries.values()).map_err(input::past_limit)?;
    let dictionary = Dictionary::of_phrases(entries.into_keys().collect(), source).map_err(input::past_limit)?;
    let theirs =
        PhraseCode { dictionary: Arc::new(dictionary), numbering: Numbering::Listed(Arc::new(words)), ..ours.clone() };

    let examination = theirs.examine();
    if let Some(clash) = examination.clash {
        return Err(say::not_instantaneous(theirs.phrase_name(clash.prefix), theirs.phrase_name(clash.longer)));
    }
    if let Some(gap) = examination.gap {
        return Err(say::not_valid(theirs.alphabet.spell(&gap)));
    }
    if !examination.fits {
        return Err(say::too_many(&theirs.room(), theirs.dictionary.len()));
    }
    Ok(theirs)
}

/// Each phrase of an answer with its word, in lexicographic order.
fn read_entries(alphabet: &Alphabet, answer: &Value) -> Result<BTreeMap<Vec<Symbol>, Digits>, Text> {
    let Value::Map(written) = answer else { return Err(say::no_phrases()) };
    let mut entries = BTreeMap::new();
    for (name, word) in written.iter() {
        let phrase = match alphabet.read(&name.text) {
            Ok(phrase) => phrase,
            Err(stranger) => return Err(say::stranger(name, Name::of(stranger))),
        };
        if phrase.is_empty() {
            return Err(say::empty_phrase());
        }
        if entries.contains_key(&phrase) {
            return Err(say::phrase_twice(name));
        }
        // What is not digits counts as the empty word, which is then found to be misnumbered.
        entries.insert(phrase, word.as_digits().unwrap_or_default().into());
    }
    Ok(entries)
}

/// An admissible code is adopted even if it is wrong, so that what the student goes on to do with it can be right.
fn rule_on_code(ours: &PhraseCode, source: &Source, answer: &Value) -> Ruling {
    match read_code(ours, Some(source), answer) {
        Ok(theirs) => compare_codes(&theirs, ours).adopting(answer.clone()),
        Err(reason) => Ruling::against(reason, None),
    }
}

/// Objects to the first thing that keeps an admissible code from being one that the algorithm allows.
fn compare_codes(theirs: &PhraseCode, ours: &PhraseCode) -> Ruling {
    let dictionary = &theirs.dictionary;

    // Always splitting the likeliest leaf leaves none that is likelier than an inner node.
    let likeliest = likeliest_phrase(dictionary);
    let leaf = dictionary.node_of(likeliest);
    let split = least_likely_split(dictionary);
    if dictionary.probability(leaf) > dictionary.probability(split) {
        let reason = say::wrong_split(
            theirs.node_name(split),
            probability_text(theirs, split),
            theirs.node_name(leaf),
            probability_text(theirs, leaf),
        );
        return Ruling::against(reason, Some(likeliest as usize));
    }
    if dictionary.len() < ours.dictionary.len() {
        return Ruling::against(say::stopped_early(dictionary.len(), &ours.room()), None);
    }
    for rank in dictionary.ranks() {
        if theirs.word(rank) != ours.word(rank) {
            return Ruling::against(say::misnumbered(theirs.phrase_name(rank)), Some(rank as usize));
        }
    }
    Ruling::default()
}

/// The first of them, if several are tied.
fn likeliest_phrase(dictionary: &Dictionary) -> Rank {
    // `max_by_key` keeps the last of equals.
    let last_first = dictionary.ranks().rev();
    let likeliest = last_first.max_by_key(|&rank| dictionary.probability(dictionary.node_of(rank)));
    likeliest.expect("a valid dictionary has a phrase")
}

fn least_likely_split(dictionary: &Dictionary) -> NodeId {
    let least_likely = dictionary.inner_nodes().min_by_key(|&node| dictionary.probability(node));
    least_likely.expect("the root is an inner node")
}

fn rule_on_coding(ours: &PhraseCode, source: &Source, message: &[Symbol], answer: &Value) -> Option<Ruling> {
    // Where our own dictionary explains the answer, no choice is fixed yet.
    if explains(ours, message, answer) {
        return None;
    }
    let alternatives = alternatives(ours, source);
    let theirs = alternatives.iter().find(|code| explains(code, message, answer))?;
    // Other dictionaries may cut this message the same way.
    Some(Ruling { is_guess: true, ..Ruling::default().adopting(code_value(theirs)) })
}

/// Whether the answer is what a code makes of the message: its phrases, its digits or its words.
fn explains(code: &PhraseCode, message: &[Symbol], answer: &Value) -> bool {
    let Ok(ranks) = algorithm::cut(&code.dictionary, message, &mut Log::off()) else { return false };
    let Ok(words) = code.words(&ranks) else { return false };
    let phrases: Vec<Name> = ranks.iter().map(|&rank| code.phrase_name(rank)).collect();
    let answered_phrases = answer.each(|phrase| phrase.as_name().cloned());
    answered_phrases == Some(phrases) || answer.as_digits() == Some(&words.digits) || code_of(answer) == Some(words)
}

/// Every code that the tie at the last splits allows. Earlier ties change nothing, as all their leaves are split.
fn alternatives(ours: &PhraseCode, source: &Source) -> Vec<PhraseCode> {
    if ours.dictionary.len() > MOST_PHRASES {
        return Vec::new();
    }
    let tie = LastTie::of(&ours.dictionary);
    let mut codes = Vec::new();
    for chosen in subsets(tie.nodes.len().min(MOST_TIED), tie.splits) {
        let phrases = tie.phrases_on_splitting(&chosen, &ours.alphabet);
        if let Ok(dictionary) = Dictionary::of_phrases(phrases, Some(source)) {
            codes.push(PhraseCode { dictionary: Arc::new(dictionary), ..ours.clone() });
        }
    }
    codes
}

/// Every way to choose `size` of the places from 0 up to `count`.
fn subsets(count: usize, size: usize) -> Vec<Vec<usize>> {
    let mut subsets = Vec::new();
    // Each bit of a mask says whether one place is chosen.
    for mask in 0..1u32 << count {
        if mask.count_ones() as usize == size {
            subsets.push((0..count).filter(|place| mask & (1 << place) != 0).collect());
        }
    }
    subsets
}

/// The nodes that are as likely as the last one to be split.
struct LastTie {
    /// The string of each.
    nodes: Vec<Vec<Symbol>>,
    /// How many of them there was room to split.
    splits: usize,
    /// The phrases that are there whichever are split.
    settled_phrases: Vec<Vec<Symbol>>,
}

impl LastTie {
    fn of(dictionary: &Dictionary) -> Self {
        let tree = &dictionary.tree;
        let of_last_split = dictionary.probability(least_likely_split(dictionary));
        let mut tie = Self { nodes: Vec::new(), splits: 0, settled_phrases: Vec::new() };
        for node in tree.nodes() {
            let is_tied = dictionary.probability(node) == of_last_split;
            let has_tied_parent = dictionary.probability(tree.parent(node)) == of_last_split;
            if is_tied {
                tie.nodes.push(tree.spell(node));
                if !tree.is_leaf(node) {
                    tie.splits += 1;
                }
            } else if tree.is_leaf(node) && !has_tied_parent {
                tie.settled_phrases.push(tree.spell(node));
            }
        }
        tie
    }

    /// `chosen` are places among the tied nodes.
    fn phrases_on_splitting(&self, chosen: &[usize], alphabet: &Alphabet) -> Vec<Vec<Symbol>> {
        let mut phrases = self.settled_phrases.clone();
        for (place, node) in self.nodes.iter().enumerate() {
            if chosen.contains(&place) {
                for symbol in alphabet.symbols() {
                    phrases.push([node.as_slice(), &[symbol]].concat());
                }
            } else {
                phrases.push(node.clone());
            }
        }
        phrases
    }
}
