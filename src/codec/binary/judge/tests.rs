use crate::check::{Judgement, Verdict};
use crate::lang::Lang;
use crate::tests::judge_line;

fn last(keys: &str, answers: &str) -> Judgement {
    judge_line(&format!("binary | {keys}"), answers).pop().unwrap()
}

#[test]
fn the_zero_before_the_point_is_no_bit() {
    assert_eq!(last("value=0.4 | digits=5", "bits=0.1100").verdict, Verdict::Wrong);
    for typed in ["01100", "0.01100", "0,01100…", ".011 00", "0,1,1,0,0"] {
        assert_eq!(last("value=0.4 | digits=5", &format!("bits={typed}")).verdict, Verdict::Right, "{typed}");
    }
}

#[test]
fn the_whole_expansion_stands_for_its_first_bits() {
    assert_eq!(last("value=0.4 | digits=5", "bits=0.(0110)").verdict, Verdict::Right);
    assert_eq!(last("value=0.4 | digits=5", "bits=0.(01100)").verdict, Verdict::Wrong);
    assert_eq!(last("value=3/8 | digits=5", "bits=0.011").verdict, Verdict::Right);
    assert_eq!(last("value=0.4 | digits=5", "bits=0.011").verdict, Verdict::Wrong);
}

#[test]
fn each_known_mistake_is_named() {
    for (keys, answer, mistake) in [
        ("value=0.35 | digits=6", "bits=100011", "decimals-as-integer"),
        ("value=0.35 | digits=6", "bits=011010", "reversed"),
        ("value=0.35 | digits=4", "bits=0110", "rounded-up"),
        ("value=0.35 | digits=6", "bits=001011", "unit-as-bit"),
        ("value=0.35 | digits=6", "bits=10110", "leading-zeros-dropped"),
        ("value=0.35 | digits=6", "bits=101001", "halves-swapped"),
        ("value=3/8 | digits=6", "bits=010111", "half-in-lower-half"),
        ("value=0.35", "expansion=0.(0101)", "period-from-the-point"),
        ("value=0.35", "expansion=0.(010110)", "period-from-the-point"),
        ("value=0.35", "expansion=0.010110", "no-period"),
        ("decode=1101", "value=13", "bits-as-integer"),
        ("decode=1101", "value=0.13", "bits-as-integer"),
        ("decode=1101", "value=1.625", "places-shifted"),
        ("decode=1101", "value=11/16", "places-reversed"),
    ] {
        assert_eq!(last(keys, answer).mistake, Some(mistake), "{keys} {answer}");
    }
}

#[test]
fn a_wrong_answer_is_run_the_other_way() {
    for (keys, answer, meaning) in [
        ("value=0.35 | digits=4", "bits=0111", "0.4375"),
        ("value=1/7", "expansion=0.(011)", "3/7"),
        ("decode=1101", "value=0.5625", "0.1001"),
    ] {
        let message = last(keys, answer).message.to_string(Lang::En);
        assert!(message.contains(meaning), "{message}");
    }
}

#[test]
fn the_rule_does_not_tell_which_bit_was_due() {
    let message = last("value=0.7 | digits=4", "bits=0111").message.to_string(Lang::En);
    let (_, rule) = message.split_once("Rule: ").unwrap();
    assert!(rule.contains("write 0") && rule.contains("write 1") && rule.ends_with('.'), "{rule}");
}
