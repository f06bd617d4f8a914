//! Verdicts on a student's answers.
//!
//! From the top: `parts` hands each problem its answers. `search` finds the conventions that explain them best, by
//! asking `marking` to mark them all under one choice after another. `assess` does one answer: it is `read`, then
//! `compare`d, and `explain` says where it goes wrong. `carried` and `drift` allow for the student's own earlier
//! answers and for rounding. Last, `reasons` adds what a wrong answer can teach.

mod answer;
mod answer_file;
mod assess;
mod blank;
mod carried;
mod compare;
mod drift;
mod explain;
mod forms;
mod grid;
mod grid_item;
mod marking;
mod parts;
mod read;
mod reasons;
mod rows;
mod search;
mod symptoms;
mod trial;
mod verdict;

pub(crate) use answer::{Answer, resolve};
pub(crate) use answer_file::{AnswerFile, unanswered};
pub(crate) use assess::{judge_value, reading};
pub(crate) use blank::blank_answers;
pub(crate) use forms::form_of;
pub(crate) use grid::{Grid, Purpose, Row, is_blank};
pub(crate) use parts::judge;
pub(crate) use reasons::rule_to_apply;
pub(crate) use rows::{RowMark, Unfinished};
pub(crate) use verdict::Judgement;
pub use verdict::Verdict;
