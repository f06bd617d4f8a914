//! The known mistakes of LZ78.

use std::f64::consts::{LN_2, LOG10_2};
use std::sync::Arc;

use super::cutting::Cutting;
use crate::codec::lz78::format::{IndexWidth, Pair, WordFormat};
use crate::codec::lz78::words::verdicts as say;
use crate::codec::lz78::ziv;
use crate::codec::shared::lempel_ziv::judging;
use crate::math::{Digits, Limit, Words};
use crate::problem::Job;
use crate::problem::common::{DECIMAL_LOGARITHMS, NATURAL_LOGARITHMS};
use crate::trace::{Mistake, Outcome, Value};

pub(crate) static TOO_WIDE: Mistake = Mistake { name: "index-too-wide", message: say::too_wide };
pub(crate) static TOO_NARROW: Mistake = Mistake { name: "index-too-narrow", message: say::too_narrow };
static NOT_PADDED: Mistake = Mistake { name: "index-not-padded", message: say::not_padded };
static WIDENED_EARLY: Mistake = Mistake { name: "index-widened-early", message: say::widened_early };
static ONE_WIDTH: Mistake = Mistake { name: "index-of-one-width", message: say::one_width };
static SYMBOL_FIRST: Mistake = Mistake { name: "symbol-before-index", message: say::symbol_first };
static UNFINISHED_DROPPED: Mistake = Mistake { name: "unfinished-phrase-dropped", message: say::unfinished_dropped };
static UNFINISHED_AS_PAIR: Mistake = Mistake { name: "unfinished-phrase-as-pair", message: say::unfinished_as_pair };
static UNFINISHED_COUNTED: Mistake = Mistake { name: "unfinished-phrase-counted", message: say::unfinished_counted };
static NOT_GROUPED: Mistake = Mistake { name: "phrases-not-grouped", message: say::not_grouped };
static PER_SYMBOL: Mistake = Mistake { name: "bound-per-symbol", message: say::per_symbol };

/// The right words, spoilt by the mistake that the job is to make, if there is one.
pub(crate) fn with_mistake(job: &Job, words: Words, format: WordFormat) -> Result<Words, Limit> {
    if job.makes_mistake(&TOO_WIDE) {
        widened(&words)
    } else if job.makes_mistake(&TOO_NARROW) {
        narrowed(&words, format)
    } else {
        Ok(words)
    }
}

/// Each index gains a leading zero.
fn widened(words: &Words) -> Result<Words, Limit> {
    let mut widened = Words::default();
    for word in words.iter() {
        widened.digits.push(0);
        widened.push(word)?;
    }
    Ok(widened)
}

/// Each index loses its first bit, if it has one.
fn narrowed(words: &Words, format: WordFormat) -> Result<Words, Limit> {
    let mut narrowed = Words::default();
    for (word, number) in words.iter().zip(1..) {
        let lost_bits = format.index_bits(number).min(1);
        narrowed.push(&word[lost_bits..])?;
    }
    Ok(narrowed)
}

pub(super) fn in_phrases(ours: &Cutting, phrases: &[Value]) -> Option<&'static Mistake> {
    if ours.unfinished.is_none() || phrases.len() + 1 != ours.turns() {
        return None;
    }
    for (turn, phrase) in phrases.iter().enumerate() {
        if judging::symbols_of(phrase, &ours.alphabet).ok()? != ours.spell(ours.pair(turn)) {
            return None;
        }
    }
    Some(&UNFINISHED_DROPPED)
}

pub(super) fn in_pairs(ours: &Cutting, theirs: &[Pair]) -> Option<&'static Mistake> {
    let repeated = ours.unfinished?;
    let mut pairs = ours.pairs();
    pairs.pop();
    if theirs == pairs {
        return Some(&UNFINISHED_DROPPED);
    }
    pairs.push(ours.pair_of(repeated));
    (theirs == pairs).then_some(&UNFINISHED_AS_PAIR)
}

