use crate::check::Verdict;
use crate::lang::Lang;
use crate::tests::judge_line;

const FIXED: &str = "golomb | m=5 | remainder=fixed | unary=ones";
const TRUNCATED: &str = "golomb | m=5 | remainder=truncated | unary=ones";

fn verdicts(line: &str, answers: &str) -> Vec<Verdict> {
    judge_line(line, answers).iter().map(|judged| judged.verdict).collect()
}

#[test]
fn each_known_mistake_is_named() {
    let cases = [
        (FIXED, "encode=6 14", "words=101 110100", "remainder-not-padded"),
        (FIXED, "encode=6 14", "bits=110001 1110100", "unary-too-long"),
        (FIXED, "encode=6 14", "words=10001 1110100", "unary-too-long"),
        (FIXED, "encode=6 14", "words=1001 11100", "unary-not-closed"),
        (FIXED, "encode=6 14", "words=0001 10100", "unary-too-short"),
        (TRUNCATED, "encode=6 14", "words=1001 110100", "remainder-not-raised"),
        (FIXED, "encode=6 14", "words=100001 1100100", "remainder-too-wide"),
        (FIXED, "encode=6 14", "words=1001 110100", "remainder-too-narrow"),
        (FIXED, "encode=6 14", "words=00110 100110", "remainder-first"),
        (FIXED, "encode=6 24", "words=1001 100100", "quotient-in-binary"),
        (FIXED, "encode=7 14", "words=110001 11110010", "quotient-and-remainder-swapped"),
        (FIXED, "decode=10010 110100", "decoded=11 22", "quotient-and-remainder-swapped"),
        (FIXED, "decode=10010 110100", "decoded=12 19", "closing-bit-counted"),
        (FIXED, "decode=10010 110100", "decoded=3 6", "quotient-not-multiplied"),
        (TRUNCATED, "decode=1010 110111", "decoded=7 17", "remainder-not-lowered"),
        (FIXED, "encode=6 14", "quotients=1 3", "quotient-rounded-to-nearest"),
        (FIXED, "encode=6 14", "quotients=2 3", "quotient-rounded-up"),
        (FIXED, "encode=6 14", "remainders=4 1", "remainder-to-next-multiple"),
        (FIXED, "runs=00110001", "integers=3 1 4", "closing-one-counted"),
        (FIXED, "runs=00110001", "integers=2 3", "empty-runs-skipped"),
        (FIXED, "runs=0011000", "integers=2 0", "open-run-dropped"),
        (FIXED, "geometric=0.85", "best_m=5", "approximate-order"),
        (FIXED, "geometric=0.85", "best_m=1", "order-from-complement"),
        (FIXED, "geometric=0.85", "entropy=0.610", "entropy-per-bit"),
        (FIXED, "geometric=0.85", "entropy=0.717", "theta-for-its-complement"),
        (FIXED, "geometric=0.85", "entropy=1.224", "decimal-logarithms"),
        (FIXED, "geometric=0.85", "mean_length=3.798", "closing-bit-left-out"),
        (FIXED, "geometric=0.85", "mean_length=1.798", "remainder-left-out"),
    ];
    for (code, task, answer, mistake) in cases {
        assert_eq!(judge_line(&format!("{code} | {task}"), answer)[0].mistake, Some(mistake), "{answer}");
    }
}

#[test]
fn a_wrong_order_is_followed_and_the_best_is_withheld() {
    let line = "golomb | geometric=0.9 | remainder=fixed | unary=ones | encode=9 | decode=00010 | count=1";
    let judged = verdicts(line, "best_m=4 | mean_length=4.908 | words=11001 | decoded=0");
    assert_eq!(judged, [Verdict::Wrong, Verdict::Follows, Verdict::Follows, Verdict::Follows]);
    assert!(!judge_line(line, "best_m=4")[0].message.to_string(Lang::En).contains('7'));
}

#[test]
fn a_quotient_that_is_too_small_is_followed_into_a_remainder_that_is_too_large() {
    let judged = verdicts(&format!("{FIXED} | encode=14"), "quotients=1 | remainders=9 | words=101001");
    assert_eq!(judged, [Verdict::Wrong, Verdict::Follows, Verdict::Follows]);
}

#[test]
fn huge_answers_are_not_followed() {
    let huge = u64::MAX;
    let answers =
        format!("best_m={huge} | mean_length=1 | integers={huge} | quotients={huge} | remainders={huge} | words=1");
    assert!(!verdicts("golomb | geometric=0.9 | runs=001", &answers).contains(&Verdict::Right));
}
