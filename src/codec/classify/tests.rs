use crate::check::Verdict::{Follows, Right, Wrong};
use crate::codec::shared::symbol_code::tests::{assert_names, assert_verdicts};

#[test]
fn known_mistakes_are_named() {
    let cases = [
        ("regular=no", "regular-for-decipherable"),
        ("prefix=yes", "prefix-overlooked"),
        ("decipherable=no", "prefix-required"),
    ];
    assert_names("classify | code=1 10 100", &cases);
    assert_names("classify | code=1 01 001", &[("prefix=no", "suffix-for-prefix")]);
    let cases =
        [("decipherable=yes", "kraft-as-proof"), ("ambiguity=110", "one-reading"), ("ambiguity=00", "no-reading")];
    assert_names("classify | code=1 10 01", &cases);
    let cases = [("information_rate=150", "digits-for-symbols"), ("information_rate=50", "symbols-a-second")];
    assert_names("classify | code=00 01 10 | source=2 1 1 | symbol_rate=100", &cases);
}

#[test]
fn any_string_with_two_readings_shows_an_ambiguity() {
    assert_verdicts("classify | code=1 10 01", "ambiguity=1110111", &[Right]);
}

#[test]
fn a_code_that_is_taken_for_a_prefix_code_is_rightly_called_decipherable() {
    assert_verdicts("classify | code=1 10 01", "prefix=yes | decipherable=yes", &[Wrong, Follows]);
}
