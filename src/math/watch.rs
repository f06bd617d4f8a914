//! Following and stopping long work from another thread.
//!
//! Work that is cancelled unwinds from its next checkpoint to `Watch::run`. So any loop can be stopped, a sort's
//! comparison included, and no algorithm needs an argument or an error for it.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

/// A loop looks up once in this many turns.
const TURNS: usize = 256;

/// Clones share one state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Watch(Arc<State>);

#[derive(Debug, Default)]
struct State {
    cancelled: AtomicBool,
    percent: AtomicUsize,
}

struct Cancelled;

thread_local! {
    static CURRENT: RefCell<Option<Watch>> = const { RefCell::new(None) };
}

impl Watch {
    /// `None` if the work was cancelled.
    pub(crate) fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self.clone()));
        // Cancelled work is dropped whole, so nothing sees the state that it stopped in.
        let ended = catch_unwind(AssertUnwindSafe(|| {
            checkpoint();
            work()
        }));
        CURRENT.set(outer);
        match ended {
            Ok(result) => Some(result),
            Err(cause) if cause.is::<Cancelled>() => None,
            Err(panic) => resume_unwind(panic),
        }
    }

    /// Of the loop that is running.
    pub(crate) fn percent(&self) -> usize {
        self.0.percent.load(Relaxed)
    }

    pub(crate) fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }
}

/// Stops here if this thread's work has been cancelled.
pub(crate) fn checkpoint() {
    let is_cancelled = CURRENT.with_borrow(|watch| watch.as_ref().is_some_and(|watch| watch.0.cancelled.load(Relaxed)));
    if is_cancelled && cfg!(panic = "unwind") {
        resume_unwind(Box::new(Cancelled));
    }
}

/// A checkpoint that also tells how far the work is.
pub(crate) fn progress(done: usize, total: usize) {
    let percent = (done.saturating_mul(100) / total.max(1)).min(100);
    CURRENT.with_borrow(|watch| watch.iter().for_each(|watch| watch.0.percent.store(percent, Relaxed)));
    checkpoint();
}

/// For each turn of a long loop whose turns are quick.
#[inline]
pub(crate) fn tick(done: usize, total: usize) {
    tick_at(done, done, total);
}

/// As `tick`, for a loop whose turns do uneven parts of the work.
#[inline]
pub(crate) fn tick_at(turn: usize, done: usize, total: usize) {
    if turn.is_multiple_of(TURNS) {
        progress(done, total);
    }
}

/// For each turn of a loop that prepares or tidies, and so is no measure of how far the work is.
#[inline]
pub(crate) fn checkpoint_at(turn: usize) {
    if turn.is_multiple_of(TURNS) {
        checkpoint();
    }
}

/// A stable sort that can be cancelled.
pub(crate) fn sort_by<T>(items: &mut [T], mut order: impl FnMut(&T, &T) -> Ordering) {
    let mut comparisons = 0;
    items.sort_by(|a, b| {
        checkpoint_at(comparisons);
        comparisons += 1;
        order(a, b)
    });
}
