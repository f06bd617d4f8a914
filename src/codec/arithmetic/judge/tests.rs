use crate::check::Verdict::{self, Follows, Imprecise, OtherConvention, Right, Wrong};
use crate::lang::Lang;
use crate::tests::judge_line;

/// Its intervals are [0.2, 0.7), [0.55, 0.7) and [0.55, 0.58). The midpoint is 0.565, and the code 1001000.
const BCA: &str = "source=a=0.2 b=0.5 c=0.3 | encode=bca";
const SCALED: &str = "source=a=0.2 b=0.5 c=0.3 | encode=bca | method=scaled | middle=false";
/// Its bounds are [12, 43], [34, 43] and [8, 15].
const INTEGER: &str = "source=a=2 b=5 c=3 | encode=bca | method=integer | precision=6";

fn assert_verdicts(keys: &str, answers: &str, expected: &[Verdict]) {
    let judged = judge_line(&format!("arithmetic | {keys}"), answers);
    assert_eq!(judged.iter().map(|judged| judged.verdict).collect::<Vec<_>>(), expected, "{answers}");
}

fn assert_says(keys: &str, answer: &str, words: &str) {
    let message = judge_line(&format!("arithmetic | {keys}"), answer)[0].message.to_string(Lang::En);
    assert!(message.contains(words), "{answer}: {message}");
}

#[test]
fn any_point_inside_is_right_unless_the_midpoint_is_asked_for() {
    let midpoint = format!("{BCA} | point=midpoint");
    for answer in ["tag=0.55", "tag=0.579", "tag=0.1001₂", "bits=1001", "bits=0.1001001"] {
        assert_verdicts(BCA, answer, &[Right]);
        assert_verdicts(&midpoint, answer, &[OtherConvention]);
    }
    assert_verdicts(&midpoint, "tag=0.57", &[Right]);
    assert_verdicts(&midpoint, "tag=0.6", &[Imprecise]);
    for answer in ["tag=0.58", "tag=0.549", "tag=-1", "tag=inf", "bits=1000", "bits=0.001000", "shortest=10010"] {
        assert_verdicts(BCA, answer, &[Wrong]);
    }
}

#[test]
fn a_counted_source_may_be_sorted() {
    assert_verdicts("encode=baab", "interval=[0.5625, 0.625)", &[Right]);
    assert_verdicts("encode=baab | symbol_order=appearance", "interval=[0.5625, 0.625)", &[OtherConvention]);
}

#[test]
fn later_work_follows_a_wrong_interval() {
    let list = "intervals=[0.2, 0.7) [0.2, 0.35) [0.2, 0.23)";
    assert_says(BCA, list, "has the right width, but it reaches into the share of “a”");
    assert_verdicts(BCA, &format!("{list} | tag=0.229 | bits=00111"), &[Wrong, Follows, Follows]);
    assert_verdicts(BCA, "intervals.2=[0.2, 0.35) | intervals.3=[0.2, 0.23) | tag=0.215", &[Wrong, Follows, Follows]);
}

#[test]
fn rounded_bounds_are_at_worst_imprecise() {
    let thirds = "source=1 1 1 | encode=bcb";
    assert_verdicts(thirds, "intervals=[0.33, 0.66) [0.55, 0.66) [0.58, 0.62)", &[Imprecise]);
}

#[test]
fn lists_may_start_from_the_beginning_or_not() {
    assert_verdicts(BCA, "cumulative=0.2 0.7 1", &[Right]);
    assert_says(BCA, "cumulative=0.2 0.8 1", "“b” would have the probability 0.6");
    assert_verdicts("adaptive=true | alphabet=ab | encode=abb", "cumulative=0 2/5 1", &[Right]);
    assert_verdicts(INTEGER, "intervals=[0, 63] [12, 43] [34, 43] [8, 15]", &[Right]);
    assert_verdicts(INTEGER, "intervals.1=[001100, 101011]", &[Right]);
}

#[test]
fn known_mistakes_are_named() {
    let cases = [
        (BCA, "cumulative=0.2 0.5 0.3", "not-cumulated"),
        (BCA, "cumulative=0 2 7 10", "counts-for-probabilities"),
        (BCA, "intervals=[0, 0.5) [0.25, 0.4) [0.37, 0.4)", "shares-by-falling-probability"),
        ("source=a=0.2 b=0.4 c=0.4 | encode=ba", "interval=[0.72, 0.8)", "shares-by-falling-probability"),
        (BCA, "interval=[0.42, 0.45)", "shares-from-the-top"),
        (BCA, "intervals.1=[0.2, 0.9)", "high-from-new-low"),
        (BCA, "intervals=[0.2, 0.7) [0.35, 0.5) [0, 0.03)", "low-not-added"),
        (BCA, "tag=0.58", "upper-bound-as-tag"),
        (BCA, "tag=0.015", "half-width-as-tag"),
        (BCA, "tag=0.3", "outside-the-interval"),
        (BCA, "bits=1000110", "bits-of-lower-bound"),
        (BCA, "size=6", "length-without-plus-one"),
        ("source=a=0.2 b=0.5 c=0.3 | encode=b", "rate=2/3", "divided-by-alphabet"),
        ("source=a=0.26 b=0.26 c=0.48 | encode=b", "bits=01", "length-without-plus-one"),
        ("source=a=0.2 b=0.5 c=0.3 | encode=ab", "bits=10", "leading-zeros-dropped"),
        ("adaptive=true | alphabet=ab | encode=abb", "interval=[3/8, 1/2)", "counts-not-raised"),
        (SCALED, "intervals=[0.2, 0.7) [0.55, 0.7) [0.55, 0.58)", "not-scaled"),
        (SCALED, "intervals=[0.2, 0.7) [0.2, 0.8) [0.4, 0.64)", "listed-after-scaling"),
        (SCALED, "interval=[0.2, 0.32)", "last-not-scaled"),
        (SCALED, "intervals=[0.2, 0.7) [0.55, 0.7) [0.1, 0.16)", "one-scaling-per-symbol"),
        (SCALED, "bits=100", "ending-forgotten"),
        ("source=1 1 1 | encode=bb | method=scaled | middle=true", "bits=1111", "pending-not-opposite"),
        (INTEGER, "cumulative=0.2 0.7 1", "probabilities-for-counts"),
        (INTEGER, "intervals.1=[12, 44]", "high-without-minus-one"),
        (INTEGER, "intervals.1=[13, 44]", "rounded-to-nearest"),
        ("source=1 1 | encode=b | method=integer | precision=4", "intervals=[7, 14]", "width-without-plus-one"),
        ("source=1 1 | encode=a | method=integer | precision=4", "interval=[0, 14]", "high-takes-in-zero"),
        ("source=3 2 3 | encode=b | method=integer | precision=4", "bits=0110", "middle-scaling-forgotten"),
        ("source=a=2 b=5 c=3 | encode=b | method=integer", "precision=3", "quarter-forgotten"),
    ];
    let mut report = String::new();
    for (keys, answer, mistake) in cases {
        let judged = &judge_line(&format!("arithmetic | {keys}"), answer)[0];
        if judged.mistake != Some(mistake) {
            report += &format!("{answer}: {:?}, {}\n", judged.mistake, judged.message.to_string(Lang::En));
        }
    }
    assert!(report.is_empty(), "\n{report}");
}
