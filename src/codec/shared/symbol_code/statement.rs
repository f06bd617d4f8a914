//! What every symbol code says of its blocks, and how its shared results are asked for.

use super::keys::BLOCK;
use super::results::{
    BLOCK_COUNT, BLOCK_ENTROPY, BLOCKS, CODE, EFFICIENCY, EXCESS, LENGTHS, MEAN_LENGTH, REDUNDANCY, VARIANCE,
};
use super::words::statement as say;
use crate::lang::{Text, common, statement, text};
use crate::math::Blocks;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, ENTROPY, FIXED_LENGTH, KRAFT_SUM, RATE, SIZE, WORDS};
use crate::trace::Role;

/// `symbols` is the length of the message, which is 0 if there is none.
pub(super) fn state(job: &mut Job, blocks: &Blocks, radix: u8, symbols: usize) {
    if blocks.size > 1 {
        job.state(Role::Method, &[&BLOCK], say::in_blocks(blocks.size));
    } else if job.has(&BLOCK) {
        job.state(Role::Method, &[&BLOCK], say::one_at_a_time());
    }
    if !symbols.is_multiple_of(blocks.size) {
        job.state(Role::Task, &[], say::padding(blocks.source.alphabet.name(0))).only_for(&[&WORDS, &BITS]);
    }
    pose_coding(job, radix, blocks.size);
    pose_measures(job, radix, blocks.size);
}

fn pose_coding(job: &mut Job, radix: u8, block_size: usize) {
    let ask_code = if block_size == 1 { say::ask_code } else { say::ask_block_code };
    let words_hint = if block_size == 1 { say::words_hint } else { say::block_words_hint };
    job.pose(&BLOCK_COUNT, say::ask_block_count(), say::block_count_hint());
    job.pose(&BLOCKS, say::ask_blocks(), say::blocks_hint());
    job.pose(&CODE, ask_code(), say::code_hint());
    job.pose(&LENGTHS, say::ask_lengths(), say::lengths_hint());
    job.pose(&SIZE, statement::ask_size(units(radix)), say::size_hint());
    job.pose(&WORDS, say::ask_words(), words_hint());
    job.pose(&BITS, say::ask_bits(), words_hint());
    job.pose(&DECODED, say::ask_decoded(units(radix)), say::decoded_hint());
}

fn pose_measures(job: &mut Job, radix: u8, block_size: usize) {
    let units = units(radix);
    let bound = if radix == 2 { "H".into() } else { text!("H / log₂ ", radix) };
    let ask_mean = if block_size == 1 { say::ask_mean_length(&units) } else { say::ask_block_mean_length(&units) };
    job.pose(&FIXED_LENGTH, say::ask_fixed_length(&units), say::fixed_length_hint(radix));
    job.pose(&ENTROPY, statement::ask_entropy(), statement::entropy_hint());
    job.pose(&BLOCK_ENTROPY, say::ask_block_entropy(), say::block_entropy_hint());
    job.pose(&MEAN_LENGTH, ask_mean, say::mean_length_hint());
    job.pose(&RATE, say::ask_rate(&units), say::rate_hint());
    job.pose(&EXCESS, say::ask_excess(&units), say::excess_hint(&bound));
    job.pose(&EFFICIENCY, say::ask_efficiency(), say::efficiency_hint(&bound));
    job.pose(&REDUNDANCY, say::ask_redundancy(), say::redundancy_hint());
    job.pose(&VARIANCE, say::ask_variance(), say::variance_hint());
    job.pose(&KRAFT_SUM, say::ask_kraft_sum(), say::kraft_sum_hint(radix));
}

/// "Bits" or "digits", in the plural.
fn units(radix: u8) -> Text {
    common::digit_unit(radix, 2u8)
}
