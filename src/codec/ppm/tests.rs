//! The working of PPM's steps, against the sheet's example and values worked apart.

use crate::codec::named;
use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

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
