//! How a command ends, and what it says on the standard error.

use std::io::{self, Write};

use crate::draw::Look;
use crate::exercise::Diagnostic;

/// The exit status of a command that did its work.
#[derive(Clone, Copy)]
pub(super) enum Ending {
    Done = 0,
    /// An answer is not right, or output is stale.
    NotRight = 1,
    /// The faults have been reported.
    BadInput = 2,
}

pub(super) enum Failure {
    Input(Diagnostic),
    Output(io::Error),
}

impl<T: Into<Diagnostic>> From<T> for Failure {
    fn from(fault: T) -> Self {
        Self::Input(fault.into())
    }
}

pub(super) type Outcome = Result<Ending, Failure>;

/// An error or a warning. If that cannot be written either, nothing more can be done.
pub(super) fn report(look: Look, message: &str) {
    let _ = writeln!(io::stderr(), "{}", look.signs(message));
}

pub(super) fn warn(look: Look, doubts: &[Diagnostic]) {
    for doubt in doubts {
        report(look, &look.text(&doubt.warning()));
    }
}
