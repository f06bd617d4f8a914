//! The working, against values that were found by hand.

use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let problem = Problem::typed(crate::codec::named("tunstall").unwrap(), keys).unwrap();
    let solution = problem.solve(&Request::traced()).unwrap();
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| Text::from(line).to_string(Lang::En)).collect()
}

fn assert_has(working: &[String], lines: &[&str]) {
    for line in lines {
        assert!(working.iter().any(|own| own == line), "no “{line}” in {working:#?}");
    }
}

#[test]
fn the_dictionary_of_example_1_is_grown_measured_and_used() {
    let keys =
        [("source", "a=0.6 b=0.3 c=0.1"), ("length", "3"), ("encode", "abaa"), ("decode", "000"), ("count", "2")];
    let lines = [
        "D^L = 2³ = 8",
        "M + N − 1 = 5 + 3 − 1 = 7 ≤ D^L = 8",
        "P(aab) = P(aa) × P(b) = 0.36 × 0.3 = 0.108",
        "M + N − 1 = 7 + 3 − 1 = 9 > D^L = 8",
        "E[|Y|] = P(ε) + P(a) + P(aa) = 1 + 0.6 + 0.36 = 1.96 symbols",
        "κ = L / E[|Y|] = 3 / 1.96 = 75/49 ≈ 1.5306 bits per symbol",
        "i(ab) = 3 = 011₂",
        "padding = 3 − 2 = 1 symbol",
    ];
    assert_has(&working(&keys), &lines);
}

#[test]
fn nine_pairs_need_four_bits() {
    let pairs = [("alphabet", "abc"), ("dictionary", "aa ab ac ba bb bc ca cb cc")];
    assert_has(&working(&pairs), &["L = ⌈log_D M⌉ = ⌈log₂ 9⌉ = 4"]);
    assert_has(&working(&[pairs[0], pairs[1], ("length", "3")]), &["M = 9 > D^L = 2³ = 8"]);
}

#[test]
fn a_long_phrase_is_not_spelt_in_the_working() {
    let working = working(&[("source", "a=0.99 b=0.01"), ("length", "8")]);
    assert!(working.iter().any(|line| line.starts_with("P(v b) = P(v) × P(b)")));
    assert!(working.iter().all(|line| line.chars().count() < 120), "{working:#?}");
}
