//! A computation, kept as a tree so that it can be written twice: in letters, and in numbers.

use std::ops::{Add, Div, Mul, Neg, Rem, Sub};

use crate::lang::atom::{Atom, Binding, binding, bound};
use crate::lang::text::text;
use crate::lang::tree::{Expr, Joint, Operator, Text, Writing};
use crate::math::Natural;

/// A longer sum shows its first terms and its last.
const MOST_TERMS_SHOWN: usize = 8;
const FIRST_TERMS: usize = 3;
/// A longer sum does not even make the terms that it leaves out.
const MOST_TERMS_KEPT: usize = 300;

/// A quantity that the formula calls `name`, and that is `value` in this step.
pub(crate) fn named(name: impl Into<Text>, value: impl Into<Expr>) -> Expr {
    Expr::Named(name.into(), Box::new(value.into()))
}

impl Expr {
    pub(crate) fn sum(count: usize, term: impl Fn(usize) -> Expr) -> Self {
        if count == 0 { 0u8.into() } else { Self::series(Operator::Plus, count, term) }
    }

    /// `−a − b − c`. Unlike a sum in brackets, it can be broken across lines.
    pub(crate) fn negated_sum(count: usize, term: impl Fn(usize) -> Expr) -> Self {
        let operand = |index| if index == 0 { -term(0) } else { term(index) };
        if count == 0 { 0u8.into() } else { Self::series(Operator::Minus, count, operand) }
    }

    pub(crate) fn product(count: usize, factor: impl Fn(usize) -> Expr) -> Self {
        if count == 0 { 1u8.into() } else { Self::series(Operator::Times, count, factor) }
    }

    fn series(operator: Operator, count: usize, operand: impl Fn(usize) -> Expr) -> Self {
        if count == 1 {
            return operand(0);
        }
        if count <= MOST_TERMS_KEPT {
            return Self::Operation(operator, (0..count).map(operand).collect());
        }
        let mut operands: Vec<Expr> = (0..FIRST_TERMS).map(&operand).collect();
        operands.extend([Self::Value("…".into()), operand(count - 1)]);
        Self::Operation(operator, operands)
    }

    /// An integer in another base: `101₂`.
    pub(crate) fn in_base(digits: &[u8], radix: u8) -> Self {
        Self::Value(text!(digits, "_", radix))
    }

    /// The number that has these digits after its point: `0.101₂`.
    pub(crate) fn after_point(digits: &[u8], radix: u8) -> Self {
        Self::Value(text!(Text::with_point("0."), digits, "_", radix))
    }

    pub(crate) fn pow(self, exponent: impl Into<Expr>) -> Self {
        Self::Power(Box::new(self), Box::new(exponent.into()))
    }

    pub(crate) fn log(self, base: impl Into<Expr>) -> Self {
        Self::Logarithm(Some(Box::new(base.into())), Box::new(self))
    }

    pub(crate) fn log2(self) -> Self {
        self.log(2u8)
    }

    pub(crate) fn ln(self) -> Self {
        Self::Logarithm(None, Box::new(self))
    }

    pub(crate) fn floor(self) -> Self {
        Self::Fenced('⌊', Box::new(self), '⌋')
    }

    pub(crate) fn ceil(self) -> Self {
        Self::Fenced('⌈', Box::new(self), '⌉')
    }

    pub(crate) fn abs(self) -> Self {
        Self::Fenced('|', Box::new(self), '|')
    }

    pub(crate) fn sqrt(self) -> Self {
        Self::Root(Box::new(self))
    }

    pub(crate) fn max(self, other: impl Into<Expr>) -> Self {
        Self::Maximum(Box::new(self), Box::new(other.into()))
    }
}

/// Sets expressions as atoms, with the brackets that they need.
pub(super) struct Setter<'a> {
    pub(super) writing: Writing,
    /// Puts a text into the language, and reads it as markup.
    pub(super) set_text: &'a dyn Fn(&Text) -> Vec<Atom>,
}

