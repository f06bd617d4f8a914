use crate::check::Verdict::{OtherConvention, Right};
use crate::codec::shared::symbol_code::tests::{assert_names, assert_verdicts};

#[test]
fn known_mistakes_are_named() {
    let cases = [
        ("code=a=00 b=1 c=1111", "no-extra-bit"),
        ("code=a=000 b=01 c=11100", "lower-end"),
        ("code=a=010 b=11 c=11111", "upper-end"),
        ("code=a=110 b=01 c=11110", "sorted-first"),
        ("bits=01110", "sorted-first"),
        ("code=a=001 b=10 c=11010", "misses-the-midpoint"),
    ];
    assert_names("shannon-fano-elias | source=a=0.3 b=0.6 c=0.1 | encode=ba", &cases);
    assert_names("shannon-fano-elias | source=a=0.2 b=0.8", &[("code=a=0010 b=10", "midpoint-rounded")]);
}

#[test]
fn a_counted_source_may_be_sorted() {
    let sorted = "code=a=001 b=10";
    assert_verdicts("shannon-fano-elias | encode=bbab", sorted, &[Right]);
    assert_verdicts("shannon-fano-elias | encode=bbab | symbol_order=sorted", "bits=101000110", &[Right]);
    assert_verdicts("shannon-fano-elias | encode=bbab | symbol_order=appearance", sorted, &[OtherConvention]);
}
