use crate::tests::{OnScreen, judge_line};
use crate::trace::Value;

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    OnScreen::new("lzw", keys).working(chapter)
}

#[test]
fn an_index_is_as_wide_as_the_largest_before_its_entry_is_added() {
    let lines = working(&[("alphabet", "abc"), ("encode", "abab")], 1);
    let expected = [
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (2 + 1)⌉ = 2",
        "j = 0 = 00₂",
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (3 + 1)⌉ = 2",
        "j = 1 = 01₂",
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (4 + 1)⌉ = 3",
        "j = 3 = 011₂",
    ];
    assert_eq!(lines[..6], expected);
}

#[test]
fn the_decoder_counts_the_entry_that_it_lacks() {
    let lines = working(&[("alphabet", "ab"), ("decode", "010")], 0);
    assert_eq!(lines[2..], ["w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (2 + 1)⌉ = 2", "j = 10₂ = 2"]);
}

/// Its phrases are a, b, ab, aba, b and b, whose indices are 0 1 2 4 1 1.
const SIX: &str = "alphabet=ab | first_index=0 | encode=ababababb";

#[test]
fn conventions_forms_and_own_work_are_allowed_for() {
    let cases = [
        ("encode=ababababb", "indices=1 2 3 5 2 2 | words=01 10 011 101 010 010", "right right"),
        ("encode=ababababb", "indices=1 2 3 5 2 2 | words=0 01 10 100 001 001", "right wrong"),
        ("encode=ababababb | first_index=10", "indices=10 11 12 14 11 11", "right"),
        (SIX, "indices=1 2 3 5 2 2", "other-convention"),
        ("alphabet=ab | decode_indices=1 2 3", "decoded=abab", "right"),
        (SIX, "indices=ab<2><4>bb", "right"),
        (SIX, "indices=['a', 'b', 2, 4, 'b', 'b']", "right"),
        (SIX, "indices=ab<2><3>bb", "wrong"),
        ("alphabet=bytes | encode=to to to", "indices=to <256> <256>", "wrong"),
        ("alphabet=bytes | encode=to to to", "indices=to <256><258>o", "right"),
        (SIX, "phrases=a b a ba ba b b | indices=0 1 0 3 3 1 1", "wrong follows"),
    ];
    for (keys, answers, expected) in cases {
        let judged = judge_line(&format!("lzw | {keys}"), answers);
        let verdicts: Vec<&str> = judged.iter().map(|judged| judged.verdict.name()).collect();
        assert_eq!(verdicts.join(" "), expected, "{keys}: {answers}");
    }
}

#[test]
fn known_mistakes_and_broken_rules_are_named() {
    let cases = [
        (SIX, "indices=0 1 2 4 1", "last-index-not-sent"),
        (SIX, "bits=0 01 10 100 001", "last-index-not-sent"),
        (SIX, "indices=0 1 3 5 1 1", "entries-misnumbered"),
        (SIX, "indices=0 2 1 1", "symbol-skipped"),
        (SIX, "phrases=a b ab ab ab b", "newest-entry-not-used"),
        (SIX, "phrases=ab ba aba abab bb", "entries-for-phrases"),
        (SIX, "words=0 1 10 100 1 1", "index-not-padded"),
        (SIX, "words=00 01 010 100 001 001", "index-widened-early"),
        (SIX, "words=0 1 10 100 001 001", "index-widened-late"),
        (SIX, "bits=000 001 010 100 001 001", "index-of-one-width"),
        (SIX, "indices=0 1 2 5 1 1", "no-such-entry"),
        (SIX, "indices=0 1 0 3 3 1 1", "not-the-longest"),
    ];
    for (keys, answer, name) in cases {
        let judged = judge_line(&format!("lzw | {keys}"), answer).remove(0);
        assert_eq!(judged.mistake, Some(name), "{keys}: {answer}");
    }
}

const ALTERNATING: &[(&str, &str)] = &[("alphabet", "ab"), ("encode", "abababa")];

#[test]
fn the_encoder_chooses_a_phrase_then_sends_it_then_adds_an_entry() {
    let screen = OnScreen::new("lzw", ALTERNATING);
    assert_eq!(screen.answers(0), ["0", "ab", "1", "ba", "a / [ab]", "2", "aba", "a / ab / [aba]", "4"]);
    assert_eq!(screen.answers(1), ["0", "01", "10", "100"]);
    assert_eq!(screen.before(0, 4, 0)[1..], ["0 a", "1 b", "2 ab", "▸ 3 ?"]);
    assert_eq!(screen.worksheet_row("indices", 2), ["ab", "aba"]);
    assert_eq!(screen.worksheet_row("indices", 3), ["aba", ""]);
}

#[test]
fn the_decoder_sees_the_entry_that_is_still_being_made() {
    let screen = OnScreen::new("lzw", &[("alphabet", "ab"), ("decode_indices", "0 1 2 4")]);
    assert_eq!(screen.answers(0), ["a", "b", "ab", "[yes] / no", "ab", "ba", "yes / [no]", "aba"]);
    assert_eq!(screen.before(0, 6, 0)[1..], ["0 a", "1 b", "2 ab", "3 ba", "4 ab ?"]);
}

#[test]
fn of_all_the_bytes_only_those_in_use_are_listed() {
    let screen = OnScreen::new("lzw", &[("alphabet", "bytes"), ("encode", "toto")]);
    assert_eq!(screen.before(0, 3, 0)[1..], ["111 o", "116 t", "256 to"]);
}

#[test]
fn own_indices_are_read_in_their_own_dictionary() {
    let theirs = Value::List([0, 1, 3, u64::MAX, 5].map(Value::integer).into_iter().collect());
    let drawn = OnScreen::new("lzw", ALTERNATING).yours("indices", &theirs, Some(2));
    assert_eq!(drawn[1..4], ["0 a 2 = ab a", "1 b 3 = bb b", "▸3 bb 4 = ? ab"]);
    assert_eq!(drawn[5..], ["5 ?", "aba"]);
}

#[test]
fn a_full_dictionary_gains_no_entry_on_either_side() {
    let keys = |key, value| [("alphabet", "ab"), ("index_width", "2"), (key, value)];
    let encoder = OnScreen::new("lzw", &keys("encode", "abababab"));
    assert_eq!(encoder.answers(0), ["0", "ab", "1", "ba", "a / [ab]", "2", "a / [ab]", "2", "a / [ab]", "2"]);
    let decoder = OnScreen::new("lzw", &keys("decode_indices", "0 1 2 3 3"));
    assert_eq!(decoder.answers(0), ["a", "b", "ab", "[yes] / no", "ab", "ba", "[yes] / no", "ba", "[yes] / no", "ba"]);
}
