use crate::lang::{Lang, Text};
use crate::problem::{Problem, Request};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    let solution = Problem::typed(&super::CODEC, keys).unwrap().solve(&Request::traced()).unwrap();
    let steps = solution.steps().filter(|((index, _), _)| *index == chapter);
    steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
}

const SHEET: &[(&str, &str)] = &[("alphabet", "01"), ("encode", "001110011")];

#[test]
fn the_indices_and_their_widths_are_the_sheets() {
    let lines = working(SHEET, 0);
    let widths: Vec<&str> =
        lines.iter().filter(|line| line.starts_with("w_j =")).map(|line| &line[line.len() - 1..]).collect();
    assert_eq!(widths, ["1", "1", "2", "2", "3"]);
    let indices: Vec<&String> = lines.iter().filter(|line| line.starts_with("j =")).collect();
    assert_eq!(indices, ["j = 0 = 0₂", "j = 1 = 1₂", "j = 0 = 00₂", "j = 3 = 11₂", "j = 2 = 010₂"]);
    assert_eq!(lines.last().unwrap(), "rate = L / n = 14/9 ≈ 1.5556 bits per symbol");
}

#[test]
fn both_sides_of_zivs_inequality_are_worked_out() {
    let lines = working(SHEET, 1);
    assert_eq!(lines[0], "Z = 2 × log₂ 2 + 2 × log₂ 2 + 1 × log₂ 1 = 4");
    assert_eq!(lines[1], "B = 4 × log₂ (9/4) + 5 × log₂ (9/5) ≈ 8.9197 bits");
}

#[test]
fn an_unfinished_phrase_is_not_counted_twice() {
    assert_eq!(working(&[("encode", "aba")], 1)[0], "Z = 2 × log₂ 2 = 2");
}
