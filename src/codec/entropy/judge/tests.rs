use crate::tests::verdicts::assert_verdicts;

const SOURCE: &str = "source=a=0.5 b=0.25 c=0.25";
const MESSAGE: &str = "source=a=0.5 b=0.25 c=0.25 | encode=bcb";
const AGAINST: &str = "source=a=0.5 b=0.5 | against=a=0.125 b=0.875";

#[test]
fn each_known_mistake_is_named() {
    assert_verdicts(
        "entropy",
        &[
            (SOURCE, "entropy=0.452", "wrong decimal-logarithms"),
            (SOURCE, "information=0.693 1.386 1.386", "wrong natural-logarithms"),
            ("source=2 1 1 | base=3", "entropy=1.04", "wrong other-base"),
            ("source=2 1 1 | base=e", "information=1 2 2", "wrong other-base"),
            (SOURCE, "information=0.5 0.5 0.5", "wrong weighted-information"),
            (SOURCE, "entropy=5", "wrong unweighted-information"),
            (SOURCE, "entropy=1.585", "wrong taken-as-uniform"),
            ("source=2 1 1", "entropy=6", "wrong counts-for-probabilities"),
            ("source=1 1 1 1 1", "fixed_length=2", "wrong rounded-down"),
            ("source=1 1 1 1 1", "fixed_length=2.32", "wrong not-rounded-up"),
            (MESSAGE, "message_information=2", "wrong per-symbol"),
            (MESSAGE, "message_information=4.5", "wrong mean-message"),
            (AGAINST, "cross_entropy=1", "wrong swapped-distributions"),
            (AGAINST, "cross_entropy=0.544", "wrong weighted-by-q"),
            (AGAINST, "divergence=0.456", "wrong swapped-distributions"),
            (AGAINST, "divergence=-0.596", "wrong inverted-ratio"),
            (AGAINST, "divergence=1.596", "wrong entropy-not-subtracted"),
        ],
    );
}

#[test]
fn what_cannot_be_says_why() {
    assert_verdicts(
        "entropy",
        &[
            (SOURCE, "entropy=1.9", "never exceeds log₂ n"),
            (SOURCE, "entropy=-0.3", "never negative"),
            (SOURCE, "information.b=-3", "never negative"),
            (AGAINST, "cross_entropy=0.8", "below the source"),
            ("source=1 1 1 1 1 1 1 1 1", "fixed_length=2", "only 4"),
            ("source=a=0.5 b=0.5 | against=a=0.48 b=0.52", "entropy=1.00 | divergence=-0.01", "imprecise"),
        ],
    );
}

#[test]
fn a_message_adds_up_the_information_that_was_given() {
    assert_verdicts(
        "entropy",
        &[
            (MESSAGE, "message_information=6", "right"),
            (MESSAGE, "information=1 3 2 | message_information=8", "follows"),
            ("encode=aabc", "entropy=1.7 | message_information=6.8", "follows"),
        ],
    );
}
