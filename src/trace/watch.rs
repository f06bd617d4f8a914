//! Following and stopping long work from another thread.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

#[derive(Debug)]
pub(crate) struct Cancelled;

/// Clones share one state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Watch(Arc<State>);

#[derive(Debug, Default)]
struct State {
    cancelled: AtomicBool,
    percent: AtomicUsize,
}

impl Watch {
    /// For the worker to call at each turn of a long loop.
    #[inline]
    pub(crate) fn tick(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        self.tick_at(done, done, total)
    }

    /// As `tick`, for a loop whose turns do uneven parts of the work.
    #[inline]
    pub(crate) fn tick_at(&self, turn: usize, done: usize, total: usize) -> Result<(), Cancelled> {
        if !turn.is_multiple_of(256) {
            return Ok(());
        }
        self.0.percent.store((done.saturating_mul(100) / total.max(1)).min(100), Relaxed);
        if self.0.cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }

    /// Of the loop that is running.
    pub(crate) fn percent(&self) -> usize {
        self.0.percent.load(Relaxed)
    }

    pub(crate) fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }
}
