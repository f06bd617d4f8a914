//! The working, against values from the sheet and values worked apart.

use super::method::{COUNT, INCREMENT, INNER_SLIDE, LEAF_SLIDE, MERGE, SWAP};
use crate::lang::Lang;
use crate::problem::{Problem, Request};
use crate::tests::own_figures::{decisions, row};
use crate::trace::{Rule, Solution};

fn traced(method: &str, alphabet: &str, message: &str) -> Solution {
    let keys = [("method", method), ("alphabet", alphabet), ("encode", message)];
    let problem = Problem::typed(crate::codec::named("adaptive-huffman").unwrap(), &keys).unwrap();
    problem.solve(&Request::traced()).unwrap()
}

/// The working of each step that applies a rule.
fn working(solution: &Solution, rule: Rule) -> Vec<String> {
    let steps = solution.steps().filter(|(_, step)| step.rules.contains(&rule));
    steps.map(|(_, step)| step.working_text().to_string(Lang::En)).collect()
}

#[test]
fn the_sheets_last_tree_is_rebuilt_merge_by_merge() {
    let solution = traced("rebuild", "ABC", "ABBBAC");
    let merges = working(&solution, MERGE);
    assert_eq!(merges.len(), 1 + 2 + 2 + 2 + 2 + 3);
    let last_tree =
        ["w(#1) = w(C) + w(esc) = 1 + 0 = 1", "w(#2) = w(A) + w(#1) = 2 + 1 = 3", "w(#3) = w(#2) + w(B) = 3 + 3 = 6"];
    assert_eq!(merges[9..], last_tree);
    assert_eq!(working(&solution, COUNT)[2], "w(B) = 1 + 1 = 2 > w(A) = 1");
}

#[test]
fn a_large_tree_is_rebuilt_in_one_step_that_says_so() {
    let solution = traced("rebuild", "a-z", "abcdefghijklmnopq");
    assert_eq!(working(&solution, MERGE).len(), (1..=16).sum::<usize>() + 1);
    let says_so = |sentence: String| sentence.contains("17 merges are made in one step");
    assert!(solution.steps().any(|(_, step)| says_so(step.sentence.to_string(Lang::En))));
}

#[test]
fn fgk_swaps_a_leaf_before_it_outweighs_its_equal() {
    let solution = traced("fgk", "abc", "abb");
    assert_eq!(working(&solution, SWAP), ["w(#2) + 1 = 1 + 1 = 2 > w(#4) = 1"]);
    assert_eq!(working(&solution, INCREMENT)[5..], ["w(#4) = 1 + 1 = 2 ≤ w(#5) = 2", "w(#5) = 2 + 1 = 3"]);
}

#[test]
fn vitter_slides_an_inner_node_past_heavier_leaves_and_a_leaf_past_equal_nodes() {
    let solution = traced("vitter", "abc", "aba");
    assert_eq!(working(&solution, INNER_SLIDE), ["w(#3) + 1 = 0 + 1 = 1 = w(#4) = 1"]);
    assert_eq!(working(&solution, LEAF_SLIDE), ["w(#3) + 1 = 1 + 1 = 2 > w(#4) = 1"]);
}

#[test]
fn guided_mode_asks_which_nodes_swap_or_slide() {
    let asked = |method: &str, message: &str| {
        decisions(&format!("adaptive-huffman | method={method} | alphabet=abc | encode={message}"))
    };
    assert_eq!(asked("fgk", "abb"), ["#4 “a”"]);
    assert_eq!(asked("fgk", "abba"), ["#4 “a”", "None", "None"]);
    assert_eq!(asked("vitter", "aba"), ["#4 “a”", "None", "#4"]);
}

#[test]
fn the_worksheet_has_the_escapes_path_for_a_new_symbol_only() {
    let rows = [1, 2].map(|turn| row("adaptive-huffman | method=fgk | alphabet=abc | encode=abb", "words", turn));
    assert_eq!(rows, ["b 0", "b -"]);
}
