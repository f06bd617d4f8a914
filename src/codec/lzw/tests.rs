use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};
use crate::tests::judge_line;

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    let solution = Problem::typed(&super::CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let steps = solution.steps().filter(|((index, _), _)| *index == chapter);
    steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn an_index_is_as_wide_as_the_largest_before_its_entry_is_added() {
    let lines = working(&[("alphabet", "abc"), ("encode", "abab")], 0);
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
