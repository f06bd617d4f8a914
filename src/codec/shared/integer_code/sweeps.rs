//! What the sweeps of the codes for integers need to know of the list.

use std::collections::BTreeMap;

use super::job::INTEGERS;
use crate::math::{entropy_of_counts, watch};
use crate::problem::Job;
use crate::problem::common::ENCODE_FILE;

pub(crate) fn has_integers(job: &mut Job) -> bool {
    job.has(&INTEGERS) || job.has(&ENCODE_FILE)
}

/// Of the integers' own counts, in bits for each. No prefix code has a shorter mean length on this list.
pub(crate) fn entropy_of_integers(integers: &[u64]) -> f64 {
    let mut counts: BTreeMap<u64, u64> = BTreeMap::new();
    for (index, &integer) in integers.iter().enumerate() {
        watch::checkpoint_at(index);
        *counts.entry(integer).or_default() += 1;
    }
    entropy_of_counts(counts.values().copied())
}
