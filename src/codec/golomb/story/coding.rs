//! What the story of a list of integers says of each Golomb codeword.

use super::groups;
use crate::codec::golomb::algorithm::{Division, Golomb, Remainders};
use crate::codec::golomb::method::{self, DIVISION, FIXED_PART, LONG_PART, SHORT_PART, SIZES, UNARY_PART};
use crate::codec::golomb::results::{LONG_REMAINDER, SHORT_REMAINDER};
use crate::codec::golomb::words as say;
use crate::codec::shared::integer_code::story::{ExplainedCode, Progress};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Relation, Text, Working, named};
use crate::math::Digits;
use crate::trace::{Cell, Pane, Rule, Rules, Step, Tint, Value};

impl ExplainedCode for Golomb {
    fn rules(self, direction: Direction) -> Rules {
        method::coding(self, direction)
    }

    fn opening(self, _direction: Direction) -> Step {
        let m = named("m", self.m);
        let sentence = if self.m == 1 { say::no_remainder() } else { say::remainders_run(self.m, self.m - 1) };
        let step =
            Step::new(sentence).applies(&[SIZES]).works([Working::new("b", m.clone().log2().ceil(), self.width())]);
        match self.remainders {
            Remainders::Fixed => step,
            Remainders::Truncated => {
                let spare = Expr::from(2u8).pow(named("b", self.width())) - m;
                step.works([Working::new("s", spare, self.short_remainders())])
            }
        }
    }

    fn header(self) -> Vec<Text> {
        vec![Text::formula("q"), Text::formula("r"), say::unary_part(), say::binary_part()]
    }

    fn columns(self, integer: u64, word: &[u8]) -> Vec<Cell> {
        let Codeword { quotient, remainder, unary, binary, .. } = Codeword::new(self, integer, word);
        vec![
            Cell::plain(quotient).tinted(Tint::Quotient),
            Cell::plain(remainder).tinted(Tint::Remainder),
            Cell::plain(unary).tinted(Tint::Quotient),
            Cell::plain(binary).tinted(Tint::Remainder),
        ]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let codeword = Codeword::new(self, integer, word);
        let step = match direction {
            Direction::Encoding => codeword.written(),
            Direction::Decoding => codeword.read(),
        };
        let short = self.short_remainders();
        step.applies(&[DIVISION, UNARY_PART])
            .applies(codeword.remainder_rule().as_slice())
            .point(SHORT_REMAINDER, codeword.remainder < short)
            .point(LONG_REMAINDER, short > 0 && codeword.remainder >= short)
    }

    /// Groups of one integer would show nothing.
    fn picture(self, progress: Progress) -> Option<Pane> {
        (self.m > 1).then(|| groups::pane(self, progress))
    }

    fn part_headings(self) -> Vec<Text> {
        vec![say::unary_part(), say::binary_part(), Text::formula("q"), Text::formula("r")]
    }

    /// The unary part runs to the first closing bit, and all that follows is taken for the binary part.
    fn parts_of(self, word: &[u8]) -> Vec<Cell> {
        let strokes = word.iter().take_while(|&&bit| bit == self.stroke).count();
        let is_closed = word.get(strokes) == Some(&self.stop());
        let (unary, binary) = word.split_at(strokes + usize::from(is_closed));
        let quotient = is_closed.then(|| Text::from(strokes));
        let remainder = if is_closed { remainder_of(self, binary) } else { None };
        vec![
            Cell::plain(unary).tinted(Tint::Quotient),
            Cell::plain(binary).tinted(Tint::Remainder),
            Cell::plain(quotient).tinted(Tint::Quotient),
            Cell::plain(remainder.map(Text::from)).tinted(Tint::Remainder),
        ]
    }
}

/// The remainder that a decoder would read, if it would take all these digits and no more.
fn remainder_of(code: Golomb, binary: &[u8]) -> Option<u64> {
    if binary.iter().any(|&digit| digit > 1) {
        return None;
    }
    let mut reader = Reader::new(binary, None);
    let remainder = code.read_remainder(&mut reader).ok()?;
    reader.is_done().then_some(remainder)
}

/// One integer, and the two parts of its codeword.
struct Codeword<'a> {
    code: Golomb,
    integer: u64,
    quotient: u64,
    remainder: u64,
    unary: &'a [u8],
    binary: &'a [u8],
}

