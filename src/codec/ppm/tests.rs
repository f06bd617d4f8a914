//! The working of PPM's steps and its verdicts, against the sheet's example and values worked apart.

use super::method::UPDATE;
use crate::check::Judgement;
use crate::lang::{Lang, Text};
use crate::math::Name;
use crate::tests::judge_line;
use crate::tests::on_screen::{guided_answers, lines_of, solved};
use crate::trace::{Solution, Value};

/// Every line of working, for a symbol that follows the sheet's assanissimassa.
fn working_for(symbol: &str, conventions: &[(&str, &str)]) -> Vec<String> {
    let problem = [("order", "2"), ("alphabet", "a-z"), ("history", "assanissimassa"), ("encode", symbol)];
    working(&[&problem, conventions].concat())
}

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let solution = solved("ppm", keys);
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

fn after_the_sheets_word(keys: &[(&str, &str)]) -> Solution {
    solved("ppm", &[&[("order", "2"), ("alphabet", "a-z"), ("history", "assanissimassa")], keys].concat())
}

#[test]
fn guided_mode_asks_for_the_context_then_what_it_codes_then_the_probability() {
    let expected = ["“sa” (order 2)", "an escape", "1/2", "“a” (order 1)", "the symbol “s”", "2/5"];
    assert_eq!(guided_answers(&after_the_sheets_word(&[("encode", "s")])), expected);

    // The context b has seen nothing, and is skipped. After an escape from ε, only order −1 is left.
    let skipping = solved("ppm", &[("order", "1"), ("alphabet", "abc"), ("history", "ab"), ("encode", "c")]);
    assert_eq!(guided_answers(&skipping), ["ε (order 0)", "an escape", "1/2", "1/4"]);
}

#[test]
fn a_decoder_is_asked_where_its_point_falls_and_is_not_shown_the_symbol() {
    let solution = solved("ppm", &[("order", "0"), ("history", "abb"), ("decode", "011"), ("count", "1")]);
    assert_eq!(guided_answers(&solution), ["ε (order 0)", "“b”", "2/5"]);
    let (chapter, at) = solution.locate("decoded", 0).unwrap();
    let before = solution.chapters[chapter].views_before(at);
    assert_eq!(lines_of(&before[1]), ["text a b b▸?", "bits 011"]);
}

#[test]
fn a_symbol_is_coded_beside_its_own_contexts_and_all_that_was_sent() {
    let solution = after_the_sheets_word(&[("encode", "nd")]);
    let (chapter, at) = solution.locate("probabilities", 1).unwrap();
    let panes = solution.chapters[chapter].views_before(at);
    let counts = [
        "k context a d i m n s others esc",
        "2 an · · 1 · · · · 1",
        "1 n · · 1 · · · · 1",
        "0 ε 4 · 2 1 2 6 · 5",
        "−1 none 1 1 1 1 1 1 20 × 1 1",
    ];
    assert_eq!(lines_of(&panes[0]), counts);
    assert!(lines_of(&panes[1])[0].ends_with("s s [a n]▸d"));
    assert_eq!(lines_of(&panes[2]), ["context coded P cost", "sa n 1/2 1", "▸?"]);
}

#[test]
fn a_row_of_counts_is_given_where_it_last_changes() {
    let solution = solved("ppm", &[("order", "1"), ("encode", "abaab")]);
    let symbol_at = |result: &str, row: usize| {
        let (chapter, at) = solution.locate(result, row).unwrap();
        let coded = (0..at).filter(|&at| solution.chapters[chapter].step(at).rules.contains(&UPDATE));
        coded.count() + 1
    };
    // The rows are those of ε, a and b.
    assert_eq!([0, 1, 2].map(|row| symbol_at("contexts", row)), [5, 5, 3]);
    assert_eq!([0, 1, 2].map(|row| symbol_at("escapes", row)), [2, 4, 3]);
}

#[test]
fn the_worksheet_of_probabilities_has_each_items_context_and_what_it_codes() {
    let solution = after_the_sheets_word(&[("encode", "m")]);
    let worksheet = solution.outcome("probabilities").unwrap().worksheet.as_ref().unwrap();
    let row = |index: usize| {
        let cells = worksheet.working.iter().filter_map(|(_, cell)| cell(index));
        Text::join(cells.map(|value| value.item_text()), " ").to_string(Lang::En)
    };
    assert_eq!([0, 1, 2, 3].map(row), ["sa esc", "a esc", "ε m", ""]);
    assert!(worksheet.is_open_ended);
}

#[test]
fn a_students_list_is_drawn_over_what_it_decodes_to() {
    let solution = after_the_sheets_word(&[("encode", "m")]);
    let draw = solution.outcome("sent").unwrap().drawing.as_ref().unwrap();
    let theirs = Value::List(["△", "n"].map(|name| Value::Name(Name::of(name))).into_iter().collect());
    assert_eq!(lines_of(&draw(&theirs, Some(1)).unwrap()), ["coded esc▸n", "decoded n"]);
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
