//! Wrong lengths of runs, quotients and remainders.

use std::sync::Arc;

use crate::codec::golomb::algorithm::{Golomb, Remainders};
use crate::codec::golomb::results::{QUOTIENTS, REMAINDERS};
use crate::codec::golomb::words::verdicts as say;
use crate::codec::shared::integer_code::judge::{each_by_hand, first_wrong_integer};
use crate::lang::Text;
use crate::math::Digits;
use crate::problem::Job;
use crate::trace::{Mistake, Outcome, Ruling, Value};

static ONE_COUNTED: Mistake = Mistake { name: "closing-one-counted", message: say::one_counted };
static EMPTY_RUNS_SKIPPED: Mistake = Mistake { name: "empty-runs-skipped", message: say::empty_runs_skipped };
static OPEN_RUN_DROPPED: Mistake = Mistake { name: "open-run-dropped", message: say::open_run_dropped };

static ROUNDED_UP: Mistake = Mistake { name: "quotient-rounded-up", message: say::rounded_up };
static ROUNDED_TO_NEAREST: Mistake = Mistake { name: "quotient-rounded-to-nearest", message: say::rounded_up };
static SWAPPED: Mistake = Mistake { name: "quotient-and-remainder-swapped", message: say::lists_swapped };
static TO_NEXT_MULTIPLE: Mistake = Mistake { name: "remainder-to-next-multiple", message: say::to_next_multiple };

/// A longer run is not quoted in a verdict.
const MOST_ZEROS_QUOTED: u64 = 40;

pub(crate) fn teach_runs(outcome: &mut Outcome, lengths: &Arc<Vec<u64>>, bits: &[u8]) {
    outcome.items_named(|index| say::nth_run(index + 1));
    let ours = lengths.clone();
    outcome.means(move |given| {
        let (_, theirs) = first_wrong_integer(&ours, given)?;
        let zeros = theirs.to_u64().filter(|&zeros| zeros <= MOST_ZEROS_QUOTED)?;
        Some(say::run_would_be(zeros, &Digits::of_bits(1, zeros as usize + 1)))
    });

    let is_last_open = bits.last() == Some(&0);
    let ours = lengths.clone();
    outcome.mistaken_as(&ONE_COUNTED, move || each_by_hand(&ours, |zeros| Some(zeros + 1)));
    let ours = lengths.clone();
    outcome.mistaken_as(&EMPTY_RUNS_SKIPPED, move || {
        let not_empty: Vec<u64> = ours.iter().copied().filter(|&zeros| zeros > 0).collect();
        each_by_hand(&not_empty, Some)
    });
    if is_last_open {
        let ours = lengths.clone();
        outcome.mistaken_as(&OPEN_RUN_DROPPED, move || each_by_hand(&ours[..ours.len() - 1], Some));
    }
}

pub(crate) fn teach_divisions(job: &mut Job, code: Golomb, integers: &Arc<Vec<u64>>) {
    let divisions = Divisions { m: code.m, integers: integers.clone() };

    let quotients = job.outcome(&QUOTIENTS).expect("they were put");
    let named = integers.clone();
    quotients.items_named(move |index| say::quotient_of(named[index]));
    let ours = divisions.clone();
    quotients.means(move |given| ours.meaning_of_quotients(given));
    let ours = divisions.clone();
    quotients.judged_by(move |given| ours.against_unary(given));
    divisions.add_mistake(quotients, &ROUNDED_TO_NEAREST, |n, m| (n + m / 2) / m);
    divisions.add_mistake(quotients, &ROUNDED_UP, u64::div_ceil);
    divisions.add_mistake(quotients, &SWAPPED, |n, m| n % m);

    let remainders = job.outcome(&REMAINDERS).expect("they were put");
    let named = integers.clone();
    remainders.items_named(move |index| say::remainder_of(named[index]));
    let ours = divisions.clone();
    remainders.means(move |given| ours.meaning_of_remainders(given));
    let ours = divisions.clone();
    remainders.judged_by(move |given| ours.against_binary(given, code));
    divisions.add_mistake(remainders, &SWAPPED, |n, m| n / m);
    divisions.add_mistake(remainders, &TO_NEXT_MULTIPLE, |n, m| n.next_multiple_of(m) - n);
}

#[derive(Clone)]
struct Divisions {
    m: u64,
    integers: Arc<Vec<u64>>,
}

impl Divisions {
    /// `work` takes an integer and m.
    fn add_mistake(&self, outcome: &mut Outcome, mistake: &'static Mistake, work: fn(u64, u64) -> u64) {
        let Self { m, integers } = self.clone();
        outcome.mistaken_as(mistake, move || each_by_hand(&integers, |integer| Some(work(integer, m))));
    }

    /// The right quotients, but as the codewords have them.
    fn against_unary(&self, given: &Value) -> Option<Ruling> {
        let words = given.each(bits_in)?;
        let theirs: Vec<u64> = words.iter().map(|bits| bits.count_ones().into()).collect();
        let ends_each = words.iter().all(|bits| bits % 2 == 0);
        let ours: Vec<u64> = self.integers.iter().map(|integer| integer / self.m).collect();
        if ends_each && theirs == ours { against_other_base(given, &ours) } else { None }
    }

    /// The right remainders, but in binary, truncated or not.
    fn against_binary(&self, given: &Value, code: Golomb) -> Option<Ruling> {
        let theirs = given.each(bits_in)?;
        let ours: Vec<u64> = self.integers.iter().map(|integer| integer % self.m).collect();
        let truncating = Golomb { remainders: Remainders::Truncated, ..code };
        let truncated: Vec<u64> = ours.iter().map(|&remainder| truncating.binary_part(remainder).value).collect();
        if theirs == ours || theirs == truncated { against_other_base(given, &ours) } else { None }
    }

    /// The first integer whose item is not what `work` gives, and the item that the student has for it.
    fn first_slip(&self, given: &Value, work: fn(u64, u64) -> u64) -> Option<(u64, u64)> {
        let ours: Vec<u64> = self.integers.iter().map(|&integer| work(integer, self.m)).collect();
        let (index, theirs) = first_wrong_integer(&ours, given)?;
        Some((self.integers[index], theirs.to_u64()?))
    }

    fn meaning_of_quotients(&self, given: &Value) -> Option<Text> {
        let (integer, quotient) = self.first_slip(given, |n, m| n / m)?;
        if quotient.saturating_mul(self.m) > integer {
            Some(say::does_not_fit(quotient, self.m, integer))
        } else {
            Some(say::fits_again(quotient, self.m, integer))
        }
    }

    fn meaning_of_remainders(&self, given: &Value) -> Option<Text> {
        let (integer, remainder) = self.first_slip(given, |n, m| n % m)?;
        if remainder >= self.m {
            Some(say::not_below(self.m))
        } else {
            Some(say::leaves_no_multiple(integer, remainder, self.m))
        }
    }
}

/// What an integer is worth if its digits were meant as bits.
fn bits_in(item: &Value) -> Option<u64> {
    u64::from_str_radix(&item.to_u64()?.to_string(), 2).ok()
}

/// Nothing, for small integers that are right in decimal too.
fn against_other_base(given: &Value, ours: &[u64]) -> Option<Ruling> {
    if given.each(Value::to_u64)? == ours { None } else { Some(Ruling::unreadable(say::in_decimal())) }
}
