//! Where a match may lie, and how a decoder copies it.

use super::matcher::Match;
use crate::math::Symbol;

#[derive(Clone, Copy)]
pub(crate) struct Reach {
    /// A distance is at most this.
    pub(crate) window: usize,
    /// Whether a length may exceed its distance, so that the copy runs into what it writes.
    pub(crate) may_overlap: bool,
}

impl Reach {
    /// Adds a match to the text.
    pub(crate) fn copy(self, found: Match, text: &mut Vec<Symbol>) -> Result<(), BadCopy> {
        self.check(found, text.len())?;
        // One symbol at a time, as a copy may run into what it has just written.
        for _ in 0..found.length {
            text.push(text[text.len() - found.distance]);
        }
        Ok(())
    }

    /// Whether a match can follow a text of `known` symbols.
    fn check(self, Match { distance, length }: Match, known: usize) -> Result<(), BadCopy> {
        if distance > self.window {
            return Err(BadCopy::PastWindow { distance, window: self.window });
        }
        if distance > known {
            return Err(BadCopy::BeforeStart { distance, known });
        }
        if distance == 0 && length > 0 {
            return Err(BadCopy::NoDistance { length });
        }
        if length > distance && !self.may_overlap {
            return Err(BadCopy::Overlaps { distance, length });
        }
        Ok(())
    }
}

/// Why a match stands for nothing.
pub(crate) enum BadCopy {
    PastWindow { distance: usize, window: usize },
    BeforeStart { distance: usize, known: usize },
    NoDistance { length: usize },
    Overlaps { distance: usize, length: usize },
}
