//! The chapters of LZ77: from a text to its tokens and back, and from tokens to their bits and back.

mod decoding;
mod encoding;
mod packing;
mod sliding;

pub(super) use self::decoding::Decoding;
pub(super) use self::encoding::Encoding;
pub(super) use self::packing::Fields;
pub(super) use self::sliding::Sliding;
