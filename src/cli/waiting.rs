//! A progress bar for work that turns out to be long.

use std::io::IsTerminal;
use std::sync::Mutex;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::trace::Watch;

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

/// Runs `work`, which may say that it begins a named piece, with how many are done and how many there are.
pub(super) fn with_bar<T>(work: impl FnOnce(&Watch, &dyn Fn(&str, usize, usize)) -> T) -> T {
    let (watch, piece) = (Watch::default(), Mutex::new((String::new(), 0, 1)));
    let begin = |name: &str, done, count| _ = piece.lock().map(|mut piece| *piece = (name.to_owned(), done, count));
    if !std::io::stderr().is_terminal() {
        return work(&watch, &begin);
    }
    let (running, finished) = channel::<()>();
    std::thread::scope(|scope| {
        let (watch, piece) = (&watch, &piece);
        scope.spawn(move || {
            let style = ProgressStyle::with_template("[{bar:30}] {percent:>3}% {msg}")
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            let (bar, mut wait) = (ProgressBar::new(100).with_style(style.progress_chars("=> ")), PATIENCE);
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                if let Ok(piece) = piece.lock() {
                    bar.set_message(piece.0.clone());
                    bar.set_position(((100 * piece.1 + watch.percent()) / piece.2) as u64);
                }
                wait = PATIENCE / 3;
            }
            if wait != PATIENCE {
                bar.finish_and_clear();
            }
        });
        let result = work(watch, &begin);
        drop(running);
        result
    })
}
