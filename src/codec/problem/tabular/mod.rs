//! The one reader of tabular text, for sources, joint tables, codes and answers.
//!
//! `sheet` cuts text into cells. `series` finds names and their values there, and `grid` a table with its headings.
//! Where a layout could mean two things, the likelier is taken and a doubt says so.

mod cell;
mod grid;
mod series;
mod sheet;

pub(crate) use cell::{Grouping, grouping, is_cut_thousand, ungrouped};
pub(crate) use grid::Grid;
pub(crate) use series::{Holds, Series};

/// Sentences on input that was read one way, and could have been meant another.
pub(crate) type Doubts = Vec<crate::lang::Text>;
