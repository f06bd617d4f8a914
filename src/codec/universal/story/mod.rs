//! What the story of a list of integers says of each codeword of a universal code.

mod codeword;
mod reading;
mod terms;
#[cfg(test)]
mod tests;
mod writing;

use self::codeword::Codeword;
use super::algorithm::Universal;
use super::method::{self, BODY, EACH, ENDING};
use super::results::MANY_PARTS;
use super::words as say;
use crate::codec::shared::integer_code::story::{ExplainedCode, Progress};
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::trace::{Cell, Pane, Rules, Step, Value};

impl ExplainedCode for Universal {
    fn rules(self, direction: Direction) -> Rules {
        method::coding(self, direction)
    }

    fn opening(self, _direction: Direction) -> Step {
        let reason = match self {
            Self::Gamma => say::why_gamma(),
            Self::Delta => say::why_delta(),
            Self::Omega => say::why_omega(),
            Self::Fibonacci => say::why_fibonacci(),
            Self::ExpGolomb { k } => say::why_exp_golomb(k),
        };
        Step::new(reason).applies(&[EACH])
    }

    fn header(self) -> Vec<Text> {
        let form = match self {
            Self::Gamma | Self::Delta | Self::Omega => say::in_binary(),
            Self::Fibonacci => say::terms(),
            Self::ExpGolomb { .. } => Text::formula("n + 2^k").then(say::in_binary()),
        };
        vec![form, say::parts()]
    }

    fn columns(self, integer: u64, word: &[u8]) -> Vec<Cell> {
        let codeword = Codeword::new(self, integer, word);
        let form = match self {
            Self::Fibonacci => Text::join(codeword.terms(), " + "),
            _ => Text::digits(&codeword.binary().bits()),
        };
        vec![Cell::plain(form), Cell::plain(codeword.spaced())]
    }

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step {
        let codeword = Codeword::new(self, integer, word);
        let step = match direction {
            Direction::Encoding => ask_binary(writing::step(&codeword), &codeword),
            Direction::Decoding => ask_cut(reading::step(&codeword), &codeword, word),
        };
        step.applies(&[EACH, BODY, ENDING]).point(MANY_PARTS, codeword.parts.len() > 3)
    }

    fn picture(self, progress: Progress) -> Option<Pane> {
        matches!(self, Self::Fibonacci).then(|| terms::pane(progress))
    }
}

/// Every code but Fibonacci's starts from a number in binary.
fn ask_binary(step: Step, codeword: &Codeword) -> Step {
    let prompt = match codeword.code {
        Universal::Fibonacci => return step,
        // That of 1 is not worth a question.
        _ if codeword.binary().width == 1 => return step,
        Universal::ExpGolomb { k } => say::ask_raised(codeword.integer, k),
        _ => say::ask_binary(codeword.integer),
    };
    step.asks(prompt, Value::Word(codeword.binary().bits()))
}

/// Where the codeword ends, after the zeros that announce it if the code has some.
fn ask_cut(step: Step, codeword: &Codeword, word: &[u8]) -> Step {
    if matches!(codeword.code, Universal::Omega | Universal::Fibonacci) {
        return step.asks(say::ask_next_word(), Value::word(word));
    }
    let zeros = codeword.leading_zeros();
    step.asks(say::ask_zeros(), Value::integer(zeros))
        .asks(say::zeros_are(zeros).then(say::ask_next_word()), Value::word(word))
}
