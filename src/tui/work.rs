//! Work done off the drawing thread.

use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use super::app::App;
use crate::trace::Watch;

/// What to do with a result, once it is there.
pub(super) type Sequel = Box<dyn FnOnce(&mut App) + Send>;

pub(super) struct Work {
    pub(super) watch: Watch,
    /// Whether the screen goes on taking keys meanwhile.
    pub(super) in_background: bool,
    done: Receiver<Sequel>,
}

impl Work {
    pub(super) fn start<T: Send + 'static>(
        in_background: bool,
        work: impl FnOnce(&Watch) -> T + Send + 'static,
        then: impl FnOnce(&mut App, T) + Send + 'static,
    ) -> Self {
        let (watch, (sender, done)) = (Watch::default(), channel::<Sequel>());
        let watched = watch.clone();
        std::thread::spawn(move || {
            let result = work(&watched);
            // No one is listening if the work was cancelled.
            let _ = sender.send(Box::new(move |app| then(app, result)));
        });
        Self { watch, in_background, done }
    }

    /// `None` if it is still going after `patience`.
    pub(super) fn wait(&self, patience: Duration) -> Option<Sequel> {
        match self.done.recv_timeout(patience) {
            Ok(sequel) => Some(sequel),
            Err(RecvTimeoutError::Timeout) => None,
            // The worker panicked, and the terminal has been given back already.
            Err(RecvTimeoutError::Disconnected) => std::panic::resume_unwind(Box::new(())),
        }
    }
}

impl Drop for Work {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}
