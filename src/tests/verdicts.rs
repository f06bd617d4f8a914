//! Verdicts as one line of text, for the tests of a codec's judge.

use super::fairness::judge_line;
use crate::lang::Lang;

/// The verdict on the last answer, its mistake if it has one, and its message.
pub(crate) fn last_verdict(codec: &str, keys: &str, answers: &str) -> String {
    let judged = judge_line(&format!("{codec} | {keys}"), answers).pop().unwrap();
    format!("{} {}: {}", judged.verdict.name(), judged.mistake.unwrap_or("-"), judged.message.to_string(Lang::En))
}

/// Each case is the keys, the answers, and a piece of the last verdict.
#[track_caller]
pub(crate) fn assert_verdicts(codec: &str, cases: &[(&str, &str, &str)]) {
    for (keys, answers, expected) in cases {
        let verdict = last_verdict(codec, keys, answers);
        assert!(verdict.contains(expected), "{keys} | {answers}: {verdict}");
    }
}
