use crate::tests::OnScreen;
use crate::tests::verdicts::assert_verdicts;

/// Its tokens are (0,a) (0,b) (1,2,3) (0,c) (0,a) (1,5,2), and the last could also have the distance 7.
const TIED: &str = "window=8 | lookahead=5 | min_match=2 | overlap=true | encode=ababacaab";

#[test]
fn a_match_is_written_from_its_least_distance_and_length() {
    let screen = OnScreen::new("lzss", &[("window", "8"), ("lookahead", "5"), ("min_match", "2"), ("encode", "ababa")]);
    assert_eq!(screen.working(1)[5..7], ["d − 1 = 2 − 1 = 001₂", "ℓ − ℓ_min = 3 − 2 = 01₂"]);
}

#[test]
fn guided_mode_takes_no_match_that_is_too_short() {
    let screen = OnScreen::new("lzss", &[("min_match", "2"), ("encode", "aabab")]);
    let answers = screen.answers(0);
    assert_eq!(answers[1..3], ["the one at q = 1 / [none]", "(0, a)"]);
    assert_eq!(answers[5..], ["the one at q = 1 / [the one at q = 2] / none", "(1, 2, 2)"]);
}

#[test]
fn a_token_is_held_to_each_rule() {
    assert_verdicts(
        "lzss",
        &[
            (TIED, "tokens=ab(2,3)ca(7,2)", "right"),
            (TIED, "tokens=ab(2,3)ca(7,2) | bits=000 001 100101 010 000 110000", "not the one that your earlier"),
            (TIED, "tokens=ab(2,3)c(2,1)(5,2)", "match-too-short"),
            (TIED, "tokens=ab(2,3)caab", "match-missed"),
            (TIED, "tokens=ab(2,2)acaab", "not-the-longest"),
            (TIED, "tokens=ab(3,2)ca(2,5)", "length-and-distance-swapped"),
            (TIED, "tokens=(0,a) (0,b) (1,1,3) (0,c) (0,a) (1,4,2)", "distance-from-zero"),
            (TIED, "tokens=(1,a) (1,b) (0,2,3) (1,c) (1,a) (0,5,2)", "wrong-flag"),
            (TIED, "bits=100 101 000101 110 100 010000", "flags-swapped"),
            (TIED, "bits=000 001 101011 010 000 110110", "least-not-taken-off"),
            (TIED, "size=18", "flags-left-out"),
            ("window=2 | min_match=2 | encode=abcab", "tokens=abc(3,2)", "past-the-window"),
            ("decode_tokens=ab(2,4)c", "decoded=ababc", "copy-cut-short"),
        ],
    );
}
