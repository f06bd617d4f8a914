//! The known mistakes in writing the word of a universal code, and in reading one.

use super::algorithm::Universal::{self, Delta, ExpGolomb, Fibonacci, Gamma, Omega};
use super::algorithm::part::Part;
use super::algorithm::zeckendorf::{self, FIBONACCI_NUMBERS};
use super::method::{BODY, EACH, ENDING};
use super::words::verdicts as say;
use crate::codec::shared::integer_code::algorithm::IntegerCode;
use crate::codec::shared::integer_code::judge::{JudgedCode, Misreading, Miswriting};
use crate::lang::Text;
use crate::math::Digits;
use crate::problem::Job;
use crate::problem::common::{BITS, WORDS};
use crate::trace::Mistake;

impl JudgedCode for Universal {
    const MISWRITINGS: &'static [Miswriting<Self>] = &[
        Miswriting { mistake: Mistake { name: "offset-not-added", message: say::not_raised }, write: not_raised },
        Miswriting { mistake: Mistake { name: "order-not-subtracted", message: say::gamma_zeros }, write: gamma_zeros },
        Miswriting { mistake: Mistake { name: "one-zero-too-many", message: say::extra_zero }, write: extra_zero },
        Miswriting { mistake: Mistake { name: "length-in-ones", message: say::in_ones }, write: length_in_ones },
        Miswriting { mistake: Mistake { name: "leading-one-kept", message: say::one_kept }, write: leading_one_kept },
        Miswriting { mistake: Mistake { name: "length-one-short", message: say::one_short }, write: length_one_short },
        Miswriting { mistake: Mistake { name: "closing-bit-left-out", message: say::unclosed }, write: unclosed },
        Miswriting {
            mistake: Mistake { name: "groups-reversed", message: say::groups_reversed },
            write: groups_reversed,
        },
        Miswriting {
            mistake: Mistake { name: "greatest-term-first", message: say::greatest_first },
            write: greatest_first,
        },
        Miswriting { mistake: TWO_ONES, write: written_from_two_ones },
    ];

    const MISREADINGS: &'static [Misreading<Self>] = &[
        Misreading { mistake: Mistake { name: "offset-not-subtracted", message: say::not_lowered }, read: not_lowered },
        Misreading {
            mistake: Mistake { name: "leading-one-left-out", message: say::one_lost },
            read: leading_one_lost,
        },
        Misreading { mistake: Mistake { name: "closing-bit-counted", message: say::end_counted }, read: end_counted },
        Misreading { mistake: TWO_ONES, read: read_from_two_ones },
    ];

    fn legend(self) -> Text {
        match self {
            ExpGolomb { k } => say::order_is(k),
            _ => Text::Empty,
        }
    }
}

/// The working of a codeword puts numbers in binary. Without its values, that would say nothing.
pub(super) fn cite_rules(job: &mut Job) {
    for output in [&WORDS, &BITS] {
        job.outcome(output).expect("it was put").taught_by(&[EACH, BODY, ENDING]);
    }
}

const TWO_ONES: Mistake = Mistake { name: "fibonacci-from-two-ones", message: say::two_ones };

fn word(code: Universal, integer: u64) -> Digits {
    let mut word = Digits::default();
    code.write(integer, &mut word);
    word
}

fn joined(pieces: &[&[u8]]) -> Option<Digits> {
    Some(pieces.concat().into_iter().collect())
}

fn not_raised(code: Universal, integer: u64) -> Option<Digits> {
    let ExpGolomb { k } = code else { return None };
    match integer.checked_sub(1 << k) {
        Some(lowered) => Some(word(code, lowered)),
        // So small an integer has no bit for a zero to announce.
        None if integer == 0 => joined(&[&[0]]),
        None => Some(Part::binary(integer).bits()),
    }
}

fn gamma_zeros(code: Universal, integer: u64) -> Option<Digits> {
    let ExpGolomb { k } = code else { return None };
    Some(word(Gamma, integer + (1 << k)))
}

fn extra_zero(code: Universal, integer: u64) -> Option<Digits> {
    let (Gamma | Delta | ExpGolomb { .. }) = code else { return None };
    joined(&[&[0], &word(code, integer)])
}

/// Some books announce the length by ones, closed by a 0 that stands for the leading 1.
fn length_in_ones(code: Universal, integer: u64) -> Option<Digits> {
    let (Gamma | Delta | ExpGolomb { .. }) = code else { return None };
    let word = word(code, integer);
    let zeros = word.iter().position(|&bit| bit == 1)?;
    joined(&[&vec![1; zeros], &[0], &word[zeros + 1..]])
}

