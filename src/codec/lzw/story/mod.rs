//! The chapters of LZW. Each turn takes two steps: one for its phrase, and one for the entry that it adds. The encoder
//! then writes its indices in bits.

mod decoding;
mod encoding;
mod learning;
mod packing;

pub(super) use self::decoding::{Decoding, ReceivedBits};
pub(super) use self::encoding::Encoding;
pub(super) use self::learning::Learning;
pub(super) use self::packing::Packing;
