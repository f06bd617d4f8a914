//! A mock exam: the paper, with nothing judged and nothing shown, and then its marks.

mod results;
mod sitting;

pub(crate) use results::Results;
pub(crate) use sitting::Sitting;
