//! Noticing that an exercise's file has been saved.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use crate::exercise::{Diagnostic, Entry, Worked};
use crate::problem::Request;
use crate::tui::order::{Done, Order};

pub(super) struct Watcher {
    entry: Entry,
    /// When the file was last saved, and how long it was.
    stamp: Option<(SystemTime, u64)>,
    /// What is wrong with the file as it is now. The last good one stays on the screen.
    pub(super) fault: Option<Diagnostic>,
}

fn stamp(entry: &Entry) -> Option<(SystemTime, u64)> {
    let file = entry.path()?.metadata().ok()?;
    Some((file.modified().ok()?, file.len()))
}

impl Watcher {
    pub(super) const PERIOD: Duration = Duration::from_millis(300);

    /// `None` for an exercise that has no file.
    pub(super) fn of(entry: Entry) -> Option<Self> {
        entry.path()?;
        Some(Self { stamp: stamp(&entry), entry, fault: None })
    }

    /// The order to load the file again, if it has changed.
    pub(super) fn look(&mut self) -> Option<Order> {
        let now = stamp(&self.entry);
        if now == self.stamp {
            return None;
        }
        self.stamp = now;
        let entry = self.entry.clone();
        let load = move || Worked::new(Arc::new(entry.load()?), &Request::traced());
        Some(Order::work(move || Done::Solved(load())))
    }
}
