//! The program's dealings with the system: signals, and being suspended.

#[cfg(unix)]
mod unix;

#[cfg(unix)]
pub(super) use unix::{Signals, has_terminal, is_raw, suspend};

#[cfg(not(unix))]
mod other;

#[cfg(not(unix))]
pub(super) use other::{Signals, has_terminal, is_raw, suspend};
