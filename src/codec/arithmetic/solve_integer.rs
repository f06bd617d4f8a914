//! Solving a problem on integer registers.

use std::sync::Arc;

use super::algorithm::integer::{self, Bounds, Coded};
use super::algorithm::position::Position;
use super::algorithm::rules::Counting;
use super::algorithm::shares::Shares;
use super::algorithm::tally::Tally;
use super::ending::Ending;
use super::judge::Hand;
use super::keys::{PRECISION, VALUE};
use super::results::{CUMULATIVE, INTERVAL, INTERVALS, REGISTER_BITS, cumulative_counts, low_and_high};
use super::story::integer::{Shifting, Size};
use super::worksheets::{self, Rows};
use super::{judge, statement, words as say};
use crate::codec::shared::coder::{Channel, Counts, Decoder, Encoder};
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::{Direction, Stream};
use crate::codec::shared::words::total_too_large;
use crate::math::{Alphabet, Digits, Limit, Name, Number, Symbol};
use crate::problem::common::{BITS, COUNT, DECODE, SOURCE};
use crate::problem::{At, Fault, Job, Message, Raw};
use crate::trace::Value;

/// With the fewest bits that will do, adaptive counts would be halved before they had learnt anything.
const USUAL_ADAPTIVE_PRECISION: usize = 16;

/// More than the decoder reads for any message that is judged as hand work.
const MOST_BITS_BY_HAND: usize = 4000;

/// What the encoder and the decoder agree on beforehand.
struct Agreement {
    alphabet: Arc<Alphabet>,
    tally: Tally,
    size: Size,
}

impl Agreement {
    fn hand(&self) -> Hand {
        Hand::on_integers(&self.alphabet, &self.tally, self.size.bits)
    }

    fn declare_worksheets(&self, job: &mut Job, message: &Message, direction: Direction) {
        let rows = Rows { alphabet: self.alphabet.clone(), message: message.clone(), direction };
        worksheets::declare_on_integers(job, &rows, self.size.bits);
    }
}

/// What is left of coding a message, either way.
struct Finished {
    counts: Counts,
    intervals: Log<Bounds>,
    /// After the last scaling.
    last: Bounds,
    log: Log<Coded>,
}

pub(super) fn solve(job: &mut Job, shares: &Shares, message: Option<&Message>, ending: &Ending) -> Result<(), Fault> {
    let agreement = read_agreement(job, shares)?;
    statement::integer(job, shares, agreement.size.bits);
    let outcome = job.put(&REGISTER_BITS, || Value::integer(agreement.size.bits));
    judge::judge_precision(outcome, agreement.size);
    if let Some(message) = message {
        encode(job, &agreement, message)?;
    }
    if job.has(&VALUE) || job.has(&DECODE) {
        decode(job, &agreement, ending)?;
    }
    Ok(())
}

fn read_agreement(job: &mut Job, shares: &Shares) -> Result<Agreement, Fault> {
    let counts = match shares {
        Shares::Adaptive { counts, .. } => Some(counts.clone()),
        Shares::Fixed { source, .. } => Counts::of_source(source),
    };
    let Some(counts) = counts else {
        return Err(Fault::of(&SOURCE, total_too_large(Counts::MOST_TOTAL_BITS)));
    };
    let size = read_size(job, shares)?;
    let tally = if shares.is_adaptive() { Tally::adaptive(counts, size.bits) } else { Tally::fixed(counts) };
    Ok(Agreement { alphabet: shares.alphabet().clone(), tally, size })
}

fn read_size(job: &mut Job, shares: &Shares) -> Result<Size, Fault> {
    let least = integer::least_precision(shares);
    let precision = match job.integer(&PRECISION)? {
        Some(given) => given as usize,
        None if shares.is_adaptive() => least.max(USUAL_ADAPTIVE_PRECISION),
        None => least,
    };
    if precision < least {
        return Err(Fault::of(&PRECISION, say::too_coarse(precision, least)));
    }
    let is_imposed = job.has(&PRECISION) || shares.is_adaptive();
    Ok(Size { bits: precision as u32, least: least as u32, is_imposed })
}

fn encode(job: &mut Job, agreement: &Agreement, message: &Message) -> Result<(), Fault> {
    let mut encoder = Encoder::with_rule(agreement.size.bits, message, judge::pending_bits(job));
    let finished = code(job, agreement, judge::counting(job), &mut encoder)?;
    let words = Arc::new(encoder.finish_with_low());
    put_cumulative(job, &agreement.alphabet, &finished.counts);
    put_intervals(job, finished.intervals, finished.last);
    job.put(&BITS, || Value::Stream(words.clone()));
    job.put_size(words.digits.len());
    job.put_rate(words.digits.len(), message.len());
    agreement.declare_worksheets(job, message, Direction::Encoding);
    judge::judge_encoding(job, agreement.hand(), message);
    tell(job, agreement, message, finished.log, Stream::Written(words), None);
    Ok(())
}

