//! How each code makes the codeword of an integer.

use super::codeword::{Codeword, in_binary, spaced};
use crate::codec::universal::algorithm::Universal;
use crate::codec::universal::algorithm::part::Part;
use crate::codec::universal::words as say;
use crate::lang::{Expr, Text, Working, named};
use crate::trace::Step;

/// A longer sum of Fibonacci numbers is given whole, and not one term at a time.
const MOST_TERMS_IN_STAGES: usize = 4;

pub(super) fn step(codeword: &Codeword) -> Step {
    match codeword.code {
        Universal::Gamma => gamma(codeword),
        Universal::Delta => delta(codeword),
        Universal::Omega => omega(codeword),
        Universal::Fibonacci => fibonacci(codeword),
        Universal::ExpGolomb { k } => exp_golomb(codeword, k),
    }
}

fn gamma(codeword: &Codeword) -> Step {
    let binary = codeword.binary();
    let zeros = Working::new("z", named("ℓ", binary.width) - 1u8, codeword.leading_zeros());
    Step::new(zeros_then_binary(codeword)).works([into_binary("n", binary.value, binary), zeros])
}

fn exp_golomb(codeword: &Codeword, k: usize) -> Step {
    let binary = codeword.binary();
    let raised = named("n", codeword.integer) + Expr::from(2u8).pow(named("k", k));
    let zeros = Working::new("z", named("ℓ", binary.width) - 1u8 - named("k", k), codeword.leading_zeros());
    Step::new(zeros_then_binary(codeword)).works([into_binary("m", raised, binary), zeros])
}

fn zeros_then_binary(codeword: &Codeword) -> Text {
    let binary = codeword.binary().bits();
    match codeword.leading_zeros() {
        0 => say::writes_no_zero(&binary),
        zeros => say::writes_zeros(zeros, &binary, codeword.spaced()),
    }
}

fn delta(codeword: &Codeword) -> Step {
    let binary = codeword.binary();
    let length = Part::binary(binary.width as u64);
    let sentence = if codeword.integer == 1 {
        say::writes_length_alone(codeword.spaced())
    } else {
        say::writes_delta(spaced(codeword.parts_but_last()), &codeword.last_part().bits(), codeword.spaced())
    };
    Step::new(sentence).works([into_binary("n", binary.value, binary), into_binary("ℓ", length.value, length)])
}

fn omega(codeword: &Codeword) -> Step {
    if codeword.integer == 1 {
        return Step::new(say::writes_no_group(codeword.spaced()));
    }
    let mut lines = Vec::new();
    let mut next_number = Expr::from(codeword.integer);
    // The groups are made from right to left.
    for &group in codeword.parts_but_last().iter().rev() {
        lines.push(into_binary("n", next_number, group));
        next_number = named("ℓ", group.width) - 1u8;
    }
    lines.push(Working::new("n", next_number, 1u8));
    Step::new(say::writes_groups(codeword.spaced())).works(lines)
}

fn fibonacci(codeword: &Codeword) -> Step {
    let terms = codeword.terms();
    let sum_of_first = |count: usize| Expr::sum(count, |index| terms[index].into());
    let mut splitting = Working::new("n", codeword.integer, sum_of_first(terms.len()));
    if terms.len() <= MOST_TERMS_IN_STAGES {
        for taken in 1..terms.len() {
            let left: u64 = terms[taken..].iter().sum();
            splitting = splitting.via(sum_of_first(taken) + left);
        }
    }
    Step::new(say::writes_marks(codeword.marked_numbers(), codeword.marks(), codeword.spaced())).works([splitting])
}

/// `n = 5 = 101₂ on 3 bits`.
fn into_binary(name: &'static str, formula: impl Into<Expr>, part: Part) -> Working {
    Working::new(name, formula, in_binary(part)).via(part.value).then(say::on_bits(part.width))
}
