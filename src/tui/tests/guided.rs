//! Guided mode.

use super::session::Session;

#[test]
fn it_follows_a_tie_and_refuses_a_heavier_node() {
    let mut session = Session::run("huffman", &[("source", "A=3 B=1 C=1 D=1")]);
    session.keys("g\n→\n").shows("A lighter node is left out").keys("\n→\n").shows("a tie allows it").shows("BC (2)");
    let mut session = Session::run("tunstall", &[("source", "1 1"), ("length", "2")]);
    session.keys("g").click("b (1/2)").shows("“b” is the likeliest leaf");
}

#[test]
fn a_wrong_value_is_told_its_rule_and_a_step_can_be_taken_again() {
    let mut session = Session::run("arithmetic", &[("source", "1 1"), ("encode", "ba")]);
    session.keys("g0 1/2 1\n");
    session.keys("[0, 1/2)\n").shows("✗ wrong").shows("Rule:").keys("^u[0,5 ; 1[\n").shows("interval after “a”");
    session.keys("⇞").shows("interval after “b”");
}

#[test]
fn it_goes_on_from_the_step_that_an_answer_contradicts() {
    let mut session = Session::open("entropy-coding/exercise-5");
    session.keys("\n[0,0.8) [0,0.64) [0,0.512) [0,0.1024) [0,0.08192)\n").shows("0.1024 ✗").hides("0.4096");
    session.keys("⑦").shows("interval after “B”").hides("0.4096").keys("[0.4096, 0.512)\n[0.4096, 0.49152)\n");
    // It stops short of the next question's answer.
    session.shows("all that the question needs").hides("0.45056").keys("\n").shows("Your working");
}

#[test]
fn it_asks_for_an_earlier_answer_rather_than_show_it() {
    let mut session = Session::open("entropy-coding/exercise-8");
    session.keys("↓↓g").shows("builds on question 1").hides("8 bits").hides("41");
}

#[test]
fn it_keeps_to_the_chapter_of_the_question_and_ends_in_its_field() {
    let mut session = Session::run("joint", &[("table", "1 1; 1 1")]);
    session.keys("a\n1/2 1/2\n\n1/2 1/2\n\nyes\n\n⑦").hides("given X").shows("H(X)");
    session.keys("1\n\n1\n").shows("4(✓)");
}

#[test]
fn a_decision_stands_under_the_rule_that_decides_it() {
    let mut session = Session::run("dmc", &[("alphabet", "ab"), ("thresholds", "2 1"), ("encode", "aab")]);
    session.keys("g⑥").shows("clone").shows("θ₁ and");
}
