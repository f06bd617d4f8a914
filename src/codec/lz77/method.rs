//! The method of LZ77, and its rules for each chapter.

use super::words::method as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::sliding::matcher::Tie;
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "nearest",
            title: say::nearest,
            keys: &[
                ("window", "7"),
                ("lookahead", "4"),
                ("match", "nearest"),
                ("alphabet", "abc"),
                ("encode", "ababacab"),
                ("decode_tokens", "(0,0,c) (1,2,a) (2,2,b)"),
            ],
        },
        Variant {
            name: "farthest",
            title: say::farthest,
            keys: &[
                ("window", "7"),
                ("lookahead", "4"),
                ("match", "farthest"),
                ("alphabet", "abc"),
                ("encode", "ababacab"),
            ],
        },
        Variant {
            name: "no-overlap",
            title: say::no_overlap,
            keys: &[
                ("window", "7"),
                ("lookahead", "4"),
                ("overlap", "false"),
                ("alphabet", "abc"),
                ("encode", "ababacab"),
            ],
        },
        Variant {
            name: "bits",
            title: say::from_bits,
            keys: &[("window", "3"), ("lookahead", "4"), ("alphabet", "ab"), ("decode", "0000101100")],
        },
    ],
};

pub(super) const POSITIONS: Rule = Rule("positions");
pub(super) const SEARCH: Rule = Rule("search");
pub(super) const OVERLAPPING: Rule = Rule("overlapping");
pub(super) const STAYING: Rule = Rule("staying");
pub(super) const MATCH: Rule = Rule("match");
pub(super) const NO_MATCH: Rule = Rule("no match");

pub(super) fn encoding(tie: Tie, may_overlap: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(POSITIONS, say::encoder_positions());
    match tie {
        Tie::Nearest => rules.add(SEARCH, say::search_nearest()),
        Tie::Farthest => rules.add(SEARCH, say::search_farthest()),
    }
    if may_overlap {
        rules.add_nested(1, OVERLAPPING, say::match_overlaps());
    } else {
        rules.add_nested(1, STAYING, say::match_stays());
    }
    rules.add_nested(1, MATCH, say::send_match());
    rules.add_nested(1, NO_MATCH, say::send_symbol());
    rules
}

pub(super) const COPY: Rule = Rule("copy");
pub(super) const NEXT_SYMBOL: Rule = Rule("next symbol");

pub(super) fn decoding(may_overlap: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(POSITIONS, say::decoder_positions());
    rules.add(COPY, say::copy());
    if may_overlap {
        rules.add_nested(1, OVERLAPPING, say::copy_overlaps());
    }
    rules.add_nested(1, NEXT_SYMBOL, say::next_symbol());
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}

pub(super) const WIDTHS: Rule = Rule("widths");
pub(super) const FIELDS: Rule = Rule("fields");

/// For writing tokens in bits, or reading them.
pub(super) fn packing(direction: Direction) -> Rules {
    let mut rules = Rules::default();
    rules.add(WIDTHS, say::widths());
    lempel_ziv::add_symbol_rule(&mut rules);
    rules.add(FIELDS, direction.pick(say::write_fields(), say::read_fields()));
    if direction == Direction::Encoding {
        lempel_ziv::add_ending_rule(&mut rules, direction);
    }
    rules
}
