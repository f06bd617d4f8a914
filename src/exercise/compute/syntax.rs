//! Reading an expression.

use super::arithmetic::{Comparison, Operator};
use super::functions::{self, Function};
use crate::exercise::ask::Ask;
use crate::lang::{Text, authoring as say};
use crate::math::{Name, Notation, Typed, plain_minus};
use crate::problem::{At, Fault, Raw};
use crate::trace::Value;

const LONGEST: usize = 1000;
const DEEPEST: usize = 24;

/// A result, a key or a defined name, perhaps of another part.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reference {
    /// From 1.
    pub(crate) part: Option<usize>,
    pub(crate) ask: Ask,
}

#[derive(Clone)]
pub(crate) enum Expression {
    Literal(Value),
    Reference(Reference),
    List(Vec<Expression>),
    /// An item by its position, or an entry by its name.
    Item(Box<Expression>, Box<Expression>),
    Call(&'static Function, Vec<Expression>),
    /// A first operand, then each operator with its own, taken from the left.
    Arithmetic(Box<Expression>, Vec<(Operator, Expression)>),
    Comparison(Box<Expression>, Comparison, Box<Expression>),
    Not(Box<Expression>),
    All(Vec<Expression>),
    Any(Vec<Expression>),
}

/// The value of an `if` key.
#[derive(Clone)]
pub(crate) struct Condition {
    pub(crate) expression: Expression,
    pub(crate) written: Raw,
}

impl Condition {
    pub(crate) fn read(raw: &Raw) -> Result<Self, Fault> {
        Ok(Self { expression: Expression::parse(raw.as_str()?).spanning(&raw.span)?, written: raw.clone() })
    }
}

impl Reference {
    /// `rate`, `2:code.A`. `None` if it does not start with a name.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let numbered = text.split_once(':').and_then(|(part, ask)| Some((part.trim().parse().ok()?, ask)));
        let ask = Ask::parse(numbered.map_or(text, |(_, ask)| ask).trim());
        let is_name = ask.result.starts_with(|c: char| c.is_ascii_alphabetic()) && ask.result.chars().all(is_in_name);
        is_name.then(|| Self { part: numbered.map(|(part, _)| part), ask })
    }
}

impl Expression {
    pub(crate) fn parse(text: &str) -> Result<Self, Text> {
        if text.chars().nth(LONGEST).is_some() {
            return Err(say::expression_too_large(LONGEST, DEEPEST));
        }
        let text = plain_minus(text);
        let mut parser = Parser { rest: &text, depth: 0 };
        let expression = parser.any()?;
        if parser.rest.trim().is_empty() { Ok(expression) } else { Err(parser.stuck()) }
    }
}

fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

