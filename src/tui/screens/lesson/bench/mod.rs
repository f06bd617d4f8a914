//! The workbench, on which a question is answered.

mod desk;
mod form;
mod page;
mod sheet;
mod state;
mod table;
mod words;

pub(super) use state::Bench;
