//! What every code with one codeword for each symbol or block has in common: its measures, its encoder, its decoder.
//!
//! `coding`, `lengths` and `readings` hold plain data only, as an algorithm does. `report` ties the rest together.

mod coding;
mod derivations;
mod drill;
mod fitting;
mod inputs;
mod judge;
mod judge_lengths;
mod keys;
pub(crate) mod lengths;
mod measures;
mod method;
pub(crate) mod miscounting;
mod mistaken_codes;
mod own_tree;
pub(crate) mod readings;
mod relabelling;
mod report;
mod results;
mod sample;
mod statement;
mod story;
mod sweeps;
#[cfg(test)]
pub(crate) mod tests;
mod tree_shapes;
pub(crate) mod words;
mod worksheets;
mod wrong_coding;
mod wrong_measures;

pub(crate) use self::drill::draft;
pub(crate) use self::fitting::{MOST_WORDS_BY_HAND, Trees, fit};
pub(crate) use self::inputs::CodeInputs;
pub(crate) use self::judge::{BAD_DIGIT, LEAF_TO_ROOT, NOT_PREFIX, Rules, WRONG_LENGTH, prefix_clash};
pub(crate) use self::keys::BLOCK;
pub(crate) use self::lengths::{Lengths, exchanges, word_lengths};
pub(crate) use self::method::{
    ADD_ONE, ALL_ZEROS, ORDER, add_mcmillan_rules, entropy_letter, lone_symbol_rules, rate_letter,
};
pub(crate) use self::mistaken_codes::Likeness;
pub(crate) use self::own_tree::OwnWords;
pub(crate) use self::relabelling::relabel;
pub(crate) use self::results::{
    BLOCK_COUNT, BLOCK_ENTROPY, BLOCKS, CODE, EFFICIENCY, EXCESS, LENGTHS, MEAN_LENGTH, NEED_CODEWORDS, NEED_LENGTHS,
    REDUNDANCY, USUAL_RESULTS, VARIANCE,
};
pub(crate) use self::sample::{Sample, code_of};
pub(crate) use self::story::kraft::{kraft_share, kraft_working, mcmillan_step};
pub(crate) use self::story::rows::{Columns, Rows, length_working};
pub(crate) use self::sweeps::SWEEPS;
pub(crate) use self::tree_shapes::same_tree;
pub(crate) use self::wrong_measures::explain_kraft_sum;
