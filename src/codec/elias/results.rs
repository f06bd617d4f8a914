//! The hard point. The results are those of every symbol code.

/// A midpoint's binary expansion never ends.
pub(super) const PERIODIC: &str = "periodic";
