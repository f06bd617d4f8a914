use crate::check::Verdict::{OtherConvention, Right, Wrong};
use crate::codec::shared::symbol_code::tests::{assert_names, assert_verdicts};

#[test]
fn known_mistakes_are_named() {
    let cases = [
        ("kraft_sum=3/8", "lengths-counted-once"),
        ("feasible=no", "equality-required"),
        ("words=001 00 010", "padded-in-front"),
        ("words=00 010 011", "shortest-first"),
        ("words=010 00 010", "not-a-prefix-code"),
    ];
    assert_names("kraft | lengths=3 2 3", &cases);
    assert_names("kraft | lengths=1 2 3", &[("words=0 01 011", "padded-first")]);
    assert_names("kraft | lengths=1 2 2", &[("feasible=no", "strict-inequality")]);
}

#[test]
fn any_prefix_code_will_do_unless_mcmillans_is_asked_for() {
    let scattered = "words=00 010 111";
    assert_verdicts("kraft | lengths=2 3 3", scattered, &[Right]);
    assert_verdicts("kraft | lengths=2 3 3 | assign=any", scattered, &[Right]);
    assert_verdicts("kraft | lengths=2 3 3 | assign=kraft", scattered, &[OtherConvention]);
}

#[test]
fn a_sum_that_rounds_to_one_does_not_make_lengths_fit() {
    assert_verdicts("kraft | lengths=1 1 12", "kraft_sum=1.00 | feasible=yes", &[Right, Wrong]);
}
