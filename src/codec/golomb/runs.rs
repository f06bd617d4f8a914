//! Bits as the lengths of their runs of zeros. If the bits are independent, those lengths follow a geometric distribution.

use crate::codec::shared::log::Log;
use crate::math::{Limit, watch};

/// Cuts the bits after each 1, and counts the zeros of each piece.
pub(super) fn run_lengths(bits: &[u8], log: &mut Log<ZeroRun>) -> Result<Vec<u64>, Limit> {
    Limit::Message.admit(bits.len())?;
    let mut lengths = Vec::new();
    for piece in bits.split_inclusive(|&bit| bit == 1) {
        watch::checkpoint_at(lengths.len());
        let is_closed = piece.ends_with(&[1]);
        let zeros = if is_closed { piece.len() - 1 } else { piece.len() };
        lengths.push(zeros as u64);
        log.see(|| ZeroRun { zeros: zeros as u32, is_closed });
    }
    Ok(lengths)
}

/// A run of zeros was counted.
#[derive(Clone, Copy)]
pub(super) struct ZeroRun {
    pub(super) zeros: u32,
    /// Whether a 1 ends it. Only the last run may lack one.
    pub(super) is_closed: bool,
}