fn leading_one_kept(code: Universal, integer: u64) -> Option<Digits> {
    let Delta = code else { return None };
    let binary = Part::binary(integer).bits();
    joined(&[&word(Gamma, binary.len() as u64), &binary])
}

fn length_one_short(code: Universal, integer: u64) -> Option<Digits> {
    let (Delta, 2..) = (code, integer) else { return None };
    let tail = &Part::binary(integer).bits()[1..];
    joined(&[&word(Gamma, tail.len() as u64), tail])
}

fn unclosed(code: Universal, integer: u64) -> Option<Digits> {
    let (Omega | Fibonacci) = code else { return None };
    let word = word(code, integer);
    let (_closing_bit, rest) = word.split_last()?;
    if rest.is_empty() { None } else { Some(rest.into()) }
}

fn groups_reversed(code: Universal, integer: u64) -> Option<Digits> {
    let Omega = code else { return None };
    let parts = code.parts(integer);
    let (_closing_zero, groups) = parts.split_last()?;
    let mut word = Digits::default();
    for group in groups.iter().rev() {
        word.extend(&group.bits());
    }
    word.push(0);
    Some(word)
}

fn greatest_first(code: Universal, integer: u64) -> Option<Digits> {
    let Fibonacci = code else { return None };
    let word = word(code, integer);
    let (_closing_one, marks) = word.split_last()?;
    Some(marks.iter().rev().copied().chain([1]).collect())
}

fn written_from_two_ones(code: Universal, integer: u64) -> Option<Digits> {
    let Fibonacci = code else { return None };
    joined(&[&[0], &word(code, integer)])
}

fn not_lowered(code: Universal, integer: u64) -> Option<u64> {
    let ExpGolomb { k } = code else { return None };
    Some(integer + (1 << k))
}

fn leading_one_lost(code: Universal, integer: u64) -> Option<u64> {
    let (Gamma | Delta, 2..) = (code, integer) else { return None };
    Some(integer - (1 << integer.ilog2()))
}

fn end_counted(code: Universal, integer: u64) -> Option<u64> {
    match code {
        Fibonacci => {
            let greatest = zeckendorf::terms(integer).first()?.rank;
            integer.checked_add(*FIBONACCI_NUMBERS.get(greatest + 1)?)
        }
        Omega if integer > 1 => integer.checked_mul(2),
        _ => None,
    }
}

/// Under 1, 1, 2, 3, 5…, each mark stands for the number before its own.
fn read_from_two_ones(code: Universal, integer: u64) -> Option<u64> {
    let Fibonacci = code else { return None };
    let terms = zeckendorf::terms(integer);
    Some(terms.iter().map(|term| FIBONACCI_NUMBERS[term.rank.saturating_sub(1)]).sum())
}

#[cfg(test)]
mod tests {
    use crate::tests::judge_line;

    #[test]
    fn each_known_mistake_is_named() {
        let cases = [
            ("method=exp-golomb | k=1 | encode=5 12", "words=0101 001100", "offset-not-added"),
            ("method=exp-golomb | k=2 | encode=1 9", "words=00101 0001101", "order-not-subtracted"),
            ("method=gamma | encode=2 9", "bits=0010 00001001", "one-zero-too-many"),
            ("method=gamma | encode=2 9", "words=010 00001001", "one-zero-too-many"),
            ("method=gamma | encode=2 9", "words=100 1110001", "length-in-ones"),
            ("method=delta | encode=2 9", "words=01010 001001001", "leading-one-kept"),
            ("method=delta | encode=2 9", "words=10 011001", "length-one-short"),
            ("method=omega | encode=2 9", "words=10 111001", "closing-bit-left-out"),
            ("method=omega | encode=2 9", "words=100 1001110", "groups-reversed"),
            ("method=fibonacci | encode=7 10", "words=10101 100101", "greatest-term-first"),
            ("method=fibonacci | encode=7 10", "words=001011 0010011", "fibonacci-from-two-ones"),
            ("method=exp-golomb | k=2 | decode=101 01101", "decoded=5 13", "offset-not-subtracted"),
            ("method=delta | decode=0101 00100011", "decoded=1 3", "leading-one-left-out"),
            ("method=fibonacci | decode=01011 010011", "decoded=15 23", "closing-bit-counted"),
            ("method=fibonacci | decode=01011 010011", "decoded=4 6", "fibonacci-from-two-ones"),
        ];
        for (keys, answer, mistake) in cases {
            assert_eq!(judge_line(&format!("universal | {keys}"), answer)[0].mistake, Some(mistake), "{answer}");
        }
    }
}
