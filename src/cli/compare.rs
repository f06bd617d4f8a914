//! `compare`: every codec on one file.

use std::path::PathBuf;

use super::call::Call;
use super::outcome::Outcome;
use super::waiting::{AboveBar, with_bar};
use crate::exercise::Measuring;
use crate::export;

pub(super) fn compare(call: &mut Call) -> Outcome {
    let style = call.style;
    let measuring = Measuring::start(&call.required::<PathBuf>("target"))?;
    call.write(|out| with_bar(|bar| export::compare(&mut AboveBar { bar, out }, measuring, style)))
}
