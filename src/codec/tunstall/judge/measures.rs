//! Judging what is said of a code as a whole: its properties, its mean length and its rate.

use super::own::{MOST_PHRASES, read_code};
use crate::codec::tunstall::dictionary::Dictionary;
use crate::codec::tunstall::phrase_code::{self, PhraseCode};
use crate::codec::tunstall::results::{ADMISSIBLE, CODE, INSTANTANEOUS, MEAN_LENGTH, VALID};
use crate::codec::tunstall::words::verdicts as say;
use crate::lang::Text;
use crate::math::{Number, Source, Term, drift_of_sum};
use crate::problem::Job;
use crate::trace::{Mistake, Outcome, Value};

/// A way to work out the mean length of a phrase.
type Mean = fn(&Dictionary) -> Number;

static WRONG_MEANS: [(Mistake, Mean); 2] = [
    (Mistake { name: "root-left-out", message: say::root_forgotten }, |dictionary| {
        &dictionary.mean_length() - &Number::ONE
    }),
    (Mistake { name: "unweighted-mean", message: say::unweighted }, unweighted_mean),
];
static PER_PHRASE: Mistake = Mistake { name: "rate-per-phrase", message: say::per_phrase };

/// A student who finds no fault in a dictionary is shown where to look.
pub(crate) fn explain_examination(job: &mut Job, code: &PhraseCode) {
    let hints: [fn(&PhraseCode) -> Option<Text>; 3] = [where_invalid, where_ambiguous, where_inadmissible];
    for (output, hint) in [&VALID, &INSTANTANEOUS, &ADMISSIBLE].into_iter().zip(hints) {
        let code = code.clone();
        job.outcome(output).expect("it was put").means(move |_| hint(&code));
    }
    let fits = code.fits();
    job.outcome(&ADMISSIBLE).expect("it was put").follows(&[&VALID, &INSTANTANEOUS], move |known| {
        let [Value::Bool(is_valid), Value::Bool(is_instantaneous)] = known else { return None };
        Some(Value::Bool(*is_valid && *is_instantaneous && fits))
    });
}

fn where_invalid(code: &PhraseCode) -> Option<Text> {
    let gap = code.dictionary.gap(code.alphabet.len())?;
    Some(say::try_gap(code.alphabet.spell(&gap)))
}

fn where_ambiguous(code: &PhraseCode) -> Option<Text> {
    let clash = code.dictionary.clash()?;
    Some(say::try_clash(code.phrase_name(clash.prefix), code.phrase_name(clash.longer)))
}

fn where_inadmissible(code: &PhraseCode) -> Option<Text> {
    if code.fits() { where_invalid(code).or_else(|| where_ambiguous(code)) } else { Some(say::try_counting()) }
}

pub(crate) fn explain_entropy(outcome: &mut Outcome, source: &Source) {
    let symbols = source.len();
    outcome.means(move |answer| (answer.real()? > (symbols as f64).log2()).then(|| say::above_uniform(symbols)));
    let source = source.clone();
    outcome.sums(move || {
        let probabilities = source.alphabet.symbols().map(|symbol| source.probability(symbol).to_f64());
        probabilities.map(|probability| Term::information(probability, probability)).collect()
    });
}

pub(crate) fn explain_mean_length(outcome: &mut Outcome, code: &PhraseCode, source: &Source) {
    if code.dictionary.len() > MOST_PHRASES {
        return;
    }
    // The two sums only differ for a student's dictionary that lacks a phrase, or has one too many.
    for mean in [Dictionary::mean_length as Mean, mean_over_phrases] {
        let code = code.clone();
        let source = source.clone();
        outcome.follows(&[&CODE], move |known| {
            let theirs = read_code(&code, Some(&source), &known[0]).ok()?;
            Some(Value::Exact(mean(&theirs.dictionary), code.notation))
        });
    }
    for (mistake, mean) in &WRONG_MEANS {
        let code = code.clone();
        outcome.mistaken_as(mistake, move || Some(Value::Exact(mean(&code.dictionary), code.notation)));
    }
    let dictionary = code.dictionary.clone();
    outcome.sums(move || terms_of_mean(&dictionary));
    let dictionary = code.dictionary.clone();
    outcome.means(move |answer| {
        let theirs = answer.real()?;
        let lengths = dictionary.ranks().map(|rank| dictionary.phrase_length(rank) as f64);
        let is_outside = lengths.clone().all(|length| length < theirs) || lengths.clone().all(|length| length > theirs);
        is_outside.then(say::outside_lengths)
    });
}

pub(crate) fn explain_rate(outcome: &mut Outcome, code: &PhraseCode, entropy: f64) {
    let PhraseCode { word_length, notation, .. } = *code;
    let rate =
        move |mean: &Number| (!mean.is_zero()).then(|| Value::Exact(phrase_code::rate(word_length, mean), notation));
    outcome.follows(&[&MEAN_LENGTH], move |known| rate(known[0].number()?));
    outcome.mistaken_as(&PER_PHRASE, move || Some(Value::integer(word_length)));
    for (mistake, mean) in &WRONG_MEANS {
        let dictionary = code.dictionary.clone();
        outcome.mistaken_as(mistake, move || rate(&mean(&dictionary)));
    }
    if code.fits() {
        let floor = entropy / f64::from(code.radix).log2();
        outcome.means(move |answer| (answer.real()? < floor).then(say::below_entropy));
    }
}

fn mean_over_phrases(dictionary: &Dictionary) -> Number {
    let mut terms = Vec::new();
    for rank in dictionary.ranks() {
        let probability = dictionary.probability(dictionary.node_of(rank)).expect("it has a source");
        terms.push(probability * &Number::whole(dictionary.phrase_length(rank)));
    }
    terms.into_iter().sum()
}

fn unweighted_mean(dictionary: &Dictionary) -> Number {
    let symbols: usize = dictionary.ranks().map(|rank| dictionary.phrase_length(rank)).sum();
    Number::ratio(symbols, dictionary.len())
}

/// The sum over the phrases or that over the inner nodes, whichever rounding moves further.
fn terms_of_mean(dictionary: &Dictionary) -> Vec<Term> {
    let probability = |node| dictionary.probability(node).expect("it has a source").to_f64();
    let of_phrase = |rank| Term::product(probability(dictionary.node_of(rank)), dictionary.phrase_length(rank) as f64);
    let by_phrases: Vec<Term> = dictionary.ranks().map(of_phrase).collect();
    let by_nodes: Vec<Term> = dictionary.inner_nodes().map(|node| Term::product(probability(node), 1.0)).collect();
    if drift_of_sum(&by_phrases) > drift_of_sum(&by_nodes) { by_phrases } else { by_nodes }
}
