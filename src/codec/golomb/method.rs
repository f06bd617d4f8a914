//! The method of Golomb's code, and its rules for each chapter.

use super::algorithm::{Golomb, Remainders};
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
        Variant { name: "fixed", title: say::fixed, keys: &[("m", "6"), ("encode", "3 14"), ("decode", "10100")] },
        Variant {
            name: "truncated",
            title: say::truncated,
            keys: &[("m", "6"), ("remainder", "truncated"), ("encode", "7 16"), ("decode", "00110111")],
        },
        Variant { name: "runs", title: say::runs, keys: &[("m", "2"), ("runs", "00010000010")] },
        Variant { name: "geometric", title: say::geometric, keys: &[("geometric", "0.8"), ("remainder", "truncated")] },
    ],
};

pub(super) const SIZES: Rule = Rule("sizes");
pub(super) const DIVISION: Rule = Rule("division");
pub(super) const UNARY_PART: Rule = Rule("unary part");
pub(super) const FIXED_PART: Rule = Rule("fixed part");
pub(super) const SHORT_PART: Rule = Rule("short part");
pub(super) const LONG_PART: Rule = Rule("long part");

pub(super) fn coding(code: Golomb, direction: Direction) -> Rules {
    let mut rules = Rules::default();
    let stroke = Text::digits(&[code.stroke]);
    let stop = Text::digits(&[code.stop()]);
    match code.remainders {
        Remainders::Fixed => rules.add(SIZES, say::fixed_sizes()),
        Remainders::Truncated => rules.add(SIZES, say::truncated_sizes()),
    }
    match direction {
        Direction::Encoding => {
            rules.add(DIVISION, say::divide());
            let write = if code.m == 1 { say::write_unary_alone(stroke, stop) } else { say::write_unary(stroke, stop) };
            rules.add_nested(1, UNARY_PART, write);
            add_remainder(&mut rules, code, [say::write_fixed(), say::write_short(), say::write_long()]);
        }
        Direction::Decoding => {
            rules.add(UNARY_PART, say::read_unary(stroke, stop));
            add_remainder(&mut rules, code, [say::read_fixed(), say::read_short(), say::read_long()]);
            rules.add_nested(1, DIVISION, say::recombine());
        }
    }
    rules
}

fn add_remainder(rules: &mut Rules, code: Golomb, [fixed, short, long]: [Text; 3]) {
    // The unary code has no remainder to write.
    if code.m == 1 {
        return;
    }
    match code.remainders {
        Remainders::Fixed => rules.add_nested(1, FIXED_PART, fixed),
        Remainders::Truncated => {
            rules.add_nested(1, SHORT_PART, short);
            rules.add_nested(1, LONG_PART, long);
        }
    }
}

pub(super) const CUT: Rule = Rule("cut");
pub(super) const CLOSED_RUN: Rule = Rule("closed run");
pub(super) const OPEN_RUN: Rule = Rule("open run");

pub(super) fn counting_runs() -> Rules {
    let mut rules = Rules::default();
    rules.add(CUT, say::cut());
    rules.add(CLOSED_RUN, say::closed_run());
    rules.add(OPEN_RUN, say::open_run());
    rules
}

pub(super) const DISTRIBUTION: Rule = Rule("distribution");
pub(super) const ENTROPY: Rule = Rule("entropy");
pub(super) const BEST_ORDER: Rule = Rule("best order");
pub(super) const MEAN: Rule = Rule("mean");

pub(super) fn choosing(remainders: Remainders) -> Rules {
    let mut rules = Rules::default();
    rules.add(DISTRIBUTION, say::distribution());
    rules.add(ENTROPY, say::entropy());
    rules.add(BEST_ORDER, say::best_order());
    match remainders {
        Remainders::Fixed => rules.add(MEAN, say::fixed_mean()),
        Remainders::Truncated => rules.add(MEAN, say::truncated_mean()),
    }
    rules
}
