//! The registry of codecs. Each has a folder; `docs/new-codec.md` says how a folder is cut.

mod adaptive_huffman;
mod arithmetic;
mod binary;
mod bwt;
mod chain;
mod classify;
mod dmc;
mod elias;
mod entropy;
mod fano;
mod golomb;
mod huffman;
mod joint;
mod kraft;
mod lz77;
mod lz78;
mod lzss;
mod lzw;
mod markov;
mod mtf;
mod ppm;
mod rans;
mod rle;
mod shannon;
mod shared;
mod tunstall;
mod universal;

use crate::lang::{Text, input};
use crate::problem::{Codec, Fault, nearest};

/// In the order of the course.
pub(crate) static CODECS: &[&Codec] = &[
    &entropy::CODEC,
    &joint::CODEC,
    &markov::CODEC,
    &chain::CODEC,
    &classify::CODEC,
    &kraft::CODEC,
    &shannon::CODEC,
    &fano::CODEC,
    &elias::CODEC,
    &huffman::CODEC,
    &adaptive_huffman::CODEC,
    &golomb::CODEC,
    &tunstall::CODEC,
    &binary::CODEC,
    &arithmetic::CODEC,
    &lz78::CODEC,
    &ppm::CODEC,
    &dmc::CODEC,
    &universal::CODEC,
    &lz77::CODEC,
    &lzss::CODEC,
    &lzw::CODEC,
    &rle::CODEC,
    &bwt::CODEC,
    &mtf::CODEC,
    &rans::CODEC,
];

/// `name` may be in any letter case, with underscores for hyphens.
pub(crate) fn named(name: &str) -> Result<&'static Codec, Fault> {
    let wanted = name.trim().to_lowercase().replace(['_', ' '], "-");
    if let Some(codec) = CODECS.iter().find(|codec| codec.name == wanted) {
        return Ok(codec);
    }
    let suggestion = nearest(&wanted, CODECS.iter().map(|codec| codec.name));
    Err(input::unknown_codec(Text::excerpt(name)).then(suggestion).into())
}
