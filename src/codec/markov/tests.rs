use super::CODEC;
use crate::lang::Lang;
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let solution = Problem::typed(&CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| crate::lang::Text::from(line).to_string(Lang::En)).collect()
}

#[track_caller]
fn assert_has(lines: &[String], expected: &str) {
    assert!(lines.iter().any(|line| line == expected), "{lines:#?}");
}

#[test]
fn contexts_are_weighted_by_the_symbols_counted_at_their_order() {
    let lines = working(&[("text", "aabaabab"), ("order", "1")]);
    assert_has(&lines, "N = L − k = 8 − 1 = 7");
    assert_has(&lines, "H(a) = −Σ p log₂ p = −2/5 × log₂ (2/5) − 3/5 × log₂ (3/5) ≈ 0.9710 bits");
    assert_has(&lines, "H₁ = Σ (n(c) / N) × H(c) ≈ 5/7 × 0.9710 ≈ 0.6935 bits per symbol");
}

#[test]
fn two_states_have_the_weights_of_the_sheet() {
    let lines = working(&[("text", "aaabbc"), ("repeat", "100"), ("machine", "1: a=1 b=2; 2: b=2 c=1")]);
    assert_has(&lines, "H(2) = −Σ p log₂ p = −2 × 100/200 × log₂ (100/200) = 1 bit");
    assert_has(&lines, "H = Σ (n(c) / N) × H(c) ≈ 400/600 × 0.8113 + 200/600 × 1 ≈ 0.8742 bits per symbol");
}

#[test]
fn an_order_past_the_text_counts_nothing() {
    let lines = working(&[("text", "ab"), ("order", "3")]);
    assert!(!lines.iter().any(|line| line.contains("2 − 3") || line.contains("/0")), "{lines:#?}");
}
