//! The keys that say where a match may lie and which is taken, and how they are stated.

use super::copying::{BadCopy, Reach};
use super::matcher::Tie;
use super::words as say;
use crate::lang::Text;
use crate::problem::common::MOST_SYMBOLS;
use crate::problem::{Fault, Job, Key, Kind};
use crate::trace::{Output, Role};

pub(crate) static WINDOW: Key = Key::integer("window", 1, MOST_SYMBOLS, Some(4095), say::window_field, say::window_key);
pub(crate) static MATCH: Key =
    Key::convention("match", Kind::Choice(&["nearest", "farthest"]), say::match_field, say::match_key);
pub(crate) static MAY_OVERLAP: Key =
    Key::convention("overlap", Kind::Choice(&["true", "false"]), say::overlap_field, say::overlap_key);

pub(crate) fn read_reach(job: &mut Job) -> Result<Reach, Fault> {
    Ok(Reach { window: job.size(&WINDOW)?, may_overlap: job.choice(&MAY_OVERLAP, [true, false])? })
}

pub(crate) fn read_tie(job: &mut Job) -> Result<Tie, Fault> {
    job.choice(&MATCH, [Tie::Nearest, Tie::Farthest])
}

pub(crate) fn state_reach(job: &mut Job, reach: Reach) {
    let overlap = if reach.may_overlap { say::statement::overlap() } else { say::statement::no_overlap() };
    job.state(Role::Method, &[&WINDOW], say::statement::window(reach.window));
    job.state(Role::Method, &[&MAY_OVERLAP], overlap);
}

/// It bears only on the results that are `encoded`.
pub(crate) fn state_tie(job: &mut Job, tie: Tie, encoded: &[&Output]) {
    let choice = match tie {
        Tie::Nearest => say::statement::nearest(),
        Tie::Farthest => say::statement::farthest(),
    };
    job.state(Role::Method, &[&MATCH], choice).only_for(encoded);
}

/// Why a match that a problem gives to decode is refused.
pub(crate) fn explain(flaw: BadCopy) -> Text {
    match flaw {
        BadCopy::NoDistance { length } => say::no_distance(length),
        BadCopy::BeforeStart { distance, known } => say::before_start(distance, known),
        BadCopy::PastWindow { distance, window } => say::past_window(distance, window),
        BadCopy::Overlaps { distance, length } => say::overlaps(length, distance),
    }
}
