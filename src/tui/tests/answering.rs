//! Worksheets, and what is kept of an answer.

use ratatui::style::{Color, Modifier};

use super::session::Session;
use crate::lang::Lang;

const GOLOMB: &str = "entropy-coding/exercise-4";

#[test]
fn rows_are_checked_one_by_one_and_the_figure_grows_with_them() {
    let mut session = Session::open("entropy-coding/exercise-5");
    session.hides("0.64").keys("\n0\n0.8\n").shows("0 0.8 ✓").hides("0.64");
    session.keys("[0 ; 0,64[\n").shows("0 0,64 ✓").shows("┤ 0.64").hides("0.512");
}

#[test]
fn rows_may_wait_for_the_end() {
    let mut session = Session::open(GOLOMB);
    session
        .keys("\n0101↓10000↓110001↓110111")
        .hides("✓")
        .keys("\n")
        .shows("10000 ✓")
        .shows("110001__ ✗")
        .hides("110111 ✓");
}

#[test]
fn a_row_is_right_under_any_open_convention() {
    let mut session = Session::run("golomb", &[("m", "4"), ("encode", "9 2 5")]);
    session.keys("a\n00101\n").shows("00101 ✓").keys("110\n0101\n").shows("✓ right");
}

#[test]
fn working_is_checked_but_is_no_part_of_the_answer() {
    let mut session = Session::open(GOLOMB);
    session.keys("\n⇤⇤0\t4\t0101\n").shows("0101 ✓").shows("“r” is not right in row 1");
    session.keys("1\t0\t10000↓110000↓110111\n").shows("1✓");
}

#[test]
fn a_pasted_column_fills_its_cells() {
    Session::open(GOLOMB).keys("\n").paste("0101\r\n10000\r\n110000\r\n110111\r\n").keys("\n").shows("110111 ✓");
    let mut session = Session::open("entropy-coding/exercise-5");
    session.keys("\n").paste("0\t0,8\n0\t0,64\n0\t0,512\n0,4096\t0,512\n0,4096\t0,49152").keys("\n").shows("1✓");
    // More rows than the worksheet has are not lost.
    Session::open(GOLOMB).keys("\n").paste("0\n1\n0\n1\n111").shows("0¶1¶0¶1¶111");
}

#[test]
fn one_line_of_text_remains_possible() {
    Session::open(GOLOMB).keys("\n0101 10000 110000 110111\n").shows("1✓").shows("110000 ✓");
    let mut session = Session::open(GOLOMB);
    session.keys("\n0101↓10000^t").shows("Your answer: 0101; 10000").keys("; 110000^t").shows("16 · · 110000");
    session.keys("^t^uno idea^t").shows("does not fit the table").shows("no idea");
}

#[test]
fn a_code_is_drawn_as_it_is_typed_and_the_trace_then_follows_it() {
    let mut session =
        Session::run("huffman", &[("source", "A=2 B=1 C=1"), ("encode", "CAB")]).seen_at((120, 40), Lang::En);
    session.keys("a↓");
    session.keys("\n0\n11\n").shows("Your tree").keys("10\n").shows("✓ right").keys("s>").shows("10011");
}

#[test]
fn progress_tells_solved_alone_from_solved_with_help() {
    for (help, sign) in [("", "1✓"), ("h", "1(✓)"), ("rr", "1(✓)"), ("g⎋", "1(✓)"), ("s→→q", "1(✓)"), ("sqiq", "1✓")]
    {
        let mut session = Session::open(GOLOMB);
        session.keys(help).keys("\n0101 10000 110000 110111\n").shows(sign);
        // Help that comes after the answer does not count.
        session.keys("s>q");
        session.restarted().keys("\n").shows(sign);
    }
}

#[test]
fn a_step_marks_what_it_changed_by_more_than_colour_and_tints_its_parts() {
    let mut session = Session::run("golomb", &[("m", "6"), ("encode", "3 14")]);
    let buffer = session.keys("→").buffer();
    let marks: Vec<_> = buffer.content.iter().filter(|cell| cell.symbol() == "▸").collect();
    assert!(
        marks.len() >= 2 && marks.iter().all(|cell| cell.fg != Color::Reset && cell.modifier.contains(Modifier::BOLD))
    );
    let row = buffer
        .content
        .chunks(80)
        .find(|row| row.iter().map(|cell| cell.symbol()).collect::<String>().contains("011"))
        .unwrap();
    let mut colours: Vec<Color> =
        row.iter().filter(|cell| ["0", "1", "3"].contains(&cell.symbol())).map(|cell| cell.fg).collect();
    colours.dedup();
    assert!(colours.len() >= 3, "{colours:?}");
}

#[test]
fn the_whole_method_is_in_sight_where_there_is_room_and_else_the_rule() {
    let mut session = Session::open("entropy-coding/exercise-7");
    session.keys("s:5\n").shows("R6").hides("R1");
    session.size = (120, 40);
    session.shows("▸R6").shows("R1");
}
