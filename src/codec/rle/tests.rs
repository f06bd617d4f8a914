use crate::tests::OnScreen;
use crate::tests::verdicts::assert_verdicts;

const SPLIT: &str = "alphabet=BW | count_width=2 | encode=WWWWBWW";

#[test]
fn a_count_in_the_gamma_code_has_its_width_worked_out() {
    let screen = OnScreen::new("rle", &[("encode", "aaaaab")]);
    assert_eq!(screen.working(1)[1..3], ["w_ℓ = 2 × ⌊log₂ ℓ⌋ + 1 = 2 × ⌊log₂ 5⌋ + 1 = 5", "ℓ = 5 = 00101₂"]);
}

#[test]
fn runs_are_read_as_people_write_them() {
    for typed in
        ["4W1B2W", "4WB2W", "W4B1W2", "4×W, 1×B, 2×W", "(4,W) (1,B) (2,W)", "[[4, \"W\"], [1, \"B\"], [2, \"W\"]]"]
    {
        assert_verdicts("rle", &[("encode=WWWWBWW", &format!("runs={typed}"), "right")]);
    }
    assert_verdicts("rle", &[("encode=00011", "runs=3×0 2×1", "right"), ("encode=00011", "runs=(3,0) (2,1)", "right")]);
}

#[test]
fn a_wrong_run_is_told_why() {
    assert_verdicts(
        "rle",
        &[
            (SPLIT, "runs=4W1B2W", "run-not-split"),
            (SPLIT, "runs=2W2W1B2W", "run-ends-early"),
            (SPLIT, "runs=3W1W1B3W", "run-too-long"),
            (SPLIT, "runs=6W1B", "totals-for-runs"),
            (SPLIT, "runs=3W2W", "lone-symbols-dropped"),
            (SPLIT, "bits=111 101 001 110", "symbol-before-count"),
            ("decode_runs=2a1b", "decoded=2a1b", "“2” is not in the alphabet"),
            (SPLIT, "bits=111 11 10 101", "count-not-padded"),
        ],
    );
}
