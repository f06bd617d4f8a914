use crate::tests::verdicts::{assert_verdicts, last_verdict};

const TEXT: &str = "text=aaabaabbc | order=1";
const MACHINE: &str = "text=aaabbc | machine=1: a=1 b=2; 2: b=2 c=1";

#[test]
fn each_known_mistake_is_named() {
    assert_verdicts(
        "markov",
        &[
            (TEXT, "contexts=ε: a=5 b=3 c=1; a: a=3 b=2; b: a=1 b=1 c=1; c: a=1", "wrong text-as-loop"),
            (TEXT, "contexts=ε: a=5 b=3 c=1; a: a=3 b=1; b: a=2 b=1; c: b=1", "wrong predecessors"),
            (TEXT, "contexts.b=a=2 b=1", "wrong predecessors"),
            (TEXT, "contexts=ε: a=5 b=3 c=1; a: a=2 b=1; b: b=1", "wrong windows-without-overlap"),
            (MACHINE, "contexts=1: a=3 c=1; 2: b=2", "wrong counted-after-the-move"),
            (MACHINE, "entropy=0.906", "wrong unweighted-mean"),
            (TEXT, "entropies=1.352 1.068", "wrong divided-by-whole-length"),
            (TEXT, "entropies.2=2.156", "wrong entropy-of-blocks"),
            (MACHINE, "entropy=0.263", "wrong decimal-logarithms"),
        ],
    );
}

#[test]
fn counts_are_judged_by_what_they_say() {
    assert_verdicts(
        "markov",
        &[
            (TEXT, "contexts=ε: a=5 b=3 c=1; a: a=3 b=2; b: a=1 b=1 c=1; c: a=0 b=0 c=0", "right"),
            (TEXT, "contexts=a: a=3 b=2; b: a=1 b=1 c=1", "unreadable"),
            (
                TEXT,
                "contexts=ε: a=5 b=3 c=1; a: a=4 b=2; b: a=1 b=1 c=1",
                "At order 1, your counts add up to 9, but there are 8",
            ),
            (TEXT, "contexts.a=a=0.6 b=0.4", "whole number"),
            (TEXT, "entropies=1.35 1.9", "never exceeds"),
            (TEXT, "contexts=ε: a=5 b=3 c=1; a: a=2 b=2; b: a=2 b=2 | entropies=1.35 1", "follows"),
            (MACHINE, "contexts.1=a=2 b=2 | entropy=1", "follows"),
        ],
    );
}

#[test]
fn the_total_of_a_row_does_not_give_its_counts_away() {
    assert!(!last_verdict("markov", TEXT, "contexts.a=a=4 b=2").contains("3 + 2"));
}
