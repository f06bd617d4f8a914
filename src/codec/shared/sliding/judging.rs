//! Holding a student's match to the rules. Its distance and its length may be anything.

use super::copying::Reach;
use super::matcher::Tie;
use super::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::Breach;
use crate::math::Symbol;
use crate::trace::Mistake;

pub(crate) static SWAPPED: Mistake = Mistake { name: "length-and-distance-swapped", message: say::swapped };
pub(crate) static DISTANCE_FROM_ZERO: Mistake =
    Mistake { name: "distance-from-zero", message: say::distance_from_zero };
pub(crate) static POSITION: Mistake = Mistake { name: "position-for-distance", message: say::position_for_distance };
pub(crate) static NOT_PADDED: Mistake = Mistake { name: "fields-not-padded", message: say::not_padded };
pub(crate) static COPY_CUT_SHORT: Mistake = Mistake { name: "copy-cut-short", message: say::copy_cut_short };

/// Who chooses among equally long matches.
#[derive(Clone, Copy)]
pub(crate) enum Chooser {
    /// The student, at each token.
    Student,
    Problem(Tie),
    /// The student has done so, in an earlier answer.
    EarlierAnswer,
}

impl Chooser {
    /// For a match that is as long as ours, at another distance.
    pub(crate) fn allows_another(self) -> Result<(), Breach> {
        let reason = match self {
            Self::Student => return Ok(()),
            Self::Problem(Tie::Nearest) => say::not_nearest(),
            Self::Problem(Tie::Farthest) => say::not_farthest(),
            Self::EarlierAnswer => say::not_own_match(),
        };
        Err(Breach::new("other-match", reason))
    }
}

/// Whether there is anything to copy that far before `position`.
pub(crate) fn check_start(distance: u64, position: usize) -> Result<(), Breach> {
    if distance == 0 {
        return Err(Breach::new("match-without-distance", say::no_distance()));
    }
    if distance > position as u64 {
        return Err(Breach::new("before-the-text", say::before_start(position)));
    }
    Ok(())
}

pub(crate) fn check_reach(distance: u64, length: u64, reach: Reach) -> Result<(), Breach> {
    if distance > reach.window as u64 {
        return Err(Breach::new("past-the-window", say::past_window(reach.window)));
    }
    if length > distance && !reach.may_overlap {
        return Err(Breach::new("match-overlaps", say::overlaps()));
    }
    Ok(())
}

/// What a match would add to a text. `None` if it starts nowhere in it.
pub(crate) fn copy_of(text: &[Symbol], distance: u64, length: usize) -> Option<Vec<Symbol>> {
    let start = text.len().checked_sub(distance.try_into().ok()?).filter(|&start| start < text.len())?;
    // A copy that runs into itself repeats its first `distance` symbols.
    Some(text[start..].iter().cycle().take(length).copied().collect())
}

/// The ways to count where a match starts from the left: of the text or of the window, from 0 or from 1. Each takes
/// that number and the position to code, and gives the distance.
pub(crate) fn ways_to_count_positions(window: usize) -> Vec<impl Fn(u64, u64) -> u64> {
    let window = window as u64;
    let mut ways = Vec::new();
    for (fewest, most) in [(0, u64::MAX), (0, window), (window, window)] {
        for first in [0, 1] {
            ways.push(move |start: u64, position: u64| (position.clamp(fewest, most) + first).saturating_sub(start));
        }
    }
    ways
}
