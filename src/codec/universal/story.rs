//! What the story of a list of integers says of each word of a universal code.

use super::algorithm::part::Part;
use super::algorithm::{Universal, zeckendorf};
use super::results::MANY_PARTS;
use super::words as say;
use crate::codec::shared::integer_code::story::ExplainedCode;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::trace::{Rules, Step};

impl ExplainedCode for Universal {
    fn rules(self, _direction: Direction) -> Rules {
        Rules::default()
    }

    fn opening(self, _direction: Direction) -> Step {
        Step::new(match self {
            Self::Gamma => say::gamma_rule(),
            Self::Delta => say::delta_rule(),
            Self::Omega => say::omega_rule(),
            Self::Fibonacci => say::fibonacci_rule(),
            Self::ExpGolomb { k } => say::exp_golomb_rule(k, offset(k)),
        })
    }

    fn header(self) -> Vec<Text> {
        let form = match self {
            Self::Gamma | Self::Delta | Self::Omega => say::in_binary(),
            Self::Fibonacci => say::terms(),
            Self::ExpGolomb { k } => Text::plain(format!("n + {}", offset(k))).then(say::in_binary()),
        };
        vec![form, say::parts()]
    }

    fn columns(self, integer: u64, word: &[u8]) -> Vec<Text> {
        vec![form(self, integer), spaced_word(self, integer, word)]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let reason = reason(self, integer);
        let word = spaced_word(self, integer, word);
        let sentence = match direction {
            Direction::Encoding => reason.then(say::gives(word)),
            Direction::Decoding => say::reads(word, integer).then(reason),
        };
        Step::new(sentence).point(MANY_PARTS, self.parts(integer).len() > 3)
    }
}

/// What the exponential Golomb code of order k adds to an integer.
fn offset(k: usize) -> u64 {
    1 << k
}

/// The integer in the form that its word is made from.
fn form(code: Universal, integer: u64) -> Text {
    match code {
        Universal::Gamma | Universal::Delta | Universal::Omega => Text::digits(&Part::binary(integer).bits()),
        Universal::Fibonacci => Text::join(zeckendorf::terms(integer).iter().map(|term| term.value), " + "),
        Universal::ExpGolomb { k } => Text::digits(&Part::binary(integer + offset(k)).bits()),
    }
}

/// The word, with spaces between its parts.
fn spaced_word(code: Universal, integer: u64, word: &[u8]) -> Text {
    if let Universal::Fibonacci = code {
        // Its bits are read one by one, so only the closing 1 stands apart.
        let (body, closing_one) = word.split_at(word.len() - 1);
        return Text::join([body, closing_one], " ");
    }
    Text::join(code.parts(integer).iter().map(|part| Text::digits(&part.bits())), " ")
}

/// Why the word is what it is.
fn reason(code: Universal, integer: u64) -> Text {
    let form = form(code, integer);
    match code {
        Universal::Gamma => say::gamma(integer, form, leading_zeros(code, integer)),
        Universal::Delta => say::delta(integer, form, Part::binary(integer).width),
        Universal::Omega => {
            // The last part is the closing 0.
            let groups = code.parts(integer).len() - 1;
            say::omega(integer, form, groups)
        }
        Universal::Fibonacci => say::fibonacci(integer, form),
        Universal::ExpGolomb { k } => say::exp_golomb(integer, offset(k), form, leading_zeros(code, integer)),
    }
}

fn leading_zeros(code: Universal, integer: u64) -> usize {
    let first = code.parts(integer)[0];
    if first.value == 0 { first.width } else { 0 }
}
