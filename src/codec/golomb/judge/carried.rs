//! Going on from the student's own order, integers, quotients and remainders.

use std::sync::Arc;

use super::codewords::{remainder_bits, unary};
use crate::codec::golomb::algorithm::Golomb;
use crate::codec::golomb::keys::{M, RUNS};
use crate::codec::golomb::results::{BEST_M, QUOTIENTS, REMAINDERS, RUN_LENGTHS};
use crate::codec::shared::integer_code::algorithm::{self as integer_code, LARGEST};
use crate::codec::shared::integer_code::judge::{MOST_BY_HAND, each_by_hand};
use crate::codec::shared::log::Log;
use crate::math::Words;
use crate::problem::common::{DECODED, WORDS};
use crate::problem::{Fault, Job};
use crate::trace::{Output, Value};

pub(crate) fn carry_into_encoding(job: &mut Job, code: Golomb, integers: &Arc<Vec<u64>>) {
    let start = Start { code, integers: integers.clone(), is_order_found: !job.has(&M), are_runs: job.has(&RUNS) };
    start.carry(job, &QUOTIENTS, &[], |code, integers, _| each_by_hand(integers, |integer| Some(integer / code.m)));
    start.carry(job, &REMAINDERS, &[], |code, integers, _| each_by_hand(integers, |integer| Some(integer % code.m)));
    start.carry(job, &REMAINDERS, &[&QUOTIENTS], |code, integers, known| left_over(code, integers, &known[0]));
    start.carry(job, &WORDS, &[], |code, integers, _| words_of_integers(code, integers));
    start.carry(job, &WORDS, &[&QUOTIENTS, &REMAINDERS], |code, _, known| words_of_parts(code, &known[0], &known[1]));
}

pub(crate) fn carry_into_decoded(job: &mut Job, code: Golomb) -> Result<(), Fault> {
    if job.has(&M) {
        return Ok(());
    }
    let Some(bits) = job.code_digits(2)? else { return Ok(()) };
    let count = job.count()?;
    let decoded = job.outcome(&DECODED).expect("the bits were decoded");
    decoded.follows(&[&BEST_M], move |known| {
        let their_code = of_order(code, &known[0])?;
        let integers = integer_code::decode(their_code, &bits, count, &mut Log::off()).ok()?;
        Some(Value::integers(&Arc::new(integers)))
    });
    Ok(())
}

/// The same code, at the order that a student found.
pub(super) fn of_order(code: Golomb, order: &Value) -> Option<Golomb> {
    let m = order.to_u64().filter(|m| (1..=LARGEST).contains(m))?;
    Some(Golomb { m, ..code })
}

/// What encoding starts from. The order and the integers may be given, or be answers themselves.
#[derive(Clone)]
struct Start {
    code: Golomb,
    integers: Arc<Vec<u64>>,
    is_order_found: bool,
    are_runs: bool,
}

/// Works a result out from a code, its integers, and the values of further results.
type Work = fn(Golomb, &[u64], &[Value]) -> Option<Value>;

impl Start {
    fn carry(&self, job: &mut Job, output: &Output, further: &[&'static Output], work: Work) {
        let mut inputs = Vec::new();
        if self.is_order_found {
            inputs.push(&BEST_M);
        }
        if self.are_runs {
            inputs.push(&RUN_LENGTHS);
        }
        inputs.extend(further);
        if !inputs.is_empty() {
            let start = self.clone();
            job.outcome(output).expect("it was put").follows(&inputs, move |known| start.work_from(known, work));
        }
    }

    fn work_from(&self, known: &[Value], work: Work) -> Option<Value> {
        let mut known = known.iter();
        let code = if self.is_order_found { of_order(self.code, known.next()?)? } else { self.code };
        let integers = if self.are_runs { Arc::new(by_hand(known.next()?)?) } else { self.integers.clone() };
        work(code, &integers, known.as_slice())
    }
}

fn by_hand(list: &Value) -> Option<Vec<u64>> {
    if list.items()?.len() > MOST_BY_HAND { None } else { list.each(Value::to_u64) }
}

/// What is left of each integer, once m is taken from it as often as the student says.
fn left_over(code: Golomb, integers: &[u64], quotients: &Value) -> Option<Value> {
    let mut remainders = Vec::new();
    for (integer, quotient) in integers.iter().zip(by_hand(quotients)?) {
        remainders.push(integer.checked_sub(quotient.checked_mul(code.m)?)?);
    }
    Some(Value::integers(&Arc::new(remainders)))
}

fn words_of_integers(code: Golomb, integers: &[u64]) -> Option<Value> {
    let quotients = each_by_hand(integers, |integer| Some(code.divide(integer).quotient))?;
    let remainders = each_by_hand(integers, |integer| Some(code.divide(integer).remainder))?;
    words_of_parts(code, &quotients, &remainders)
}

fn words_of_parts(code: Golomb, quotients: &Value, remainders: &Value) -> Option<Value> {
    let mut words = Words::default();
    for (quotient, remainder) in by_hand(quotients)?.into_iter().zip(by_hand(remainders)?) {
        words.digits.extend(&unary(code, quotient)?);
        words.digits.extend(&remainder_bits(code, remainder)?);
        words.end_word().ok()?;
    }
    Some(Value::words(&Arc::new(words)))
}
