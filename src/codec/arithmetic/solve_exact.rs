//! Solving a problem on exact intervals, with or without scaling.

use std::sync::Arc;

use super::algorithm::position::Position;
use super::algorithm::rules::{Counting, Rules, Scalings};
use super::algorithm::shares::Shares;
use super::algorithm::{self, tag};
use super::ending::Ending;
use super::judge::{Hand, Point};
use super::keys::{POINT, VALUE};
use super::results::{CUMULATIVE, INTERVAL, INTERVALS, SHORTEST, TAG, sums};
use super::story::exact::Nesting;
use super::timeline::{State, Timeline};
use super::{judge, statement, worksheets};
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, input};
use crate::math::{Interval, Limit, Symbol, Words, bit_length, first_where};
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
    ending: &Ending,
    scalings: Scalings,
) -> Result<(), Fault> {
    let rules = Rules { scalings, counting: judge::counting(job), pending_bits: judge::pending_bits(job) };
    statement::exact(job, shares, scalings);
    if let Some(message) = message {
        encode(job, shares, message, rules)?;
    }
    // A decoder cannot count a symbol before it has found it, even by mistake.
    decode(job, shares, ending, Rules { counting: Counting::AfterCoding, ..rules })
}

fn encode(job: &mut Job, shares: &Shares, message: &Message, rules: Rules) -> Result<(), Fault> {
    algorithm::admit(shares, message.len())?;
    let (timeline, scaled_bits) = record(shares, message, rules, None)?;
    put_cumulative(job, shares, message);
    put_intervals(job, &timeline);
    let code = if timeline.is_scaled() { put_scaled_bits(job, scaled_bits) } else { put_tag(job, &timeline)? };
    job.put_size(code.digits.len());
    job.put_rate(code.digits.len(), message.len());
    worksheets::declare_exact(job, &timeline, Direction::Encoding);

    let work = judge::judge_encoding(job, Hand::exact(shares, rules.scalings), message);
    if !timeline.is_scaled() {
        let point = job.choice(&POINT, [Point::Midpoint, Point::Any])?;
        statement::point(job, point);
        judge::judge_points(job, work, Arc::new(timeline.last.clone()), point);
    }
    if job.request.trace {
        job.chapter(Nesting::new(timeline, Stream::Written(code), None, None));
    }
    Ok(())
}

/// Decodes the bits or the number that the problem gives, if it gives any.
fn decode(job: &mut Job, shares: &Shares, ending: &Ending, rules: Rules) -> Result<(), Fault> {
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
    let decode_up_to = |count: usize| algorithm::decode(shares.clone(), position.clone(), count, ending.stop);
    let too_many = first_where(0..Limit::ShortMessage.max() + 1, |count| algorithm::admit(shares, count).is_err());
    let count = ending.count(job, too_many.saturating_sub(1), |most| Ok(decode_up_to(most)))?;
    algorithm::admit(shares, count).at(&COUNT)?;
    let message = Arc::new(decode_up_to(count));

    // Where a message was encoded too, the intervals among the results are that message's.
    let gives_intervals = job.outcome(&INTERVAL).is_none();
    if gives_intervals {
        put_cumulative(job, shares, &message);
    }
    let wants_intervals = job.wants(&INTERVALS) || job.wants(&INTERVAL);
    if job.request.trace || (gives_intervals && wants_intervals) {
        let (timeline, _) = record(shares, &message, rules, Some(position.clone()))?;
        if gives_intervals {
            put_intervals(job, &timeline);
            worksheets::declare_exact(job, &timeline, Direction::Decoding);
        }
        if job.request.trace {
            // A number that was given as a value has no bits to show.
            let stream = Stream::Read(digits.unwrap_or_default());
            job.chapter(Nesting::new(timeline, stream, value, ending.reached_by(&message)));
        }
    }
    job.put_decoded(shares.alphabet(), &message);
    ending.name_mistakes(job, &message);
    judge::judge_decoding(job, Hand::exact(shares, rules.scalings), &message, position, gives_intervals);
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

/// Adaptive shares are given as the message leaves them.
fn put_cumulative(job: &mut Job, shares: &Shares, message: &[Symbol]) {
    let outcome = job.put(&CUMULATIVE, || {
        let mut shares = shares.clone();
        for &symbol in message {
            shares.count(symbol);
        }
        sums(shares)
    });
    outcome.answered_in(worksheets::of_sums(shares.alphabet()));
}

fn put_intervals(job: &mut Job, timeline: &Arc<Timeline>) {
    let list_is_huge = timeline.message.len() * bit_length(&timeline.last.over) > MOST_LISTED_BITS;
    if list_is_huge && job.request.only.is_none() {
        job.note(input::only_by_name(Text::code(INTERVALS.name)));
    } else {
        job.put(&INTERVALS, || list_of_intervals(timeline.clone()));
    }

    job.put(&INTERVAL, || Value::Interval(Arc::new(timeline.last.clone()), timeline.notation));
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
    let last = &timeline.last;
    let bits = tag::midpoint_bits(last).expect("the coder's intervals lie within [0, 1)");
    job.put(&TAG, || Value::Exact(tag::midpoint(last), timeline.notation));
    job.put(&BITS, || Value::Word(bits.clone()));
    job.put(&SHORTEST, || Value::Word(tag::shortest(last)));
    Ok(Arc::new(Words::gather([bits])?))
}
