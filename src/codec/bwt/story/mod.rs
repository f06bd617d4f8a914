//! The chapters of the Burrows-Wheeler transform: sorting the rotations, and undoing that.

mod matrix;
mod sorting;
mod undoing;

pub(super) use self::matrix::Matrix;
pub(super) use self::sorting::Sorting;
pub(super) use self::undoing::{Purpose, Undoing};
