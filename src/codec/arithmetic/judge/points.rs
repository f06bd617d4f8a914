//! The exact method's tag and words. Whatever they round, they must lie in the last interval.

use std::sync::Arc;

use super::hand::Hand;
use super::mistakes::name_mistakes;
use super::span::{Span, rounded, unit};
use super::work::{PLACES, Work};
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::algorithm::tag;
use crate::codec::arithmetic::method::{LENGTH, MIDPOINT, SEND};
use crate::codec::arithmetic::results::{INTERVAL, SHORTEST, TAG};
use crate::codec::arithmetic::words::verdicts as say;
use crate::codec::shared::fraction_bits::{against_decimal_digits, read_fraction_bits};
use crate::lang::{Text, verdicts};
use crate::math::{Closeness, Digits, Interval, Natural, Notation, Number, Quantity, Typed};
use crate::problem::Job;
use crate::problem::common::{BITS, RATE, SIZE};
use crate::trace::{Mistake, Outcome, Ruling, Value};

static OUTSIDE: Mistake = Mistake { name: "outside-the-interval", message: say::outside };
static UPPER_BOUND: Mistake = Mistake { name: "upper-bound-as-tag", message: say::upper_bound };
static HALF_WIDTH: Mistake = Mistake { name: "half-width-as-tag", message: say::half_width };
static ONE_BIT_SHORT: Mistake = Mistake { name: "length-without-plus-one", message: say::one_bit_short };
static BITS_OF_LOW: Mistake = Mistake { name: "bits-of-lower-bound", message: say::bits_of_low };
static ZEROS_DROPPED: Mistake = Mistake { name: "leading-zeros-dropped", message: say::zeros_dropped };

/// Bounds are fine enough to give the midpoint if the width is this many units of their last decimal.
const FEWEST_UNITS_WIDE: u8 = 4;

/// Which number of the last interval is asked for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Point {
    Midpoint,
    Any,
}

/// What a tag or a word is held to.
struct Target {
    work: Arc<Work>,
    last: Arc<Interval>,
    point: Point,
}

/// For the results that come from the last interval, once they are put.
pub(crate) fn judge_points(job: &mut Job, work: Arc<Work>, last: Arc<Interval>, point: Point) {
    let symbols = work.message.len();
    let target = Arc::new(Target { work, last, point });
    judge_tag(job.outcome(&TAG).expect("the tag was put"), &target);
    judge_bits(job.outcome(&BITS).expect("the bits were put"), &target);
    judge_shortest(job.outcome(&SHORTEST).expect("the shortest word was put"), &target);

    let last = target.last.clone();
    let size = job.outcome(&SIZE).expect("the size was put");
    size.mistaken_as(&ONE_BIT_SHORT, move || Some(Value::integer(tag::length(&last) - 1)));

    let Some(rate) = job.outcome(&RATE) else { return };
    let rate_of = move |bits: usize| Some(Value::Exact(Number::ratio(bits, symbols), Notation::Fractions));
    rate.mistaken_as(&ONE_BIT_SHORT, move || rate_of(tag::length(&target.last) - 1));
    if point == Point::Any {
        rate.follows(&[&SHORTEST], move |known| rate_of(known[0].as_digits()?.len()));
    }
}

fn judge_tag(outcome: &mut Outcome, target: &Arc<Target>) {
    let notation = target.work.hand.notation;
    let own = target.clone();
    outcome.judged_by(move |given| own.rule_on_tag(given)).read_by(|typed, _| read_tag(typed));
    outcome.follows(&[&INTERVAL], move |known| Some(Value::Exact(tag::midpoint(&known[0].interval()?), notation)));
    follow_any_point(outcome, target);

    let last = target.last.clone();
    outcome.mistaken_if(&UPPER_BOUND, move |given| given.number() == Some(&last.bounds().1));
    let last = target.last.clone();
    outcome.mistaken_if(&HALF_WIDTH, move |given| {
        given.number() == Some(&Number::ratio(last.width.clone(), &last.over * 2u8))
    });
    name_mistakes(outcome, &target.work, |work, hand| {
        Some(Value::Exact(tag::midpoint(&last_by(work, hand)?), hand.notation))
    });
    name_outside(outcome, target);
}

