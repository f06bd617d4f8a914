//! What the screen would show of one problem, in plain text, for the tests of a codec.

use super::problem;
use crate::draw::{self, Look, Picture, Room};
use crate::lang::{Lang, Text};
use crate::problem::Request;
use crate::trace::{Pane, Solution, Task, Value};

pub(crate) fn solved(codec: &str, keys: &[(&str, &str)]) -> Solution {
    problem(codec, keys).solve(&Request::traced()).unwrap()
}

pub(crate) struct OnScreen(pub(crate) Solution);

impl OnScreen {
    pub(crate) fn new(codec: &str, keys: &[(&str, &str)]) -> Self {
        Self(solved(codec, keys))
    }

    /// The answer to each task of a chapter. A decision has all its options, with the right one in brackets.
    pub(crate) fn answers(&self, chapter: usize) -> Vec<String> {
        let chapter = &self.0.chapters[chapter];
        let tasks = (0..chapter.steps()).flat_map(|at| chapter.step(at).tasks);
        let answer = |(_, task): (Text, Task)| match task {
            Task::Give(value) => value.item_text().to_string(Lang::En),
            Task::Choose(choice) => {
                let mut options: Vec<String> = choice.options.iter().map(|option| option.to_string(Lang::En)).collect();
                options[choice.right] = format!("[{}]", options[choice.right]);
                options.join(" / ")
            }
            Task::Pick(pick) => format!("{:?}", pick.taken),
        };
        tasks.map(answer).collect()
    }

    /// The lines of working of a chapter.
    pub(crate) fn working(&self, chapter: usize) -> Vec<String> {
        let steps = self.0.steps().filter(|((index, _), _)| *index == chapter);
        steps.flat_map(|(_, step)| step.working).map(|line| Text::from(line).to_string(Lang::En)).collect()
    }

    /// The lines of one of the panes that are beside the questions of a step.
    pub(crate) fn before(&self, chapter: usize, at: usize, pane: usize) -> Vec<String> {
        lines_of(&self.0.chapters[chapter].views_before(at)[pane])
    }

    /// The given and working cells of a row.
    pub(crate) fn worksheet_row(&self, result: &str, row: usize) -> Vec<String> {
        let worksheet = self.0.outcome(result).unwrap().worksheet.as_ref().unwrap();
        let given = worksheet.given.iter().map(|(_, cell)| cell(row));
        let working = worksheet.working.iter().map(|(_, cell)| cell(row).map_or(Text::Empty, |value| value.text()));
        given.chain(working).map(|text| text.to_string(Lang::En)).collect()
    }

    /// The lines of the figure of a student's own answer.
    pub(crate) fn yours(&self, result: &str, answer: &Value, wrong: Option<usize>) -> Vec<String> {
        let draw = self.0.outcome(result).unwrap().drawing.as_ref().unwrap();
        draw(answer, wrong).as_ref().map_or(Vec::new(), lines_of)
    }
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

/// With one space for each gap.
pub(crate) fn lines_of(pane: &Pane) -> Vec<String> {
    let picture = draw::draw(&pane.view, Look::default(), Room { width: 200, height: None });
    plain_lines(&picture).iter().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

pub(crate) fn plain_lines(picture: &Picture) -> Vec<String> {
    let line = |y| picture.runs(y, 0..usize::MAX).into_iter().map(|(run, _)| run).collect();
    (0..picture.size().1).map(line).collect()
}
