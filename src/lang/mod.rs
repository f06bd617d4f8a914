//! Text in English and French, and every sentence that is not a codec's own, by topic.

#[macro_use]
mod template;

pub(crate) mod authoring;
pub(crate) mod commands;
pub(crate) mod common;
pub(crate) mod course;
pub(crate) mod exams;
pub(crate) mod explain;
mod figures;
pub(crate) mod files;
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
pub(crate) mod verdicts;

pub(crate) use figures::prints_exactly;
pub(crate) use formula::{
    Accent, Atom, BadFormula, DEEPEST_FORMULA, Expr, FUNCTIONS, Font, LONGEST_FORMULA, Latex, Relation, SLOT, Shown,
    Working, command_names, named, on_one_line,
};
pub(crate) use piece::{Mark, NO_BREAK, Piece, Run};
pub(crate) use quoting::stands_alone;
pub(crate) use template::{Template, sentences};
pub(crate) use text::{Bounds, Joint, Text, text};

/// A language that the product speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English, with decimal points.
    #[default]
    En,
    /// French, with decimal commas.
    Fr,
}

impl Lang {
    pub(crate) const ALL: [Self; 2] = [Self::En, Self::Fr];

    pub(crate) fn pick<T>(self, en: T, fr: T) -> T {
        match self {
            Self::En => en,
            Self::Fr => fr,
        }
    }

    pub(crate) fn code(self) -> &'static str {
        self.pick("en", "fr")
    }
}
