//! The working of the symbol codes, against values that the sheets print.

use crate::lang::Lang;
use crate::problem::Request;
use crate::tests::problem;

fn assert_works(codec: &str, keys: &[(&str, &str)], endings: &[&str]) {
    let solution = problem(codec, keys).solve(&Request::traced()).unwrap();
    let mut lines = Vec::new();
    for chapter in &solution.chapters {
        for at in 0..chapter.steps() {
            lines.extend(chapter.step(at).working_text().to_string(Lang::En).lines().map(str::to_owned));
        }
    }
    for ending in endings {
        assert!(lines.iter().any(|line| line.ends_with(ending)), "no “{ending}” in {lines:#?}");
    }
}

#[test]
fn the_skewed_source_costs_47_percent_more_than_its_entropy() {
    let source = ("source", "A=0.8 B=0.02 C=0.18");
    assert_works("huffman", &[source], &["≈ 0.3843 bits per symbol", "(≈47.1% more)"]);
}

#[test]
fn two_optimal_codes_differ_in_their_standard_deviation() {
    let source = ("source", "0.4 0.2 0.2 0.1 0.1");
    assert_works("classify", &[source, ("code", "1 01 000 0010 0011")], &["√(1.36) ≈ 1.1662 bits"]);
    assert_works("classify", &[source, ("code", "00 10 11 010 011")], &["√(0.16) = 0.4 bits"]);
}

#[test]
fn a_midpoint_is_cut_as_in_the_sheets_table() {
    let source = ("source", "0.25 0.25 0.2 0.15 0.15");
    assert_works("shannon-fano-elias", &[source], &["0.7 + 0.15 / 2 = 0.775", "⌊0.775 × 2⁴⌋ = 12 = 1100₂"]);
}

#[test]
fn a_logarithm_just_above_an_integer_is_not_shown_as_that_integer() {
    let source = ("source", "A=1000000000000000 B=1000000000000001");
    let solution = problem("shannon", &[source]).solve(&Request::traced()).unwrap();
    let working = solution.chapters[0].step(3).working_text().to_string(Lang::En);
    assert!(working.ends_with("= 2") && !working.contains("⌈1⌉"), "{working}");
}

#[test]
fn mcmillans_construction_carries_and_overflows() {
    assert_works("kraft", &[("lengths", "1 3 3")], &["1/2 + 2/8 = 3/4 = 0.75 < 1", "100₂ + 1 = 101₂"]);
    assert_works("kraft", &[("lengths", "1 2 2 3")], &["9/8 = 1.125 > 1"]);
}

#[test]
fn fanos_cut_is_set_against_its_neighbours() {
    let gaps = ["|10 − 15| = 5 (cut after “A”)", "|14 − 11| = 3 (cut after “B”)", "|18 − 7| = 11 (cut after “C”)"];
    assert_works("fano", &[("source", "A=10 B=4 C=4 D=4 E=3")], &gaps);
}

#[test]
fn a_fixed_length_code_carries_875_bits_in_1000() {
    let keys = [("source", "0.5 0.25 0.125 0.125"), ("code", "00 01 10 11"), ("symbol_rate", "1000")];
    assert_works("classify", &keys, &["1000 × 1.75 / 2 = 875 bits per second", "1 − 0.875 = 0.125"]);
}
