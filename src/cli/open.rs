//! `open`: handing over to the full screen.

use std::io::{self, IsTerminal};

use super::call::Call;
use super::outcome::{Ending, Failure, Outcome};
use super::style::is_dumb_terminal;
use crate::exercise::Target;
use crate::lang::commands as say;
use crate::tui::{self, Start};

pub(super) fn open(call: &Call) -> Outcome {
    let changes = call.changes()?;
    let target = match call.targets()?.swap_remove(0) {
        Target::One(entry) => Target::One(entry.with_changes(changes)),
        Target::Many(_) if !changes.is_empty() => return Err(say::set_needs_one().into()),
        several => several,
    };
    // A fault in the one file that was named is best shown with its source, before the screen opens.
    if let Target::One(entry) = &target {
        entry.load()?;
    }
    screen(call, Start::Target(target))
}

pub(super) fn screen(call: &Call, start: Start) -> Outcome {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(say::no_terminal().into());
    }
    if is_dumb_terminal() {
        return Err(say::dumb_terminal().into());
    }
    match tui::run(start, call.style.look, call.style.colour) {
        Ok(None) => Ok(Ending::Done),
        Ok(Some(message)) => Err(message.into()),
        Err(error) => Err(Failure::Output(error)),
    }
}
