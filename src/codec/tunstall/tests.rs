//! The working and the verdicts, against values that were found by hand.

use crate::lang::{Lang, Text};
use crate::math::Name;
use crate::problem::{Problem, Request};
use crate::tests::judge_line;
use crate::tests::own_figures::{assert_opens_at, decisions, drawn, drawn_code};
use crate::trace::Value;

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let problem = Problem::typed(crate::codec::named("tunstall").unwrap(), keys).unwrap();
    let solution = problem.solve(&Request::traced()).unwrap();
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| Text::from(line).to_string(Lang::En)).collect()
}

fn assert_has(working: &[String], lines: &[&str]) {
    for line in lines {
        assert!(working.iter().any(|own| own == line), "no “{line}” in {working:#?}");
    }
}

#[test]
fn the_dictionary_of_example_1_is_grown_measured_and_used() {
    let keys =
        [("source", "a=0.6 b=0.3 c=0.1"), ("length", "3"), ("encode", "abaa"), ("decode", "000"), ("count", "2")];
    let lines = [
        "D^L = 2³ = 8",
        "M + N − 1 = 5 + 3 − 1 = 7 ≤ D^L = 8",
        "P(aab) = P(aa) × P(b) = 0.36 × 0.3 = 0.108",
        "M + N − 1 = 7 + 3 − 1 = 9 > D^L = 8",
        "E[|Y|] = P(ε) + P(a) + P(aa) = 1 + 0.6 + 0.36 = 1.96 symbols",
        "κ = L / E[|Y|] = 3 / 1.96 = 75/49 ≈ 1.5306 bits per symbol",
        "i(ab) = 3 = 011₂",
        "padding = 3 − 2 = 1 symbol",
    ];
    assert_has(&working(&keys), &lines);
}

#[test]
fn nine_pairs_need_four_bits() {
    let pairs = [("alphabet", "abc"), ("dictionary", "aa ab ac ba bb bc ca cb cc")];
    assert_has(&working(&pairs), &["L = ⌈log_D M⌉ = ⌈log₂ 9⌉ = 4"]);
    assert_has(&working(&[pairs[0], pairs[1], ("length", "3")]), &["M = 9 > D^L = 2³ = 8"]);
}

#[test]
fn a_long_phrase_is_not_spelt_in_the_working() {
    let working = working(&[("source", "a=0.99 b=0.01"), ("length", "8")]);
    assert!(working.iter().any(|line| line.starts_with("P(v b) = P(v) × P(b)")));
    assert!(working.iter().all(|line| line.chars().count() < 120), "{working:#?}");
}

/// Its phrases are aaa, aab, aac, ab, ac, b and c.
const EXAMPLE: &str = "tunstall | source=a=0.6 b=0.3 c=0.1 | length=3";

fn assert_verdicts(problem: &str, cases: &[(&str, &str, &str)]) {
    for (keys, answers, expected) in cases {
        let judged = judge_line(&format!("{problem} | {keys}"), answers);
        let verdicts: Vec<&str> = judged.iter().map(|judged| judged.verdict.name()).collect();
        assert_eq!(verdicts.join(" "), *expected, "{keys}: {answers}");
    }
}

#[test]
fn any_distinct_codewords_do_if_they_are_kept_to() {
    let own = "code=aaa=111 aab=110 aac=101 ab=100 ac=011 b=010 c=001";
    let cases = [
        ("encode=abcab", &*format!("{own} | bits=100 001 100"), "right right"),
        ("encode=abcab", &*format!("{own} | bits=011 110 011"), "right wrong"),
        ("encode=abcab | numbering=lexicographic", own, "other-convention"),
        ("encode=abcab", "bits=111 000 111", "right"),
        ("encode=abcab", "bits=111 000 110", "wrong"),
        ("encode=abcab", "bits=111 111 111", "wrong"),
        ("encode=abcab", "phrases=ab c ab | words=011 110 011 | bits=111 000 111", "right right wrong"),
        ("encode=abcab | numbering=any", "words=111 000 111 | bits=111 000 111", "right right"),
    ];
    assert_verdicts(EXAMPLE, &cases);
}

#[test]
fn any_of_many_tied_leaves_may_be_split() {
    // Two of the 27 strings of three symbols are split, and the solution takes aaa and aab.
    let uniform = "tunstall | source=a=1 b=1 c=1 | length=5 | numbering=lexicographic";
    let cases = [
        ("encode=cccbaaa", "phrases=cccb aaa | words=11101 00000", "right right"),
        ("encode=cccbaaa", "bits=11101 00000", "right"),
        ("encode=cccbaaa", "phrases=cccb aaa | words=11110 00000", "right other-convention"),
        ("encode=cccabbbaaaab", "phrases=ccca bbba aaab", "wrong"),
    ];
    assert_verdicts(uniform, &cases);
}

