//! Sorting a text's rotations in linear time, however much it repeats itself.
//!
//! Turn the text to its least rotation. The suffixes of that one sort as its rotations do, and suffixes can be sorted
//! without comparing them symbol by symbol.

use std::ops::Range;

use super::suffixes::sorted_suffixes;
use crate::math::{Symbol, watch};

pub(super) struct SortedRotations {
    /// Where each row starts in the text.
    starts: Vec<u32>,
    /// How many times each distinct rotation comes: more than once in a periodic text.
    copies: usize,
}

impl SortedRotations {
    pub(super) fn of(text: &[Symbol], alphabet_size: usize) -> Self {
        let least = least_rotation(text);
        let mut turned = text.to_vec();
        turned.rotate_left(least.start);
        let mut starts = sorted_suffixes(&turned, alphabet_size);
        for start in &mut starts {
            *start = wrapped(*start as usize + least.start, text) as u32;
        }
        Self { starts, copies: text.len() / least.period }
    }

    /// Where each row starts in the text.
    pub(super) fn starts(&self) -> impl Iterator<Item = usize> {
        self.starts.iter().map(|&start| start as usize)
    }

    /// The rows that are equal to the text itself. The empty text has none.
    pub(super) fn rows_of_the_text(&self) -> Range<usize> {
        let Some(row) = self.starts().position(|start| start == 0) else { return 0..0 };
        // Equal rows lie together, in blocks of the same size.
        let first = row - row % self.copies;
        first..first + self.copies
    }
}

struct LeastRotation {
    start: usize,
    /// The length of the shortest word that the text is a whole number of copies of.
    period: usize,
}

/// By Duval's factorisation (1983) of the text read twice. It cuts that into Lyndon words, each less than all its other
/// rotations. The last run of equal ones to start in the first reading starts the least rotation.
fn least_rotation(text: &[Symbol]) -> LeastRotation {
    let mut least = LeastRotation { start: 0, period: 1 };
    let mut start = 0;
    while start < text.len() {
        // From `start` to `ahead` lie copies of a Lyndon word, the last of which may be cut short. `behind` is one
        // copy behind `ahead`.
        let mut behind = start;
        let mut ahead = start + 1;
        while ahead < 2 * text.len() {
            watch::checkpoint_at(ahead);
            let expected = text[wrapped(behind, text)];
            let found = text[wrapped(ahead, text)];
            if found < expected {
                break;
            }
            // A greater symbol makes one longer Lyndon word of all that has been read since `start`.
            behind = if found > expected { start } else { behind + 1 };
            ahead += 1;
        }
        least = LeastRotation { start, period: ahead - behind };
        // Go on after the whole copies.
        while start <= behind {
            start += least.period;
        }
    }
    least
}

/// The position in the text of a position in the text read twice.
fn wrapped(position: usize, text: &[Symbol]) -> usize {
    if position < text.len() { position } else { position - text.len() }
}
