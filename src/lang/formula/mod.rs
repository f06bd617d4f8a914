//! Mathematics in a text. It is written in our markup or in LaTeX, or built as an expression, and set as atoms for each format.

mod atom;
mod commands;
mod expr;
mod latex;
mod linear;
mod markup;
mod spacing;
mod working;

pub(super) use atom::settled;
pub(crate) use atom::{Accent, Atom, Font};
pub(crate) use commands::{FUNCTIONS, command_names};
pub(crate) use expr::{Expr, named};
pub(crate) use latex::{BadFormula, DEEPEST_FORMULA, LONGEST_FORMULA, Latex, SLOT};
pub(crate) use linear::on_one_line;
pub(super) use markup::{ROUNDED, read_markup};
pub(crate) use working::{Relation, Shown, Working};
