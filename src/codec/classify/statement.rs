//! A code to classify, in words.

use super::given_code::GivenCode;
use super::keys::{CODE, SYMBOL_RATE};
use super::results::{AMBIGUITY, DECIPHERABLE, GIVEN_CODE, INFORMATION_RATE, PREFIX, REGULAR};
use super::words::statement as say;
use crate::codec::shared::symbol_code::{
    BLOCK_ENTROPY, BLOCKS, EFFICIENCY, EXCESS, MEAN_LENGTH, REDUNDANCY, VARIANCE, words as symbol_code,
};
use crate::lang::{Joint, Text, common};
use crate::math::Blocks;
use crate::problem::common::{DECODED, ENTROPY, RATE, SOURCE};
use crate::problem::{Headings, Job};
use crate::trace::{Output, Role};

static NEED_PROBABILITIES: [&Output; 10] = [
    &BLOCKS,
    &BLOCK_ENTROPY,
    &ENTROPY,
    &MEAN_LENGTH,
    &RATE,
    &EXCESS,
    &EFFICIENCY,
    &REDUNDANCY,
    &VARIANCE,
    &INFORMATION_RATE,
];

pub(super) fn state(job: &mut Job, given: &GivenCode, blocks: &Blocks) {
    state_code(job, given, blocks);
    if !job.has(&SOURCE) {
        job.state(Role::Method, &[], say::frequencies()).only_for(&NEED_PROBABILITIES);
    }
    if let Some(speed) = job.given(&SYMBOL_RATE) {
        job.state(Role::Method, &[&SYMBOL_RATE], say::speed(&speed)).quoting(speed).only_for(&[&INFORMATION_RATE]);
    }
    pose(job);
}

fn state_code(job: &mut Job, given: &GivenCode, blocks: &Blocks) {
    let is_for_symbols = given.len() == blocks.source.len();
    let heading = if is_for_symbols { common::symbol() } else { symbol_code::block() };
    job.state_table(&[&CODE], say::code(), Headings::new(symbol_code::code(), heading, common::word()));
    if !given.has_names() && is_for_symbols {
        let alphabet = &blocks.source.alphabet;
        let names = Text::list(alphabet.symbols().map(|symbol| alphabet.name(symbol)), Joint::And);
        job.state(Role::Data, &[], say::names(names));
    }
    if is_for_symbols && blocks.size > 1 {
        job.state(Role::Method, &[], say::extended());
    }
}

fn pose(job: &mut Job) {
    job.pose(&REGULAR, say::ask_regular(), say::regular_hint());
    job.pose(&PREFIX, say::ask_prefix(), say::prefix_hint());
    job.pose(&DECIPHERABLE, say::ask_decipherable(), say::decipherable_hint());
    job.pose(&AMBIGUITY, say::ask_ambiguity(), say::ambiguity_hint());
    job.pose(&GIVEN_CODE, say::ask_code(), say::code_hint());
    job.pose(&INFORMATION_RATE, say::ask_information_rate(), say::information_rate_hint());
    job.pose(&DECODED, say::ask_decoded(), say::decoded_hint());
}
