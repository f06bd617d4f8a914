//! The screens. Each keeps its own state, and answers an action with an order.

mod catalogue;
mod dialog;
mod lesson;
mod mock_exam;
mod opening;
mod plot;
mod reader;
mod scratchpad;
mod steps;
mod traces;
mod unsaved;

pub(super) use catalogue::Catalogue;
pub(super) use dialog::DialogBox;
pub(super) use lesson::Lesson;
pub(super) use mock_exam::{Results, Sitting};
pub(super) use opening::open_entry;
pub(super) use plot::Plot;
pub(super) use reader::Reader;
pub(super) use scratchpad::Scratchpad;
