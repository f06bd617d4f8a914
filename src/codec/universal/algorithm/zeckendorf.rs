//! Zeckendorf's theorem: a positive integer is, in just one way, a sum of Fibonacci numbers that are not neighbours.

/// The terms of that sum, greatest first. Taking the greatest number that fits leaves less than its lower neighbour.
pub(crate) fn terms(integer: u64) -> Vec<Term> {
    let mut terms = Vec::new();
    let mut rest = integer;
    while rest > 0 {
        let how_many_fit = FIBONACCI_NUMBERS.partition_point(|&number| number <= rest);
        let rank = how_many_fit - 1;
        let value = FIBONACCI_NUMBERS[rank];
        terms.push(Term { rank, value });
        rest -= value;
    }
    terms
}

pub(crate) struct Term {
    /// Its place in `FIBONACCI_NUMBERS`.
    pub(crate) rank: usize,
    pub(crate) value: u64,
}

/// 1, 2, 3, 5, 8… up to the last below 2^63.
pub(crate) static FIBONACCI_NUMBERS: [u64; 91] = {
    let mut numbers = [1; 91];
    numbers[1] = 2;
    let mut rank = 2;
    while rank < numbers.len() {
        numbers[rank] = numbers[rank - 1] + numbers[rank - 2];
        rank += 1;
    }
    numbers
};
