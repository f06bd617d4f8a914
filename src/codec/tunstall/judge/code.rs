//! Judging a code by the definition: first its phrases, then their words.

use std::collections::HashMap;

use super::own::{Own, has_phrases_alone, read_code};
use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::method::{DRAW, NUMBER, WHILE_ROOM};
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::{code_value, probability_text};
use crate::codec::tunstall::tree::NodeId;
use crate::codec::tunstall::words::verdicts as say;
use crate::lang::{Text, common};
use crate::math::Source;
use crate::trace::{Outcome, Ruling, Value};

/// `grown_from` is `None` for a dictionary that the problem gives.
pub(crate) fn explain_code(outcome: &mut Outcome, ours: &PhraseCode, grown_from: Option<&Source>) {
    let ours = ours.clone();
    let source = grown_from.cloned();
    outcome.judged_by(move |answer| Some(rule_on_code(&ours, source.as_ref(), answer)));
}

/// A code that cuts every message is adopted even if it is wrong, so that what is done with it can follow.
fn rule_on_code(ours: &PhraseCode, grown_from: Option<&Source>, answer: &Value) -> Ruling {
    let is_grown = grown_from.is_some();
    let theirs = match read_code(ours, grown_from, answer) {
        Ok(theirs) => theirs,
        Err(reason) => return Ruling::against(reason, None).contradicting(if is_grown { WHILE_ROOM } else { DRAW }, 0),
    };
    let against_phrases = if is_grown { against_tree(&theirs) } else { against_copy(&theirs, ours) };
    if let Some(ruling) = against_phrases {
        return ruling;
    }
    let against_growth = if is_grown { against_splits(&theirs, ours) } else { None };
    if against_growth.is_none() && has_phrases_alone(answer) {
        // The words are still the student's to choose.
        let ruling = Ruling::accepting(say::phrases_alone()).adopting(Own::open(in_our_numbering(&theirs, ours)));
        return Ruling { is_guess: true, ..ruling };
    }
    let objection = against_growth.or_else(|| Some(against_words(&theirs, ours)?.contradicting(NUMBER, 0)));
    objection.unwrap_or_else(|| Ruling::accepting(departures(&theirs, ours))).adopting(answer.clone())
}

fn in_our_numbering(theirs: &PhraseCode, ours: &PhraseCode) -> Value {
    code_value(&PhraseCode { dictionary: theirs.dictionary.clone(), ..ours.clone() })
}

/// A given dictionary must be copied as it is.
fn against_copy(theirs: &PhraseCode, ours: &PhraseCode) -> Option<Ruling> {
    let ruling = match (first_phrase_not_in(theirs, ours), first_phrase_not_in(ours, theirs)) {
        (Some(added), _) => Ruling::against(say::not_given(theirs.phrase_name(added)), Some(added as usize)),
        (None, Some(missing)) => Ruling::against(say::left_out(ours.phrase_name(missing)), Some(missing as usize)),
        (None, None) => return None,
    };
    Some(ruling.breaking("other-phrases").contradicting(DRAW, 0))
}

fn first_phrase_not_in(code: &PhraseCode, other: &PhraseCode) -> Option<Rank> {
    code.dictionary.ranks().find(|&rank| other.dictionary.find(&code.dictionary.phrase(rank)).is_none())
}

/// Splitting leaves only ever makes a dictionary that is valid and instantaneous.
fn against_tree(theirs: &PhraseCode) -> Option<Ruling> {
    let examination = theirs.examine();
    let ruling = if let Some(clash) = examination.clash {
        let reason = say::split_kept(theirs.phrase_name(clash.prefix), theirs.phrase_name(clash.longer));
        Ruling::against(reason, None).breaking("not-instantaneous")
    } else {
        Ruling::against(say::child_missing(theirs.alphabet.spell(&examination.gap?)), None).breaking("not-valid")
    };
    Some(ruling.contradicting(WHILE_ROOM, 0))
}

/// A dictionary is Tunstall's if no leaf is likelier than one that was split, and just as many splits were made as fit.
fn against_splits(theirs: &PhraseCode, ours: &PhraseCode) -> Option<Ruling> {
    let dictionary = &theirs.dictionary;
    let likeliest = dictionary.likeliest_phrase();
    let leaf = dictionary.node_of(likeliest);
    // The root's split is no turn of the loop.
    let turns = ours.dictionary.inner_nodes().count() - 1;
    let is_likelier = |&node: &NodeId| ours.dictionary.probability(node) > dictionary.probability(leaf);
    let turn_of_leaf = ours.dictionary.inner_nodes().skip(1).filter(is_likelier).count().min(turns.saturating_sub(1));

    if let Some([split, _]) = dictionary.wrong_split() {
        let reason = say::wrong_split(
            theirs.node_name(split),
            probability_text(theirs, split),
            theirs.node_name(leaf),
            probability_text(theirs, leaf),
        );
        let ruling = Ruling::against(reason, Some(likeliest as usize));
        return Some(ruling.breaking("split-not-likeliest").contradicting(WHILE_ROOM, turn_of_leaf));
    }
    if dictionary.len() < ours.dictionary.len() {
        let ruling = Ruling::against(say::stopped_early(dictionary.len(), &ours.room()), None);
        return Some(ruling.breaking("stopped-early").contradicting(WHILE_ROOM, turn_of_leaf));
    }
    if !theirs.fits() {
        let ruling = Ruling::against(say::split_too_often(dictionary.len(), &ours.room()), None);
        // The test that stops the loop has the finished tree in sight. The first is the same test.
        return Some(ruling.breaking("too-many-phrases").contradicting(WHILE_ROOM, 0));
    }
    None
}

/// The two codes have as many phrases.
fn against_words(theirs: &PhraseCode, ours: &PhraseCode) -> Option<Ruling> {
    let mut owners = HashMap::new();
    for rank in theirs.dictionary.ranks() {
        let word = theirs.word(rank);
        if !ours.is_word(&word) {
            let unit = common::digit_unit(ours.radix, ours.word_length);
            let reason = say::no_word(theirs.phrase_name(rank), ours.word_length, unit);
            return Some(Ruling::against(reason, Some(rank as usize)).breaking("codeword-length"));
        }
        if let Some(earlier) = owners.insert(word, rank) {
            let reason = say::shared_word(theirs.phrase_name(earlier), theirs.phrase_name(rank));
            return Some(Ruling::against(reason, Some(rank as usize)).breaking("shared-codeword"));
        }
    }
    if ours.allows_any_words {
        return None;
    }
    let rank = first_misnumbered(theirs, ours)?;
    Some(Ruling::against(say::misnumbered(theirs.phrase_name(rank)), Some(rank as usize)).breaking("misnumbered"))
}

fn first_misnumbered(theirs: &PhraseCode, ours: &PhraseCode) -> Option<Rank> {
    theirs.dictionary.ranks().find(|&rank| theirs.word(rank) != ours.word(rank))
}

/// How a valid code differs from ours.
fn departures(theirs: &PhraseCode, ours: &PhraseCode) -> Text {
    let split_by_one = |code: &PhraseCode, other: &PhraseCode| {
        let mut splits = code.dictionary.inner_nodes();
        let node = splits.find(|&node| other.dictionary.find(&code.dictionary.tree.spell(node)).is_some())?;
        Some(code.node_name(node))
    };
    let tie = match (split_by_one(theirs, ours), split_by_one(ours, theirs)) {
        (Some(their_split), Some(our_split)) => say::other_split(their_split, our_split),
        _ => Text::Empty,
    };
    tie.then_if(first_misnumbered(theirs, ours).is_some(), say::other_words)
}
