//! Any string with two readings shows an ambiguity, and each wrong answer about a code has its reason.

use super::findings::{Findings, Flow};
use super::method::{CATCHES_UP, FIRST_ROUND, NEXT_ROUND, NOTHING_NEW, SHORT_CUT};
use super::results::{AMBIGUITY, DECIPHERABLE, PREFIX, REGULAR};
use super::words::verdicts;
use crate::codec::shared::symbol_code::readings::{Readings, Ways};
use crate::codec::shared::symbol_code::{CodeInputs, EFFICIENCY, MOST_WORDS_BY_HAND};
use crate::codec::shared::trie::{Clash, Trie};
use crate::lang::Text;
use crate::math::{Number, Words};
use crate::problem::common::{ENTROPY, RATE};
use crate::problem::{Job, Mistake};
use crate::trace::{Outcome, Output, Ruling, Value};

static REGULAR_MISTAKEN: Mistake = Mistake { name: "regular-for-decipherable", message: verdicts::regular_mistaken };
static PREFIX_OVERLOOKED: Mistake = Mistake { name: "prefix-overlooked", message: verdicts::prefix_overlooked };
static SUFFIX_FOR_PREFIX: Mistake = Mistake { name: "suffix-for-prefix", message: verdicts::suffix_for_prefix };
static PREFIX_REQUIRED: Mistake = Mistake { name: "prefix-required", message: verdicts::prefix_required };
static KRAFT_AS_PROOF: Mistake = Mistake { name: "kraft-as-proof", message: verdicts::kraft_as_proof };
static DIGITS_FOR_SYMBOLS: Mistake = Mistake { name: "digits-for-symbols", message: verdicts::digits_for_symbols };
static SYMBOLS_A_SECOND: Mistake = Mistake { name: "symbols-a-second", message: verdicts::symbols_a_second };

const YES: Option<Value> = Some(Value::Bool(true));
const NO: Option<Value> = Some(Value::Bool(false));

pub(super) fn judge_findings(job: &mut Job, inputs: &CodeInputs, findings: &Findings) {
    judge_regular(finding(job, &REGULAR), inputs, findings);
    judge_prefix(finding(job, &PREFIX), inputs, findings);
    judge_decipherable(finding(job, &DECIPHERABLE), inputs, findings);
    if let Some(ambiguity) = &findings.ambiguity {
        let inputs = inputs.clone();
        let trie = findings.trie.clone();
        let shortest = ambiguity.digits.len();
        finding(job, &AMBIGUITY)
            .judged_by(move |given| Some(rule_on_ambiguity(given.as_digits()?, &inputs, &trie, shortest)));
    }
}

fn finding<'a>(job: &'a mut Job, output: &Output) -> &'a mut Outcome {
    job.outcome(output).expect("the findings are put before they are judged")
}

/// What a student's earlier answer settles, if it is this one.
fn implied_by(answer: bool) -> impl Fn(&[Value]) -> Option<Value> {
    move |theirs| matches!(theirs[0], Value::Bool(given) if given == answer).then_some(Value::Bool(answer))
}

/// A wrong yes or no leaves no value to withhold, so its reason can be told in full.
fn object_to(outcome: &mut Outcome, answer: bool, reason: Text) {
    outcome.judged_by(move |given| {
        matches!(given, Value::Bool(given) if *given == answer).then(|| Ruling::against(reason.clone(), None))
    });
}

fn judge_regular(outcome: &mut Outcome, inputs: &CodeInputs, findings: &Findings) {
    match findings.twins {
        Some(twins) => object_to(outcome, true, compare_words(inputs, twins)),
        None => object_to(outcome, false, verdicts::no_twins()),
    }
    if findings.is_regular() && !findings.is_prefix_code() {
        outcome.mistaken_as(&REGULAR_MISTAKEN, || NO);
    }
}

