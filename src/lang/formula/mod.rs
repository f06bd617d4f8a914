//! Mathematics in a text. It is written as markup or built as an expression, and set as atoms for each format.

mod atom;
mod expr;
mod linear;
mod markup;
mod working;

pub(crate) use atom::Atom;
pub(super) use atom::settled;
pub(crate) use expr::{Expr, named};
pub(crate) use linear::on_one_line;
pub(super) use markup::{ROUNDED, read_markup};
pub(crate) use working::{Relation, Shown, Working};
