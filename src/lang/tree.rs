//! The types that a text is made of. They hold one another, so they are declared together; `text.rs` and `formula/`
//! have their methods.

use std::borrow::Cow;
use std::sync::Arc;

use super::template::Template;
use crate::math::{Interval, Notation, Number};

#[derive(Clone, Debug, Default)]
pub(crate) enum Text {
    #[default]
    Empty,
    /// Signs, or a user's words: the same in every language.
    Plain(Cow<'static, str>),
    /// Symbols, digits or a key: shown character for character.
    Code(String),
    /// A key's value, shown as it would be typed.
    Input(String),
    /// A message of one character to a symbol, shown as it would be typed.
    Message(String),
    /// An author's English, then French.
    Translated(Arc<[Text; 2]>),
    Sentence(&'static Template, Vec<Text>),
    Integer(i128),
    /// Rounded only if it is too long to read.
    Number(Number, Notation),
    Share(u64, u64),
    Real(f64),
    /// To at most this many decimals.
    Rounded(f64, usize),
    /// Rounded only if it is too long to read, and then still fine enough to tell the bounds apart.
    Interval(Arc<Interval>, Notation, Bounds),
    /// A value after `=` that is always exact, with its rounded decimal where that helps.
    Both(Number, Notation),
    /// A text that is read as the markup of a formula.
    Formula(Arc<Text>),
    /// Our own prose, with its formulas between dollars.
    WithFormulas(Arc<str>),
    /// An author's formula.
    Latex(Arc<Latex>),
    /// An author's emphasis, list or item.
    Marked(Mark, Vec<Text>),
    Working(Arc<Working>),
    Sequence(Vec<Text>),
    List(Vec<Text>, Joint),
}

/// The part of an interval to print.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Bounds {
    Low,
    High,
    Both,
    /// Both, however many digits they take.
    Full,
}

/// What stands between the items of a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Joint {
    Comma,
    /// A comma, or a semicolon where the comma is the decimal mark.
    Numbers,
    /// As `Numbers`, with no line break.
    Bounds,
    And,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mark {
    Emphasis,
    Strong,
    /// It starts a line, and holds only items.
    List {
        is_numbered: bool,
    },
    /// With its number, if it has one.
    Item(Option<u64>),
}

/// A formula that is known to be well formed.
#[derive(Debug)]
pub(crate) struct Latex {
    pub(super) source: String,
    /// One for each `SLOT`.
    pub(super) quotes: Vec<Text>,
    pub(super) is_displayed: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Working {
    /// Markup. It may be empty.
    pub(super) name: Text,
    /// All equal: the formula first, and the value last.
    pub(super) stages: Vec<Expr>,
    /// What the value is then set against.
    pub(super) compared: Option<(Relation, Box<Working>)>,
    pub(super) remark: Text,
    pub(super) writing: Writing,
    pub(super) shown: Shown,
    /// Whether the numbers that go in would give an answer away.
    pub(super) has_secret_inputs: bool,
}

/// How much of a line is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shown {
    Whole,
    /// The numbers that go in, and a question mark for the value.
    Inputs,
    /// The formula alone.
    Letters,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Relation {
    Below,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Above,
}

/// Which of its two writings an expression is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Writing {
    Letters,
    Numbers,
    /// In numbers, with no term left out, so that a test can work it out.
    #[cfg(test)]
    EveryTerm,
}

/// Built with `+ - * / %`, which only record the operation: the values are the codec's.
#[derive(Clone, Debug)]
pub(crate) enum Expr {
    Value(Text),
    /// Its name is markup, and stands for it in the formula.
    Named(Text, Box<Expr>),
    /// Two operands or more, taken from the left.
    Operation(Operator, Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    Negative(Box<Expr>),
    /// With no base, the natural one.
    Logarithm(Option<Box<Expr>>, Box<Expr>),
    Fenced(char, Box<Expr>, char),
    Root(Box<Expr>),
    Maximum(Box<Expr>, Box<Expr>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Times,
    Modulo,
}
