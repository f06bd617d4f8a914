//! A system with no signals and no job control.

use std::io;
use std::sync::mpsc::Sender;

use crate::tui::events::Wake;

pub(in crate::tui) struct Signals;

impl Signals {
    pub(in crate::tui) fn forward(_: Sender<Wake>) -> io::Result<Self> {
        Ok(Self)
    }
}

pub(in crate::tui) fn suspend() {}

pub(in crate::tui) fn has_terminal() -> bool {
    true
}

pub(in crate::tui) fn is_raw() -> bool {
    crossterm::terminal::is_raw_mode_enabled().unwrap_or(false)
}
