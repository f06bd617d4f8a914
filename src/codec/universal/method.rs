//! The method of the universal codes, and the three rules of each.

use super::algorithm::Universal;
use super::words::method as say;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "gamma",
            title: say::gamma,
            keys: &[("method", "gamma"), ("encode", "1 5 19"), ("decode", "0110001010")],
        },
        Variant {
            name: "delta",
            title: say::delta,
            keys: &[("method", "delta"), ("encode", "5 19"), ("decode", "010100100010")],
        },
        Variant {
            name: "omega",
            title: say::omega,
            keys: &[("method", "omega"), ("encode", "5 19"), ("decode", "1101110100")],
        },
        Variant {
            name: "fibonacci",
            title: say::fibonacci,
            keys: &[("method", "fibonacci"), ("encode", "4 19"), ("decode", "0011010011")],
        },
        Variant {
            name: "exp-golomb",
            title: say::exp_golomb,
            keys: &[("method", "exp-golomb"), ("k", "1"), ("encode", "0 19"), ("decode", "0101001100")],
        },
    ],
};

/// Heads the loop over the integers or the codewords.
pub(super) const EACH: Rule = Rule("each");
pub(super) const BODY: Rule = Rule("body");
pub(super) const ENDING: Rule = Rule("ending");

pub(super) fn coding(code: Universal, direction: Direction) -> Rules {
    let [each, body, ending] = match direction {
        Direction::Encoding => writing(code),
        Direction::Decoding => reading(code),
    };
    let mut rules = Rules::default();
    rules.add(EACH, each);
    rules.add_nested(1, BODY, body);
    rules.add_nested(1, ENDING, ending);
    rules
}

fn writing(code: Universal) -> [Text; 3] {
    match code {
        Universal::Gamma => [say::measure(), say::write_zeros(), say::write_binary()],
        Universal::Delta => [say::measure(), say::write_length(), say::write_tail()],
        Universal::Omega => [say::start_from_zero(), say::put_group(), say::stop_at_one()],
        Universal::Fibonacci => [say::split(), say::write_marks(), say::write_closing_one()],
        Universal::ExpGolomb { .. } => [say::raise(), say::write_fewer_zeros(), say::write_raised()],
    }
}

fn reading(code: Universal) -> [Text; 3] {
    match code {
        Universal::Gamma => [say::count_zeros(), say::read_bits(), say::bits_are_integer()],
        Universal::Delta => [say::count_zeros(), say::read_length(), say::read_tail()],
        Universal::Omega => [say::start_from_one(), say::read_group(), say::stop_at_zero()],
        Universal::Fibonacci => [say::cut(), say::read_marks(), say::add_terms()],
        Universal::ExpGolomb { .. } => [say::count_zeros(), say::read_raised(), say::lower()],
    }
}
