//! Judging a student's dictionary: where the last splits are tied, each choice gives a Tunstall dictionary.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::dictionary::{Dictionary, Id};
use super::{Book, CODE, words as say};
use crate::codec::shared::symbol_code::code_of;
use crate::lang::{Text, input};
use crate::math::{Digits, Name, Source, Symbol, Words};
use crate::problem::common::{BITS, PHRASES, WORDS};
use crate::problem::{Job, Message};
use crate::trace::{Ruling, Value};

/// Trying every choice is for dictionaries that can be worked by hand.
const MOST_PHRASES: usize = 128;
const MOST_TIED: usize = 12;

/// The dictionary that an answer gives, if a message can be cut with it. The error says why not.
pub(super) fn read(ours: &Book, source: Option<&Source>, given: &Value) -> Result<Book, Text> {
    let Value::Map(entries) = given else { return Err(say::no_phrases()) };
    let mut code: BTreeMap<Vec<Symbol>, Digits> = BTreeMap::new();
    for (name, word) in entries.iter() {
        let phrase =
            ours.alphabet.read(&name.text).map_err(|stranger| say::stranger(name.clone(), Name::of(stranger)))?;
        if phrase.is_empty() {
            return Err(say::empty_phrase());
        }
        if code.insert(phrase, word.as_digits().unwrap_or_default().into()).is_some() {
            return Err(say::phrase_twice(name));
        }
    }
    let words = Words::gather(code.values()).map_err(input::past_limit)?;
    let tree = Dictionary::of(code.into_keys().collect(), source).map_err(input::past_limit)?;
    let book = Book { tree: Arc::new(tree), own_words: Some(Arc::new(words)), ..ours.clone() };
    match (book.tree.clash(), book.tree.gap(book.alphabet.len())) {
        (Some((short, long)), _) => Err(say::not_instantaneous(book.name(short), book.name(long))),
        (_, Some(gap)) => Err(say::not_valid(book.alphabet.spell(&gap))),
        _ if !book.fits() => Err(say::room(&book.room(), book.tree.phrases.len())),
        _ => Ok(book),
    }
}

/// What keeps a usable dictionary from being one that the algorithm allows.
fn objection(theirs: &Book, ours: &Book) -> Option<(Text, Option<usize>)> {
    let tree = &theirs.tree;
    let likeliest = (0..tree.phrases.len()).rev().max_by_key(|&rank| tree.probability(tree.phrases[rank]))?;
    let (leaf, least) = (tree.phrases[likeliest], tree.inner().min_by_key(|&id| tree.probability(id))?);
    if tree.probability(leaf) > tree.probability(least) {
        let reason = say::wrong_split(
            theirs.name(least),
            theirs.probability(least),
            theirs.name(leaf),
            theirs.probability(leaf),
        );
        return Some((reason, Some(likeliest)));
    }
    if tree.phrases.len() < ours.tree.phrases.len() {
        return Some((say::stopped_early(tree.phrases.len(), &ours.room()), None));
    }
    let misnumbered = (0..tree.phrases.len()).find(|&rank| theirs.word(rank) != ours.word(rank))?;
    Some((say::misnumbered(theirs.phrase(misnumbered)), Some(misnumbered)))
}

/// Every dictionary that the tie at the last splits allows.
fn alternatives(ours: &Book, source: Option<&Source>) -> Vec<Book> {
    let tree = &ours.tree;
    let Some(&last) = tree.splits.last().filter(|_| tree.phrases.len() <= MOST_PHRASES) else { return Vec::new() };
    let is_tied = |id: &Id| tree.probability(*id) == tree.probability(last);
    let tied: Vec<Id> = (0..tree.nodes.len() as Id).filter(is_tied).collect();
    let split = tree.inner().filter(is_tied).count() as u32;
    let settled = tree.phrases.iter().filter(|&id| !is_tied(id) && !is_tied(&tree.node(*id).parent));
    let choose = |choice: u32| {
        let mut phrases: Vec<Vec<Symbol>> = settled.clone().map(|&id| tree.symbols(id)).collect();
        for (place, phrase) in tied.iter().map(|&id| tree.symbols(id)).enumerate() {
            match place < MOST_TIED && choice >> place & 1 == 1 {
                true => phrases.extend(ours.alphabet.symbols().map(|symbol| [&phrase[..], &[symbol]].concat())),
                false => phrases.push(phrase),
            }
        }
        Some(Book { tree: Arc::new(Dictionary::of(phrases, source).ok()?), ..ours.clone() })
    };
    (0..1 << tied.len().min(MOST_TIED)).filter(|choice: &u32| choice.count_ones() == split).filter_map(choose).collect()
}

/// With a `message`, its phrases and digits may come from any dictionary that the ties allow.
pub(super) fn install(job: &mut Job, ours: Book, source: Option<Source>, message: Option<Message>) {
    for output in [&PHRASES, &WORDS, &BITS] {
        let (Some(outcome), Some(message)) = (job.outcome(output), message.clone()) else { continue };
        let (ours, source) = (ours.clone(), source.clone());
        outcome.judged_by(move |given| {
            let explains = |book: &Book| {
                let ranks = book.tree.cut(&message).ok()?;
                let words = book.words(&ranks).ok()?;
                let phrases = ranks.iter().map(|&rank| book.phrase(rank as usize)).collect();
                let by_phrases = given.each(|name| name.as_name().cloned()) == Some(phrases);
                Some(by_phrases || given.as_digits() == Some(&words.digits) || code_of(given) == Some(words))
            };
            // Where our own dictionary explains the answer, no choice is fixed yet.
            if explains(&ours)? {
                return None;
            }
            let book = alternatives(&ours, source.as_ref()).into_iter().find(|book| explains(book) == Some(true))?;
            Some(Ruling { is_guess: true, ..Ruling::default().adopting(book.code()) })
        });
    }
    if let Some(outcome) = job.outcome(&CODE) {
        outcome.judged_by(move |given| {
            Some(match read(&ours, source.as_ref(), given) {
                Ok(theirs) => {
                    Ruling { objection: objection(&theirs, &ours), ..Ruling::default().adopting(given.clone()) }
                }
                Err(reason) => Ruling::against(reason, None),
            })
        });
    }
}
