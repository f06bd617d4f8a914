use crate::check::Verdict::{Right, Wrong};
use crate::codec::shared::symbol_code::tests::{assert_names, assert_verdicts};

#[test]
fn known_mistakes_are_named() {
    let cases = [
        ("code=a=00 b=01 c=10 d=11", "not-sorted"),
        ("code=a=11 b=00 c=01 d=10", "cut-past-half"),
        ("bits=11000110", "cut-past-half"),
        ("code=a=1010 b=00 c=01 d=100", "shannons-lengths"),
        ("code=a=10 b=0 c=110 d=111", "uneven-cut"),
    ];
    assert_names("fano | source=a=1 b=5 c=4 d=3 | encode=abcd", &cases);
    assert_names("fano | source=a=8 b=2 c=1 d=1", &[("code=a=00 b=01 c=10 d=11", "cut-by-count")]);
    assert_names("fano | source=a=3 b=3 c=2 d=2 e=1", &[("code=a=0 b=10 c=110 d=1110 e=1111", "cut-short-of-half")]);
}

#[test]
fn bits_alone_may_mix_the_ties() {
    let problem = "fano | source=a=1 b=1 c=1 d=1 e=1 | encode=abcde";
    assert_verdicts(problem, "bits=00 01 100 101 11", &[Right]);
    assert_verdicts(problem, "bits=0 10 110 1110 1111", &[Wrong]);
}
