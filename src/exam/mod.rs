//! Setting an exam for a class, and marking its answers.
//!
//! `setting` reads a `plan` and a `roster`. The `dealer` draws each item from a `stock` of equal `workload`, into a
//! `paper_file` for each student. `class` pairs papers with answer files, and `script` gives one student their
//! `points`. The marks go out as a `report`, a `spreadsheet` or `feedback`.

mod class;
mod comments;
mod dealer;
mod feedback;
mod file_names;
mod mock;
mod paper_file;
mod plan;
mod points;
mod renumbering;
mod report;
mod roster;
mod script;
mod secret;
mod setting;
mod spreadsheet;
mod stock;
#[cfg(test)]
mod tests;
mod workload;

pub(crate) use class::Class;
pub(crate) use mock::{codecs_of, mock_exam};
pub(crate) use points::{Finding, Marked, Shares, mark_answers, points_text};
pub(crate) use setting::set_exam;
