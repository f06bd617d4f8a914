//! The working of PPM's steps and its verdicts, against the sheet's example and values worked apart.

use crate::check::Judgement;
use crate::codec::named;
use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};
use crate::tests::judge_line;

/// Every line of working, for a symbol that follows the sheet's assanissimassa.
fn working_for(symbol: &str, conventions: &[(&str, &str)]) -> Vec<String> {
    let problem = [("order", "2"), ("alphabet", "a-z"), ("history", "assanissimassa"), ("encode", symbol)];
    working(&[&problem, conventions].concat())
}

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let solution = Problem::typed(named("ppm").unwrap(), keys).unwrap().solve(&Request::traced()).unwrap();
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn the_sheets_second_case_is_worked_from_its_counts() {
    let expected = [
        "P(esc | sa) = 1 / (1 + 1) = 1/2",
        "cost = −log₂ (1/2) = 1 bit",
        "P(s | a) = 2 / (2 + 1 + 2) = 2/5",
        "cost = −log₂ (2/5) ≈ 1.3219 bits",
        "count(s | sa) = 0 + 1 = 1",
        "count(s | a) = 2 + 1 = 3",
        "count(s | ε) = 6 + 1 = 7",
        "total cost ≈ 1 + 1.3219 ≈ 2.3219 bits",
    ];
    assert_eq!(working_for("s", &[]), expected);
}

#[test]
fn each_convention_shows_in_the_probability() {
    type Conventions = &'static [(&'static str, &'static str)];
    let cases: [(&str, Conventions, &str); 8] = [
        ("s", &[("exclusion", "true")], "P(s | a) = 2 / (2 + 2) = 2/4"),
        ("s", &[("exclusion", "true"), ("recount", "true")], "P(s | a) = 2 / (2 + 1) = 2/3"),
        ("s", &[("escape", "A")], "P(s | a) = 2 / (2 + 1 + 1) = 2/4"),
        ("s", &[("escape", "B")], "P(s | a) = (2 − 1) / ((2 − 1) + (1 − 1) + 2) = 1/3"),
        ("s", &[("escape", "D")], "P(s | a) = (2 × 2 − 1) / ((2 × 2 − 1) + (2 × 1 − 1) + 2) = 3/6"),
        ("d", &[], "P(esc | ε) = 5 / (4 + 6 + 1 + 2 + 1 + 5) = 5/19"),
        ("d", &[], "P(d) = 1 / (N + 1) = 1 / (26 + 1) = 1/27"),
        ("d", &[("exclusion", "true"), ("novel", "alphabet")], "P(d) = 1 / N = 1 / (26 − 5) = 1/21"),
    ];
    for (symbol, conventions, line) in cases {
        let lines = working_for(symbol, conventions);
        assert!(lines.iter().any(|other| other == line), "{line} is not among {lines:#?}");
    }
}

#[test]
fn a_decoder_shows_where_its_bits_fall() {
    // The bits are worth 3/8, and the weights of a, b and the escape are 1, 2 and 2.
    let lines = working(&[("order", "0"), ("history", "abb"), ("decode", "011"), ("count", "1")]);
    assert_eq!(lines[..2], ["1 ≤ t = 1 < 3", "P(b | ε) = 2 / (1 + 2 + 2) = 2/5"]);
}

fn verdicts(problem: &str, answers: &str) -> Vec<String> {
    let judged = judge_line(&format!("ppm | escape=C | exclusion=false | update=all | {problem}"), answers);
    let told = |judged: &Judgement| {
        let mistake = judged.mistake.unwrap_or_default();
        format!("{} {mistake}: {}", judged.verdict.name(), judged.message.to_string(Lang::En))
    };
    judged.iter().map(told).collect()
}

#[track_caller]
fn assert_verdicts(problem: &str, cases: &[(&str, &str)]) {
    for (answer, start) in cases {
        let verdict = verdicts(problem, answer).pop().unwrap();
        assert!(verdict.starts_with(start), "{answer}: {verdict}");
    }
}

#[test]
fn counts_may_come_with_the_weight_of_the_escape() {
    let cases = [
        ("contexts.a=a=1 b=2 △=2", "right"),
        ("contexts.a=ESC=2 b=2 a=1", "right"),
        ("contexts.a=a=1 b=2 éch=3", "wrong escape-weight"),
        ("contexts.a=a=1 b=2 #=0", "wrong escape-weight"),
        ("contexts.a=a=1 b=1 $=2", "wrong : The count of “b”"),
        ("contexts.a=a=1 b=2 $=1", "other-convention"),
        ("contexts=ε: a=3 b=2 Δ=2; a: a=1 b=2 Δ=2; b: a=1 Δ=1", "right"),
        ("contexts=ε: a=3 b=2 Δ=2; a: a=1 b=2 Δ=2; b: a=1 Δ=2", "wrong escape-weight"),
        ("contexts=ε: a=3 b=2 Δ=2; a: a=1 b=2 Δ=2; b: a=1 Δ=0", "wrong escape-weight"),
        ("contexts=ε: a=3 b=2 Δ=2; a: a=1 b=2 Δ=2", "wrong : The context “b”"),
        ("contexts=ε: a=3 b=2; a: b=3; b: a=1 | escapes=ε=2 a=1 b=1", "follows"),
        ("escapes=ε=5 a=3 b=1", "wrong escape-weighs-the-counts"),
        ("escapes.a=2/5", "wrong probability-for-weight"),
    ];
    assert_verdicts("order=1 | encode=aabab", &cases);
    assert_verdicts("order=0 | encode=a$a", &[("contexts=ε: a=2 $=1 #=2", "right"), ("contexts=ε: a=2 $=2", "wrong")]);
}

#[test]
fn each_item_sent_is_judged() {
    // a: 1/4 at order −1. a: 1/2 in ε. b: escapes of 1/2 from a and 1/3 from ε, then 1/4.
    let cases = [
        ("sent=a, a, △△b", "right"),
        ("sent=a a b", "wrong escapes-not-listed"),
        ("sent=$ a $ a $ $ b", "wrong escape-from-empty-context"),
        ("coding_contexts=−1 ε a ε −1", "right"),
        ("coding_contexts=-1 0 1 0 -1", "right"),
        ("coding_contexts=-1 ε b ε -1", "wrong : The first slip is in the contexts used for the third symbol"),
        ("probabilities=1 1/4 1 1/2 1/2 1/3 1/4", "right"),
        ("probabilities=1/4 1/2 1 1/2 1/3 1/4", "wrong"),
        ("probabilities=1/4 1/2 1/24", "unreadable"),
        ("probabilities=1/4 1/2 1/4", "wrong escapes-not-listed"),
        (
            "probabilities=1/4 1/2 1/5 1/3 1/4",
            "wrong : The first slip is in the probability of the escape from the context “a”, on the way to the third",
        ),
        ("costs=2 1 1 1.58 2", "right"),
        ("costs=2 1 1 1.60 2", "imprecise"),
        ("costs=1.39 0.69 0.69 1.10 1.39", "wrong natural-logarithms"),
        ("costs=2 1 3 1.58 2 | cost=9.58", "follows"),
        ("cost=5", "wrong escapes-not-listed"),
        ("cost=2.28", "wrong decimal-logarithms"),
        ("cost=2.53", "wrong cost-per-symbol"),
    ];
    assert_verdicts("order=1 | alphabet=abc | novel=alphabet-and-escape | encode=aab", &cases);
    assert_verdicts(
        "order=0 | alphabet=ab | novel=alphabet-and-escape | encode=abab",
        &[("cost=10", "wrong costs-rounded-up")],
    );
}
