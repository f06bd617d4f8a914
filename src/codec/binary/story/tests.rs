use crate::lang::Lang;
use crate::problem::{Problem, Request};
use crate::tests::on_screen::{guided_answers, solved};

/// Of each step that has some.
fn working(keys: &[(&'static str, &str)]) -> Vec<String> {
    let problem = Problem::typed(crate::codec::named("binary").unwrap(), keys).unwrap();
    let solution = problem.solve(&Request::traced()).unwrap();
    let chapter = &solution.chapters[0];
    let texts = (0..chapter.steps()).map(|at| chapter.step(at).working_text().to_string(Lang::En));
    texts.filter(|text| !text.is_empty()).collect()
}

#[test]
fn a_fifth_comes_back_after_four_doublings() {
    let steps = working(&[("value", "0.2"), ("digits", "5")]);
    assert_eq!(steps[0], "r₀ = 0.2 < 1/2\nr₁ = 2 × r₀ = 2 × 0.2 = 0.4");
    assert_eq!(steps[2], "r₂ = 0.8 ≥ 1/2\nr₃ = 2 × r₂ − 1 = 2 × 0.8 − 1 = 0.6");
    assert_eq!(steps[3], "r₃ = 0.6 ≥ 1/2\nr₄ = 2 × r₃ − 1 = 2 × 0.6 − 1 = 0.2");
}

#[test]
fn one_half_is_in_the_upper_half() {
    assert_eq!(working(&[("value", "0.5")])[0], "r₀ = 0.5 ≥ 1/2\nr₁ = 2 × r₀ − 1 = 2 × 0.5 − 1 = 0");
}

#[test]
fn each_bit_adds_its_worth() {
    assert_eq!(working(&[("decode", "101")])[2], "x₃ = x₂ + b₃ × 2⁻³ = 0.5 + 1 × 2⁻³ = 0.625");
}

#[test]
fn guided_mode_asks_for_a_bit_and_then_the_rest() {
    assert_eq!(guided_answers(&solved("binary", &[("value", "0.3"), ("digits", "2")])), ["0", "0.6", "1", "0.2"]);
    assert_eq!(guided_answers(&solved("binary", &[("decode", "101")])), ["0.5", "0.625"]);
}