impl<'a> Codeword<'a> {
    fn new(code: Golomb, integer: u64, word: &'a [u8]) -> Self {
        let Division { quotient, remainder } = code.divide(integer);
        let (unary, binary) = word.split_at(quotient as usize + 1);
        Self { code, integer, quotient, remainder, unary, binary }
    }

    fn remainder_rule(&self) -> Option<Rule> {
        match self.code.remainders {
            _ if self.code.m == 1 => None,
            Remainders::Fixed => Some(FIXED_PART),
            Remainders::Truncated if self.remainder < self.code.short_remainders() => Some(SHORT_PART),
            Remainders::Truncated => Some(LONG_PART),
        }
    }

    fn written(&self) -> Step {
        let Some(rule) = self.remainder_rule() else { return Step::new(say::unary_only(self.integer, self.unary)) };
        let [n, m, q, r] = self.letters();
        let sentence = say::encodes(self.integer, self.unary, self.binary).then(self.other_convention());
        let quotient = Working::new("q", (n.clone() / &m).floor(), self.quotient);
        let remainder = Working::new("r", n - q * m, self.remainder);
        let in_binary = Expr::in_base(self.binary, 2);
        let short = self.code.short_remainders();
        let step = Step::new(sentence)
            .works([quotient])
            .asks(say::ask_quotient(self.integer, self.code.m), Value::integer(self.quotient))
            .asks(say::ask_remainder(self.integer, self.code.m, self.quotient), Value::integer(self.remainder));
        match rule {
            SHORT_PART => step.works([remainder.is(Relation::Below, Working::given("s", short))]),
            LONG_PART => step.works([
                remainder.is(Relation::AtLeast, Working::given("s", short)),
                Working::new(Text::Empty, r + named("s", short), in_binary).via(self.remainder + short),
            ]),
            _ => step.works([remainder.is(Relation::Equal, Working::constant(in_binary))]),
        }
    }

    fn read(&self) -> Step {
        let Some(rule) = self.remainder_rule() else { return Step::new(say::unary_only(self.integer, self.unary)) };
        let [_, m, q, r] = self.letters();
        let step = Step::new(say::decodes(self.unary, self.quotient, self.binary))
            .asks(say::ask_next_quotient(), Value::integer(self.quotient))
            .asks(say::ask_next_remainder(self.unary, self.quotient), Value::integer(self.remainder));
        let bits = Expr::in_base(self.binary, 2);
        let short = self.code.short_remainders();
        let step = match rule {
            SHORT_PART => {
                step.works([Working::new("r", bits, self.remainder).is(Relation::Below, Working::given("s", short))])
            }
            LONG_PART => step.works(self.first_bits_are_too_large()).works([Working::new(
                "r",
                bits - named("s", short),
                self.remainder,
            )]),
            _ => step.works([Working::new("r", bits, self.remainder)]),
        };
        step.works([Working::new("n", q * m + r, self.integer)])
    }

    /// The test that tells a decoder to take one more bit. With a single bit of remainder, there is nothing to test.
    fn first_bits_are_too_large(&self) -> Option<Working> {
        let (_, first_bits) = self.binary.split_last().filter(|(_, first_bits)| !first_bits.is_empty())?;
        let value = Working::new(Text::Empty, Expr::in_base(first_bits, 2), &Digits::value(first_bits));
        Some(value.is(Relation::AtLeast, Working::given("s", self.code.short_remainders())))
    }

    fn letters(&self) -> [Expr; 4] {
        [named("n", self.integer), named("m", self.code.m), named("q", self.quotient), named("r", self.remainder)]
    }

    /// How the other convention would write the remainder, if it would write it differently.
    fn other_convention(&self) -> Option<Text> {
        let fixed = Golomb { remainders: Remainders::Fixed, ..self.code }.binary_part(self.remainder);
        let truncated = Golomb { remainders: Remainders::Truncated, ..self.code }.binary_part(self.remainder);
        if fixed == truncated {
            return None;
        }
        Some(match self.code.remainders {
            Remainders::Fixed => say::truncated_differs(&Digits::of_bits(truncated.value, truncated.width)),
            Remainders::Truncated => say::fixed_differs(&Digits::of_bits(fixed.value, fixed.width)),
        })
    }
}
