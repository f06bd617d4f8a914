//! Signals and job control.

use std::io::{self, Read};
use std::os::unix::net::UnixStream;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::Sender;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, kill_current_process_group};
use rustix::termios::{LocalModes, tcgetattr, tcgetpgrp};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::flag::register_conditional_default;
use signal_hook::low_level::pipe;

use crate::tui::events::Wake;

/// While it lives, a signal that would end the program wakes the screen instead.
pub(in crate::tui) struct Signals {
    is_over: Arc<AtomicBool>,
}

impl Signals {
    pub(in crate::tui) fn forward(waker: Sender<Wake>) -> io::Result<Self> {
        let is_over = Arc::new(AtomicBool::new(false));
        let (ends, on_end) = UnixStream::pair()?;
        for signal in [SIGTERM, SIGHUP, SIGINT, SIGQUIT] {
            register_conditional_default(signal, is_over.clone())?;
            pipe::register(signal, on_end.try_clone()?)?;
        }
        let (resumes, on_resume) = UnixStream::pair()?;
        pipe::register(SIGCONT, on_resume)?;
        std::thread::spawn(move || {
            await_end(&ends, &resumes, &waker);
            let _ = waker.send(Wake::End);
        });
        Ok(Self { is_over })
    }
}

impl Drop for Signals {
    fn drop(&mut self) {
        self.is_over.store(true, Ordering::Relaxed);
    }
}

/// Returns on a signal to end, or when the terminal hangs up, which sends no signal to some processes.
fn await_end(ends: &UnixStream, mut resumes: &UnixStream, waker: &Sender<Wake>) {
    let terminal = io::stdin();
    let mut can_poll_terminal = true;
    loop {
        let mut watched = vec![PollFd::new(ends, PollFlags::IN), PollFd::new(resumes, PollFlags::IN)];
        if can_poll_terminal {
            watched.push(PollFd::new(&terminal, PollFlags::empty()));
        }
        if poll(&mut watched, None).is_err_and(|error| error != Errno::INTR) {
            return;
        }
        let of_terminal = watched.get(2).map_or(PollFlags::empty(), PollFd::revents);
        if !watched[0].revents().is_empty() || of_terminal.intersects(PollFlags::HUP | PollFlags::ERR) {
            return;
        }
        // macOS cannot poll some terminals.
        can_poll_terminal &= !of_terminal.contains(PollFlags::NVAL);
        if !watched[1].revents().is_empty() && resumes.read(&mut [0; 64]).is_ok() {
            let _ = waker.send(Wake::Resumed);
        }
    }
}

/// Returns when the shell resumes the program, or at once where there is no shell to do so.
pub(in crate::tui) fn suspend() {
    let _ = kill_current_process_group(Signal::TSTP);
}

/// Whether the program is in the foreground. One in the background is stopped if it touches the terminal.
pub(in crate::tui) fn has_terminal() -> bool {
    tcgetpgrp(io::stdin()).map_or(true, |owner| owner == getpgrp())
}

/// As the terminal is now, whoever set it so.
pub(in crate::tui) fn is_raw() -> bool {
    tcgetattr(io::stdin()).is_ok_and(|modes| !modes.local_modes.contains(LocalModes::ICANON))
}
