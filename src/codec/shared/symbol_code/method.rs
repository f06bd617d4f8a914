//! The rules of the chapters that all symbol codes share.

use super::words::method as say;
use crate::lang::{Text, text};
use crate::trace::{Rule, Rules};

pub(super) const LIST_BLOCKS: Rule = Rule("list the blocks");
pub(super) const MULTIPLY: Rule = Rule("multiply");

pub(super) fn forming_blocks() -> Rules {
    let mut rules = Rules::default();
    rules.add(LIST_BLOCKS, say::list_blocks());
    rules.add(MULTIPLY, say::multiply());
    rules
}

/// The rule that a construction starts from: the order in which it takes the symbols.
pub(crate) const ORDER: Rule = Rule("order");

/// With one symbol, there is nothing to put in order or to build.
pub(crate) fn lone_symbol_rules() -> Rules {
    let mut rules = Rules::default();
    rules.add(ORDER, say::lone_symbol());
    rules
}

pub(crate) const ALL_ZEROS: Rule = Rule("all zeros");
pub(crate) const ADD_ONE: Rule = Rule("add one");

/// McMillan's construction, as the body of a loop over rising lengths.
pub(crate) fn add_mcmillan_rules(rules: &mut Rules, radix: u8) {
    rules.add_nested(1, ALL_ZEROS, say::all_zeros());
    rules.add_nested(1, ADD_ONE, say::add_one(radix));
}

pub(super) const KRAFT: Rule = Rule("Kraft's sum");
pub(super) const MEAN: Rule = Rule("mean length");
pub(super) const PER_SYMBOL: Rule = Rule("rate");
pub(super) const INFORMATION: Rule = Rule("entropy");
pub(super) const PER_BLOCK: Rule = Rule("entropy of a block");
pub(super) const FIXED: Rule = Rule("fixed length");
pub(super) const GAP: Rule = Rule("excess");
pub(super) const YIELD: Rule = Rule("efficiency");
pub(super) const SPREAD: Rule = Rule("variance");

pub(super) fn measuring(radix: u8, block_size: usize) -> Rules {
    let rate = rate_letter(block_size);
    let mut rules = Rules::default();
    rules.add(KRAFT, say::kraft_sum(radix));
    rules.add(MEAN, say::mean_length());
    if block_size > 1 {
        rules.add(PER_SYMBOL, say::rate());
    }
    rules.add(INFORMATION, say::entropy());
    if block_size > 1 {
        rules.add(PER_BLOCK, say::block_entropy());
    }
    rules.add(FIXED, say::fixed_length(radix));
    if radix == 2 {
        rules.add(GAP, say::excess(rate));
        rules.add(YIELD, say::efficiency(rate, "H"));
    } else {
        rules.add(GAP, say::excess_in_digits(rate, radix));
        rules.add(YIELD, say::efficiency(rate, entropy_letter(radix)));
    }
    rules.add(SPREAD, say::variance());
    rules
}

/// Without blocks, the rate is the mean length, and needs no letter of its own.
pub(crate) fn rate_letter(block_size: usize) -> &'static str {
    if block_size == 1 { "L" } else { "R" }
}

/// The entropy, counted in the code's digits.
pub(crate) fn entropy_letter(radix: u8) -> Text {
    if radix == 2 { "H".into() } else { text!("H_", radix) }
}

pub(super) const TAKE: Rule = Rule("take the symbols");
pub(super) const WRITE: Rule = Rule("write a codeword");
pub(super) const JOIN: Rule = Rule("join the codewords");

pub(super) fn encoding(block_size: usize) -> Rules {
    let mut rules = Rules::default();
    if block_size == 1 {
        rules.add(TAKE, say::take_symbols());
        rules.add(WRITE, say::write());
    } else {
        rules.add(TAKE, say::take_blocks());
        rules.add(WRITE, say::write_block());
    }
    rules.add(JOIN, say::join());
    rules
}

pub(super) const START: Rule = Rule("start at the root");
pub(super) const LOOK_AHEAD: Rule = Rule("look ahead");
pub(super) const DESCEND: Rule = Rule("descend");
pub(super) const RECOGNISE: Rule = Rule("recognise a codeword");
pub(super) const STOP: Rule = Rule("stop");

pub(super) fn decoding(is_prefix_code: bool) -> Rules {
    let mut rules = Rules::default();
    if !is_prefix_code {
        rules.add(LOOK_AHEAD, say::look_ahead());
    }
    rules.add(START, say::start());
    rules.add(DESCEND, say::descend());
    rules.add_nested(1, RECOGNISE, if is_prefix_code { say::at_a_leaf() } else { say::at_a_cut() });
    rules.add(STOP, say::stop());
    rules
}
