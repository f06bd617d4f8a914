//! An open exercise: its questions on the workbench, the steps of its solution, or guided mode.

mod bench;
mod guide;
mod heading;
mod player;
mod practice;
mod saving;
mod screen;
mod spoilers;
mod state;
mod watcher;

pub(crate) use state::Lesson;