pub(super) fn in_codewords(ours: &Cutting, codewords: &[Value]) -> Option<&'static Mistake> {
    let theirs = judging::run_together(codewords)?;
    let format = ours.format;
    let pairs = ours.pairs();
    let gives_theirs = |pairs: &[Pair], width: &dyn Fn(usize) -> usize| bits(pairs, format, width)[..] == theirs[..];
    let right_width = |turn: usize| format.index_bits(turn + 1);

    // Right bits that are cut in the wrong places show none of these.
    if gives_theirs(&pairs, &right_width) {
        return None;
    }
    if let Some(repeated) = ours.unfinished {
        let finished = &pairs[..pairs.len() - 1];
        if gives_theirs(finished, &right_width) {
            return Some(&UNFINISHED_DROPPED);
        }
        if gives_theirs(&[finished, &[ours.pair_of(repeated)]].concat(), &right_width) {
            return Some(&UNFINISHED_AS_PAIR);
        }
    }
    if symbols_first(&pairs, format)[..] == theirs[..] {
        return Some(&SYMBOL_FIRST);
    }
    let bare_width = |turn: usize| judging::bare_width(pairs[turn].index.into());
    if gives_theirs(&pairs, &bare_width) || gives_theirs(&pairs, &|turn| bare_width(turn).min(right_width(turn))) {
        return Some(&NOT_PADDED);
    }
    if let IndexWidth::Fixed(_) = format.index_width {
        return None;
    }
    if gives_theirs(&pairs, &|turn| right_width(turn + 1)) {
        return Some(&WIDENED_EARLY);
    }
    let needed = (0..pairs.len()).map(bare_width).max()?;
    let mut widths = needed..=right_width(pairs.len());
    if widths.any(|width| gives_theirs(&pairs, &|_| width)) { Some(&ONE_WIDTH) } else { None }
}

/// The pairs in a row, with each turn's index on `width` bits.
fn bits(pairs: &[Pair], format: WordFormat, width: &dyn Fn(usize) -> usize) -> Digits {
    let mut bits = Digits::default();
    for (turn, pair) in pairs.iter().enumerate() {
        bits.push_bits(pair.index.into(), width(turn));
        if let Some(symbol) = pair.symbol {
            bits.push_bits(symbol.into(), format.symbol_bits);
        }
    }
    bits
}

fn symbols_first(pairs: &[Pair], format: WordFormat) -> Digits {
    let mut bits = Digits::default();
    for (pair, number) in pairs.iter().zip(1..) {
        if let Some(symbol) = pair.symbol {
            bits.push_bits(symbol.into(), format.symbol_bits);
        }
        bits.push_bits(pair.index.into(), format.index_bits(number));
    }
    bits
}

pub(super) fn in_sum(sum: &mut Outcome, cutting: &Arc<Cutting>) {
    let ours = cutting.clone();
    sum.mistaken_as(&UNFINISHED_COUNTED, move || {
        let ids = (1..=ours.dictionary.newest()).chain([ours.unfinished?]);
        let groups = ziv::groups_of(ids.map(|id| ours.dictionary.length(id)));
        Some(Value::Real(ziv::sum(&groups)))
    });
    let phrases = f64::from(cutting.dictionary.newest());
    sum.mistaken_as(&NOT_GROUPED, move || Some(Value::Real(phrases * phrases.max(1.0).log2())));
    in_logarithms(sum, cutting, |ours| ziv::sum(&ziv::groups(&ours.dictionary)));
}

pub(super) fn in_bound(bound: &mut Outcome, cutting: &Arc<Cutting>) {
    let ours = cutting.clone();
    bound.mistaken_as(&PER_SYMBOL, move || {
        let symbols = ours.message.len().max(1) as f64;
        Some(Value::Real(ziv::bound(&ours.alphabet, &ours.message) / symbols))
    });
    in_logarithms(bound, cutting, |ours| ziv::bound(&ours.alphabet, &ours.message));
}

fn in_logarithms(outcome: &mut Outcome, cutting: &Arc<Cutting>, in_bits: fn(&Cutting) -> f64) {
    for (mistake, factor) in [(&NATURAL_LOGARITHMS, LN_2), (&DECIMAL_LOGARITHMS, LOG10_2)] {
        let ours = cutting.clone();
        outcome.mistaken_as(mistake, move || Some(Value::Real(factor * in_bits(&ours))));
    }
}