fn judge_bits(outcome: &mut Outcome, target: &Arc<Target>) {
    let own = target.clone();
    outcome.judged_by(move |given| against_decimal_digits(given).or_else(|| own.rule_on_bits(given)));
    outcome.read_by(|typed, _| read_fraction_bits(typed));
    outcome.taught_by(&[MIDPOINT, LENGTH, SEND]);
    outcome.follows(&[&INTERVAL], |known| Some(Value::Word(tag::midpoint_bits(&known[0].interval()?)?)));
    follow_any_point(outcome, target);
    outcome.follows(&[&INTERVAL, &TAG], |known| {
        let bits = first_bits(known[1].number()?, tag::length(&known[0].interval()?))?;
        Some(Value::Word(bits))
    });

    type BitsOf = fn(&Interval) -> Option<Digits>;
    let slips: [(&Mistake, BitsOf); 3] =
        [(&ONE_BIT_SHORT, one_bit_short), (&BITS_OF_LOW, bits_of_low), (&ZEROS_DROPPED, without_leading_zeros)];
    for (mistake, bits) in slips {
        let last = target.last.clone();
        outcome.mistaken_as(mistake, move || bits(&last).map(Value::Word));
    }
    name_mistakes(outcome, &target.work, |work, hand| Some(Value::Word(hand.code(&work.intervals(hand)?)?)));
    name_outside(outcome, target);
}

fn judge_shortest(outcome: &mut Outcome, target: &Arc<Target>) {
    let own = target.clone();
    outcome.judged_by(move |given| against_decimal_digits(given).or_else(|| own.rule_on_shortest(given)));
    outcome.read_by(|typed, _| read_fraction_bits(typed));
    outcome.follows(&[&INTERVAL], |known| shortest_in(&known[0].interval()?).map(Value::Word));
    name_mistakes(outcome, &target.work, |work, hand| shortest_in(&last_by(work, hand)?).map(Value::Word));
    name_outside(outcome, target);
}

/// Where any point will do, any point of the student's own interval follows from it.
fn follow_any_point(outcome: &mut Outcome, target: &Target) {
    if target.point == Point::Any {
        outcome
            .follows(&[&INTERVAL], |known| Some(Value::Interval(Arc::new(known[0].interval()?), Notation::Decimals)));
    }
}

/// It comes last, so that a mistake which says more is named first.
fn name_outside(outcome: &mut Outcome, target: &Arc<Target>) {
    let target = target.clone();
    outcome.mistaken_if(&OUTSIDE, move |given| target.miss(given).is_some());
}

impl Target {
    fn rule_on_tag(&self, given: &Value) -> Option<Ruling> {
        let Value::Typed(typed) = given else { return None };
        let midpoint = tag::midpoint(&self.last);
        let rounds_the_midpoint = typed.closeness(&Quantity::Exact(midpoint.clone())) != Closeness::Wrong;
        if let Some(miss) = self.miss(given) {
            let is_rounding = rounds_the_midpoint || self.is_midpoint_of(typed, self.work.all_rounded_intervals());
            return Some(objection(miss, is_rounding));
        }
        if self.point == Point::Any {
            return Some(Ruling::accepting(say::any_tag(Text::Number(midpoint, self.work.hand.notation))));
        }
        // The lower bound may happen to be the midpoint cut short, but that is not how it was found.
        let is_nearest = typed.precision.is_some_and(|kept| typed.exact() == Some(&rounded(&midpoint, kept.places)));
        if typed.exact() == Some(&self.last.bounds().0) && !is_nearest {
            return Some(Ruling::against(say::lower_bound(), None).breaking("lower-bound-as-tag"));
        }
        let is_fine = |&places: &usize| unit(places) * &Number::whole(FEWEST_UNITS_WIDE) <= self.width();
        let fine_ways = PLACES.filter(is_fine).flat_map(|places| self.work.rounded_intervals(places));
        (rounds_the_midpoint || self.is_midpoint_of(typed, fine_ways)).then(|| Ruling::accepting(say::rounded_inside()))
    }

    fn is_midpoint_of(&self, typed: &Typed, mut ways: impl Iterator<Item = Vec<Span>>) -> bool {
        ways.any(|intervals| typed.stands_for(&self.work.hand.last(&intervals).midpoint()))
    }

    fn width(&self) -> Number {
        Number::ratio(self.last.width.clone(), self.last.over.clone())
    }

    fn rule_on_bits(&self, given: &Value) -> Option<Ruling> {
        let Some(miss) = self.miss(given) else {
            let ours = tag::midpoint_bits(&self.last)?;
            return (self.point == Point::Any).then(|| Ruling::accepting(say::any_word(Value::Word(ours).brief())));
        };
        let theirs = Some(Digits::from(given.as_digits()?));
        let length = tag::length(&self.last);
        let is_known_mistake = theirs == one_bit_short(&self.last) || theirs == bits_of_low(&self.last);
        let from_bounds = || self.work.all_rounded_intervals().any(|way| self.work.hand.code(&way) == theirs);
        let from_tag = || {
            let midpoint = tag::midpoint(&self.last);
            let mut tags = PLACES.map(|places| rounded(&midpoint, places));
            tags.any(|tag| self.holds(&Position::of_number(&tag)) && first_bits(&tag, length) == theirs)
        };
        Some(objection(miss, !is_known_mistake && (from_bounds() || from_tag())))
    }

