//! What a codec says about making new exercises.
//!
//! A seed must give the same exercise in every release: draws may be neither added nor reordered.

use crate::math::Dice;

/// Keys, with their values as they would be typed.
pub(crate) type Draft = Vec<(&'static str, String)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    One,
    Two,
    Three,
}

impl Level {
    pub(crate) const ALL: [Self; 3] = [Self::One, Self::Two, Self::Three];

    pub(crate) fn number(self) -> usize {
        self as usize + 1
    }

    pub(crate) fn pick<T: Clone>(self, options: [T; 3]) -> T {
        options[self as usize].clone()
    }
}

pub(crate) struct Drill {
    pub(crate) draft: fn(&mut Dice, Level) -> Draft,
    /// For each level, the hard points that some step must show. Drafts are drawn until one has them all.
    pub(crate) points: [&'static [&'static str]; 3],
}
