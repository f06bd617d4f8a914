//! The method of LZSS, and its rules for each chapter.

use super::words::method as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::sliding::matcher::Tie;
use crate::codec::shared::tape::Direction;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

const WINDOW: (&str, &str) = ("window", "8");
const LOOKAHEAD: (&str, &str) = ("lookahead", "5");
const MIN_MATCH: (&str, &str) = ("min_match", "2");
const MESSAGE: (&str, &str) = ("encode", "ababacaab");

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant {
            name: "nearest",
            title: say::nearest,
            keys: &[
                WINDOW,
                LOOKAHEAD,
                MIN_MATCH,
                ("match", "nearest"),
                MESSAGE,
                ("decode_tokens", "(0,c) (1,1,3) (0,a) (1,3,2)"),
            ],
        },
        Variant {
            name: "farthest",
            title: say::farthest,
            keys: &[WINDOW, LOOKAHEAD, MIN_MATCH, ("match", "farthest"), MESSAGE],
        },
        Variant {
            name: "no-overlap",
            title: say::no_overlap,
            keys: &[WINDOW, LOOKAHEAD, MIN_MATCH, ("overlap", "false"), MESSAGE],
        },
        Variant {
            name: "bits",
            title: say::from_bits,
            keys: &[("window", "4"), LOOKAHEAD, MIN_MATCH, ("alphabet", "ab"), ("decode", "000110101")],
        },
    ],
};

pub(super) const POSITIONS: Rule = Rule("positions");
pub(super) const SEARCH: Rule = Rule("search");
pub(super) const OVERLAPPING: Rule = Rule("overlapping");
pub(super) const STAYING: Rule = Rule("staying");
pub(super) const MATCH: Rule = Rule("match");
pub(super) const LITERAL: Rule = Rule("literal");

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
    rules.add_nested(1, LITERAL, say::send_literal());
    rules
}

pub(super) fn decoding(may_overlap: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(POSITIONS, say::decoder_positions());
    rules.add(LITERAL, say::write_literal());
    if may_overlap {
        rules.add(MATCH, say::copy_and_go_on());
        rules.add_nested(1, OVERLAPPING, say::copy_overlaps());
    } else {
        rules.add(MATCH, say::copy());
    }
    lempel_ziv::add_ending_rule(&mut rules, Direction::Decoding);
    rules
}

pub(super) const WIDTHS: Rule = Rule("widths");
pub(super) const LITERAL_FIELDS: Rule = Rule("fields of a literal");
pub(super) const MATCH_FIELDS: Rule = Rule("fields of a match");

/// For writing tokens in bits, or reading them.
pub(super) fn packing(direction: Direction) -> Rules {
    let mut rules = Rules::default();
    rules.add(WIDTHS, say::widths());
    lempel_ziv::add_symbol_rule(&mut rules);
    rules.add(LITERAL_FIELDS, direction.pick(say::write_literal_fields(), say::read_literal_fields()));
    rules.add(MATCH_FIELDS, direction.pick(say::write_match_fields(), say::read_match_fields()));
    if direction == Direction::Encoding {
        lempel_ziv::add_ending_rule(&mut rules, direction);
    }
    rules
}
