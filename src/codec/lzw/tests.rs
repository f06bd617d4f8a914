use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    let solution = Problem::typed(&super::CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let steps = solution.steps().filter(|((index, _), _)| *index == chapter);
    steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn an_index_is_as_wide_as_the_largest_before_its_entry_is_added() {
    let lines = working(&[("alphabet", "abc"), ("encode", "abab")], 0);
    let expected = [
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (2 + 1)⌉ = 2",
        "j = 0 = 00₂",
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (3 + 1)⌉ = 2",
        "j = 1 = 01₂",
        "w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (4 + 1)⌉ = 3",
        "j = 3 = 011₂",
    ];
    assert_eq!(lines[..6], expected);
}

#[test]
fn the_decoder_counts_the_entry_that_it_lacks() {
    let lines = working(&[("alphabet", "ab"), ("decode", "010")], 0);
    assert_eq!(lines[2..], ["w_j = ⌈log₂ (m + 1)⌉ = ⌈log₂ (2 + 1)⌉ = 2", "j = 10₂ = 2"]);
}
