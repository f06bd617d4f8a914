//! A mock exam tells nothing until it is handed in.

use std::sync::Arc;

use super::session::Session;
use crate::exercise::{Exercise, TextFile, Worked};
use crate::problem::{Files, Request};
use crate::tui::order::{Done, Order};

/// At level 1, on the whole course.
fn sitting() -> Session {
    let mut session = Session::home();
    session.click("Mock exam").keys("\n\n\n").shows("Exercise 1");
    session
}

#[test]
fn nothing_is_judged_or_offered_before_the_end() {
    let mut session = sitting();
    session.keys("0\n").keys("0\n↑");
    for words in ["✓", "✗", "wrong", "hint", "solution", "guided"] {
        assert!(!session.screen().lines().last().unwrap().contains(words), "{words}");
    }
    session.hides("✓").hides("✗").shows("1•");
    session.keys("⎋").shows("lose your answers?").keys("⎋").shows("1•");
}

#[test]
fn handing_in_gives_the_mark_and_opens_each_question_with_its_verdict() {
    const PAPER: &str = "[[exercise]]\ncodec = 'huffman'\nsource = 'A=1/2 B=1/4 C=1/4'\n\
        [[exercise]]\ncodec = 'mtf'\nencode = 'abba'";
    let paper = Exercise::load(&TextFile::new("paper", PAPER), Files::Nowhere).unwrap();
    let mut session = Session::home();
    session.app.obey(Order::work(|| Done::ExamSet(Worked::new(Arc::new(paper), &Request::default()))));
    session.settle().keys("one and a half\n").shows("could not be read").keys("^u1.5\n");
    session.keys("A=00 B=01 C=1\n1.75\n").hides("✓").hides("✗");

    session.click("hand in").shows("still blank").keys("↓\n").shows("Mark: 1.75 out of");
    session.shows("✓ 1 / 1").shows("✗ 0 / 1").shows("→ 0.75 / 1").shows("○ 0 / 1");
    session.keys("↓\n").shows("✗ wrong").keys("r").shows("Solution").keys("q").shows("Mark: 1.75 out of");
    assert_eq!(session.app.shell.progress.slips()[0].result, "code");
}

#[test]
fn answers_are_kept_if_the_program_is_stopped() {
    let mut session = sitting();
    session.keys("0.125");
    assert!(session.app.close().contains("1 = \"0.125\""));
}
