//! Problems of one's own.

use super::session::Session;
use crate::lang::Lang;

#[test]
fn homework_is_typed_with_its_results_hidden_and_is_then_answered() {
    let mut session = Session::home();
    session.click("Check my homework").keys("\n/golomb\n").shows("Scratchpad › Golomb").shows("results are hidden");
    session.keys("^u6").click("Integers").keys("^u14").shows("m = 6").hides("110010");
    session.keys("⑥").shows("110010").keys("⑥").hides("110010");
    session.keys("^r").shows("Which question").click("Quotients").keys("2\n").shows("✓ right").hides("110010");
}

fn scratchpad_of(codec: &str) -> Session {
    let mut session = Session::home();
    session.click("Check my homework").keys(&format!("\n/{codec}\n")).shows("Scratchpad");
    session
}

#[test]
fn what_is_left_of_the_example_gives_way_but_what_was_typed_does_not() {
    let mut session = scratchpad_of("arithmetic");
    session
        .shows("BACA")
        .keys("^u")
        .paste("x=0.5 y=0.5")
        .hides("BACA")
        .shows("nothing to do")
        .shows("Message (encode)");
    session.click("Message").keys("xyx").click("Source").keys("^u").paste("u=1 v=1").shows("xyx").shows("✗");
    session.keys("^r").shows("Correct it first").shows("▸Message").hides("--encode");
}

#[test]
fn fields_are_labelled_in_words_and_take_yes_or_no() {
    let mut session = scratchpad_of("ppm").seen_at((120, 40), Lang::Fr);
    session.shows("Exclusion (non)").click("Exclusion").keys("\n\n").shows("Exclusion oui").hides("On ne pratique pas");
    session.keys("faux").shows("On ne pratique pas").hides("✗");
}

#[test]
fn leaving_offers_to_save() {
    let mut session = scratchpad_of("golomb");
    let path = session.folder.path().join("mine.toml");
    session.keys("^u9⎋").shows("has not been saved").keys("\n").shows("Scratchpad");
    session.keys("⎋").click("Save it").keys(&format!("^u{}\n", path.display())).hides("Scratchpad ›");
    assert!(std::fs::read_to_string(&path).unwrap().contains("m = 9"));
}

#[test]
fn a_question_is_not_solved_by_taking_it_to_the_scratchpad() {
    Session::open("entropy-coding/exercise-4").keys("e").shows("Scratchpad").hides("110111");
}

#[test]
fn results_that_are_looked_at_there_count_as_help() {
    let answer = "\n0101 1110010\n";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    std::fs::write(&path, "codec = 'golomb'\nm = 8\nencode = [5, 26]").unwrap();
    Session::open(&path).keys("e⎋").keys(answer).shows("1✓");
    Session::open(&path).keys("e⑥⎋").keys(answer).shows("1(✓)");
}

#[test]
fn it_solves_as_one_types_and_asks_before_replacing_a_file() {
    let mut session = Session::run("golomb", &[("m", "6"), ("encode", "14")]);
    let path = session.folder.path().join("mine.toml");
    std::fs::write(&path, "precious").unwrap();
    session.keys("e^u0").shows("✗ “0” will not do").shows("110010").keys("^u4").shows("111010");
    session.keys(&format!("^s^u{}\n", path.display())).shows("Replace").keys("\n");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "precious");
    session.keys(&format!("^s^u{}\n↓\n", path.display()));
    assert_eq!(crate::Exercise::from_file(&path).unwrap().result("bits").unwrap(), "\"111010\"");
}

#[test]
fn a_doubt_is_shown_under_its_field() {
    let mut session = Session::run("entropy", &[("source", "1 10\n2 5\n3 5")]);
    session.shows("warning: --source: The numbers 1, 2, 3").keys("e").shows("! The numbers 1, 2, 3");
}

#[test]
fn a_saved_file_is_loaded_again_and_a_changed_question_is_no_longer_right() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let save = |session: &mut Session, text: &str| {
        std::fs::write(&path, text).unwrap();
        session.app.tick();
        session.settle();
    };
    std::fs::write(&path, "codec = 'golomb'\nm = 4\nencode = [5]").unwrap();
    let mut session = Session::open(&path);
    session.keys("\n1001\n").shows("1✓");
    save(&mut session, "codec = 'golomb'\nm = 4\nencode = [5");
    session.shows("mine.toml:3").shows("1✓");
    save(&mut session, "codec = 'golomb'\nm = 4\nencode = [5, 6]");
    session.shows("1○").shows("1001");
}
