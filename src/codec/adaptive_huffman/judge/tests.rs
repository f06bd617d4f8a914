use crate::check::{Judgement, Verdict};
use crate::lang::Lang;
use crate::tests::judge_line;

const SET: &str = "zero=lighter | keep_escape=false | literal_code=fixed";

fn judged(keys: &str, answer: &str) -> Judgement {
    judge_line(&format!("adaptive-huffman | {keys}"), answer).remove(0)
}

#[test]
fn sayoods_example_is_coded_and_decoded() {
    let keys = "method=fgk | keep_escape=true | literal_code=phased | zero=lighter | alphabet=a-z";
    assert_eq!(
        judged(&format!("{keys} | encode=aardv"), "words=00000 1 010001 0000011 0001011").verdict,
        Verdict::Right
    );
    assert_eq!(judged(&format!("{keys} | decode=00000101000100000110001011"), "decoded=aardv").verdict, Verdict::Right);
}

#[test]
fn a_convention_is_the_students_until_the_problem_sets_it() {
    let cases = [
        ("method=rebuild | alphabet=abc | encode=abb", "words=000 101 00"),
        ("method=vitter | alphabet=abc | encode=aab", "words=00 0 101"),
        ("method=fgk | alphabet=ab | encode=aabb", "words=0 1 01 01"),
        ("method=rebuild | alphabet=abc | encode=ca", "words=01 000"),
    ];
    for (keys, answer) in cases {
        assert_eq!(judged(keys, answer).verdict, Verdict::Right, "{keys}");
        assert_eq!(judged(&format!("{keys} | {SET}"), answer).verdict, Verdict::OtherConvention, "{keys}");
    }
}

#[test]
fn ties_are_open_only_where_the_method_is() {
    // The node over b and the escape goes below a.
    let (keys, answer) = ("alphabet=abc | encode=abab", "words=000 001 1 01");
    let open = judged(&format!("{keys} | {SET}"), answer);
    assert_eq!(open.verdict, Verdict::Right);
    assert!(open.message.to_string(Lang::En).contains("goes below"));
    let set = judged(&format!("{keys} | method=rebuild | {SET}"), answer);
    assert_eq!((set.verdict, set.mistake), (Verdict::Wrong, Some("other-tie-rule")));
}

#[test]
fn a_rule_for_ties_must_hold_throughout() {
    // At the first tie the node goes below, and at the second above.
    let mixed = judged(&format!("alphabet=abc | encode=ababa | {SET}"), "words=000 001 1 01 0");
    assert_eq!(mixed.verdict, Verdict::Wrong);
}

#[test]
fn each_known_mistake_is_named() {
    let cases = [
        ("method=rebuild | encode=abcdaab", "words=00 001 1010 0011 10 11 111", "lone-escape"),
        ("method=vitter | encode=abcdaab", "bits=000 001 1010 0011 11 11 10", "lone-escape"),
        ("method=fgk | encode=aabc", "words=00 1 01 10", "escape-left-out"),
        ("method=rebuild | encode=aab", "words=0 1 0", "literal-left-out"),
        ("method=fgk | encode=abbb", "words=00 001 01 01", "nodes-never-moved"),
        ("method=fgk | decode=000010101", "decoded=abbb", "nodes-never-moved"),
        ("method=rebuild | encode=abbbb", "words=000 001 11 11 11", "known-symbols-not-counted"),
    ];
    for (keys, answer, mistake) in cases {
        assert_eq!(judged(&format!("alphabet=abcd | {keys} | {SET}"), answer).mistake, Some(mistake), "{answer}");
    }
}
