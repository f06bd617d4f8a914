//! Work done off the drawing thread.

use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::Duration;

use super::order::{Done, Job};
use crate::math::watch::Watch;

type Task = Box<dyn FnOnce() + Send>;

/// One thread does all the work, so a job has given its memory back before the one that supersedes it starts.
pub(super) struct Worker(Sender<Task>);

impl Worker {
    pub(super) fn new() -> Self {
        let (sender, tasks) = channel::<Task>();
        std::thread::spawn(move || tasks.into_iter().for_each(|task| task()));
        Self(sender)
    }

    pub(super) fn start(&self, job: Job, in_background: bool) -> Work {
        let watch = Watch::default();
        let watched = watch.clone();
        let (sender, done) = channel();
        let task = move || {
            if let Some(result) = watched.run(job) {
                // No one is listening if the work was cancelled as it ended.
                let _ = sender.send(result);
            }
        };
        // If the thread has panicked, `Work::wait` finds out.
        let _ = self.0.send(Box::new(task));
        Work { watch, in_background, done }
    }
}

/// A job that has been started. Dropping it stops it.
pub(super) struct Work {
    pub(super) watch: Watch,
    /// Whether the screen goes on taking keys meanwhile.
    pub(super) in_background: bool,
    done: Receiver<Done>,
}

impl Work {
    /// `None` if it is still going after `patience`.
    pub(super) fn wait(&self, patience: Duration) -> Option<Done> {
        match self.done.recv_timeout(patience) {
            Ok(done) => Some(done),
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
