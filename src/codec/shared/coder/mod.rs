//! The integer arithmetic coder (Witten, Neal and Cleary, 1987) that every model feeds.
//!
//! Start with `registers`, which has the narrowing and the scalings S1, S2 and S3. Then read `encoder` and `decoder`.

mod at_once;
mod channel;
mod cost;
mod counts;
mod decoder;
mod encoder;
mod registers;
mod running_sums;
mod slice;
mod writer;

pub(crate) use channel::Channel;
pub(crate) use cost::Cost;
pub(crate) use counts::Counts;
pub(crate) use decoder::{Decoder, bits_at};
pub(crate) use encoder::Encoder;
pub(crate) use registers::{MOST_PRECISION, Registers, Rescale, Scaling};
pub(crate) use slice::{Seek, Slice, scale};
pub(crate) use writer::{BitWriter, PendingBits};
