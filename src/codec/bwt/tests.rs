use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    let solution = Problem::typed(&super::CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let steps = solution.steps().filter(|((index, _), _)| *index == chapter);
    steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn the_rows_of_banana_are_found_from_its_counts() {
    let expected = [
        "C(a) = 0",
        "C(b) = C(a) + n(a) = 0 + 3 = 3",
        "C(n) = C(b) + n(b) = 3 + 1 = 4",
        "r = C(a) + k = 0 + 0 = 0",
        "r = C(n) + k = 4 + 0 = 4",
        "r = C(a) + k = 0 + 1 = 1",
        "r = C(n) + k = 4 + 1 = 5",
        "r = C(a) + k = 0 + 2 = 2",
    ];
    assert_eq!(working(&[("decode", "nnbaaa"), ("row", "3")], 0), expected);
}

#[test]
fn a_symbol_that_does_not_occur_has_no_rows() {
    let lines = working(&[("alphabet", "abc"), ("sentinel", "last"), ("encode", "ca")], 1);
    assert_eq!(lines[..3], ["C(a) = 0", "C(c) = C(a) + n(a) = 0 + 1 = 1", "C($) = C(c) + n(c) = 1 + 1 = 2"]);
}