type Parsed = Result<Expression, Text>;

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn stuck(&self) -> Text {
        match self.rest.trim() {
            "" => say::expression_ends(),
            rest => say::expression_stuck(Text::excerpt(rest)),
        }
    }

    /// A word must be whole: `order` does not start with `or`.
    fn eat(&mut self, token: &str) -> bool {
        let Some(after) = self.rest.trim_start().strip_prefix(token) else { return false };
        if token.ends_with(is_in_name) && after.starts_with(is_in_name) {
            return false;
        }
        self.rest = after;
        true
    }

    fn eat_one<T: Copy>(&mut self, tokens: &[(&str, T)]) -> Option<T> {
        tokens.iter().find(|(token, _)| self.eat(token)).map(|(_, meaning)| *meaning)
    }

    fn expect(&mut self, token: &str) -> Result<(), Text> {
        if self.eat(token) { Ok(()) } else { Err(self.stuck()) }
    }

    fn take_while(&mut self, keeps: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.find(|c| !keeps(c)).unwrap_or(self.rest.len());
        let (taken, after) = self.rest.split_at(end);
        self.rest = after;
        taken
    }

    /// All recursion passes through here, so this is where it is bounded.
    fn nested(&mut self, parse: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth == DEEPEST {
            return Err(say::expression_too_large(LONGEST, DEEPEST));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn joined(
        &mut self,
        word: &str,
        operand: fn(&mut Self) -> Parsed,
        join: fn(Vec<Expression>) -> Expression,
    ) -> Parsed {
        let mut operands = vec![operand(self)?];
        while self.eat(word) {
            operands.push(operand(self)?);
        }
        Ok(if operands.len() == 1 { operands.remove(0) } else { join(operands) })
    }

    fn any(&mut self) -> Parsed {
        self.joined("or", Self::all, Expression::Any)
    }

    fn all(&mut self) -> Parsed {
        self.joined("and", Self::comparison, Expression::All)
    }

    fn comparison(&mut self) -> Parsed {
        use Comparison::{AtLeast, AtMost, Different, Equal, Greater, Less};
        if self.eat("not") {
            return Ok(Expression::Not(Box::new(self.nested(Self::comparison)?)));
        }
        let left = self.sum()?;
        let signs = [
            ("==", Equal),
            ("=", Equal),
            ("!=", Different),
            ("<=", AtMost),
            (">=", AtLeast),
            ("<", Less),
            (">", Greater),
        ];
        match self.eat_one(&signs) {
            Some(comparison) => Ok(Expression::Comparison(Box::new(left), comparison, Box::new(self.sum()?))),
            None => Ok(left),
        }
    }

    fn chain(&mut self, operators: &[(&str, Operator)], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let first = operand(self)?;
        let mut others = Vec::new();
        while let Some(operator) = self.eat_one(operators) {
            others.push((operator, operand(self)?));
        }
        Ok(if others.is_empty() { first } else { Expression::Arithmetic(Box::new(first), others) })
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&[("+", Operator::Plus), ("-", Operator::Minus), ("−", Operator::Minus)], Self::product)
    }

    fn product(&mut self) -> Parsed {
        let operators =
            [("*", Operator::Times), ("×", Operator::Times), ("/", Operator::Over), ("mod", Operator::Modulo)];
        self.chain(&operators, Self::signed)
    }

    fn signed(&mut self) -> Parsed {
        if self.eat("-") {
            let zero = Expression::Literal(Value::integer(0u8));
            return Ok(Expression::Arithmetic(Box::new(zero), vec![(Operator::Minus, self.nested(Self::signed)?)]));
        }
        let base = self.indexed()?;
        if self.eat("^") {
            return Ok(Expression::Arithmetic(Box::new(base), vec![(Operator::Power, self.nested(Self::signed)?)]));
        }
        Ok(base)
    }

    fn indexed(&mut self) -> Parsed {
        let mut whole = self.operand()?;
        while self.eat("[") {
            whole = Expression::Item(Box::new(whole), Box::new(self.nested(Self::any)?));
            self.expect("]")?;
        }
        Ok(whole)
    }

    fn operand(&mut self) -> Parsed {
        if self.eat("(") {
            let inside = self.nested(Self::any)?;
            self.expect(")")?;
            return Ok(inside);
        }
        if self.eat("[") {
            return Ok(Expression::List(self.items_until("]")?));
        }
        if let Some(quote) = self.eat_one(&[("\"", '"'), ("'", '\'')]) {
            let name = Name::of(self.take_while(|c| c != quote));
            self.expect(&quote.to_string())?;
            return Ok(Expression::Literal(Value::Name(name)));
        }
        if let Some(truth) = self.eat_one(&[("true", true), ("false", false)]) {
            return Ok(Expression::Literal(Value::Bool(truth)));
        }
        self.rest = self.rest.trim_start();
        let digits = self.take_while(|c| c.is_ascii_digit() || c == '.');
        if digits.is_empty() {
            return self.named(None);
        }
        let malformed = || say::expression_stuck(Text::excerpt(digits));
        if self.eat(":") {
            return self.named(Some(digits.parse().map_err(|_| malformed())?));
        }
        let number = Typed::parse(digits).ok().and_then(|typed| typed.exact().cloned()).ok_or_else(malformed)?;
        let notation = if digits.contains('.') { Notation::Decimals } else { Notation::Counts };
        Ok(Expression::Literal(Value::Exact(number, notation)))
    }

    fn named(&mut self, part: Option<usize>) -> Parsed {
        if !self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return Err(self.stuck());
        }
        let name = self.take_while(|c| c.is_alphanumeric() || c == '_' || c == '.');
        if part.is_none() && self.eat("(") {
            let arguments = self.items_until(")")?;
            return Ok(Expression::Call(functions::named(name, arguments.len())?, arguments));
        }
        Ok(Expression::Reference(Reference { part, ask: Ask::parse(name) }))
    }

    fn items_until(&mut self, close: &str) -> Result<Vec<Expression>, Text> {
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() {
                self.expect(",")?;
            }
            items.push(self.nested(Self::any)?);
        }
        Ok(items)
    }
}
