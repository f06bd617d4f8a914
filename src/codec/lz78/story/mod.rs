//! The chapters of LZ78: encoding, decoding, and Ziv's inequality.

mod bounding;
mod decoding;
mod encoding;
mod expanding;
mod parsing;

pub(super) use self::bounding::Bounding;
pub(super) use self::decoding::Decoding;
pub(super) use self::encoding::Encoding;
pub(super) use self::expanding::Expanding;
pub(super) use self::parsing::Parsing;
