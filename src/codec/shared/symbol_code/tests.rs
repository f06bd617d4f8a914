//! The working of the symbol codes, against values that the sheets print, and the verdicts that they share.

use crate::check::Verdict;
use crate::lang::Lang;
use crate::problem::Request;
use crate::tests::{judge_line, problem};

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

/// Each case is an answer to the problem, and the mistake or broken rule that it must be told.
pub(crate) fn assert_names(problem: &str, cases: &[(&str, &str)]) {
    for &(answer, name) in cases {
        let judged = &judge_line(problem, answer)[0];
        assert_eq!((judged.verdict, judged.mistake), (Verdict::Wrong, Some(name)), "{problem} | {answer}");
    }
}

pub(crate) fn assert_verdicts(problem: &str, answers: &str, expected: &[Verdict]) {
    let verdicts: Vec<Verdict> = judge_line(problem, answers).iter().map(|judged| judged.verdict).collect();
    assert_eq!(verdicts, expected, "{problem} | {answers}");
}

#[test]
fn mistakes_in_the_measures_are_named() {
    // H = 1.2955, L = 1.4 and V = 0.24.
    let cases = [
        ("entropy=0.390", "decimal-logarithms"),
        ("fixed_length=1.585", "not-rounded-up"),
        ("mean_length=5/3", "unweighted-mean"),
        ("efficiency=1.081", "efficiency-upside-down"),
        ("redundancy=0.1045", "excess-for-redundancy"),
        ("excess=0.0747", "share-for-excess"),
        ("variance=0.4899", "standard-deviation"),
        ("variance=2.2", "mean-not-taken-off"),
        ("kraft_sum=3/4", "lengths-counted-once"),
    ];
    assert_names("fano | source=a=0.6 b=0.3 c=0.1", &cases);
    assert_names("fano | source=a=0.9 b=0.1", &[("redundancy=1.132", "share-of-entropy")]);
    let cases = [
        ("entropy=0.8173", "entropy-in-digits"),
        ("efficiency=1.2955", "radix-left-out"),
        ("kraft_sum=3/2", "powers-of-two"),
    ];
    assert_names("huffman | source=a=0.6 b=0.3 c=0.1 | radix=3", &cases);
    let cases = [
        ("block_count=6", "blocks-miscounted"),
        ("block_entropy=0.469", "per-symbol"),
        ("entropy=1.407", "entropy-per-block"),
    ];
    assert_names("huffman | source=a=0.9 b=0.1 | block=3", &cases);
}

#[test]
fn the_measures_of_blocks_follow_earlier_answers() {
    use Verdict::{Follows, Right, Wrong};
    let pairs = "huffman | source=a=0.9 b=0.1 | block=2";
    assert_verdicts(pairs, "block_count=4 | entropy=0.47 | block_entropy=0.94", &[Right, Right, Right]);
    assert_verdicts(pairs, "entropy=0.6 | block_entropy=1.2", &[Wrong, Follows]);
    assert_verdicts(pairs, "blocks=aa=0.8 ab=0.09 ba=0.09 bb=0.02 | mean_length=1.31", &[Wrong, Follows]);
}
