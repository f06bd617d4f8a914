//! Everything that wakes the screen: keys, signals, and the terminal closing.

use std::io;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::time::Duration;

use crossterm::event::{self, Event};

/// Events no further apart than this, as in a paste, are taken together before the next frame.
const BURST_GAP: Duration = Duration::from_micros(200);
const LONGEST_BURST: usize = 1 << 16;

pub(super) enum Wake {
    Input(Vec<Event>),
    /// The program is asked to end, or its terminal is gone.
    End,
    /// The program was stopped and goes on, and another may have used the terminal meanwhile.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix stops programs"))]
    Resumed,
}

/// The terminal is read on a thread of its own, as a read of one that has closed may never return.
pub(super) struct Events {
    pub(super) waker: Sender<Wake>,
    wakes: Receiver<Wake>,
    requests: Sender<()>,
    is_reading: bool,
}

impl Events {
    pub(super) fn new() -> Self {
        let (waker, wakes) = channel();
        let (requests, requested) = channel();
        let reader = waker.clone();
        // It reads only when asked, so that what is typed after the last key goes to the shell.
        std::thread::spawn(move || {
            requested.into_iter().try_for_each(|()| reader.send(burst().map_or(Wake::End, Wake::Input)).ok())
        });
        Self { waker, wakes, requests, is_reading: false }
    }

    /// `None` if `patience` runs out first.
    pub(super) fn next(&mut self, patience: Option<Duration>) -> Option<Wake> {
        if !self.is_reading {
            self.is_reading = self.requests.send(()).is_ok();
        }
        self.next_without_reading(patience)
    }

    /// For when the terminal belongs to another program.
    pub(super) fn next_without_reading(&mut self, patience: Option<Duration>) -> Option<Wake> {
        let wake = match patience {
            Some(patience) => self.wakes.recv_timeout(patience).ok()?,
            None => self.wakes.recv().ok()?,
        };
        if matches!(wake, Wake::Input(_)) {
            self.is_reading = false;
        }
        Some(wake)
    }
}

fn burst() -> io::Result<Vec<Event>> {
    let mut events = vec![event::read()?];
    // An error here comes again at the next read, after these have been taken.
    while events.len() < LONGEST_BURST && event::poll(BURST_GAP).unwrap_or(false) {
        events.push(event::read()?);
    }
    Ok(events)
}
