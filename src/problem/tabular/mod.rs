//! The one reader of tabular text, for sources, joint tables, codes and answers.
//!
//! `sheet` cuts text into cells. `series` finds names and their values there, and `grid` a table with its headings.
//! Where a layout could mean two things, the likelier is taken and a doubt says so.

mod cell;
mod doubts;
mod grid;
mod series;
mod sheet;
mod thousands;

pub(crate) use cell::{Grouping, grouping, ungrouped};
pub(crate) use doubts::Doubts;
pub(crate) use grid::Grid;
pub(crate) use series::{Holds, Series};
pub(crate) use thousands::cut_thousand;
