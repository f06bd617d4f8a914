//! The closed classes of a chain: groups of states that all lead to one another, and to no other.

use super::transitions::{State, Transitions};

/// There is one at least.
pub(super) fn closed_classes(chain: &Transitions) -> Vec<Vec<State>> {
    let reached: Vec<Vec<State>> = (0..chain.states()).map(|state| reached_from(chain, state)).collect();
    let mut classes = Vec::new();
    for (state, others) in reached.iter().enumerate() {
        let always_comes_back = others.iter().all(|&other| reached[other].contains(&state));
        if always_comes_back && !classes.contains(others) {
            classes.push(others.clone());
        }
    }
    classes
}

/// In order, with the state itself.
fn reached_from(chain: &Transitions, start: State) -> Vec<State> {
    let mut reached = vec![start];
    let mut waiting = vec![start];
    while let Some(state) = waiting.pop() {
        for next in chain.successors(state) {
            if !reached.contains(&next) {
                reached.push(next);
                waiting.push(next);
            }
        }
    }
    reached.sort_unstable();
    reached
}
