//! Long work stops when it is no longer wanted.

use super::problem;
use crate::math::watch::Watch;
use crate::problem::Request;

/// Each problem spends its time in another phase, and has no message whose coding would stop it anyway.
#[test]
fn work_that_comes_before_any_message_can_be_cancelled() {
    let blocks = [("source", "5 3 2"), ("block", "6")];
    let problems: [(&str, &[(&str, &str)]); 10] = [
        ("huffman", &blocks),
        ("fano", &blocks),
        ("shannon", &blocks),
        ("shannon-fano-elias", &blocks),
        ("tunstall", &[("source", "5 3 2"), ("length", "9")]),
        ("tunstall", &[("source", "1 1"), ("dictionary", "aa ab b")]),
        ("classify", &[("code", "0 01 10 1")]),
        ("kraft", &[("lengths", "1 2 3 3")]),
        ("joint", &[("table", "1 2; 3 4")]),
        ("bwt", &[("encode", "banana")]),
    ];
    for (codec, keys) in problems {
        let problem = problem(codec, keys);
        let watch = Watch::default();
        let solved = watch.run(|| {
            watch.cancel();
            problem.solve(&Request::default()).is_ok()
        });
        assert_eq!(solved, None, "{codec} {keys:?}");
    }
}
