//! The way in, search, review, and what is one key away.

use super::session::Session;
use crate::lang::Lang;

/// The first line under the heading.
fn best_match(session: &mut Session, words: &str) -> String {
    let screen = session.keys("^u").keys(words).screen();
    screen.lines().nth(1).unwrap().to_owned()
}

#[test]
fn a_first_visit_reaches_a_worked_tree_in_two_keys() {
    Session::home().keys("\n→").shows("Huffman code").shows("C 0.2 D 0.1").shows("0.2 + 0.1 = 0.3");
}

#[test]
fn a_topic_leads_from_its_method_to_its_drills() {
    let mut session = Session::home().seen_at((120, 40), Lang::En);
    let screen = session.keys("↓\n/tunstall\n").screen();
    let places =
        ["The idea and the rules", "Worked examples", "Exercises", "Level 1"].map(|text| screen.find(text).unwrap());
    assert!(places.is_sorted(), "{screen}");
    session.keys("\n").shows("take the likeliest leaf").keys("q>\n").shows("a drill of level 3");
}

#[test]
fn search_ranks_and_forgives() {
    let mut session = Session::home();
    session.keys("/");
    for (words, found) in [
        ("golomb", "Golomb code"),
        ("hufman", "Huffman code"),
        ("ARITHMETIQUE", "Arithmetic coding"),
        ("exercise 31", "PPM on aababbaabbaabba"),
        ("sibling prop", "Sibling property"),
        ("lexeme", "glossary"),
    ] {
        let best = best_match(&mut session, words);
        assert!(best.contains(found), "{words}: {best}");
    }
    session.keys("^uzzzz").shows("Nothing is found for “zzzz”");
}

#[test]
fn the_glossary_is_one_key_away_even_while_typing() {
    let mut session = Session::open("entropy-coding/exercise-4");
    session.keys("\n01④").shows("For the method in hand").keys("kraft\n").shows("Glossary › Kraft");
    session.keys("⎋⎋").shows("01_");
}

#[test]
fn the_first_screen_goes_on_where_the_student_stopped() {
    let mut session = Session::open("entropy-coding/exercise-4");
    session.keys("\n0101\n100");
    session.restarted().shows("▸Continue: Golomb codes").keys("\n").shows("0101").shows("100");
}

#[test]
fn review_drills_a_named_mistake_until_it_is_mastered() {
    Session::home().click("Review").keys("\n").shows("nothing to review");
    let mut session = Session::open("entropy-coding/exercise-1");
    session.keys("↓\n2,27\n").shows("natural logarithms");
    let mut session = session.restarted().seen_at((140, 40), Lang::En);
    session.click("Review").keys("\n").shows("Huffman code · Entropy").shows("natural logarithms");
    session.shows("Exercises to try again").keys("\n").shows("Huffman code: a drill").shows("entropy");

    // The source 2 1 1 has an entropy of 1.5 bits, and only the first try counts.
    for (answers, slips) in [("1.04\n^u1.5\n", 2), ("1.5\n", 0)] {
        session = session.restarted();
        session.keys("p/huffman\n^uA=2 B=1 C=1").click("Message").keys("^u^r").click("Entropy");
        session.keys("\n").keys(answers).shows("✓ right");
        assert_eq!(session.app.shell.progress.slips().len(), slips);
    }
}

#[test]
fn a_sweep_an_export_and_a_drill_are_one_key_away() {
    let mut session = Session::home().seen_at((80, 24), Lang::Fr);
    session.keys("/PREDICTION assanissimassa\n").shows("étape 1 sur").keys("t").shows("step 1 of");
    let path = session.folder.path().join("step.md");
    session.keys(&format!("→→x↓↓\n^u{}\n", path.display()));
    assert!(std::fs::read_to_string(path).unwrap().contains(r"\frac{1}{27}"));
    session.keys("n").shows("a drill of level 2");
    // 0.64, 0.16, 0.16 and 0.04 take 1, 2, 3 and 3 bits: 1.56 for a pair.
    Session::run("huffman", &[("source", "0.8 0.2")]).keys("v").shows("0.78").shows("entropy");
}

#[test]
fn an_example_whose_questions_are_under_way_is_continued_at_them() {
    let mut session = Session::open("prediction/assanissimassa");
    session.shows("step 1 of").keys("a\n3\n").shows("✓ right").shows("r comments");
    session.restarted().keys("\n").shows("1✓ 2○");
}

#[test]
fn a_revision_keeps_the_method_of_the_exercise_that_was_missed() {
    let mut session = Session::open("entropy-coding/exercise-3");
    session.keys("\n00\n111\n").shows("✗ wrong");
    session.restarted().click("Review").keys("\n\n").shows("a drill").keys("i").hides("FGK's").shows("rebuil");
}
