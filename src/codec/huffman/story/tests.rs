use crate::lang::Lang;
use crate::problem::{Problem, Request};

const SKEWED: (&str, &str) = ("source", "a1=0.8 a2=0.02 a3=0.18");

fn assert_works(keys: &[(&str, &str)], expected: &[&str]) {
    let problem = Problem::typed(crate::codec::named("huffman").unwrap(), keys).unwrap();
    let solution = problem.solve(&Request::traced()).unwrap();
    let steps: Vec<String> = solution.steps().map(|(_, step)| step.working_text().to_string(Lang::En)).collect();
    let working = steps.join("\n");
    for line in expected {
        assert!(working.contains(line), "no “{line}” in:\n{working}");
    }
}

#[test]
fn each_merge_shows_its_sum() {
    let eight_messages = ("source", "m1=0.4 m2=0.18 m3=0.1 m4=0.1 m5=0.07 m6=0.06 m7=0.05 m8=0.04");
    let sums = ["w(#1) = w(m7) + w(m8) = 0.05 + 0.04 = 0.09", "w(root) = w(#6) + w(m1) = 0.6 + 0.4 = 1"];
    assert_works(&[eight_messages], &sums);
}

#[test]
fn dummies_are_counted_even_when_there_are_none() {
    let six = ("source", ".25 .25 .2 .1 .1 .1");
    assert_works(&[six, ("radix", "3")], &["⌈(6 − 1) / (3 − 1)⌉ = 3", "3 × (3 − 1) + 1 − 6 = 1"]);
    assert_works(&[six, ("radix", "5")], &["2 × (5 − 1) + 1 − 6 = 3"]);
    assert_works(&[six, ("radix", "6")], &["1 × (6 − 1) + 1 − 6 = 0"]);
}

#[test]
fn canonical_codewords_are_counted_shortest_first() {
    let keys = [("source", "A=0.2 B=0.4 C=0.1 D=0.3"), ("assign", "canonical")];
    assert_works(&keys, &["(0₂ + 1) × 2^(2 − 1) = 10₂", "(10₂ + 1) × 2^(3 − 2) = 110₂", "2^(3 − 3) = 111₂"]);
}

#[test]
fn gallager_adds_his_constant_only_below_one_half() {
    assert_works(&[SKEWED], &["p_max = 0.8 ≥ 1/2", "L = 1.2 ≤ H + p_max ≈ 0.8157 + 0.8 ≈ 1.6157"]);
    assert_works(&[("source", ".4 .3 .2 .1")], &["p_max = 0.4 < 1/2", "1.8464 + 0.4 + 0.086 ≈ 2.3324"]);
    assert_works(&[SKEWED, ("block", "2")], &["0.8157 + 1/2 ≈ 1.3157", "0.8157 + 0.64 / 2 ≈ 1.1357"]);
}

/// The sheet rounds them to 0.384 and 47%.
#[test]
fn the_skewed_source_has_the_excess_of_the_sheet() {
    assert_works(&[SKEWED], &["1.2 − 0.8157 ≈ 0.3843", "47.1"]);
}

/// The sheet rounds the first to 1.17.
#[test]
fn the_two_codes_have_the_standard_deviations_of_the_sheet() {
    let source = ("source", "A=0.2 B=0.4 C=0.2 D=0.1 E=0.1");
    assert_works(&[source, ("merged", "low")], &["√(1.36) ≈ 1.1662"]);
    assert_works(&[source, ("merged", "high")], &["√(0.16) = 0.4"]);
}

#[test]
fn the_exercises_quote_what_the_sheets_print() {
    let printed = [
        (include_str!("../../../../exercises/entropy-coding/skewed-source.toml"), &["0.384", "47%", "0,384"][..]),
        (include_str!("../../../../exercises/entropy-coding/minimum-variance.toml"), &["1.17", "0.4 bit", "1,17"]),
        (include_str!("../../../../exercises/information-theory/huffman-binary.toml"), &[r"\Theta(n \log n)"]),
    ];
    for (exercise, values) in printed {
        for value in values {
            assert!(exercise.contains(value), "{value}");
        }
    }
}