fn decode(job: &mut Job, agreement: &Agreement, ending: &Ending) -> Result<(), Fault> {
    let precision = agreement.size.bits;
    let value = job.optional(&VALUE, Raw::fraction)?;
    let bits = job.fraction_digits()?;
    let digits_for = |count: usize| match &value {
        Some((number, _)) => bits_of(number, count, precision).map(Arc::new).at(&COUNT),
        None => Ok(bits.clone().expect("there is a value or there are bits")),
    };
    let most = if value.is_some() { Limit::NumberBits.max() / precision as usize - 1 } else { Limit::Message.max() };
    let count =
        ending.count(job, most, |most| decode_quietly(agreement, digits_for(most)?.as_ref(), most, ending.stop))?;
    let digits = digits_for(count)?;
    let mut decoder = decoder_of(&digits, count, precision);
    // No one can make the mistake of counting a symbol before decoding it.
    let finished = code(job, agreement, Counting::AfterCoding, &mut decoder)?;
    let message = Arc::new(decoder.finish());

    // Where a message was encoded too, the counts and intervals among the results are that message's.
    let gives_intervals = job.outcome(&INTERVAL).is_none();
    if gives_intervals {
        put_cumulative(job, &agreement.alphabet, &finished.counts);
        put_intervals(job, finished.intervals, finished.last);
        agreement.declare_worksheets(job, &message, Direction::Decoding);
    }
    job.put_decoded(&agreement.alphabet, &message);
    ending.name_mistakes(job, &message);
    let tag = Position::of_bits(&digits[..digits.len().min(MOST_BITS_BY_HAND)]);
    judge::judge_decoding(job, agreement.hand(), &message, tag, gives_intervals);
    tell(job, agreement, &message, finished.log, Stream::Read(digits), ending.reached_by(&message));
    Ok(())
}

fn decoder_of(digits: &[u8], count: usize, precision: u32) -> Decoder<'_> {
    // Bits that stop early are a shorter fraction, and no fault.
    let is_strict = false;
    Decoder::new(precision, digits, count, is_strict)
}

/// The symbols alone, `most` at most, to learn how many come before the end.
fn decode_quietly(
    agreement: &Agreement,
    digits: &Digits,
    most: usize,
    stop: Option<Symbol>,
) -> Result<Vec<Symbol>, Fault> {
    let mut decoder = decoder_of(digits, most, agreement.size.bits);
    let mut tally = agreement.tally.clone();
    integer::code(&mut tally, Counting::AfterCoding, stop, &mut decoder, &mut Log::off(), &mut Log::off())?;
    Ok(decoder.finish())
}

/// As many bits of a number as a decoder of `count` symbols can read.
fn bits_of(number: &Number, count: usize, precision: u32) -> Result<Digits, Limit> {
    // The tag is filled once, and no symbol uses up more bits than a register has.
    let length = Limit::NumberBits.admit((count + 1) * precision as usize)?;
    Ok(Digits::of_fraction(&number.numerator(), number.denominator(), 2, length))
}

fn code(
    job: &mut Job,
    agreement: &Agreement,
    counting: Counting,
    channel: &mut impl Channel,
) -> Result<Finished, Fault> {
    let mut tally = agreement.tally.clone();
    let mut intervals = Log::new(job.wants(&INTERVALS));
    let mut log = Log::new(job.traces(channel.symbols()));
    integer::code(&mut tally, counting, None, channel, &mut intervals, &mut log)?;
    Ok(Finished { counts: tally.counts, intervals, last: Bounds::of(channel.registers()), log })
}

fn put_cumulative(job: &mut Job, alphabet: &Arc<Alphabet>, counts: &Counts) {
    job.put(&CUMULATIVE, || cumulative_counts(counts)).answered_in(worksheets::of_sums(alphabet));
}

fn put_intervals(job: &mut Job, intervals: Log<Bounds>, last: Bounds) {
    job.put(&INTERVALS, || list_of_intervals(intervals));
    job.put(&INTERVAL, || low_and_high(last));
}

fn list_of_intervals(intervals: Log<Bounds>) -> Value {
    let intervals = intervals.events().expect("they are kept when they are wanted");
    Value::list(intervals.len(), move |index| low_and_high(intervals[index]))
}

fn tell(job: &mut Job, agreement: &Agreement, message: &Message, log: Log<Coded>, stream: Stream, stop: Option<Name>) {
    if let Some(events) = log.events() {
        let Agreement { alphabet, tally, size } = agreement;
        job.chapter(Shifting::new(alphabet, tally, *size, message, events, stream, stop));
    }
}
