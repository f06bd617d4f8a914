//! The working, against values that were found by hand.

use crate::check::Verdict;
use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};
use crate::tests::judge_line;
use crate::tests::on_screen::{guided_answers, lines_of, solved};
use crate::trace::Value;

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

#[test]
fn known_mistakes_are_named() {
    // From 8, bac gives 37 58 471. Renormalised, it gives 13 9 15, and sheds 0 0, then 1, then 1 0 0.
    for (keys, answer, mistake) in [
        ("state=8 | encode=bac", "states=39 65 528", "cumulative-includes-symbol"),
        ("state=8 | encode=bac", "states=32 50 400", "cumulative-left-out"),
        ("state=8 | encode=bac", "states=37 56 455", "remainder-dropped"),
        ("state=8 | encode=bac", "bits=111000111", "remainder-dropped"),
        ("state=8 | encode=bac", "states=71 113 454", "stacked-backwards"),
        ("state=8 | encode=bac", "states=5 8 71", "started-from-zero"),
        ("renormalize=true | encode=bac", "states=37 58 471", "never-shed"),
        ("renormalize=true | encode=bac", "states=21 16 71", "shed-once"),
        ("renormalize=true | encode=bac", "bits=1111", "shed-bits-left-out"),
        ("renormalize=true | encode=bab", "bits=1101 00 1 10", "shed-bits-earliest-first"),
        ("decode=111010 | count=2", "decoded=ab", "left-as-unstacked"),
    ] {
        assert_eq!(
            judge_line(&format!("rans | source=a=5 b=2 c=1 | {keys}"), answer)[0].mistake,
            Some(mistake),
            "{answer}"
        );
    }
}

#[test]
fn the_first_state_and_leading_zeros_may_be_written() {
    for judged in
        judge_line("rans | source=a=5 b=2 c=1 | state=8 | encode=ba", "states=8 37 58 | bits=00111010 | rate=4")
    {
        assert_eq!(judged.verdict, Verdict::Right);
    }
}

const RENORMALIZED: [(&str, &str); 2] = [("source", "a=5 b=2 c=1"), ("renormalize", "true")];

#[test]
fn guided_mode_asks_whether_bits_are_shed_or_read() {
    let encoding = solved("rans", &[&RENORMALIZED[..], &[("encode", "baa")]].concat());
    assert_eq!(guided_answers(&encoding), ["yes", "2", "13", "yes", "6", "9", "no", "12", "1100", "100"]);
    let decoding = solved("rans", &[&RENORMALIZED[..], &[("decode", "1100100"), ("count", "2")]].concat());
    assert_eq!(guided_answers(&decoding), ["12", "4", "a", "9", "no", "1", "a", "6", "yes", "13"]);
}

#[test]
fn a_students_state_is_read_by_its_slot() {
    let solution = solved("rans", &[&RENORMALIZED[..], &[("encode", "baa")]].concat());
    let outcome = solution.outcome("states").unwrap();
    assert_eq!(outcome.worksheet.as_ref().unwrap().working[0].1(1).unwrap().to_u64(), Some(6));
    let theirs = Value::List([13u8, 15].map(Value::integer).into_iter().collect());
    let pane = outcome.drawing.as_ref().unwrap()(&theirs, Some(1)).unwrap();
    assert_eq!(lines_of(&pane)[1..], ["b 13 5 b", "▸a 15 7 c"]);
}
