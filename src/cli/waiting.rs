//! A progress bar for work that turns out to be long.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::math::watch::Watch;

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

/// Empty until the work has proved long.
#[derive(Default)]
pub(super) struct Bar(Mutex<Option<ProgressBar>>);

impl Bar {
    fn shown(&self) -> MutexGuard<'_, Option<ProgressBar>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn follow(&self, watch: &Watch, finished: Receiver<()>) {
        let style = ProgressStyle::with_template("[{bar:30}] {percent:>3}%").expect("the template is well formed");
        let mut wait = PATIENCE;
        while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
            let new_bar = || ProgressBar::new(100).with_style(style.clone().progress_chars("=> "));
            self.shown().get_or_insert_with(new_bar).set_position(watch.percent() as u64);
            wait = PATIENCE / 3;
        }
        if let Some(bar) = self.shown().take() {
            bar.finish_and_clear();
        }
    }

    fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        match &*self.shown() {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

/// Output that is written while a bar may be showing, and must not run into it.
pub(super) struct AboveBar<'a> {
    pub(super) bar: &'a Bar,
    pub(super) out: &'a mut dyn Write,
}

impl Write for AboveBar<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.bar.aside(|| self.out.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.bar.aside(|| self.out.flush())
    }
}

pub(super) fn with_bar<T>(work: impl FnOnce(&Bar) -> T) -> T {
    let bar = Bar::default();
    if !io::stderr().is_terminal() {
        return work(&bar);
    }
    let watch = Watch::default();
    std::thread::scope(|scope| {
        // The bar stops when `_running` is dropped.
        let (_running, finished) = channel::<()>();
        scope.spawn(|| bar.follow(&watch, finished));
        watch.run(|| work(&bar)).expect("nothing cancels a command")
    })
}