#[test]
fn work_follows_from_a_faulty_dictionary() {
    let cases = [
        ("encode=abc", "code=aa=000 ab=001 ac=010 b=011 c=100 | mean_length=1.6 | rate=1.875", "wrong follows follows"),
        ("encode=abc", "code=aaa=000 aab=001 ab=010 ac=011 b=100 c=101 | words=010 101", "wrong follows"),
    ];
    assert_verdicts(&format!("{EXAMPLE} | numbering=lexicographic"), &cases);
}

#[test]
fn known_mistakes_are_named() {
    for (keys, answer, mistake) in [
        ("encode=ab", "code=aa=000 ab=001 ac=010 b=011 c=100", "stopped-early"),
        ("encode=ab", "code=aa=000 ab=001 ac=010 ba=011 bb=100 bc=101 c=110", "split-not-likeliest"),
        ("encode=ab", "code=aaa=0 aab=1 aac=10 ab=11 ac=100 ba=101 bb=110 bc=111 c=1000", "too-many-phrases"),
        ("encode=ab", "code=aaa=0 aab=1 aac=10 ab=11 ac=100 b=101 c=110", "codeword-length"),
        ("encode=ab", "code=aaa=000 aab=001 aac=010 ab=011 ac=100 b=101 c=101", "shared-codeword"),
        ("encode=ab", "code=a=000 aa=001 ab=010 ac=011 b=100 c=101", "not-instantaneous"),
        ("encode=ab", "code=aa=000 ab=001 b=010 c=011", "not-valid"),
        ("encode=ab", "mean_length=0.96", "root-left-out"),
        ("encode=ab", "mean_length=15/7", "unweighted-mean"),
        ("encode=ab", "rate=3.125", "root-left-out"),
        ("encode=ab", "rate=3", "rate-per-phrase"),
        ("encode=ab", "entropy=0.390", "decimal-logarithms"),
        ("encode=abaa", "phrases=a b aaa", "cut-before-a-leaf"),
        ("encode=abaa", "phrases=aba a", "cut-past-a-leaf"),
        ("encode=abaa", "phrases=ab aa", "not-padded"),
        ("encode=abaa", "phrases=ab aab", "other-padding"),
        ("encode=abaa", "phrases=ab", "unfinished-phrase-dropped"),
        ("encode=abaa", "bits=011", "unfinished-phrase-dropped"),
        ("encode=abaa", "words=11 0", "leading-zeros-dropped"),
        ("encode=aaaaa", "words=000 001", "other-padding"),
        ("decode=011000 | count=4", "decoded=abaaa", "padding-kept"),
    ] {
        assert_eq!(judge_line(&format!("{EXAMPLE} | {keys}"), answer)[0].mistake, Some(mistake), "{answer}");
    }
}

const QUESTION_6: &str = "tunstall | source=a=0.7 b=0.3 | length=3";
const ALL_TRIPLES: &str = "aaa=000 aab=001 aba=010 abb=011 baa=100 bab=101 bba=110 bbb=111";

#[test]
fn a_wrong_dictionary_opens_before_the_tree_is_finished() {
    let too_many = "code=aaaaaa=0 aaaaab=1 aaaab=10 aaab=11 aab=100 aba=101 abb=110 baa=111 bab=1000 bb=1001";
    let cases = [
        (&*format!("code={ALL_TRIPLES}"), "“aaa” is the likeliest"),
        ("code=aaa=000 aab=001 ab=010 b=011", "“aaa” is the likeliest"),
        ("code=a=000 aa=001 ab=010 b=011", "“a” is the likeliest"),
        (too_many, "“a” is the likeliest"),
    ];
    assert_opens_at(QUESTION_6, &cases);
}

#[test]
fn the_students_tree_shows_an_open_branch_a_clash_or_the_wrong_split() {
    let begun = drawn_code(QUESTION_6, "aa=000 b=001", None);
    assert!(begun.contains("aa 000") && begun.contains("▸?") && !begun.contains("0."));
    let clashing = drawn_code(QUESTION_6, "a=000 ab=001", None);
    assert!(clashing.contains("▸a 000") && clashing.contains("▸ab 001"));
    let even = drawn_code(QUESTION_6, ALL_TRIPLES, Some(0));
    assert!(even.contains("▸aaa 0.343") && even.contains("▸bb 0.09"));
}

#[test]
fn the_students_phrases_are_set_under_the_message() {
    let phrases = Value::List(["ab", "b"].into_iter().map(|phrase| Value::Name(Name::of(phrase))).collect());
    let cut = drawn(&format!("{EXAMPLE} | encode=abcaab"), "phrases", &phrases, Some(1));
    let letters: String = cut.chars().filter(|c| c.is_alphabetic() || *c == '\n').collect();
    assert!(letters.starts_with("messageabcaab\nyoursabb"), "{cut}");
}

#[test]
fn guided_mode_asks_when_to_stop() {
    assert_eq!(decisions(EXAMPLE), ["Split a leaf", "Stop"]);
}
