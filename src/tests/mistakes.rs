//! Each known mistake is named. Every wrong answer here was worked out on paper, as its comment shows.

use super::fairness::judge_line;
use crate::check::Verdict;
use crate::lang::Lang;

#[test]
fn each_known_mistake_is_named() {
    let cases = [
        // 1.5 bits × ln 2.
        ("entropy | source=2 1 1", "entropy=1.04", "natural logarithms"),
        // The words 0, 10, 110 and 111, each reversed.
        ("huffman | source=8 4 2 1", "code=0 01 011 111", "leaf to root"),
        // 27/16 bits a pair.
        ("huffman | source=1/4 3/4 | block=2", "rate=27/16", "per block"),
        // The three lightest merge at once, and the root has two children.
        ("huffman | source=0.4 0.3 0.2 0.1 | radix=3", "code=1 00 01 02", "dummy"),
        // X is a fair bit and Y a function of it and another: H(Y|X) = 1 and H(X|Y) = 0.
        ("joint | table=1 1 0 0; 0 0 1 1", "hy_given_x=0", "swapped X and Y"),
        // In the context a: b three times, c once, and an escape of 2. The total is 6, not 4.
        (
            "ppm | order=1 | history=abababaca | encode=b | escape=C | exclusion=false",
            "probabilities=3/4",
            "left the escape out",
        ),
        // The same, with b counted first: 4 of 5 + 2.
        (
            "ppm | order=1 | history=abababaca | encode=b | escape=C | exclusion=false",
            "probabilities=4/7",
            "before coding",
        ),
        // Counted first, a has 2/3 of the interval, not 1/2.
        ("arithmetic | adaptive=true | alphabet=ab | encode=a", "interval=[0, 2/3)", "before coding"),
        // After A and B, the second B is 11 in the old tree and 1 in the updated one.
        (
            "adaptive-huffman | method=rebuild | alphabet=ABC | encode=ABB",
            "words=000 001 1",
            "sheet's algorithm has that slip too",
        ),
        // Two S3 scalings, two S1 and the ending: 0 11 0 1.
        ("arithmetic | source=1 2 1 | method=scaled | middle=true | encode=bba", "bits=001", "pending"),
        // The phrases a, b, ab, aa are 0 0, 0 1, 01 1, 01 0.
        ("lz78 | encode=ababaa | index_width=growing", "words=000 001 0011 0010", "too wide"),
        ("lz78 | encode=ababaa | index_width=growing", "words=0 1 11 10", "too narrow"),
    ];
    for (line, answer, name) in cases {
        let judged = judge_line(line, answer).remove(0);
        let message = judged.message.to_string(Lang::En);
        assert!(judged.verdict == Verdict::Wrong && message.contains(name), "{line}: {message}");
    }
}

#[test]
fn a_mistake_of_encoders_is_not_tried_on_a_decoder() {
    let line = "arithmetic | method=integer | adaptive=true | alphabet=abc | precision=5 | decode=000101 | count=6";
    assert_eq!(judge_line(line, "decoded=cccccc")[0].verdict, Verdict::Wrong);
}
