use crate::math::Name;
use crate::tests::{OnScreen, judge_line};
use crate::trace::Value;

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    OnScreen::new("lz78", keys).working(chapter)
}

const SHEET: &[(&str, &str)] = &[("alphabet", "01"), ("encode", "001110011")];

#[test]
fn the_indices_and_their_widths_are_the_sheets() {
    let lines = working(SHEET, 0);
    let widths: Vec<&str> =
        lines.iter().filter(|line| line.starts_with("w_j =")).map(|line| &line[line.len() - 1..]).collect();
    assert_eq!(widths, ["1", "1", "2", "2", "3"]);
    let indices: Vec<&String> = lines.iter().filter(|line| line.starts_with("j =")).collect();
    assert_eq!(indices, ["j = 0 = 0₂", "j = 1 = 1₂", "j = 0 = 00₂", "j = 3 = 11₂", "j = 2 = 010₂"]);
    assert_eq!(lines.last().unwrap(), "rate = L / n = 14/9 ≈ 1.5556 bits per symbol");
}

#[test]
fn both_sides_of_zivs_inequality_are_worked_out() {
    let lines = working(SHEET, 1);
    assert_eq!(lines[0], "Z = 2 × log₂ 2 + 2 × log₂ 2 + 1 × log₂ 1 = 4");
    assert_eq!(lines[1], "B = 4 × log₂ (9/4) + 5 × log₂ (9/5) ≈ 8.9197 bits");
}

#[test]
fn an_unfinished_phrase_is_not_counted_twice() {
    assert_eq!(working(&[("encode", "aba")], 1)[0], "Z = 2 × log₂ 2 = 2");
}

/// Its phrases are a, b, ab, ba, aa and ab again, whose codewords are 00 01 011 100 0010 011.
const SIX: &str = "alphabet=ab | index_width=growing | encode=ababbaaaab";

#[test]
fn conventions_forms_and_own_work_are_allowed_for() {
    let cases = [
        (
            SIX,
            "phrases=<0,C(a)> <0,C(b)> <1,C(b)> <2,C(a)> <1,C(a)> <3> | words=(0,'a')(0,'b')(1,'b')(2,'a')(1,'a')(3,'')",
            "right right",
        ),
        (SIX, "words=(0,a) (0,b) (01,b) (10,a) (001,a) (011)", "right"),
        (SIX, "phrases.3=(1,b) | words.4=(2,a)", "right right"),
        (SIX, "phrases=(0,a)(0,b)(2,b)(2,a)(1,a)(3) | words=00 01 101 100 0010 011", "wrong follows"),
        (SIX, "phrases=a b ab ba aaa b | ziv_sum=4", "wrong follows"),
        (
            "alphabet=01 | encode=001110011",
            "phrases=(0)(01)(1)(10)(011) | words=(0,0)(1,1)(00,1)(11,0)(010,1)",
            "right right",
        ),
        (
            "alphabet=01 | encode=001110011",
            "phrases=(0,0)(1,1)(0,1)(3,0)(2,1) | words=(0,0)(1,1)(0,1)(3,0)(2,1)",
            "right right",
        ),
    ];
    for (keys, answers, expected) in cases {
        let judged = judge_line(&format!("lz78 | {keys}"), answers);
        let verdicts: Vec<&str> = judged.iter().map(|judged| judged.verdict.name()).collect();
        assert_eq!(verdicts.join(" "), expected, "{keys}: {answers}");
    }
}

#[test]
fn known_mistakes_and_broken_rules_are_named() {
    let cases = [
        (SIX, "words=00 01 11 100 10 11", "index-not-padded"),
        (SIX, "bits=00 001 011 0100 0010 011", "index-widened-early"),
        (SIX, "words=0000 0001 0011 0100 0010 011", "index-of-one-width"),
        (SIX, "words=00 10 101 010 0001 011", "symbol-before-index"),
        (SIX, "phrases=a b ab ba aa", "unfinished-phrase-dropped"),
        (SIX, "bits=00 01 011 100 0010", "unfinished-phrase-dropped"),
        (SIX, "words=(0,a)(0,b)(1,b)(2,a)(1,a)(1,b)", "unfinished-phrase-as-pair"),
        (SIX, "words=(0,a)(0,b)(7,b)(2,a)(1,a)(3)", "no-such-phrase"),
        (SIX, "phrases=(0,a)(0,b)(1,a)(2,a)(1,a)(3)", "not-what-comes-next"),
        (SIX, "phrases=a b abb a aa ab", "phrase-too-long"),
        (SIX, "ziv_sum=10", "unfinished-phrase-counted"),
        (SIX, "ziv_sum=11.61", "phrases-not-grouped"),
        (SIX, "ziv_sum=4.682", "natural-logarithms"),
        (SIX, "ziv_bound=2.923", "decimal-logarithms"),
        (SIX, "ziv_bound=0.971", "bound-per-symbol"),
    ];
    for (keys, answer, name) in cases {
        let judged = judge_line(&format!("lz78 | {keys}"), answer).remove(0);
        assert_eq!(judged.mistake, Some(name), "{keys}: {answer}");
    }
}

#[test]
fn every_phrase_is_cut_before_any_codeword_is_asked() {
    let screen = OnScreen::new("lz78", SHEET);
    let expected = ["0", "01", "1", "10", "0 / [01]", "011", "00", "11", "001", "110", "0101"];
    assert_eq!(screen.answers(0), expected);
    assert_eq!(screen.before(0, 3, 0)[1..], ["1 0 0 0", "2 01 1 1", "3 ▸?"]);
    assert_eq!(screen.before(0, 3, 1), ["in 0 01 110011", "out y₁ y₂▸?"]);
    assert_eq!(screen.worksheet_row("words", 3), ["10", "3"]);
}

#[test]
fn the_decoder_is_asked_with_the_unread_bits_in_sight() {
    let screen = OnScreen::new("lz78", &[("alphabet", "01"), ("decode", "0011001")]);
    assert_eq!(screen.before(0, 3, 1), ["in 00 11 001", "out 0 01▸?"]);
}

#[test]
fn own_phrases_show_what_each_is_made_of() {
    let theirs = Value::List(["0", "0", "111", "x"].map(|phrase| Value::Name(Name::of(phrase))).into_iter().collect());
    let expected = ["1 0 y₀ + 0 0", "▸2 0 y₁ 0", "3 111 y₀ + 111 111", "4 ?", "0011"];
    assert_eq!(OnScreen::new("lz78", SHEET).yours("phrases", &theirs, Some(1))[1..], expected);
}
