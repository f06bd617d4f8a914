//! PPM's method, and its rules under each convention.

use super::rules::{self, EscapeMethod, Fallback, Update};
use super::words::method as say;
use crate::codec::shared::prediction::story::{add_coder_rule, add_total_rule};
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

/// All the variants code the same two symbols after the same text, so that they can be compared.
macro_rules! example {
    ($bits:literal $(, $key:literal = $value:literal)*) => {
        &[
            ("order", "2"),
            ("alphabet", "abcd"),
            ("history", "ababaca"),
            $(($key, $value),)*
            ("encode", "bd"),
            ("decode", $bits),
            ("count", "2"),
        ]
    };
}

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "c", title: say::method_c, keys: example!("0110010101", "escape" = "C") },
        Variant { name: "exclusion", title: say::with_exclusion, keys: example!("010110", "exclusion" = "true") },
        Variant {
            name: "recount",
            title: say::with_recount,
            keys: example!("010111", "exclusion" = "true", "recount" = "true"),
        },
        Variant { name: "a", title: say::method_a, keys: example!("01111111011", "escape" = "A") },
        Variant { name: "b", title: say::method_b, keys: example!("010100101", "escape" = "B") },
        Variant { name: "d", title: say::method_d, keys: example!("01111111100", "escape" = "D") },
        Variant { name: "used", title: say::with_short_update, keys: example!("01100100", "update" = "used") },
        Variant {
            name: "alphabet",
            title: say::with_alphabet_alone,
            keys: example!("0110010111", "novel" = "alphabet"),
        },
    ],
};

pub(super) const START: Rule = Rule("start");
pub(super) const DESCENT: Rule = Rule("descent");
pub(super) const WEIGHTS: Rule = Rule("weights");
pub(super) const SKIP: Rule = Rule("skip");
pub(super) const SYMBOL: Rule = Rule("symbol");
pub(super) const ESCAPE: Rule = Rule("escape");
pub(super) const EXCLUSION: Rule = Rule("exclusion");
pub(super) const ESCAPE_AFTER_EXCLUSION: Rule = Rule("escape after exclusion");
pub(super) const FALLBACK: Rule = Rule("fallback");
pub(super) const UPDATE: Rule = Rule("update");

pub(super) fn coding(conventions: rules::Rules, has_history: bool, direction: Direction) -> Rules {
    let mut rules = Rules::default();
    rules.add(START, say::start().then_if(has_history, say::history));
    add_coder_rule(&mut rules, direction);
    rules.add(DESCENT, say::descent());
    rules.add_nested(1, WEIGHTS, weights(conventions.method));
    rules.add_nested(1, SKIP, say::skip());
    rules.add_nested(1, SYMBOL, direction.pick(say::code_symbol(), say::read_symbol()));
    rules.add_nested(1, ESCAPE, direction.pick(say::code_escape(), say::read_escape()));
    if conventions.exclusion {
        rules.add_nested(1, EXCLUSION, say::exclude());
    }
    if conventions.weighs_escape_after_exclusion() {
        let wording = if conventions.recount { say::recount() } else { say::no_recount() };
        rules.add_nested(1, ESCAPE_AFTER_EXCLUSION, wording);
    }
    rules.add_nested(1, FALLBACK, fallback(conventions));
    match conventions.update {
        Update::All => rules.add_nested(1, UPDATE, say::update_all()),
        Update::Used => rules.add_nested(1, UPDATE, say::update_used()),
    }
    add_total_rule(&mut rules, direction);
    rules
}

fn weights(method: EscapeMethod) -> Text {
    match method {
        EscapeMethod::A => say::weights_a(),
        EscapeMethod::B => say::weights_b(),
        EscapeMethod::C => say::weights_c(),
        EscapeMethod::D => say::weights_d(),
    }
}

fn fallback(conventions: rules::Rules) -> Text {
    let symbols = if conventions.exclusion { say::symbols_left() } else { say::whole_alphabet() };
    match conventions.fallback {
        Fallback::AlphabetAndEscape => say::fallback_with_escape(symbols),
        Fallback::Alphabet => say::fallback(symbols),
    }
}
