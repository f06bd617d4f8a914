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

/// At its question on the code. Our code reads the bits as “c”.
fn huffman_homework() -> Session {
    let mut session = scratchpad_of("huffman");
    session.keys("^u").paste("a=5 b=2 r=2 c=1 d=1").click("To decode").keys("010^r↓↓↓\n").shows("4. Build the tree");
    session
}

#[test]
fn answers_are_kept_while_the_problem_is_corrected() {
    let mut session = huffman_homework();
    session.keys("0\n110\n111\n100\n101\n").shows("4✓").keys("q").shows("Scratchpad");
    session.keys("^r↓↓↓\n").shows("4✓").shows("110 ✓").keys("q");
    session
        .click("Source")
        .keys("^u")
        .paste("a=6 b=2 r=2 c=1 d=1")
        .click("To decode")
        .keys("^u^r↓↓↓\n")
        .shows("4○")
        .shows("110");
    let kept = session.keys("⎋q").shows("Scratchpad").app.close();
    assert_eq!(kept.matches("code = \"a=0; b=110;").count(), 1, "{kept}");
}

#[test]
fn bits_are_decoded_beside_the_code_that_wrote_them() {
    huffman_homework().keys("0\n110\n111\n100\n101\n>").shows("Decode the bits").shows("010").hides("110");
}

#[test]
fn a_tie_that_the_bits_rule_out_is_allowed_but_not_followed() {
    let mut session = huffman_homework();
    session.keys("⑦⑥").click("cd (2)").click("b (2)").shows("✓ right").shows("goes on from ours").hides("--decode");
}
