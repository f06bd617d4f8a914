//! What a student is asked and shown, against the sheet's exercise.

use crate::lang::Lang;
use crate::math::Digits;
use crate::tests::on_screen::{guided_answers, lines_of, solved};
use crate::trace::{Solution, Value};

fn order_8() -> Solution {
    solved("golomb", &[("m", "8"), ("encode", "5 8 16 23")])
}

fn word(bits: &str) -> Value {
    Value::Word(Digits::parse(bits, 3).unwrap())
}

fn drawn(solution: &Solution, result: &str, answer: &Value, wrong: Option<usize>) -> Vec<String> {
    let draw = solution.outcome(result).unwrap().drawing.as_ref().unwrap();
    lines_of(&draw(answer, wrong).unwrap())
}

#[test]
fn a_row_of_the_worksheet_divides_its_integer() {
    let solution = order_8();
    let worksheet = solution.outcome("words").unwrap().worksheet.as_ref().unwrap();
    assert_eq!(worksheet.given[0].1(3).to_string(Lang::En), "23");
    let working: Vec<_> = worksheet.working.iter().map(|(_, cell)| cell(3).unwrap().to_u64()).collect();
    assert_eq!(working, [Some(2), Some(7)]);
}

#[test]
fn lengths_of_runs_are_not_given_in_the_worksheet_of_their_words() {
    let solution = solved("golomb", &[("m", "2"), ("runs", "0001001")]);
    let worksheet = solution.outcome("words").unwrap().worksheet.as_ref().unwrap();
    assert!(worksheet.is_open_ended && worksheet.given.is_empty());
}

#[test]
fn the_quotient_and_the_remainder_are_asked_first() {
    let solution = solved("golomb", &[("m", "3"), ("encode", "8"), ("decode", "1001")]);
    assert_eq!(guided_answers(&solution), ["2", "2", "11010", "1", "1", "4"]);
}

#[test]
fn a_row_or_a_column_of_the_groups_is_labelled_once_it_is_met() {
    let solution = solved("golomb", &[("m", "3"), ("encode", "8 3")]);
    let before = ["r · · 2", "q · · 10", "· · 0 1 2", "· · ▸3 4 5", "2 110 6 7 8", "· · 9 10 11"];
    assert_eq!(
        lines_of(&solution.chapters[0].views_before(2)[0])
            .iter()
            .map(|line| line.replace("▸ ", "▸"))
            .collect::<Vec<_>>(),
        before
    );
    let at_the_end = ["r 0 1 2", "q 00 01 10", "0 0 0 1 2", "1 10 3 4 5", "2 110 6 7 8", "3 1110 9 10 11"];
    assert_eq!(lines_of(&solution.chapters[0].figures()[1]), at_the_end);
}

#[test]
fn a_students_words_are_split_and_read() {
    let theirs = Value::List(["0101", "1000", "1100001", "1110111", "111", "021"].map(word).into_iter().collect());
    let lines = drawn(&order_8(), "words", &theirs, Some(1));
    let expected = [
        "0 101 0 5 5",
        "▸10 00 1 too short",
        "110 0001 2 too long",
        "1110 111 3 7 31",
        "111 too short",
        "0 21 0 no integer",
    ];
    assert_eq!(lines[1..], expected);
    assert_eq!(
        drawn(&order_8(), "bits", &word("01011000011"), None)[1..],
        ["0 101 0 5 5", "10 000 1 0 8", "11 too short"]
    );
}

#[test]
fn a_students_integers_are_written_back() {
    let solution = solved("golomb", &[("m", "3"), ("decode", "11010")]);
    let theirs = Value::List([7, u64::MAX].map(Value::integer).into_iter().collect());
    assert_eq!(drawn(&solution, "decoded", &theirs, None)[1..], ["7 110 01 2 1", "18446744073709551615"]);
}

#[test]
fn the_groups_stay_small_for_any_order() {
    let solution = solved("golomb", &[("m", "1000000000"), ("encode", "0 99999999999")]);
    for at in 0..3 {
        let lines = lines_of(&solution.chapters[0].views(at)[0]);
        assert!(lines.len() <= 9 && lines.iter().all(|line| line.split(' ').count() <= 8), "{lines:?}");
    }
}
