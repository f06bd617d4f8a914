//! The event that tells a decoder what comes next.

use crate::codec::shared::coder::{Seek, Slice};

/// A decoder's bits gave a point within a model's total, and it fell in the share from `start` up to `end`.
#[derive(Clone, Copy)]
pub(crate) struct Landing {
    pub(crate) start: u64,
    pub(crate) point: u64,
    pub(crate) end: u64,
}

impl Landing {
    pub(crate) fn new(seek: Seek, slice: Slice) -> Self {
        match seek {
            Seek::Point(point) => Self { start: slice.before, point, end: slice.end() },
            Seek::Symbol(_) => unreachable!("only a decoder logs its landings"),
        }
    }
}
