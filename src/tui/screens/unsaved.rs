//! Answers to a drill or to a typed problem, which have no place in the progress file.

use crate::check;
use crate::lang::{input, screen as say};
use crate::problem::toml_string;
use crate::progress::{Record, Status};
use crate::tui::screen::Shell;

/// Unless all are right, writes the problem's file and the answers beside the progress file, and gives the answers as
/// an answer file. Each record comes with its label there.
pub(super) fn keep_answers(problem_file: &str, records: Vec<(String, &Record)>, shell: &Shell) -> String {
    let is_typed = |(_, record): &(String, &Record)| !record.answer.is_empty() || !record.cells.is_empty();
    let typed: Vec<(String, &Record)> = records.into_iter().filter(is_typed).collect();
    if typed.iter().all(|(_, record)| record.status == Status::Right) {
        return String::new();
    }
    let mut answers = String::new();
    for (label, record) in typed {
        // Working, and a row that is half filled, are no part of the answer.
        for row in record.cells.iter().filter(|row| row.len() > 1 && !check::is_blank(row)) {
            answers += &format!("# {}\n", toml_string(&row.join(" | ")));
        }
        answers += &format!("{label} = {}\n", toml_string(&record.answer));
    }
    let kept = shell.progress.unsaved.as_ref().and_then(|folder| folder.keep_answers(problem_file, &answers).ok());
    let place = kept.map(|[problem, answers]| say::answers_kept(input::path(&problem), input::path(&answers)));
    format!("# {}\n{answers}", shell.look.text(&say::answers_unsaved().then(place)))
}
