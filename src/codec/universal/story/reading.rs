//! How each code finds the end of a codeword, and its integer.

use super::codeword::{Codeword, in_binary};
use crate::codec::universal::algorithm::Universal;
use crate::codec::universal::algorithm::part::Part;
use crate::codec::universal::words as say;
use crate::lang::{Expr, Text, Working, named};
use crate::trace::Step;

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
    let length = Working::new("ℓ", named("z", codeword.leading_zeros()) + 1u8, binary.width);
    Step::new(zeros_tell_the_end(codeword)).works([length, out_of_binary("n", binary)])
}

fn exp_golomb(codeword: &Codeword, k: usize) -> Step {
    let binary = codeword.binary();
    let length = Working::new("ℓ", named("z", codeword.leading_zeros()) + 1u8 + named("k", k), binary.width);
    let lowered = Working::new("n", named("m", binary.value) - Expr::from(2u8).pow(named("k", k)), codeword.integer);
    Step::new(zeros_tell_the_end(codeword)).works([length, out_of_binary("m", binary), lowered])
}

fn zeros_tell_the_end(codeword: &Codeword) -> Text {
    match codeword.leading_zeros() {
        0 => say::reads_no_zero(codeword.spaced()),
        zeros => say::reads_zeros(zeros, codeword.spaced()),
    }
}

fn delta(codeword: &Codeword) -> Step {
    let binary = codeword.binary();
    let length = Part::binary(binary.width as u64);
    let sentence = if codeword.integer == 1 {
        say::reads_length_alone()
    } else {
        let tail = codeword.last_part();
        say::reads_delta(codeword.leading_zeros(), &length.bits(), tail.width, &tail.bits())
    };
    Step::new(sentence).works([out_of_binary("ℓ", length), out_of_binary("n", binary)])
}

fn omega(codeword: &Codeword) -> Step {
    if codeword.integer == 1 {
        return Step::new(say::reads_no_group());
    }
    let mut lines = Vec::new();
    let mut number_before = 1;
    for &group in codeword.parts_but_last() {
        lines.push(out_of_binary("n", group).then(say::group_of(number_before)));
        number_before = group.value;
    }
    Step::new(say::reads_groups(codeword.spaced())).works(lines)
}

fn fibonacci(codeword: &Codeword) -> Step {
    let mut terms = codeword.terms();
    // They are met from the smallest up.
    terms.reverse();
    let sum = Working::new("n", Expr::sum(terms.len(), |index| terms[index].into()), codeword.integer);
    Step::new(say::reads_marks(codeword.spaced(), codeword.marks(), codeword.marked_numbers())).works([sum])
}

/// `n = 101₂ = 5`.
fn out_of_binary(name: &'static str, part: Part) -> Working {
    Working::new(name, in_binary(part), part.value)
}
