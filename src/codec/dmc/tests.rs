//! The working of DMC's steps and its verdicts, against values worked apart.

use crate::lang::{Lang, Text};
use crate::tests::judge_line;
use crate::tests::on_screen::{guided_answers, lines_of, solved};

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let solution = solved("dmc", keys);
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn a_symbol_is_coded_then_tested_then_counted() {
    let expected = [
        "P(a | s1) = n(s1, a) / N(s1) = 1 / (1 + 1) = 1/2",
        "cost = −log₂ (1/2) = 1 bit",
        "n(s1, a) = 1 < θ₁ = 2",
        "N(s1) − n(s1, a) = 1 + 1 − 1 = 1 < θ₂ = 2",
        "n(s1, a) = 1 + 1 = 2",
        "total cost = 1 bit",
        "rate = bits / symbols = 3/1 = 3",
    ];
    assert_eq!(working(&[("alphabet", "ab"), ("encode", "a")]), expected);
}

#[test]
fn a_clone_takes_rounded_shares_before_the_arrow_is_counted() {
    let lines = working(&[("alphabet", "ab"), ("thresholds", "2 1"), ("encode", "aa")]);
    let expected = [
        "n(s1, a) = 2 ≥ θ₁ = 2",
        "N(s1) − n(s1, a) = 2 + 1 − 2 = 1 ≥ θ₂ = 1",
        "r = n(s1, a) / N(s1) = 2 / (2 + 1) = 2/3",
        "n(s2, a) = ⌊256 × 2/3 × 2⌋ / 256 = 341/256 = 1.33203125",
        "n(s2, b) = ⌊256 × 2/3 × 1⌋ / 256 = 170/256 = 0.6640625",
        "n(s1, a) = 2 − 1.33203125 = 0.66796875",
        "n(s1, b) = 1 − 0.6640625 = 0.3359375",
        "n(s1, a) = 0.66796875 + 1 = 1.66796875",
    ];
    assert_eq!(lines[7..15], expected);
}

#[test]
fn guided_mode_asks_whether_to_clone() {
    let encoder = solved("dmc", &[("alphabet", "ab"), ("thresholds", "2 1"), ("encode", "aa")]);
    assert_eq!(guided_answers(&encoder), ["1/2", "do not clone", "2/3", "clone s1", "2/3"]);
    let decoder = solved("dmc", &[("alphabet", "ab"), ("decode", "011011"), ("count", "2")]);
    assert_eq!(guided_answers(&decoder), ["“a”", "1/2", "do not clone", "“b”", "1/3", "do not clone"]);
}

#[test]
fn a_symbol_is_coded_beside_the_exact_counts_of_its_state() {
    let solution = solved("dmc", &[("alphabet", "ab"), ("thresholds", "2 1"), ("encode", "aab")]);
    let (chapter, at) = solution.locate("bits", 2).unwrap();
    let before = solution.chapters[chapter].views_before(at);
    assert_eq!(lines_of(&before[0]), ["▸(s2)─┬─ a: 1.33203125 ─▶ (s1)", "╰─ b: 0.6640625 ──▶ (s1)"]);
}

#[test]
fn no_count_falls_to_zero() {
    let lines = working(&[("alphabet", "a"), ("thresholds", "0 0"), ("encode", "a")]);
    assert!(lines.iter().any(|line| line == "n(s1, a) = max(1 − 1, 1/256) = 0.00390625"), "{lines:#?}");
}

#[test]
fn other_roundings_are_imprecise_and_mistakes_are_named() {
    let cases = [
        ("cost=10.7053", "right"),
        ("cost=10.7085", "imprecise"),
        ("states=3", "last-test-left-out"),
        ("rate=0.892", "rate-from-cost"),
        ("cost=11.810", "second-threshold-ignored"),
        ("cost=11.419", "strict-thresholds"),
        ("cost=13.484", "counted-before-the-test"),
        ("cost=9.043", "updated-first"),
        ("cost=14.042", "first-threshold-ignored"),
        ("cost=11.562", "counts-copied"),
        ("cost=13.330", "never-cloned"),
    ];
    for (answer, expected) in cases {
        let judged = judge_line("dmc | alphabet=ab | encode=bbbbaabababa", answer).remove(0);
        assert_eq!(judged.mistake.unwrap_or(judged.verdict.name()), expected, "{answer}");
    }
}
