//! What several codecs use. A module that an algorithm imports holds plain data only, as the algorithm does.

pub(super) mod awaiting;
pub(super) mod bounds;
pub(super) mod coder;
mod decode_faults;
pub(super) mod drafts;
pub(super) mod entropy_sum;
pub(super) mod fraction_bits;
pub(super) mod integer_code;
pub(super) mod lempel_ziv;
pub(super) mod log;
pub(super) mod mcmillan;
pub(super) mod packing;
pub(super) mod phrase_search;
pub(super) mod phrase_tree;
pub(super) mod phrases;
pub(super) mod pieces;
pub(super) mod prediction;
pub(super) mod reader;
pub(super) mod sliding;
pub(super) mod sweeps;
pub(super) mod symbol_code;
pub(super) mod tape;
pub(super) mod trie;
mod trie_view;
pub(super) mod words;
