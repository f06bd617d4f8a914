//! A problem of Huffman's code, in words. Together, its facts leave just one code.

use super::algorithm::{Merged, Zero};
use super::assign::Assign;
use super::choices::Choices;
use super::keys::{ASSIGN, MAX_LENGTH, MERGED, ZERO};
use super::results::{DUMMIES, GALLAGER_BOUND, MERGES, SHANNON_BOUND};
use super::words::{limited, statement as say};
use crate::codec::shared::symbol_code::{CODE, LENGTHS, VARIANCE};
use crate::lang::Text;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::{Output, Role};

/// The results that depend on the digits of the codewords.
static SPELT: [&Output; 4] = [&CODE, &WORDS, &BITS, &DECODED];
/// Those that depend on how ties are broken.
static SHAPED: [&Output; 6] = [&CODE, &LENGTHS, &WORDS, &BITS, &DECODED, &VARIANCE];

pub(super) fn state(job: &mut Job, choices: Choices, block_size: usize) {
    job.state(Role::Method, &[], say::huffman());
    if choices.radix > 2 {
        job.state(Role::Method, &[], say::dummies()).only_for(&SHAPED);
    }
    let place = match choices.merged {
        Merged::High => say::goes_above(),
        Merged::Low => say::goes_below(),
    };
    let taken = if choices.radix == 2 { say::two() } else { Text::formula("D") };
    let is_imposed = job.has(&MERGED);
    let ties = job.state(Role::Method, &[&MERGED], say::list(taken).then(place));
    // A rule that the problem sets tells its code from another's, even where nothing is asked.
    if !is_imposed {
        ties.only_for(&SHAPED);
    }
    job.state(Role::Method, &[&ZERO], order_of_branches(choices)).only_for_digits_of(&SPELT);
    let assignment = match choices.assign {
        Assign::Tree => say::from_the_tree(),
        Assign::Canonical => say::canonical(),
    };
    job.state(Role::Method, &[&ASSIGN], assignment).only_for_digits_of(&SPELT);
    pose(job, choices.radix, block_size);
}

pub(super) fn state_limit(job: &mut Job, limit: u64) {
    job.state(Role::Method, &[&MAX_LENGTH], limited::limit(limit));
}

pub(super) fn state_packaging(job: &mut Job) {
    job.state(Role::Method, &[], limited::use_package_merge());
    job.state(Role::Method, &[], limited::ties()).only_for(&SHAPED);
    job.state(Role::Method, &[&ASSIGN], say::canonical()).only_for_digits_of(&SPELT);
    job.pose(&CODE, limited::ask_code(), limited::hint());
    job.pose(&LENGTHS, limited::ask_lengths(), limited::hint());
}

fn order_of_branches(choices: Choices) -> Text {
    match (choices.assign, choices.radix, choices.zero) {
        // Canonical codewords owe nothing to the branches, whose order shows only in the drawing.
        (Assign::Canonical, _, Zero::Heavier) => say::heavier_drawn_first(),
        (Assign::Canonical, _, Zero::Lighter) => say::lighter_drawn_first(),
        (Assign::Tree, 2, Zero::Heavier) => say::heavier_gets_zero(),
        (Assign::Tree, 2, Zero::Lighter) => say::lighter_gets_zero(),
        (Assign::Tree, _, Zero::Heavier) => say::digits_from_heaviest(),
        (Assign::Tree, _, Zero::Lighter) => say::digits_from_lightest(),
    }
}

fn pose(job: &mut Job, radix: u8, block_size: usize) {
    let ask_code = if block_size == 1 { say::ask_code() } else { say::ask_block_code() };
    let code_hint = if radix == 2 { say::binary_hint() } else { say::radix_hint() };
    job.pose(&DUMMIES, say::ask_dummies(), say::dummies_hint());
    job.pose(&MERGES, say::ask_merges(), code_hint.clone());
    job.pose(&CODE, ask_code, code_hint);
    job.pose(&SHANNON_BOUND, say::ask_shannon(), say::shannon_hint());
    job.pose(&GALLAGER_BOUND, say::ask_gallager(), say::gallager_hint());
}
