use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    let solution = Problem::typed(&super::CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let steps = solution.steps().filter(|((index, _), _)| *index == chapter);
    steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn a_distance_is_counted_from_the_position_to_code() {
    let lines = working(&[("window", "7"), ("lookahead", "8"), ("history", "cab"), ("encode", "ababacc")], 0);
    let expected = ["d = p − q = 4 − 2 = 2", "ℓ = 5 > d = 2", "p + ℓ + 1 = 4 + 5 + 1 = 10 (next position)"];
    assert_eq!(lines[1..], expected);
}

#[test]
fn a_window_of_eight_needs_four_bits() {
    let lines = working(&[("window", "8"), ("lookahead", "8"), ("encode", "abc")], 1);
    let widths: Vec<&str> = lines[..3].iter().map(|line| &line[line.len() - 1..]).collect();
    assert_eq!(widths, ["4", "3", "2"]);
}

#[test]
fn the_decoder_reads_the_fields_then_finds_where_to_copy_from() {
    let keys = [("window", "3"), ("lookahead", "4"), ("alphabet", "ab"), ("decode", "00001 01100")];
    assert_eq!(working(&keys, 0)[6..], ["d = 01₂ = 1", "ℓ = 10₂ = 2", "place(a) = 0₂ = 0"]);
    assert_eq!(working(&keys, 1), ["q = p − d = 2 − 1 = 1", "ℓ = 2 > d = 1"]);
}
