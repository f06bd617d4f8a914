//! What the checker is told of each result: its definition, what it is worked from, and what a wrong answer means.
//!
//! `hand` codes as a student does, so that it can go on from their numbers, round as they do, or make their mistakes.

mod cumulative;
mod decoded;
mod drawing;
mod hand;
mod intervals;
mod mistakes;
mod model;
mod points;
mod registers;
mod span;
mod stream;
#[cfg(test)]
mod tests;
mod work;

use std::sync::Arc;

pub(super) use self::hand::Hand;
pub(super) use self::mistakes::{PENDING_DROPPED, counting, pending_bits};
pub(super) use self::points::{Point, judge_points};
pub(super) use self::registers::judge_precision;
use self::work::Work;
use super::algorithm::position::Position;
use super::results::{CUMULATIVE, INTERVAL, INTERVALS, SHORTEST, TAG};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::problem::{Job, Message};

/// For the results of encoding, once they are put.
pub(super) fn judge_encoding(job: &mut Job, hand: Hand, message: &Message) -> Arc<Work> {
    let work = Arc::new(Work { hand, message: message.clone(), received: None });
    judge_narrowing(job, &work);
    if work.hand.is_scaled()
        && let Some(bits) = job.outcome(&BITS)
    {
        stream::judge_bits(bits, &work);
    }
    if let Some(rate) = job.outcome(&RATE) {
        stream::judge_rate(rate, &work);
    }
    draw_numbers(job, &work);
    work
}

/// For whichever results stand for a number of the last interval.
fn draw_numbers(job: &mut Job, work: &Arc<Work>) {
    if let Some(outcome) = job.outcome(&TAG) {
        let work = work.clone();
        outcome.drawn_by(move |tag, _| drawing::their_number(&work, tag.number()?));
    }
    for output in [&BITS, &SHORTEST] {
        let Some(outcome) = job.outcome(output) else { continue };
        let work = work.clone();
        outcome.drawn_by(move |bits, wrong| {
            // The first rows of a stream are not yet meant to lie in the last interval.
            let may_be_unfinished = work.hand.is_scaled() && wrong.is_none();
            if may_be_unfinished { None } else { drawing::their_bits(&work, bits) }
        });
    }
}

/// For those of decoding. `gives_intervals` is false where the intervals are those of a message that was encoded too.
pub(super) fn judge_decoding(job: &mut Job, hand: Hand, message: &Message, tag: Position, gives_intervals: bool) {
    let work = Arc::new(Work { hand, message: message.clone(), received: Some(tag) });
    if gives_intervals {
        judge_narrowing(job, &work);
    }
    let outcome = job.outcome(&DECODED).expect("the message was put");
    decoded::judge(outcome, &work, gives_intervals);
}

fn judge_narrowing(job: &mut Job, work: &Arc<Work>) {
    if let Some(outcome) = job.outcome(&CUMULATIVE) {
        cumulative::judge(outcome, work);
    }
    if let Some(outcome) = job.outcome(&INTERVALS) {
        intervals::judge_list(outcome, work);
        let work = work.clone();
        outcome.drawn_by(move |list, wrong| drawing::their_interval(&work, list, wrong));
    }
    if let Some(outcome) = job.outcome(&INTERVAL) {
        intervals::judge_last(outcome, work);
    }
}
