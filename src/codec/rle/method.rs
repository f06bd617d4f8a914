//! The method of run-length coding, and its rules for each chapter.

use super::format::CountCode;
use super::words::method as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "runs", title: say::runs, keys: &[("encode", "WWWWWBWWW"), ("decode_runs", "2B4W1B")] },
        Variant {
            name: "fixed",
            title: say::fixed,
            keys: &[("alphabet", "BW"), ("count_width", "2"), ("encode", "WWWWWBWWW"), ("decode", "100111011")],
        },
        Variant { name: "gamma", title: say::gamma, keys: &[("alphabet", "BW"), ("decode", "010000100110")] },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const COUNT: Rule = Rule("count");
pub(super) const FULL: Rule = Rule("full");
pub(super) const SEND: Rule = Rule("send");

pub(super) fn counting(code: CountCode) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start());
    rules.add(COUNT, say::count());
    if code != CountCode::Gamma {
        rules.add_nested(1, FULL, say::full(code.longest()));
    }
    rules.add_nested(1, SEND, say::send());
    rules
}

pub(super) const REPEAT: Rule = Rule("repeat");

pub(super) fn repeating() -> Rules {
    let mut rules = Rules::default();
    rules.add(REPEAT, say::repeat());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}

pub(super) const COUNT_BITS: Rule = Rule("count bits");
pub(super) const FIELDS: Rule = Rule("fields");

/// For writing runs in bits, or reading them.
pub(super) fn packing(code: CountCode, direction: Direction) -> Rules {
    let mut rules = Rules::default();
    let count_bits = match code {
        CountCode::Fixed(bits) => say::fixed_width(bits),
        CountCode::Gamma => direction.pick(say::gamma_width(), say::read_gamma()),
    };
    rules.add(COUNT_BITS, count_bits);
    lempel_ziv::add_symbol_rule(&mut rules);
    rules.add(FIELDS, direction.pick(say::write_fields(), say::read_fields()));
    if direction == Direction::Encoding {
        lempel_ziv::add_ending_rule(&mut rules, direction);
    }
    rules
}
