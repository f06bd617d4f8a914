//! The chapters of LZSS: from a text to its tokens and back, and from tokens to their bits and back.

mod decoding;
mod encoding;
mod packing;
mod views;

pub(super) use self::decoding::Decoding;
pub(super) use self::encoding::Encoding;
pub(super) use self::packing::Fields;
