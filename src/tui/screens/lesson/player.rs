//! Stepping by itself.

use std::time::Duration;

/// Between steps, from slow to fast.
const PACES: [u64; 6] = [5000, 3000, 1600, 800, 300, 80];

pub(super) struct Player {
    pub(super) is_playing: bool,
    pace: usize,
}

impl Player {
    pub(super) fn new() -> Self {
        Self { is_playing: false, pace: 2 }
    }

    pub(super) fn period(&self) -> Duration {
        Duration::from_millis(PACES[self.pace])
    }

    pub(super) fn change_pace(&mut self, by: isize) {
        self.pace = self.pace.saturating_add_signed(by).min(PACES.len() - 1);
    }
}
