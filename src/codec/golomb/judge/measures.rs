//! Wrong or rounded answers for a geometric distribution: its best order, its entropy and the mean length.

use super::carried::of_order;
use crate::codec::golomb::algorithm::Golomb;
use crate::codec::golomb::geometric::Geometric;
use crate::codec::golomb::keys::M;
use crate::codec::golomb::results::{BEST_M, INTEGER_ENTROPY, MEAN_LENGTH};
use crate::codec::golomb::words::verdicts as say;
use crate::math::Term;
use crate::problem::Job;
use crate::trace::{Mistake, Outcome, Ruling, Value};

static HALVING_ORDER: Mistake = Mistake { name: "approximate-order", message: say::halving_order };
static ORDER_FROM_COMPLEMENT: Mistake = Mistake { name: "order-from-complement", message: say::order_from_complement };
static ENTROPY_OF_A_BIT: Mistake = Mistake { name: "entropy-per-bit", message: say::entropy_of_a_bit };
static COMPLEMENT: Mistake = Mistake { name: "theta-for-its-complement", message: say::complement };
static STOP_LEFT_OUT: Mistake = Mistake { name: "closing-bit-left-out", message: say::stop_left_out };
static REMAINDER_LEFT_OUT: Mistake = Mistake { name: "remainder-left-out", message: say::remainder_left_out };

/// The numbers of decimals that people keep.
const PLACES: [i32; 3] = [2, 3, 4];

/// The three results must have been put.
pub(crate) fn teach_measures(job: &mut Job, distribution: &Geometric, code: Golomb) {
    let theta = distribution.theta.to_f64();
    teach_order(job.outcome(&BEST_M).expect("it was put"), theta, distribution.best_m);
    teach_entropy(job.outcome(&INTEGER_ENTROPY).expect("it was put"), theta, distribution.entropy());

    let is_order_found = !job.has(&M);
    let mean_length = job.outcome(&MEAN_LENGTH).expect("it was put");
    teach_mean_length(mean_length, theta, distribution.entropy(), code);
    if is_order_found {
        let distribution = distribution.clone();
        mean_length.follows(&[&BEST_M], move |known| {
            let their_code = of_order(code, &known[0])?;
            distribution.admit_order(their_code.m).ok()?;
            Some(Value::Exact(distribution.mean_length(their_code), distribution.notation))
        });
        // The drift of our own mean length says nothing of how the powers round at another order.
        for places in PLACES {
            mean_length.follows(&[&BEST_M], move |known| {
                let their_code = of_order(code, &known[0]).filter(|their_code| their_code.m != code.m)?;
                Some(Value::Real(mean_with_rounded_powers(theta, their_code, places)?))
            });
        }
    }
}

fn teach_order(outcome: &mut Outcome, theta: f64, best_m: u64) {
    // The solution's working tries the best order itself, so the student's is tried in its place.
    outcome.judged_by(move |given| {
        let reason = match given.to_u64() {
            Some(m) if m == best_m => return None,
            Some(m) if m > best_m => say::order_too_large(m),
            Some(m @ 1..) => say::order_too_small(m, theta.powf(m as f64) * (1.0 + theta)),
            _ => say::not_an_order(),
        };
        Some(Ruling::against(reason, None))
    });
    let halving_order = |ratio: f64| Some(Value::integer((-1.0 / ratio.log2()).ceil() as u64));
    outcome.mistaken_as(&HALVING_ORDER, move || halving_order(theta));
    outcome.mistaken_as(&ORDER_FROM_COMPLEMENT, move || halving_order(1.0 - theta));
}

fn teach_entropy(outcome: &mut Outcome, theta: f64, entropy: f64) {
    let of_zero = 1.0 - theta;
    outcome.sums(move || vec![Term::information(1.0, of_zero), Term::information(theta / of_zero, theta)]);
    // θ log₂ θ may also be rounded before it is divided.
    let numerator = -theta * theta.log2();
    outcome.drifts(furthest(numerator / of_zero, |places| Some(rounded(numerator, places)? / of_zero)));

    let of_a_bit = entropy * of_zero;
    outcome.mistaken_as(&ENTROPY_OF_A_BIT, move || Some(Value::Real(of_a_bit)));
    outcome.mistaken_as(&COMPLEMENT, move || Some(Value::Real(of_a_bit / theta)));
}

fn teach_mean_length(outcome: &mut Outcome, theta: f64, entropy: f64, code: Golomb) {
    let above = theta.powf(code.short_remainders() as f64);
    let below = 1.0 - theta.powf(code.m as f64);
    let mean_length = above / below + code.width() as f64;
    outcome.drifts(furthest(mean_length, |places| mean_with_rounded_powers(theta, code, places)));
    outcome.means(move |given| if given.real()? < entropy { Some(say::below_entropy()) } else { None });

    outcome.mistaken_as(&STOP_LEFT_OUT, move || Some(Value::Real(mean_length - 1.0)));
    outcome.mistaken_as(&REMAINDER_LEFT_OUT, move || Some(Value::Real(1.0 / below)));
}

fn mean_with_rounded_powers(theta: f64, code: Golomb, places: i32) -> Option<f64> {
    let above = rounded(theta.powf(code.short_remainders() as f64), places)?;
    let below = rounded(1.0 - theta.powf(code.m as f64), places)?;
    Some(above / below + code.width() as f64)
}

/// `None` if that would leave fewer than two significant digits, which no one settles for.
fn rounded(value: f64, places: i32) -> Option<f64> {
    let scale = 10f64.powi(places);
    let units = (value * scale).round();
    if units >= 10.0 { Some(units / scale) } else { None }
}

/// How far from `exact` a value lands at worst, when it is worked with one of the usual numbers of decimals.
fn furthest(exact: f64, worked_with: impl Fn(i32) -> Option<f64>) -> f64 {
    let worked = PLACES.into_iter().filter_map(worked_with);
    worked.map(|value| (value - exact).abs()).filter(|gap| gap.is_finite()).fold(0.0, f64::max)
}
