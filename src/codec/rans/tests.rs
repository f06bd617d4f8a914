//! The working, against values that were found by hand.

use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

/// Each step's sentence, then its lines of working, for the counts 5, 2 and 1.
fn story(keys: &[(&str, &str)]) -> Vec<String> {
    let keys = [&[("source", "a=5 b=2 c=1")], keys].concat();
    let problem = Problem::typed(crate::codec::named("rans").unwrap(), &keys).unwrap();
    let solution = problem.solve(&Request::traced()).unwrap();
    let mut lines = Vec::new();
    for (_, step) in solution.steps() {
        lines.push(step.sentence.to_string(Lang::En));
        lines.extend(step.working.into_iter().map(|line| Text::from(line).to_string(Lang::En)));
    }
    lines
}

fn assert_endings(story: &[String], endings: &[&str]) {
    for ending in endings {
        assert!(story.iter().any(|line| line.ends_with(ending)), "no “{ending}” in {story:#?}");
    }
}

#[test]
fn a_growing_state_is_worked_out_both_ways() {
    let keys = [("state", "8"), ("encode", "ba"), ("decode", "111010"), ("count", "2")];
    let endings = [
        "c(c) = c(b) + f(b) = 5 + 2 = 7",
        "⌊37/5⌋ × 8 + 0 + (37 mod 5) = 7 × 8 + 0 + 2 = 58",
        "x = 58 = 111010₂",
        "r = x mod M = 37 mod 8 = 5",
        "⌊37/8⌋ × 2 + 5 − 5 = 4 × 2 + 0 = 8",
    ];
    assert_endings(&story(&keys), &endings);
}

#[test]
fn the_bits_shed_are_written_and_taken_back_latest_first() {
    let keys = [("renormalize", "true"), ("encode", "bac"), ("decode", "1111001100"), ("count", "3")];
    let endings = ["⌊9 / 2³⌋ = 1 < 2", "1111, then 001 1 00.", "1 × 2³ + 001₂ = 9 ≥ 8"];
    assert_endings(&story(&keys), &endings);
}
