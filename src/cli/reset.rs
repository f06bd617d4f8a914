//! `reset`: forgetting progress.

use std::path::PathBuf;

use super::call::Call;
use super::outcome::Outcome;
use crate::exercise::Target;
use crate::lang::commands as say;
use crate::progress::Progress;

pub(super) fn reset(call: &mut Call) -> Outcome {
    let resets_all = call.flag("all");
    let names_some = !call.values::<PathBuf>("target").is_empty();
    if resets_all == names_some {
        return Err(say::reset_what().into());
    }
    let mut progress = Progress::open(Progress::usual_folder());
    if resets_all {
        progress.reset(None);
    } else {
        for entry in call.targets()?.iter().flat_map(Target::entries) {
            progress.reset(Some(&entry.home()));
        }
    }
    match progress.take_warning() {
        Some(warning) => Err(warning.into()),
        None => call.say(&say::was_reset()),
    }
}
