use crate::check::Verdict::{Follows, Right, Wrong};
use crate::codec::shared::symbol_code::tests::{assert_names, assert_verdicts};

#[test]
fn known_mistakes_are_named() {
    let cases = [
        ("code=a=111 b=0 c=1", "lengths-rounded-down"),
        ("code=a=110 b=0 c=10", "lengths-rounded-to-nearest"),
        ("code=a=0000 b=0 c=10", "not-sorted"),
        ("code=a=0010 b=0 c=01", "padded-in-front"),
        ("code=a=0101 b=0 c=01", "padded-first"),
        ("code=a=00 b=1 c=01", "fanos-cuts"),
        ("bits=110100", "fanos-cuts"),
        ("code=a=11000 b=0 c=10", "wrong-length"),
    ];
    assert_names("shannon | source=a=0.1 b=0.6 c=0.3 | encode=abcb", &cases);
}

#[test]
fn bits_alone_may_take_equals_in_any_order() {
    let problem = "shannon | source=a=1 b=1 c=1 d=3 | assign=kraft | encode=abcd";
    assert_verdicts(problem, "bits=110 100 101 0", &[Right]);
    assert_verdicts(problem, "bits=110 100 100 0", &[Wrong]);
}

#[test]
fn a_code_follows_wrong_probabilities_of_the_blocks() {
    let answers = "blocks=aa=0.64 ab=0.16 ba=0.16 bb=0.004 | code=aa=0 ab=100 ba=101 bb=11000000";
    assert_verdicts("shannon | source=a=0.8 b=0.2 | block=2", answers, &[Wrong, Follows]);
}
