//! Whether two codecs can work on a file at once within 1 GiB.
//!
//! A codec's memory grows with the bits that it writes, and with the contexts that its model meets. On 16 MiB of noise
//! one alone takes 770 MB. Files just within the bounds below take up to 840 MB with two.

use rustc_hash::FxHashSet;

use crate::math::{Natural, entropy_of_weights};

/// Whatever the file holds.
const ALWAYS_FITS: usize = 4 << 20;
/// Of order 0. It is a little more than 16 MiB of prose has.
const MOST_INFORMATION: f64 = 88e6;
const MOST_CONTEXTS: usize = 1 << 20;

pub(super) fn fits_two_codecs(bytes: &[u8]) -> bool {
    bytes.len() <= ALWAYS_FITS || (information(bytes) <= MOST_INFORMATION && has_few_contexts(bytes))
}

/// How often each byte occurs.
pub(super) fn byte_counts(bytes: &[u8]) -> [usize; 256] {
    let mut counts = [0; 256];
    for &byte in bytes {
        counts[usize::from(byte)] += 1;
    }
    counts
}

fn information(bytes: &[u8]) -> f64 {
    let counts = byte_counts(bytes).map(Natural::from);
    entropy_of_weights(&counts, &Natural::from(bytes.len())) * bytes.len() as f64
}

/// A model of order 3 has a count for each string of four bytes that occurs.
fn has_few_contexts(bytes: &[u8]) -> bool {
    let mut seen = FxHashSet::default();
    for string in bytes.windows(4) {
        seen.insert(string);
        if seen.len() > MOST_CONTEXTS {
            return false;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Dice;

    fn noise(length: usize) -> Vec<u8> {
        let mut dice = Dice::new(1);
        (0..length).map(|_| dice.below(256) as u8).collect()
    }

    #[test]
    fn a_large_file_is_shared_out_only_if_it_compresses_well() {
        let mut part_noise = noise(1_200_000);
        assert!(fits_two_codecs(&part_noise));
        part_noise.resize(5 << 20, 0);
        assert!(!fits_two_codecs(&part_noise), "too many contexts");
        assert!(!fits_two_codecs(&noise(1 << 12).repeat(1 << 12)), "too many bits");
        assert!(fits_two_codecs(&b"abracadabra ".repeat(400_000)));
    }
}
