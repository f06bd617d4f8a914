//! What the story of a list of integers says of each Golomb word.

use crate::codec::golomb::algorithm::{Division, Golomb, Remainders};
use crate::codec::golomb::results::{LONG_REMAINDER, SHORT_REMAINDER};
use crate::codec::golomb::words as say;
use crate::codec::shared::integer_code::story::ExplainedCode;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::math::Digits;
use crate::trace::Step;

impl ExplainedCode for Golomb {
    fn rule(self) -> Text {
        let quotient_rule = say::rule(self.m, Text::digits(&[self.stroke]), Text::digits(&[self.stop()]));
        quotient_rule.then(remainder_rule(self))
    }

    fn header(self) -> Vec<Text> {
        vec!["q".into(), "r".into(), say::unary_part(), say::binary_part()]
    }

    fn working(self, integer: u64, word: &[u8]) -> Vec<Text> {
        let Division { quotient, remainder } = self.divide(integer);
        let (unary, binary) = split_after_unary(word, quotient);
        vec![quotient.into(), remainder.into(), unary.into(), binary.into()]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let remainder = self.divide(integer).remainder;
        let short = self.short_remainders();
        let is_raised = short > 0 && remainder >= short;

        let mut sentence = division_sentence(self, integer, word, direction);
        if is_raised {
            sentence = sentence.then(say::shifted(remainder, short, self.binary_part(remainder).value));
        }
        if let Some(contrast) = contrast_with_other_convention(self, remainder) {
            sentence = sentence.then(contrast);
        }
        Step::new(sentence).point(SHORT_REMAINDER, remainder < short).point(LONG_REMAINDER, is_raised)
    }
}

fn remainder_rule(code: Golomb) -> Text {
    if code.m == 1 {
        return say::no_remainder();
    }
    match code.short_remainders() {
        0 => say::fixed_rule(code.width()),
        short => say::truncated_rule(short, code.width() - 1, code.width()),
    }
}

fn split_after_unary(word: &[u8], quotient: u64) -> (&[u8], &[u8]) {
    word.split_at(quotient as usize + 1)
}

fn division_sentence(code: Golomb, integer: u64, word: &[u8], direction: Direction) -> Text {
    let Division { quotient, remainder } = code.divide(integer);
    let (unary, binary) = split_after_unary(word, quotient);
    if code.m == 1 {
        return say::unary_only(integer, unary);
    }
    match direction {
        Direction::Encoding => say::encodes(integer, quotient, code.m, remainder, unary, binary),
        Direction::Decoding => say::decodes(unary, quotient, binary, remainder, code.m, integer),
    }
}

/// How the other convention would write the remainder, if it would write it differently.
fn contrast_with_other_convention(code: Golomb, remainder: u64) -> Option<Text> {
    let fixed = Golomb { remainders: Remainders::Fixed, ..code }.binary_part(remainder);
    let truncated = Golomb { remainders: Remainders::Truncated, ..code }.binary_part(remainder);
    if fixed == truncated {
        return None;
    }
    Some(match code.remainders {
        Remainders::Fixed => say::truncated_differs(&Digits::of_bits(truncated.value, truncated.width)),
        Remainders::Truncated => say::fixed_differs(&Digits::of_bits(fixed.value, fixed.width)),
    })
}
