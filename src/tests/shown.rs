//! What a student is asked and shown, as plain text for the tests of a codec.

use crate::codec::named;
use crate::draw::{self, Look, Room};
use crate::lang::Lang;
use crate::problem::{Problem, Request};
use crate::trace::{Pane, Solution, Task};

pub(crate) fn solved(codec: &str, keys: &[(&str, &str)]) -> Solution {
    Problem::typed(named(codec).unwrap(), keys).unwrap().solve(&Request::traced()).unwrap()
}

/// The right answer to each task of guided mode, in order.
pub(crate) fn guided_answers(solution: &Solution) -> Vec<String> {
    let answer = |task: Task| match task {
        Task::Give(value) => value.item_text(),
        Task::Choose(choice) => choice.options[choice.right].clone(),
        Task::Pick(_) => unreachable!("a tie has no one right answer"),
    };
    let tasks = solution.steps().flat_map(|(_, step)| step.tasks);
    tasks.map(|(_, task)| answer(task).to_string(Lang::En)).collect()
}

/// Its lines, with one space for each gap.
pub(crate) fn lines_of(pane: &Pane) -> Vec<String> {
    let picture = draw::draw(&pane.view, Look::default(), Room { width: 200, height: None });
    let line = |y: usize| {
        let drawn: String = picture.runs(y, 0..usize::MAX).into_iter().map(|(run, _)| run).collect();
        drawn.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    (0..picture.size().1).map(line).collect()
}
