//! The chapters of run-length coding: from a message to its runs and back, and from runs to their bits and back.

mod counting;
mod packing;
mod repeating;

pub(super) use self::counting::Counting;
pub(super) use self::packing::Fields;
pub(super) use self::repeating::Repeating;
