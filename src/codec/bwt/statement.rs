//! A problem of the Burrows-Wheeler transform, in words.

use super::keys::{COLUMN, FIRST_INDEX, ROW_KEY, SENTINEL};
use super::results::{LAST_COLUMN, ROW};
use super::sentinel::Sentinel;
use super::words::statement as say;
use crate::lang::statement;
use crate::problem::Job;
use crate::problem::common::DECODED;
use crate::trace::Role;

pub(super) fn state(job: &mut Job, sentinel: Option<Sentinel>, first_index: usize) {
    let ending = match sentinel {
        None => say::no_sentinel(),
        Some(Sentinel::SortsFirst) => say::sentinel_first(),
        Some(Sentinel::SortsLast) => say::sentinel_last(),
    };
    job.state(Role::Method, &[], say::transform());
    job.state(Role::Method, &[&FIRST_INDEX], say::numbered_from(first_index)).only_for(&[&ROW, &DECODED]);
    job.state(Role::Method, &[&SENTINEL], ending);
    if job.has(&COLUMN) {
        job.state_given(Role::Task, &COLUMN, say::column_received);
        job.state_given(Role::Task, &ROW_KEY, say::row_received);
    }
    job.pose(&LAST_COLUMN, say::ask_column(), say::column_hint());
    job.pose(&ROW, say::ask_row(), say::row_hint().then_if(first_index == 1, say::add_one));
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}
