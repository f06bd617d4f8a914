//! Mathematics in a text. It is written in our markup or in LaTeX, or built as an expression, and set as atoms for each format.

mod commands;
mod expr;
mod latex;
mod linear;
mod markup;
mod spacing;
mod working;

pub(crate) use commands::command_names;
pub(crate) use expr::named;
pub(crate) use latex::{BadFormula, DEEPEST_FORMULA, LONGEST_FORMULA, SLOT};
pub(crate) use linear::on_one_line;
pub(super) use markup::{ROUNDED, read_markup};
