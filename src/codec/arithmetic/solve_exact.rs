//! Solving a problem on exact intervals, with or without scaling.

use std::sync::Arc;

use super::algorithm::position::Position;
use super::algorithm::rules::{Counting, Rules, Scalings};
use super::algorithm::shares::Shares;
use super::algorithm::{self, tag};
use super::keys::VALUE;
use super::results::{INTERVAL, INTERVALS, SHORTEST, TAG};
use super::story::exact::Nesting;
use super::timeline::{State, Timeline};
use super::{judge, statement};
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Stream;
use crate::lang::{Text, input};
use crate::math::{Interval, Limit, Words, bit_length};
use crate::problem::common::{BITS, COUNT, DECODE};
use crate::problem::{At, Fault, Job, Message, Raw};
use crate::trace::Value;

/// Past this many bits in all, the list of intervals is given only to those who ask for it by name.
const MOST_LISTED_BITS: usize = 1 << 24;

/// The bits that a code may have beyond those of its interval's denominator.
const ENDING_BITS: usize = 2;

pub(super) fn solve(
    job: &mut Job,
    shares: &Shares,
    message: Option<&Message>,
    scalings: Scalings,
) -> Result<(), Fault> {
    let rules = Rules { scalings, counting: judge::counting(job), pending_bits: judge::pending_bits(job) };
    statement::exact(job, shares, scalings);
    if let Some(message) = message {
        encode(job, shares, message, rules)?;
    }
    // A decoder cannot count a symbol before it has found it, even by mistake.
    decode(job, shares, Rules { counting: Counting::AfterCoding, ..rules })
}

fn encode(job: &mut Job, shares: &Shares, message: &Message, rules: Rules) -> Result<(), Fault> {
    algorithm::admit(shares, message.len())?;
    let (timeline, scaled_bits) = record(shares, message, rules, None)?;
    put_intervals(job, &timeline);
    let code = if timeline.is_scaled() { put_scaled_bits(job, scaled_bits) } else { put_tag(job, &timeline)? };
    job.put_rate(code.digits.len(), message.len());
    if !timeline.is_scaled() {
        job.put_size(code.digits.len(), message.len());
    }
    if job.request.trace {
        job.chapter(Nesting::new(timeline, Stream::Written(code), None));
    }
    Ok(())
}

/// Decodes the bits or the number that the problem gives, if it gives any.
fn decode(job: &mut Job, shares: &Shares, rules: Rules) -> Result<(), Fault> {
    let digits = job.fraction_digits()?;
    let value = job.optional(&VALUE, Raw::fraction)?;
    let position = if let Some(digits) = &digits {
        Limit::NumberBits.admit(digits.len().saturating_sub(ENDING_BITS)).at(&DECODE)?;
        Position::of_bits(digits)
    } else if let Some((number, _)) = &value {
        Position::of_number(number)
    } else {
        return Ok(());
    };
    let count = job.size(&COUNT)?;
    algorithm::admit(shares, count).at(&COUNT)?;
    let message = Arc::new(algorithm::decode(shares.clone(), position.clone(), count));
    job.put_decoded(shares.alphabet(), &message);

    // Where a message was encoded too, the intervals among the results are that message's.
    let gives_intervals = job.outcome(&INTERVAL).is_none();
    let wants_intervals = job.wants(&INTERVALS) || job.wants(&INTERVAL);
    if job.request.trace || (gives_intervals && wants_intervals) {
        let (timeline, _) = record(shares, &message, rules, Some(position))?;
        if gives_intervals {
            put_intervals(job, &timeline);
        }
        if job.request.trace {
            // A number that was given as a value has no bits to show.
            let stream = Stream::Read(digits.unwrap_or_default());
            job.chapter(Nesting::new(timeline, stream, value));
        }
    }
    Ok(())
}

/// Takes a message through the encoder. Also gives the bits that the scalings wrote.
fn record(
    shares: &Shares,
    message: &Message,
    rules: Rules,
    position: Option<Position>,
) -> Result<(Arc<Timeline>, Words), Limit> {
    // The list of intervals is made from the events too, so they are kept even where no story is told.
    let mut log = Log::new(true);
    let encoded = algorithm::encode(shares.clone(), message, rules, &mut log)?;
    let events = log.events().expect("the log was on");
    let start = State { shares: shares.clone(), interval: Interval::UNIT, position };
    let timeline = Timeline::new(start, message.clone(), rules, events, encoded.interval);
    Ok((Arc::new(timeline), encoded.scaled_bits))
}

fn put_intervals(job: &mut Job, timeline: &Arc<Timeline>) {
    let list_is_huge = timeline.message.len() * bit_length(&timeline.last.over) > MOST_LISTED_BITS;
    if list_is_huge && job.request.only.is_none() {
        job.note(input::only_by_name(Text::code(INTERVALS.name)));
    } else {
        job.put(&INTERVALS, || list_of_intervals(timeline.clone()));
    }

    let notation = timeline.notation;
    let outcome = job.put(&INTERVAL, || Value::Interval(Arc::new(timeline.last.clone()), notation));
    // With scaling, the last symbol's interval may still be doubled.
    if !timeline.is_scaled() {
        outcome.follows(&[&INTERVALS], move |earlier| judge::last_interval(&earlier[0], notation));
    }
}

/// The interval that each symbol leaves, before any scaling.
fn list_of_intervals(timeline: Arc<Timeline>) -> Value {
    Value::list(timeline.message.len(), move |index| {
        let interval = timeline.interval(timeline.narrowings[index] + 1);
        Value::Interval(Arc::new(interval), timeline.notation)
    })
}

/// Gives the code.
fn put_scaled_bits(job: &mut Job, scaled_bits: Words) -> Arc<Words> {
    let code = Arc::new(scaled_bits);
    job.put(&BITS, || Value::Stream(code.clone()));
    code
}

/// The results that come from the last interval. Gives the code.
fn put_tag(job: &mut Job, timeline: &Timeline) -> Result<Arc<Words>, Limit> {
    let notation = timeline.notation;
    let last = timeline.last.clone();

    let outcome = job.put(&TAG, || Value::Exact(tag::midpoint(&last), notation));
    outcome.follows(&[&INTERVAL], move |earlier| judge::midpoint(&earlier[0], notation));

    let bits = tag::midpoint_bits(&last).expect("the coder's intervals lie within [0, 1)");
    let outcome = job.put(&BITS, || Value::Word(bits.clone()));
    outcome.follows(&[&INTERVAL], |earlier| judge::midpoint_bits(&earlier[0]));

    let outcome = job.put(&SHORTEST, || Value::Word(tag::shortest(&last)));
    outcome.judged_by(move |given| judge::other_shortest(given, &last));

    Ok(Arc::new(Words::gather([bits])?))
}
