//! The screen: a key becomes an action, an action changes the state, and the state is drawn.

mod app;
mod course;
mod events;
mod field;
mod form;
mod guide;
mod keyboard;
mod keys;
mod layout;
mod lesson;
mod method;
mod narration;
mod overlay;
mod paint;
mod process;
mod questions;
mod scratchpad;
mod stepper;
mod terminal;
#[cfg(test)]
mod tests;
mod work;

use std::sync::Arc;

pub(crate) use terminal::run;

use crate::exercise::{Exercise, Target};

/// What the screen opens on.
pub(crate) enum Start {
    Target(Target),
    /// A problem typed on the command line.
    Problem(Arc<Exercise>),
}
