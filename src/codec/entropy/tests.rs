use super::CODEC;
use crate::lang::Lang;
use crate::problem::{Problem, Request};
use crate::tests::OnScreen;

/// The notes, then every step's sentence and working.
fn told(keys: &[(&str, &str)]) -> String {
    let solution = Problem::typed(&CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let mut texts = solution.notes.clone();
    texts.extend(solution.steps().flat_map(|(_, step)| [step.working_text(), step.sentence]));
    texts.iter().map(|text| text.to_string(Lang::En) + "\n").collect()
}

#[track_caller]
fn assert_tells(keys: &[(&str, &str)], expected: &[&str]) {
    let told = told(keys);
    for line in expected {
        assert!(told.contains(line), "{line} is not in:\n{told}");
    }
}

#[test]
fn the_entropy_is_the_mean_of_the_information() {
    let entropy = "H = Σ p × I = 0.5 × 1 + 0.25 × 2 + 0.25 × 2 = 0.5 + 0.5 + 0.5 = 1.5 bits per symbol";
    assert_tells(&[("source", "a=0.5 b=0.25 c=0.25 d=0")], &["I(b) = −log₂ p = −log₂ 0.25 = 2 bits", entropy]);
}

#[test]
fn another_base_goes_by_natural_logarithms() {
    let lines = ["I(b) = −log₃ p = −log₃ (1/9) = −ln (1/9) / (ln 3) = 2 digits of base 3", "⌈log₃ 2⌉ = 1 digit"];
    assert_tells(&[("source", "a=8 b=1"), ("base", "3")], &lines);
}

#[test]
fn the_divergence_is_found_in_two_ways() {
    let lines = ["C − H ≈ 1.2075 − 1 ≈ 0.2075 bits", "0.5 × log₂ (0.5 / 0.25) + 0.5 × log₂ (0.5 / 0.75) ≈ 0.2075"];
    assert_tells(&[("source", "a=0.5 b=0.5"), ("against", "a=0.25 b=0.75")], &lines);
}

#[test]
fn symbols_that_only_q_has_are_pointed_out() {
    let keys = |against| [("source", "a=1 b=1"), ("against", against)];
    assert_tells(&keys("a=1 b=1 z=2"), &["that the source lacks: z.", "only 1/2", "C − H = 2 − 1 = 1 bit"]);
    assert!(!told(&keys("a=1 b=1 z=0")).contains("lacks"));
}

#[test]
fn a_probability_is_printed_only_if_the_problem_states_it() {
    for (source, given) in [("a=0.75 b=0.25", 1), ("a=3 b=1", 0)] {
        let screen = OnScreen::new("entropy", &[("source", source)]);
        assert_eq!(screen.0.outcome("information").unwrap().worksheet.as_ref().unwrap().given.len(), given);
    }
    let screen = OnScreen::new("entropy", &[("source", "a=0.5 b=0.5"), ("against", "a=0.25 b=0.75")]);
    assert_eq!(screen.worksheet_row("information", 1), ["0.5"]);
    assert_eq!(screen.answers(1), ["2", "≈0.4150", "≈1.2075", "≈0.2075"]);
    assert_eq!(screen.before(1, 2, 0)[1..], ["a 0.5 0.25 2", "b 0.5 0.75 ▸?"]);
}
