//! The working, against values from the sheets or worked apart.

use crate::codec;
use crate::lang::Lang;
use crate::problem::{Problem, Request};
use crate::trace::Step;

fn steps(keys: &[(&str, &str)]) -> Vec<Step> {
    let problem = Problem::typed(codec::named("arithmetic").unwrap(), keys).unwrap();
    problem.solve(&Request::traced()).unwrap().steps().map(|(_, step)| step).collect()
}

fn lines(keys: &[(&str, &str)]) -> Vec<String> {
    let mut lines = Vec::new();
    for step in steps(keys) {
        lines.extend(step.working_text().to_string(Lang::En).lines().map(str::to_owned));
    }
    lines
}

fn assert_works(keys: &[(&str, &str)], expected: &[&str]) {
    let lines = lines(keys);
    for line in expected {
        assert!(lines.iter().any(|own| own == line), "no “{line}” in\n{}", lines.join("\n"));
    }
}

#[test]
fn an_exact_encoder_works_out_its_bounds_and_its_bits() {
    let expected = [
        "F(B) = F(A) + p(B) = 0.8 + 0.2 = 1",
        "high = low + width × F(A) = 0.4096 + 0.1024 × 0.8 = 0.49152",
        "r = (low + high) / 2 = (0.4096 + 0.49152) / 2 = 0.45056",
        "ℓ = ⌈−log₂ width⌉ + 1 = ⌈−log₂ 0.08192⌉ + 1 ≈ ⌈3.6096⌉ + 1 = 5 bits",
        "⌊r × 2^ℓ⌋ = ⌊0.45056 × 2⁵⌋ = 14 = 01110₂",
    ];
    assert_works(&[("source", "A=0.8 B=0.2"), ("encode", "AAABA")], &expected);
}

const SHEET_1321: [(&str, &str); 4] =
    [("source", "1=0.8 2=0.02 3=0.18"), ("method", "scaled"), ("decode", "1100011"), ("count", "4")];

#[test]
fn the_positions_of_1321_are_those_of_the_sheet() {
    let expected = [
        "q_min = ⌈−log₂ p_min⌉ + 1 = ⌈−log₂ 0.02⌉ + 1 = 7 bits",
        "t = (r − low) / width = (0.7734375 − 0) / 1 = 0.7734375",
        "t = (r − low) / width = (0.7734375 − 0) / 0.8 = 0.966796875",
        "t = (r − low) / width = (0.546875 − 0.312) / 0.288 ≈ 0.8155",
        "t = (r − low) / width = (0.5 − 0.3568) / 0.18432 ≈ 0.7769",
    ];
    assert_works(&SHEET_1321, &expected);
}

#[test]
fn delta_gives_1321_windows_of_7_7_10_and_8_bits() {
    let lines = lines(&SHEET_1321);
    let deltas = lines.iter().filter(|line| line.starts_with('δ'));
    let tests: Vec<&str> = deltas.map(|line| line.split(" = ").nth(3).unwrap()).collect();
    let expected =
        ["0.0265625 ≥ 2⁻⁷", "0.0265625 ≥ 2⁻⁷", "0.001285 < 2⁻⁷", "0.001285 ≥ 2⁻¹⁰", "0.004256 < 2⁻⁷", "0.004256 ≥ 2⁻⁸"];
    assert_eq!(tests, expected);
}

#[test]
fn a_window_that_points_to_the_wrong_symbol_is_widened() {
    let keys = [("source", "A=0.4 B=0.4 C=0.2"), ("method", "scaled"), ("decode", "110011"), ("count", "3")];
    let widened = steps(&keys).into_iter().rfind(|step| step.working_text().to_string(Lang::En).contains('δ')).unwrap();
    let working = widened.working_text().to_string(Lang::En);
    assert!(working.starts_with("δ = low + width × F(B)"), "{working}");
    assert!(working.lines().last().unwrap().starts_with("δ = low + width × F(C)"), "{working}");
}

#[test]
fn the_integer_coder_works_out_exercise_8() {
    let source = [("source", "A=40 B=1 C=9"), ("method", "integer")];
    let encoding = [
        "n_b = ⌈log₂ (4 × T / n_min)⌉ = ⌈log₂ (4 × 50 / 1)⌉ = 8 bits",
        "low = low + ⌊width × F(B) / T⌋ = 0 + ⌊204 × 41 / 50⌋ = 167",
        "M / 4 = 64 ≤ low = 78 < high = 151 < 3M / 4 = 192",
        "high = 2 × high − M / 2 + 1 = 2 × 151 − 128 + 1 = 175 = 10101111₂",
    ];
    assert_works(&[&source[..], &[("encode", "ACBA")]].concat(), &encoding);
    let decoding = ["t = ⌊((v − low + 1) × T − 1) / width⌋ = ⌊((146 − 28 + 1) × 50 − 1) / 148⌋ = 40"];
    assert_works(&[&source[..], &[("decode", "1100010010000000"), ("count", "4")]].concat(), &decoding);
}

#[test]
fn counts_are_halved_when_their_total_fills_a_quarter() {
    let keys = [("method", "integer"), ("adaptive", "true"), ("precision", "5"), ("encode", "ABBBAC")];
    assert_works(&keys, &["T = 8 ≥ M / 4 = 32/4 = 8", "T = ⌈3/2⌉ + ⌈4/2⌉ + ⌈1/2⌉ = 2 + 2 + 1 = 5"]);
}

#[test]
fn a_long_message_follows_the_logarithm_of_its_width() {
    let message = "ab".repeat(100);
    let keys = [("source", "1 1"), ("encode", &message)];
    assert_works(&keys, &["−log₂ (new width) = −log₂ width − log₂ p(b) = 199 − log₂ (1/2) = 200"]);
    assert!(lines(&keys).iter().all(|line| line.chars().count() < 120));
}