    fn rule_on_shortest(&self, given: &Value) -> Option<Ruling> {
        let theirs = given.as_digits()?;
        let fault = match self.miss(given) {
            Some(miss) => miss,
            // Where both 0.0 and 0.1 lie inside, ours is the first, and the second is as short.
            None if theirs.len() == tag::shortest(&self.last).len() => return Some(Ruling::default()),
            None => say::not_shortest(),
        };
        let mut lasts = self.work.all_rounded_intervals().filter_map(|way| self.work.hand.last(&way).interval());
        let is_rounding = lasts.any(|last| shortest_in(&last).as_deref() == Some(theirs));
        Some(objection(fault, is_rounding))
    }

    fn holds(&self, position: &Position) -> bool {
        self.last.holds(&position.above, &position.over)
    }

    /// What a number or a word that is not in the last interval would mean. `None` if it is inside.
    fn miss(&self, given: &Value) -> Option<Text> {
        let position = match given.as_digits() {
            Some(bits) => Position::of_bits(bits),
            None => match fraction_in(given) {
                Some(number) => Position::of_number(&number),
                None => return Some(say::not_a_fraction()),
            },
        };
        if self.holds(&position) {
            return None;
        }
        let is_below = &position.above * &self.last.over < &self.last.low * &position.over;
        let side = if is_below { say::below() } else { say::above() };
        let decoded = self.work.decode(&self.work.hand, &position);
        Some(side.then(decoded.map(|message| verdicts::would_decode_to(self.work.message_value(message).text()))))
    }
}

fn objection(fault: Text, is_rounding: bool) -> Ruling {
    if is_rounding { Ruling::imprecise(say::rounded_too_far().then(fault), None) } else { Ruling::against(fault, None) }
}

/// The number in an answer, if it lies in [0, 1).
fn fraction_in(given: &Value) -> Option<Number> {
    const STEPS: u64 = 1 << f64::MANTISSA_DIGITS;
    let number = match given.number() {
        Some(number) => number.clone(),
        None => {
            let real = given.real().filter(|real| (0.0..1.0).contains(real))?;
            Number::ratio((real * STEPS as f64) as u64, STEPS)
        }
    };
    (!number.is_negative() && number < Number::ONE).then_some(number)
}

/// A tag may be written in binary. Of `25/64 ≈ 0.39`, it is the exact number, which may be inside where 0.39 is not.
fn read_tag(typed: &str) -> Option<Value> {
    if typed.ends_with('₂') || typed.ends_with("_2") {
        let Value::Word(bits) = read_fraction_bits(typed)? else { return None };
        let fraction = format!("{}/{}", Digits::value(&bits), Natural::ONE << bits.len());
        return Typed::parse(&fraction).ok().map(Value::Typed);
    }
    let (before, rounding) = typed.rsplit_once(['≈', '~'])?;
    let exact = Typed::parse(before.rsplit('=').next()?.trim_end_matches([' ', '('])).ok()?;
    let rounding = Typed::parse(rounding.trim_end_matches(')')).ok()?;
    (rounding.closeness(&exact.quantity) != Closeness::Wrong).then_some(Value::Typed(exact))
}

fn last_by(work: &Work, hand: &Hand) -> Option<Interval> {
    hand.last(&work.intervals(hand)?).interval()
}

/// `None` for a student's interval that goes past 1.
fn shortest_in(interval: &Interval) -> Option<Digits> {
    (interval.high() <= interval.over).then(|| tag::shortest(interval))
}

fn first_bits(number: &Number, length: usize) -> Option<Digits> {
    let is_fraction = !number.is_negative() && *number < Number::ONE;
    is_fraction.then(|| Digits::of_fraction(&number.numerator(), number.denominator(), 2, length))
}

fn one_bit_short(last: &Interval) -> Option<Digits> {
    Some(tag::midpoint_bits(last)?.split_last()?.1.into())
}

fn bits_of_low(last: &Interval) -> Option<Digits> {
    Some(Digits::of_fraction(&last.low, &last.over, 2, tag::length(last)))
}

fn without_leading_zeros(last: &Interval) -> Option<Digits> {
    Some(tag::midpoint_bits(last)?.iter().copied().skip_while(|&bit| bit == 0).collect())
}
