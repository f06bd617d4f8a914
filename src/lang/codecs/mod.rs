//! The sentences of each codec.

pub(crate) mod adaptive_huffman;
pub(crate) mod arithmetic;
pub(crate) mod binary;
pub(crate) mod bwt;
pub(crate) mod classify;
pub(crate) mod dmc;
pub(crate) mod elias;
pub(crate) mod entropy;
pub(crate) mod fano;
pub(crate) mod golomb;
pub(crate) mod huffman;
pub(crate) mod integer_code;
pub(crate) mod joint;
pub(crate) mod kraft;
pub(crate) mod lz77;
pub(crate) mod lz78;
pub(crate) mod lzw;
pub(crate) mod markov;
pub(crate) mod mtf;
pub(crate) mod ppm;
pub(crate) mod rans;
pub(crate) mod shannon;
pub(crate) mod symbol_code;
pub(crate) mod tunstall;
pub(crate) mod universal;
