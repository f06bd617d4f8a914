use crate::check::Judgement;
use crate::lang::Lang;
use crate::tests::judge_line;

const COUNTS: &str = "source=a=7 b=6 c=4 d=2 e=1";
const TERNARY: &str = "source=a=9 b=4 c=3 d=2 e=1 f=1 | radix=3";
const PAIRS: &str = "source=a=0.6 b=0.4 | block=2";

fn judged(keys: &str, answers: &str) -> Vec<Judgement> {
    judge_line(&format!("huffman | {keys}"), answers)
}

fn assert_verdicts(keys: &str, answers: &str, expected: &str) {
    let verdicts: Vec<&str> = judged(keys, answers).iter().map(|judged| judged.verdict.name()).collect();
    assert_eq!(verdicts.join(" "), expected, "{keys} {answers}");
}

#[test]
fn merges_may_be_on_any_one_scale() {
    for merges in ["3 7 13 20", "0.15 0.35 0.65 1", "3/20 7/20 13/20 1", "15 35 65 100"] {
        assert_verdicts(COUNTS, &format!("merges={merges}"), "right");
    }
    for merges in ["6 14 26 40", "3 0.35 13 20", "0.15 0.35 0.65", "0.15 0.35 0.65 1 1", "0 0 0 0", "-3 inf"] {
        assert_verdicts(COUNTS, &format!("merges={merges}"), "wrong");
    }
    assert_verdicts(PAIRS, "merges=4000 6000 10000", "right");
    assert_eq!(judged(COUNTS, "merges=0.15 0.35 0.7 1")[0].at, Some(2));
    assert_verdicts("source=1 1 1 1 1 1", "merges=0.34 0.34 0.34 0.68 1.02", "imprecise");
}

#[test]
fn a_slip_is_carried_through_the_tree() {
    let after_a_wrong_sum = "merges=14 10 17 31 | code=a=01 b=000 c=001 d=10 e=11 | mean_length=2.5";
    assert_verdicts(COUNTS, after_a_wrong_sum, "wrong follows follows");
    assert_verdicts(COUNTS, "merges=3 7 14 21 | mean_length=45/20", "wrong follows");
    assert_verdicts(TERNARY, "dummies=0 | merges=4 11 20 | mean_length=1.75", "wrong follows follows");
    assert_verdicts(PAIRS, "blocks=0.36 0.24 0.24 0.08 | merges=0.32 0.56 0.92", "wrong follows");
    assert_verdicts(PAIRS, "entropy=0.87 | shannon_bound=1.37 | gallager_bound=1.093", "wrong follows follows");
}

#[test]
fn right_merges_do_not_excuse_the_words_of_another_code() {
    let keys = "source=a=2 b=1 c=1 | encode=abc";
    assert_verdicts(keys, "merges=2 4 | code=a=0 b=10 c=11 | words=1 00 01", "right right wrong");
}

#[test]
fn words_alone_may_come_from_any_optimal_code() {
    let keys = "source=a=2 b=2 c=1 d=1 | encode=abd";
    for words in ["00 01 11", "1 01 000", "10 0 110"] {
        assert_verdicts(keys, &format!("words={words}"), "right");
    }
    assert_verdicts(keys, "words=110 10 0", "wrong");
}

#[test]
fn canonical_codewords_are_the_only_ones_for_their_lengths() {
    let keys = "source=a=2 b=2 c=1 d=1 | assign=canonical | encode=ad";
    assert_verdicts(keys, "code=a=10 b=0 c=110 d=111", "right");
    assert_verdicts(keys, "words=10 111", "right");
    assert_verdicts(keys, "code=a=1 b=01 c=001 d=000", "other-convention");
}

#[test]
fn each_known_mistake_is_named() {
    let flat = "source=a=6 b=5 c=4 d=3 e=2 | encode=bead";
    let tied = "source=a=3 b=3 c=3 d=1 e=1 f=1 g=3 h=9 | radix=3 | encode=adgh";
    for (keys, answer, mistake) in [
        (flat, "code=a=1 b=00 c=011 d=0100 e=0101", "not-sorted-again"),
        (flat, "words=00 0101 1 0100", "not-sorted-again"),
        (flat, "bits=00010110100", "not-sorted-again"),
        (flat, "merges=0.25 0.45 0.7 1", "not-sorted-again"),
        (flat, "code=a=0000 b=0001 c=001 d=01 e=1", "heaviest-first"),
        ("source=a=1 b=5 c=2 d=9", "merges=11 16 17", "never-sorted"),
        ("source=a=9 b=5 c=2 d=1", "code=00 01 10 11", "leaves-first"),
        (TERNARY, "code=a=0 b=10 c=11 d=120 e=121 f=122", "no-dummies"),
        (TERNARY, "mean_length=1.75", "no-dummies"),
        (tied, "words=00 010 10 11", "no-dummies"),
        (tied, "words=100 120 11 0", "no-dummies"),
        ("source=1 2 3 4 5 | radix=4", "dummies=3", "multiple-of-radix"),
        ("source=1 2 3 4 5 | radix=4", "dummies=1", "remainder-for-dummies"),
        (PAIRS, "shannon_bound=0.971", "lower-bound"),
        (PAIRS, "shannon_bound=1.971", "excess-not-shared"),
        (PAIRS, "shannon_bound=2.942", "bound-per-block"),
        (PAIRS, "gallager_bound=1.151", "gallager-wrong-case"),
        (PAIRS, "gallager_bound=1.271", "likeliest-symbol"),
        ("source=1 1 1 1 | radix=4", "shannon_bound=3", "radix-left-out"),
    ] {
        let judged = &judged(keys, answer)[0];
        assert_eq!(judged.mistake, Some(mistake), "{keys} {answer}: {}", judged.message.to_string(Lang::En));
    }
}

#[test]
fn a_mean_length_alone_does_not_make_a_code_one_without_dummies() {
    let judged = judged("source=1 1 1 1 | radix=3", "code=0 1 20 210");
    assert_eq!(judged[0].mistake, Some("not-optimal"));
}
