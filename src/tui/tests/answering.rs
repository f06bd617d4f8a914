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

#[test]
fn typing_starts_the_answer() {
    Session::open("entropy-coding/exercise-5").keys("↓").shows("press Enter").keys("0,45056\n").shows("2✓");
    Session::run("lzw", &[("alphabet", "ab"), ("decode_indices", "0 1 2")]).keys("aabab\n").shows("✓ right");
}

#[test]
fn after_a_slip_the_cursor_is_in_the_cell_at_fault() {
    Session::open("entropy-coding/exercise-5").keys("\n0\n0.6\n").shows("✗ wrong").keys("^u0.8\n").shows("0 0.8 ✓");
}

#[test]
fn a_wrong_row_is_told_only_of_what_the_student_wrote() {
    // The second codeword starts with a 0, which would make the first one whole.
    let mut session = Session::run("golomb", &[("m", "4"), ("unary", "ones"), ("encode", "6 1")]);
    session.keys("a\n101\n").shows("✗ wrong").hides("1010");
    let mut session = Session::run("joint", &[("table", "1 1; 1 1")]);
    session.keys("a\n8\n").shows("✗ wrong").hides("17/2");
}

#[test]
fn bits_are_not_right_in_a_row_that_does_not_write_them() {
    // ABABC writes 0, nothing, then 01.
    let mut session = Session::open("entropy-coding/exercise-7");
    session.keys("\n0\n0\n").shows("not what is written at this row").keys("^u-\n01\n").shows("01 ✓");
}

#[test]
fn a_row_of_counts_is_checked_at_its_last_cell() {
    // In aababbaabbaabba, “a” is followed by 3 a and 4 b.
    Session::open("prediction/exercise-31").keys("\na\n3\n").hides("✗").keys("4\n").shows("3 4 ✓");
}

#[test]
fn a_table_may_be_pasted_with_spaces_and_an_unfinished_row_is_named() {
    let open = || Session::run("tunstall", &[("source", "a=3 b=1"), ("length", "2")]);
    open().keys("a↓\n").paste("aaa 00\naab 01\nab 10\nb 11\n").keys("↓\n").shows("✓ right");
    open().keys("a↓\naaa↓\n").shows("Row 1 is not complete");
}

#[test]
fn an_answer_does_not_draw_the_work_of_the_next_question() {
    for entropy in ["1.1", "1.85"] {
        let mut session =
            Session::run("huffman", &[("source", "A=0.4 B=0.3 C=0.2 D=0.1")]).seen_at((120, 40), Lang::En);
        session.keys("a\n").keys(entropy).keys("\n").shows("Merges").hides("CD");
    }
}

#[test]
fn the_next_row_is_worked_from_the_updated_tree() {
    let mut session = Session::open("entropy-coding/exercise-3");
    session.keys("\n00\n").shows("A (1)").keys("1\n").shows("A (2)");
}

#[test]
fn a_right_row_is_not_blamed_for_an_entry_that_is_left_out() {
    let mut session = Session::open("prediction/xyzzxyxyzzx");
    session.keys("a\n").paste("x\t4\nz\t4").keys("\n\n\n").shows("✗ wrong").hides("4 ✗");
}

#[test]
fn a_row_is_of_no_convention_that_the_rows_above_rule_out() {
    Session::open("further/lzw").keys("\n0\n1\n3\n4\n").shows("✗ wrong").hides("other convention");
    Session::open("further/lzw").keys("\n1\n").shows("other convention");
}

#[test]
fn a_known_mistake_is_named_before_the_convention_that_would_excuse_it() {
    Session::open("entropy-coding/exercise-3").keys("\n0\n").shows("It is 0 in a rebuilt tree").shows("PgUp/PgDn");
}

#[test]
fn a_right_message_completes_the_decoders_dictionary() {
    Session::open("further/lzw").keys("↓↓\ncacacacbbb\n").shows("✓ right").shows("7 bb").hides("b ?");
}