fn judge_prefix(outcome: &mut Outcome, inputs: &CodeInputs, findings: &Findings) {
    outcome.follows(&[&REGULAR], implied_by(false));
    if let Some(clash) = findings.clash {
        object_to(outcome, true, compare_words(inputs, clash));
        outcome.mistaken_as(&PREFIX_OVERLOOKED, || YES);
        return;
    }
    object_to(outcome, false, verdicts::all_leaves());
    let code = findings.trie.code.clone();
    outcome.mistaken_as(&SUFFIX_FOR_PREFIX, move || if one_ends_another(&code) { NO } else { None });
}

fn judge_decipherable(outcome: &mut Outcome, inputs: &CodeInputs, findings: &Findings) {
    outcome.follows(&[&REGULAR], implied_by(false)).follows(&[&PREFIX], implied_by(true));
    if findings.is_regular() && !findings.is_prefix_code() {
        outcome.taught_by(&[SHORT_CUT, FIRST_ROUND, NEXT_ROUND, CATCHES_UP, NOTHING_NEW]);
    }
    if findings.is_decipherable() {
        object_to(outcome, false, verdicts::no_ambiguity());
        if !findings.is_prefix_code() {
            outcome.mistaken_as(&PREFIX_REQUIRED, || NO);
        }
    } else if let Some(twins) = findings.twins {
        object_to(outcome, true, compare_words(inputs, twins));
    } else if findings.lengths.kraft_sum(inputs.radix) > Number::ONE {
        object_to(outcome, true, verdicts::see_kraft());
    } else {
        object_to(outcome, true, verdicts::some_ambiguity());
        outcome.mistaken_as(&KRAFT_AS_PROOF, || YES);
    }
}

fn compare_words(inputs: &CodeInputs, clash: Clash) -> Text {
    verdicts::compare_words(inputs.name(clash.short), inputs.name(clash.long))
}

fn one_ends_another(code: &Words) -> bool {
    let ends_another = |word: &[u8]| code.iter().any(|other| other.len() > word.len() && other.ends_with(word));
    code.len() <= MOST_WORDS_BY_HAND && code.iter().any(ends_another)
}

/// `shortest` is the length of our own string.
fn rule_on_ambiguity(digits: &[u8], inputs: &CodeInputs, trie: &Trie, shortest: usize) -> Ruling {
    // The search may go through the rest of the string from each of its digits.
    const LONGEST_BY_HAND: usize = 2000;
    const MOST_WORDS_SHOWN: usize = 24;
    if digits.len() > LONGEST_BY_HAND.max(shortest) {
        return Ruling::unreadable(verdicts::too_long(LONGEST_BY_HAND.max(shortest)));
    }
    let readings = Readings::new(trie, digits);
    match readings.of_all_the_digits() {
        Ways::Several if digits.len() > shortest => Ruling::accepting(verdicts::not_shortest()),
        Ways::Several => Ruling::accepting(verdicts::as_short()),
        Ways::One if !digits.is_empty() => {
            let words = readings.only_reading(&trie.code);
            let names = Text::join(words.iter().take(MOST_WORDS_SHOWN).map(|&word| inputs.name(word)), "·");
            let reading = names.then_if(words.len() > MOST_WORDS_SHOWN, || "…".into());
            Ruling::against(verdicts::one_reading(reading), None).breaking("one-reading")
        }
        _ => Ruling::against(verdicts::no_reading(), None).breaking("no-reading"),
    }
}

pub(super) fn judge_information_rate(outcome: &mut Outcome, flow: Flow, radix: u8) {
    let capacity = flow.digits * f64::from(radix).log2();
    outcome
        .follows(&[&ENTROPY, &RATE], move |theirs| {
            Some(Value::Real(Flow::new(flow.digits, theirs[0].real()?, theirs[1].real()?).bits))
        })
        .follows(&[&EFFICIENCY], move |theirs| Some(Value::Real(capacity * theirs[0].real()?)))
        .mistaken_as(&DIGITS_FOR_SYMBOLS, move || Some(Value::Real(flow.digits * flow.entropy)))
        .mistaken_as(&SYMBOLS_A_SECOND, move || Some(Value::Real(flow.digits / flow.rate)))
        .means(move |given| {
            (flow.bits <= capacity && given.real()? > capacity).then(|| verdicts::past_capacity(radix))
        });
}
