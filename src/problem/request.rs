//! What is wanted of a problem, and the ways in which a student's work departs from ours.

use crate::trace::{Mistake, Value};

#[derive(Clone, Default)]
pub(crate) struct Request {
    pub(crate) trace: bool,
    /// The results to compute; `None` for all.
    pub(crate) only: Option<Vec<String>>,
    /// Values for conventions, which override the problem's.
    pub(crate) assumed: Vec<(&'static str, &'static str)>,
    /// One of the codec's own, to be made on purpose so that the checker recognises it.
    pub(crate) mistake: Option<&'static Mistake>,
    /// A construction that a `Ruling` adopted.
    pub(crate) own: Option<Value>,
    /// The ids taken at each of the first `Pick`s. Each must be one that its `Pick` allows.
    pub(crate) picks: Vec<Vec<usize>>,
}

impl Request {
    pub(crate) fn traced() -> Self {
        Self { trace: true, ..Self::default() }
    }

    pub(crate) fn only(names: &[impl AsRef<str>]) -> Self {
        let names = names.iter().map(|name| name.as_ref().to_owned()).collect();
        Self { only: Some(names), ..Self::default() }
    }
}
