//! What a student is asked and shown, against the sheet's exercises.

use crate::draw::{self, Look, Room};
use crate::lang::Lang;
use crate::math::{Digits, Typed};
use crate::tests::on_screen::{guided_answers, solved};
use crate::trace::{Pane, Solution, Value};

/// The width of a figure beside a worksheet, on the smallest screen.
const NARROW: usize = 38;

fn exercise_5() -> Solution {
    solved("arithmetic", &[("source", "A=0.8 B=0.2"), ("encode", "AAABA")])
}

fn exercise_8() -> Solution {
    solved("arithmetic", &[("source", "A=40 B=1 C=9"), ("method", "integer"), ("encode", "ACBA")])
}

fn typed(number: &str) -> Value {
    Value::Typed(Typed::parse(number).unwrap())
}

fn intervals(bounds: &[[&str; 2]]) -> Value {
    Value::List(bounds.iter().map(|bounds| Value::Tuple(bounds.map(typed).into())).collect())
}

fn drawing(solution: &Solution, result: &str, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    solution.outcome(result).unwrap().drawing.as_ref().unwrap()(answer, wrong)
}

fn narrow(pane: &Pane) -> Vec<String> {
    let picture = draw::draw(&pane.view, Look::default(), Room { width: NARROW, height: None });
    assert!(picture.size().0 <= NARROW);
    let line = |y| picture.runs(y, 0..NARROW).into_iter().map(|(run, _)| run).collect::<String>();
    (0..picture.size().1).map(|y| line(y).trim_end().to_owned()).collect()
}

fn widths(solution: &Solution, rows: usize) -> Vec<String> {
    let worksheet = solution.outcome("intervals").unwrap().worksheet.as_ref().unwrap();
    (0..rows).map(|row| worksheet.working[0].1(row).unwrap().item_text().to_string(Lang::En)).collect()
}

#[test]
fn a_row_has_the_width_of_the_interval_that_it_divides() {
    assert_eq!(widths(&exercise_5(), 5), ["1", "0.8", "0.64", "0.512", "0.1024"]);
    assert_eq!(widths(&exercise_8(), 4), ["256", "204", "148", "192"]);
}

#[test]
fn the_integer_coder_opens_with_one_answer_at_a_time() {
    let solution = exercise_8();
    assert!(solution.chapters[0].step(0).gives.is_empty());
    let expected = [
        "0, 40, 41, 50",
        "8",
        "[0, 255]",
        "[0, 203]",
        "none",
        "[167, 203]",
        "S2: upper half",
        "[78, 151]",
        "S3: middle half",
        "[28, 175]",
        "none",
    ];
    assert_eq!(guided_answers(&solution)[..expected.len()], expected);
}

#[test]
fn a_decoder_decides_on_the_scalings_that_the_encoder_did() {
    let scalings = |keys: &[(&str, &str)]| {
        let keys = [&[("source", "A=0.5 B=0.3 C=0.2"), ("method", "scaled"), ("middle", "true")], keys].concat();
        let mut answers = guided_answers(&solved("arithmetic", &keys));
        answers.retain(|answer| answer.starts_with('S') || answer == "none");
        answers
    };
    assert_eq!(scalings(&[("encode", "BA")]), ["S2: upper half", "none", "S1: lower half", "none"]);
    assert_eq!(scalings(&[("decode", "10100"), ("count", "3")]), scalings(&[("encode", "BAC")]));
}

#[test]
fn a_wrong_interval_lies_under_the_one_that_it_divides() {
    let theirs = intervals(&[["0", "0.8"], ["0", "0.64"], ["0", "0.512"], ["0", "0.1024"], ["0", "1"]]);
    let pane = drawing(&exercise_5(), "intervals", &theirs, Some(3)).unwrap();
    assert_eq!(narrow(&pane), [" B     0 ├───────A────────┼─B─┤ 0.512", "▸yours 0 ╞═══╡                  0.1024"]);
}

#[test]
fn bounds_that_stick_out_of_the_scaled_registers_have_an_arrow() {
    let theirs = intervals(&[["0", "203"], ["167", "203"], ["170", "180"]]);
    let lines = narrow(&drawing(&exercise_8(), "intervals", &theirs, Some(2)).unwrap());
    assert!(lines[0].contains(" 28 ├") && lines[0].ends_with("┤ 175"), "{lines:?}");
    assert!(lines[1].ends_with("▶ 180"), "{lines:?}");
}

#[test]
fn a_tag_is_followed_to_the_share_that_it_misses() {
    let solution = exercise_5();
    assert!(drawing(&solution, "tag", &typed("0.45"), None).is_none());
    let lines = narrow(&drawing(&solution, "bits", &Value::Word(Digits::parse("1", 2).unwrap()), None).unwrap());
    assert!(lines.last().unwrap().starts_with("▸yours"), "{lines:?}");
    assert!(!lines.concat().contains(char::is_numeric), "{lines:?}");
}

#[test]
fn anything_that_is_typed_can_be_drawn() {
    let numbers = ["0", "1", "-3", "0.5", "1e300", "1e-300", "256", "log2(3)"];
    for solution in [exercise_5(), exercise_8()] {
        for (low, high) in numbers.iter().flat_map(|&low| numbers.map(|high| (low, high))) {
            for wrong in [None, Some(0), Some(1), Some(9)] {
                if let Some(pane) = drawing(&solution, "intervals", &intervals(&[[low, high], [high, low]]), wrong) {
                    draw::draw(&pane.view, Look::default(), Room { width: NARROW, height: Some(10) });
                }
            }
        }
    }
}

#[test]
fn long_bounds_go_on_a_line_of_their_own() {
    let solution = solved("arithmetic", &[("source", "A=0.37 B=0.63"), ("encode", "BABAB")]);
    let lines = narrow(&solution.chapters[0].figures()[1]);
    assert_eq!(lines[lines.len() - 2], "   0.4763511757            0.51058261");
}

#[test]
fn the_bits_have_a_row_for_each_symbol_and_the_last_has_the_ending() {
    let solution = exercise_8();
    let outcome = solution.outcome("bits").unwrap();
    let symbols = &outcome.worksheet.as_ref().unwrap().given[0].1;
    let word = |row| outcome.value.as_ref().unwrap().part_at(row).unwrap().item_text().to_string(Lang::En);
    let rows: Vec<String> = (0..4).map(|row| format!("{} {}", symbols(row).to_string(Lang::En), word(row))).collect();
    assert_eq!(rows, ["A ", "C 1", "B 100010", "A + end 010000000"]);
}
