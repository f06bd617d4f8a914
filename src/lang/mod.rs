//! Text in English and French, and every sentence that is not a codec's own, by topic.

#[macro_use]
mod template;
mod language;

mod atom;
pub(crate) mod authoring;
pub(crate) mod commands;
pub(crate) mod common;
pub(crate) mod course;
pub(crate) mod exams;
pub(crate) mod explain;
mod figures;
pub(crate) mod files;
mod flattening;
mod formula;
pub(crate) mod handout;
pub(crate) mod input;
pub(crate) mod keys;
pub(crate) mod menus;
mod piece;
mod quoting;
mod render;
pub(crate) mod scratchpad;
pub(crate) mod screen;
pub(crate) mod statement;
pub(crate) mod sweeps;
pub(crate) mod tables;
mod text;
mod tree;
pub(crate) mod verdicts;

pub(crate) use figures::prints_exactly;
pub(crate) use formula::{BadFormula, DEEPEST_FORMULA, LONGEST_FORMULA, SLOT, command_names, named, on_one_line};
pub use language::Lang;
pub(crate) use piece::{NO_BREAK, Piece, Run};
pub(crate) use quoting::stands_alone;
pub(crate) use template::{Template, sentences};
pub(crate) use text::text;

pub(crate) use atom::{Accent, Atom, FUNCTIONS, Font};
pub(crate) use tree::{Bounds, Expr, Joint, Latex, Mark, Relation, Shown, Text, Working};
