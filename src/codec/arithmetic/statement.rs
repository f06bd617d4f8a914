//! A problem of arithmetic coding, in words.

use super::algorithm::rules::Scalings;
use super::algorithm::shares::Shares;
use super::judge::Point;
use super::keys::{ADAPTIVE, METHOD, MIDDLE, POINT, PRECISION, VALUE};
use super::results::{CUMULATIVE, INTERVAL, INTERVALS, REGISTER_BITS, SHORTEST, TAG};
use super::words::statement as say;
use crate::lang::{common, statement as shared};
use crate::math::Notation;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, DECODED, RATE, SIZE};
use crate::trace::{Output, Role};

/// The results that only the whole coder gives.
static CODED: [&Output; 5] = [&INTERVALS, &INTERVAL, &BITS, &RATE, &DECODED];
/// Those that depend on what an encoder writes.
static WRITTEN: [&Output; 2] = [&BITS, &RATE];

pub(super) fn exact(job: &mut Job, shares: &Shares, scalings: Scalings) {
    if scalings == Scalings::Never {
        unscaled(job, shares);
    } else {
        scaled(job, shares, scalings);
    }
    state_received(job);
    let ask_sums = if shares.is_adaptive() { say::ask_last_sums() } else { say::ask_sums() };
    job.pose(&CUMULATIVE, ask_sums, say::sums_hint());
    job.pose(&RATE, shared::ask_rate(), shared::rate_hint());
}

/// Which number of the last interval an exact encoder sends.
pub(super) fn point(job: &mut Job, point: Point) {
    match point {
        Point::Midpoint => {
            job.state(Role::Method, &[&POINT], say::midpoint_code()).only_for(&WRITTEN);
            job.pose(&TAG, say::ask_tag(), say::tag_hint());
        }
        Point::Any => {
            job.state(Role::Method, &[&POINT], say::any_code()).only_for(&[&TAG, &BITS, &RATE]);
            job.pose(&TAG, say::ask_any_tag(), say::any_tag_hint());
        }
    }
}

fn unscaled(job: &mut Job, shares: &Shares) {
    // An exercise that asks only for the last interval uses it as a picture of probabilities, and needs no coder.
    let needing_the_coder = [&INTERVALS, &TAG, &BITS, &SHORTEST, &RATE, &DECODED];
    job.state(Role::Method, &[&METHOD], say::exact()).only_for(&needing_the_coder);
    if shares.is_adaptive() {
        job.state(Role::Method, &[&ADAPTIVE], say::adaptive());
    } else {
        job.state(Role::Method, &[&ADAPTIVE], say::fixed()).only_for(&needing_the_coder);
    }

    job.pose(&INTERVALS, say::ask_intervals(), say::intervals_hint());
    job.pose(&INTERVAL, say::ask_interval(), say::intervals_hint());
    job.pose(&BITS, shared::ask_bits(), say::midpoint_bits_hint());
    job.pose(&SIZE, shared::ask_size(common::bit_unit(2u8)), say::size_hint());
    job.pose(&SHORTEST, say::ask_shortest(), say::shortest_hint());
    job.pose(&DECODED, shared::ask_decoded(), say::decoded_hint());
}

fn scaled(job: &mut Job, shares: &Shares, scalings: Scalings) {
    job.state(Role::Method, &[&METHOD], say::scaled());
    state_shares(job, shares);
    job.state(Role::Method, &[], say::halves()).only_for(&CODED);
    let has_middle = scalings == Scalings::HalvesAndMiddle;
    job.state(Role::Method, &[&MIDDLE], if has_middle { say::middle() } else { say::no_middle() });
    job.state(Role::Method, &[], say::bits_and_one()).only_for(&WRITTEN);
    if has_middle {
        job.state(Role::Method, &[], say::pending()).only_for(&WRITTEN);
    }

    job.pose(&INTERVALS, say::ask_intervals_before_scaling(), say::intervals_hint());
    job.pose(&INTERVAL, say::ask_scaled_interval(), say::intervals_hint());
    job.pose(&BITS, shared::ask_bits(), say::scaled_bits_hint());
    job.pose(&DECODED, shared::ask_decoded(), say::decoded_hint().then(say::scale_the_tag()));
}

pub(super) fn integer(job: &mut Job, shares: &Shares, precision: u32) {
    job.state(Role::Method, &[&METHOD], say::integer());
    state_shares(job, shares);
    if !shares.is_adaptive() && shares.notation() != Notation::Counts {
        job.state(Role::Method, &[], say::whole_counts());
    }
    let is_imposed = job.has(&PRECISION) || shares.is_adaptive();
    job.state(Role::Method, &[&PRECISION], if is_imposed { say::registers(precision) } else { say::fewest_bits() });
    let needing_the_bounds = if shares.is_adaptive() { [&CODED[..], &[&CUMULATIVE]].concat() } else { CODED.to_vec() };
    job.state(Role::Method, &[], say::bounds()).only_for(&needing_the_bounds);
    job.state(Role::Method, &[], say::rounding().then(say::shifts())).only_for(&CODED);
    if shares.is_adaptive() {
        job.state(Role::Method, &[], say::halving()).only_for(&needing_the_bounds);
    }
    job.state(Role::Method, &[], say::bits().then(say::pending()).then(say::ends_with_low())).only_for(&WRITTEN);
    state_received(job);
    if job.has(&VALUE) {
        job.state(Role::Method, &[], say::number_in_binary()).only_for(&CODED);
    }
    pose_on_integers(job, shares);
}

fn pose_on_integers(job: &mut Job, shares: &Shares) {
    job.pose(&REGISTER_BITS, say::ask_register_bits(), say::register_bits_hint());
    let ask_cumulative = if shares.is_adaptive() { say::ask_last_cumulative() } else { say::ask_cumulative() };
    job.pose(&CUMULATIVE, ask_cumulative, say::cumulative_hint());
    job.pose(&INTERVALS, say::ask_bounds(), say::bounds_hint());
    job.pose(&INTERVAL, say::ask_last_bounds(), say::bounds_hint());
    job.pose(&BITS, shared::ask_bits(), say::scaled_bits_hint());
    job.pose(&RATE, shared::ask_rate(), shared::rate_hint());
    job.pose(&DECODED, shared::ask_decoded(), say::decoded_on_integers_hint());
}

fn state_shares(job: &mut Job, shares: &Shares) {
    job.state(Role::Method, &[&ADAPTIVE], if shares.is_adaptive() { say::adaptive() } else { say::fixed() });
}

fn state_received(job: &mut Job) {
    job.state_given(Role::Task, &VALUE, say::number);
    if job.has(&DECODE) {
        job.state(Role::Task, &[], say::binary_fraction()).only_for(&CODED);
    }
}
