//! The codes that are trees: where a wrong one opens, the student's own figure beside it, and guided decisions.

use super::judge_line;
use super::on_screen::{self, lines_of};
use crate::draw::Look;
use crate::lang::{Lang, Text};
use crate::math::{Digits, Name};
use crate::trace::{Solution, Task, Value};

/// `line` is a codec and its keys, as `judge_line` takes them.
pub(crate) fn solved(line: &str) -> Solution {
    let mut pieces = line.split(" | ");
    let codec = pieces.next().unwrap();
    let keys: Vec<(&str, &str)> = pieces.map(|key| key.split_once('=').unwrap()).collect();
    on_screen::solved(codec, &keys)
}

/// Each case is a wrong answer, and a piece of the sentence of the step at which it must open.
pub(crate) fn assert_opens_at(line: &str, cases: &[(&str, &str)]) {
    let solution = solved(line);
    for (answer, piece) in cases {
        let number = judge_line(line, answer)[0].step.unwrap();
        let sentence = solution.steps().nth(number).unwrap().1.sentence.to_string(Lang::En);
        assert!(sentence.contains(piece), "{answer}: {sentence}");
    }
}

/// The drawing of some entries of a code, written `name=word`.
pub(crate) fn drawn_code(line: &str, entries: &str, fault: Option<usize>) -> String {
    let entry = |entry: &str| {
        let (name, word) = entry.split_once('=').unwrap();
        (Name::of(name), Value::Word(Digits::parse(word, 10).unwrap()))
    };
    drawn(line, "code", &Value::Map(entries.split_whitespace().map(entry).collect()), fault)
}

/// Empty if nothing is drawn.
pub(crate) fn drawn(line: &str, result: &str, answer: &Value, fault: Option<usize>) -> String {
    let solution = solved(line);
    let draw = solution.outcome(result).unwrap().drawing.as_ref().unwrap();
    draw(answer, fault).map_or_else(String::new, |pane| lines_of(&pane).join("\n"))
}

/// The option that is right for each decision, in turn.
pub(crate) fn decisions(line: &str) -> Vec<String> {
    let mut right = Vec::new();
    for (_, task) in solved(line).steps().flat_map(|(_, step)| step.tasks) {
        if let Task::Choose(choice) = task {
            right.push(Look::default().text(&choice.options[choice.right]));
        }
    }
    right
}

/// The given and working cells of a row.
pub(crate) fn row(line: &str, result: &str, row: usize) -> String {
    let solution = solved(line);
    let worksheet = solution.outcome(result).unwrap().worksheet.as_ref().unwrap();
    let given = worksheet.given.iter().map(|(_, cell)| cell(row));
    let working = worksheet.working.iter().map(|(_, cell)| cell(row).map_or("-".into(), |value| value.item_text()));
    Text::join(given.chain(working), " ").to_string(Lang::En)
}

const PAIRS: &str = "huffman | source=A=0.25 B=0.75 | block=2";

#[test]
fn a_wrong_huffman_code_opens_at_the_merge_that_it_contradicts() {
    let cases = [
        ("code=AA=00 AB=01 BA=10 BB=11", "new node, #2"),
        ("code=AA=0 AB=10 BA=110 BB=111", "new node, #1"),
        ("code=AA=110 AB=11 BA=10 BB=0", "new node, #1"),
        ("code=AA=1100 AB=111 BA=10 BB=0", "new node, #1"),
    ];
    assert_opens_at(PAIRS, &cases);
}

#[test]
fn the_last_merge_gives_the_code_as_it_finishes_the_tree() {
    let solution = solved(PAIRS);
    assert_eq!(solution.locate("code", 2), solution.locate("merges", 2));
}

#[test]
fn other_codes_open_at_their_first_wrong_row_or_cut() {
    let source = "source=a=0.1 b=0.4 c=0.3 d=0.2";
    assert_opens_at(&format!("shannon | {source}"), &[("code=a=111 b=00 c=010 d=100", "in “c”")]);
    assert_opens_at(&format!("fano | {source}"), &[("code=a=11 b=0 c=100 d=101", "In c,d,a")]);
    assert_opens_at(&format!("shannon-fano-elias | {source}"), &[("code=a=00001 b=011 c=101 d=1110", "“b” gets")]);
    assert_opens_at("kraft | lengths=3 1 2", &[("words=100 0 10", "Codeword 2 ")]);
}

#[test]
fn the_students_tree_has_weights_only_where_they_show_the_fault() {
    let begun = drawn_code(PAIRS, "AA=00 BB=1", None);
    assert!(begun.contains("AA") && !begun.contains("AB") && !begun.contains("0.") && !begun.contains('▸'));
    let clashing = drawn_code(PAIRS, "AA=110 AB=11", None);
    assert!(clashing.contains("▸AA") && clashing.contains("▸AB"));
    let wasteful = drawn_code(PAIRS, "AA=00 AB=01 BA=10 BB=11", Some(3));
    assert!(wasteful.contains("▸BB 0.5625") && wasteful.contains("▸0.25"));
}

#[test]
fn any_rows_can_be_drawn() {
    let long = format!("a={} b=1", "0".repeat(3000));
    for codec in ["huffman", "shannon", "fano", "shannon-fano-elias", "tunstall | length=2"] {
        for entries in ["", "z=0", "a=", "a=0 a=0", "a=9 b=77", "b=0 a=1", "a=0 b=0", "a=0 b=1", "aaa=0 a=0", &long] {
            for fault in [None, Some(0), Some(1), Some(9)] {
                drawn_code(&format!("{codec} | source=a=0.7 b=0.3"), entries, fault);
            }
        }
    }
}

#[test]
fn a_worksheet_gives_only_what_the_problem_states() {
    assert_eq!(row("shannon | source=a=0.1 b=0.9", "code", 0), "0.1 4");
    assert_eq!(row("shannon-fano-elias | source=a=0.1 b=0.9", "code", 1), "0.9 0.55 2");
    assert_eq!(row("kraft | lengths=3 1 2", "words", 2), "3 2");
    assert_eq!(row(&format!("{PAIRS} | encode=ABBA"), "words", 1), "BA");
    let solution = solved(PAIRS);
    let pairs = solution.outcome("code").unwrap().worksheet.as_ref().unwrap();
    assert!(pairs.given.is_empty() && pairs.is_judged_whole);
}
