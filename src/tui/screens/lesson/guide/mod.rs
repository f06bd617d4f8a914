//! Guided mode: the student takes each decision of the algorithm before it is shown.

mod page;
mod route;
mod state;

pub(super) use route::Route;
pub(super) use state::Guide;