impl Setter<'_> {
    pub(super) fn set(&self, expr: &Expr) -> Vec<Atom> {
        match expr {
            Expr::Value(value) => (self.set_text)(value),
            Expr::Named(name, _) if self.writing == Writing::Letters => (self.set_text)(name),
            Expr::Named(_, value) => self.set(value),
            Expr::Operation(operator, operands) => self.operation(*operator, operands),
            Expr::Quotient(above, below) => vec![Atom::Fraction(self.set(above), self.set(below))],
            Expr::Power(base, exponent) => self.power(base, exponent),
            Expr::Negative(inner) => [vec![Atom::Sign('−')], bound(self.set(inner), Binding::Product)].concat(),
            Expr::Logarithm(base, argument) => self.logarithm(base.as_deref(), argument),
            Expr::Fenced(open, inner, close) => vec![Atom::Fenced(*open, self.set(inner), *close)],
            Expr::Root(square) => vec![Atom::Root(self.set(square))],
            Expr::Maximum(first, second) => self.maximum(first, second),
        }
    }

    fn operation(&self, operator: Operator, operands: &[Expr]) -> Vec<Atom> {
        let sign = match operator {
            Operator::Plus => Atom::Sign('+'),
            Operator::Minus => Atom::Sign('−'),
            Operator::Times => Atom::Sign('×'),
            Operator::Modulo => Atom::Word("mod".to_owned()),
        };
        let is_abridged =
            operands.len() > MOST_TERMS_SHOWN && matches!(self.writing, Writing::Letters | Writing::Numbers);
        let left_out = if is_abridged { FIRST_TERMS..operands.len() - 1 } else { 0..0 };
        let mut atoms = Vec::new();
        for (index, operand) in operands.iter().enumerate() {
            let own = if !left_out.contains(&index) {
                self.operand(operator, operand, index, operands.len())
            } else if index == left_out.start {
                vec![Atom::Sign('…')]
            } else {
                continue;
            };
            if index > 0 {
                atoms.extend([Atom::Space, sign.clone(), Atom::Space]);
            }
            atoms.extend(own);
        }
        atoms
    }

    fn operand(&self, operator: Operator, operand: &Expr, index: usize, count: usize) -> Vec<Atom> {
        let atoms = self.set(operand);
        let is_negative = atoms.iter().find(|atom| **atom != Atom::Rounded) == Some(&Atom::Sign('−'));
        // In `log₂ 3 × 2`, the logarithm would seem to cover the product.
        let has_logarithm = atoms.iter().any(|atom| matches!(atom, Atom::Word(word) if word == "log" || word == "ln"));
        let needed = match operator {
            Operator::Plus | Operator::Minus if index == 0 => Binding::Sum,
            Operator::Plus if !is_negative => Binding::Sum,
            Operator::Times if has_logarithm && index + 1 < count => Binding::Tight,
            Operator::Plus | Operator::Minus | Operator::Times => Binding::Product,
            Operator::Modulo => Binding::Tight,
        };
        bound(atoms, needed)
    }

    fn power(&self, base: &Expr, exponent: &Expr) -> Vec<Atom> {
        let mut atoms = self.set(base);
        if binding(&atoms) < Binding::Tight || matches!(atoms.last(), Some(Atom::Raised(_))) {
            atoms = vec![Atom::Fenced('(', atoms, ')')];
        }
        atoms.push(Atom::Raised(self.set(exponent)));
        atoms
    }

    fn logarithm(&self, base: Option<&Expr>, argument: &Expr) -> Vec<Atom> {
        let mut atoms = match base {
            Some(base) => vec![Atom::Word("log".to_owned()), Atom::Lowered(self.set(base))],
            None => vec![Atom::Word("ln".to_owned())],
        };
        atoms.push(Atom::Space);
        atoms.extend(bound(self.set(argument), Binding::Tight));
        atoms
    }

    fn maximum(&self, first: &Expr, second: &Expr) -> Vec<Atom> {
        let separator = (self.set_text)(&Text::List(vec![Text::Empty; 2], Joint::Numbers));
        let inside = [self.set(first), separator, self.set(second)].concat();
        vec![Atom::Word("max".to_owned()), Atom::Fenced('(', inside, ')')]
    }
}

macro_rules! operations {
    ($($Trait:ident $method:ident $operator:ident),*) => {$(
        impl<Right: Into<Expr>> $Trait<Right> for Expr {
            type Output = Expr;
            fn $method(self, right: Right) -> Expr {
                Expr::Operation(Operator::$operator, vec![self, right.into()])
            }
        }
    )*};
}
operations!(Add add Plus, Sub sub Minus, Mul mul Times, Rem rem Modulo);

impl<Below: Into<Expr>> Div<Below> for Expr {
    type Output = Expr;
    fn div(self, below: Below) -> Expr {
        Expr::Quotient(Box::new(self), Box::new(below.into()))
    }
}

impl Neg for Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        Expr::Negative(Box::new(self))
    }
}

macro_rules! values {
    ($($Type:ty),*) => {$(
        impl From<$Type> for Expr {
            fn from(value: $Type) -> Self {
                Self::Value(value.into())
            }
        }
    )*};
}
values!(Text, &Text, u8, u32, u64, usize, isize, &Natural, f64);

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Self {
        expr.clone()
    }
}
