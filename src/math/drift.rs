//! How far a sum moves when it is worked by hand, with rounding on the way.

/// The numbers of decimals that people keep.
const PLACES: [i32; 3] = [2, 3, 4];

/// A weight times a factor.
#[derive(Clone, Copy)]
pub(crate) struct Term {
    weight: f64,
    factor: Factor,
    /// How far the factor may be off already, being a sum itself.
    slack: f64,
}

#[derive(Clone, Copy)]
enum Factor {
    Plain(f64),
    /// One over this probability.
    Reciprocal(f64),
    /// The information of this probability, in digits of this base.
    Information {
        probability: f64,
        base: f64,
    },
}

/// Which of the numbers in a term someone rounds.
#[derive(Clone, Copy)]
struct Habit {
    places: i32,
    probabilities: bool,
    factors: bool,
    products: bool,
    /// Whether 0.125 becomes 0.12, and not 0.13.
    halves_down: bool,
}

const EXACTLY: Habit = Habit { places: 0, probabilities: false, factors: false, products: false, halves_down: false };

impl Term {
    pub(crate) fn product(weight: f64, factor: f64) -> Self {
        Self { weight, factor: Factor::Plain(factor), slack: 0.0 }
    }

    /// One probability over another.
    pub(crate) fn quotient(above: f64, below: f64) -> Self {
        Self { weight: above, factor: Factor::Reciprocal(below), slack: 0.0 }
    }

    /// `weight` times a sum that is worked by hand too.
    pub(crate) fn weighted_sum(weight: f64, terms: &[Term]) -> Self {
        Self { slack: drift_of_sum(terms), ..Self::product(weight, sum(terms, EXACTLY)) }
    }

    /// `weight × −log₂ probability`.
    pub(crate) fn information(weight: f64, probability: f64) -> Self {
        Self::information_in(2.0, weight, probability)
    }

    pub(crate) fn information_in(base: f64, weight: f64, probability: f64) -> Self {
        Self { weight, factor: Factor::Information { probability, base }, slack: 0.0 }
    }

    fn worked(self, habit: Habit) -> f64 {
        if self.weight == 0.0 {
            return 0.0;
        }
        let rounded = |value: f64, is_rounded: bool| {
            if is_rounded { round(value, habit.places, habit.halves_down) } else { value }
        };
        // No one rounds a probability to fewer than two significant digits.
        let probability = |value: f64| {
            let places = habit.places.max(1 - value.abs().log10().floor() as i32);
            if habit.probabilities { round(value, places, habit.halves_down) } else { value }
        };
        let factor = match self.factor {
            Factor::Plain(factor) => factor,
            Factor::Reciprocal(exact) => 1.0 / probability(exact),
            Factor::Information { probability: exact, base } => -probability(exact).log(base),
        };
        rounded(probability(self.weight) * rounded(factor, habit.factors), habit.products)
    }
}

fn round(value: f64, places: i32, halves_down: bool) -> f64 {
    let scale = 10f64.powi(places);
    // A float may fall just to either side of a half.
    let nudge = if halves_down { -1e-9 } else { 1e-9 };
    (value * scale + nudge).round() / scale
}

fn sum(terms: &[Term], habit: Habit) -> f64 {
    terms.iter().map(|term| term.worked(habit)).sum()
}

/// The furthest that any usual way of rounding takes the sum.
pub(crate) fn drift_of_sum(terms: &[Term]) -> f64 {
    let exact = sum(terms, EXACTLY);
    let mut furthest: f64 = 0.0;
    for places in PLACES {
        for choices in 1..16 {
            let [probabilities, factors, products, halves_down] = [1, 2, 4, 8].map(|bit| choices & bit != 0);
            let habit = Habit { places, probabilities, factors, products, halves_down };
            furthest = furthest.max((sum(terms, habit) - exact).abs());
        }
    }
    let inherited: f64 = terms.iter().map(|term| term.weight.abs() * term.slack).sum();
    if furthest.is_finite() { furthest + inherited } else { 0.0 }
}

/// For a result that holds several sums: the one that may drift furthest.
pub(crate) fn least_steady(sums: impl Iterator<Item = Vec<Term>>) -> Vec<Term> {
    let with_drifts = sums.map(|terms| (drift_of_sum(&terms), terms));
    with_drifts.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(Vec::new(), |(_, terms)| terms)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sum_drifts_as_far_as_its_rounded_terms_take_it() {
        // 0.5 + 0.46 + 0.33 + 0.46 = 1.75, where the entropy is 1.76096.
        let terms = [0.5, 0.2, 0.1, 0.2].map(|p| Term::information(p, p));
        assert!((drift_of_sum(&terms) - 0.01096).abs() < 1e-5);
        assert_eq!(drift_of_sum(&[0.5, 0.25, 0.25].map(|p| Term::information(p, p))), 0.0);
    }
}
