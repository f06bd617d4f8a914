//! What an encoder and a decoder have in common.

use super::registers::{Registers, Scaling};
use super::slice::{Seek, Slice};
use crate::codec::shared::reader::ReadError;
use crate::math::Symbol;

/// An encoder or a decoder, so that a model is written once for both.
///
/// For each symbol, a model asks what to `seek`, finds the slice and has the coder `take` it. It does so again if that
/// was an escape. Then it says which symbol it `found`.
pub(crate) trait Channel {
    /// How many symbols there are to code.
    fn symbols(&self) -> usize;

    /// What to look for among slices that add up to `total`.
    fn seek(&self, total: u64) -> Seek;

    /// Narrows the interval to a slice, then scales it.
    fn take(&mut self, slice: Slice) -> Scaling;

    /// Ends a symbol.
    fn found(&mut self, symbol: Symbol) -> Result<(), ReadError>;

    fn registers(&self) -> Registers;

    /// The bits written or read so far.
    fn position(&self) -> usize;
}
