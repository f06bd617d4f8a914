//! What a codec declares about solving its problem at several values of a key.

use super::fault::Fault;
use super::job::Job;
use super::key::Key;
use crate::lang::Text;
use crate::trace::{Output, Value};

/// A result that is worth plotting against a key.
pub(crate) struct UsualSweep {
    pub(crate) key: &'static Key,
    pub(crate) result: &'static Output,
    /// The number to plot, where the result is not itself one.
    pub(crate) reading: Option<fn(&Value) -> Option<Value>>,
    pub(crate) words: SweepWords,
    /// Whether the problem has that result, judged from its keys without reading their data.
    pub(crate) suits: fn(&mut Job) -> bool,
    /// Keys that the result does not depend on. Digits to decode, for one, only make sense at the problem's own value.
    pub(crate) sets_aside: &'static [&'static Key],
    pub(crate) range: fn(&mut Job) -> Result<UsualRange, Fault>,
    /// They serve whichever key is swept.
    pub(crate) entropies: &'static [EntropyLine],
    /// Whether a problem that leaves the key's default is about that key, so that its solution shows the sweep.
    pub(crate) is_a_topic: bool,
}

pub(crate) struct SweepWords {
    /// "Rate by block length".
    pub(crate) title: fn() -> Text,
    /// The heading of the key's column: "block length".
    pub(crate) key: fn() -> Text,
    /// The heading of the result's column: "rate".
    pub(crate) result: fn() -> Text,
    /// What is plotted, with its unit.
    pub(crate) measure: fn() -> Text,
    /// One value of the key, to follow "with": "blocks of 3 symbols".
    pub(crate) setting: fn(u64) -> Text,
    /// What the key trades. It must hold whatever the numbers are.
    pub(crate) lesson: fn() -> Text,
}

/// The entropy that a result is set beside.
pub(crate) struct EntropyLine {
    pub(crate) result: &'static Output,
    /// With no article, and short enough to stand on the line.
    pub(crate) name: fn() -> Text,
    /// In the unit of the result.
    pub(crate) measure: fn(&mut Job) -> Result<f64, Fault>,
}

/// The values of a key at which to solve a problem, when none are asked for.
pub(crate) struct UsualRange {
    /// In rising order.
    pub(crate) values: Vec<u64>,
    /// The one that the problem has, if it has any. It is among the values.
    pub(crate) own: Option<u64>,
    /// Whether solving at every value takes no time that anyone would notice.
    pub(crate) is_instant: bool,
}

impl UsualRange {
    pub(crate) fn new(values: impl IntoIterator<Item = u64>, own: Option<u64>, is_instant: bool) -> Self {
        let mut values: Vec<u64> = values.into_iter().chain(own).collect();
        values.sort_unstable();
        values.dedup();
        Self { values, own, is_instant }
    }

    /// For a problem that takes `work` at each value, counted in symbols coded. The more work, the fewer values are
    /// kept, evenly spread over the range.
    pub(crate) fn within_budget(values: impl IntoIterator<Item = u64>, own: Option<u64>, work: usize) -> Self {
        const BUDGET: usize = 3_500_000;
        const INSTANT: usize = 10_000;
        const FEWEST_VALUES: usize = 3;
        let all = Self::new(values, own, work <= INSTANT);
        let affordable = (BUDGET / work.max(1)).max(FEWEST_VALUES);
        if all.values.len() <= affordable {
            return all;
        }
        let last = all.values.len() - 1;
        let spread = (0..affordable).map(|turn| all.values[turn * last / (affordable - 1)]);
        Self::new(spread, own, all.is_instant)
    }
}
