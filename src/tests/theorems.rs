//! The sheets' theorems, as properties.

use super::{for_all, real, solve, spaced, weights};
use crate::math::{Dice, Number};

fn source(dice: &mut Dice, symbols: std::ops::RangeInclusive<usize>) -> (Vec<usize>, String) {
    let count = dice.within(symbols);
    let weights = weights(dice, count);
    (weights.clone(), spaced(weights.into_iter()))
}

/// The least Σ weight × length over all lengths that obey Kraft's inequality. `room` is in units of the deepest leaf.
fn brute_force(weights: &[usize], radix: usize, deepest: u32, room: usize) -> Option<usize> {
    let Some((weight, rest)) = weights.split_first() else { return Some(0) };
    (1..=deepest)
        .filter_map(|length| {
            Some(
                weight * length as usize
                    + brute_force(rest, radix, deepest, room.checked_sub(radix.pow(deepest - length))?)?,
            )
        })
        .min()
}

#[test]
fn huffman_is_optimal() {
    for_all(150, |dice| {
        let ((weights, source), radix) = (source(dice, 2..=6), dice.within(2..=4));
        let solution = solve(
            "huffman",
            &[("source", &*source), ("radix", &radix.to_string()), ("merged", dice.pick(&["high", "low"]))],
        );
        let best = brute_force(&weights, radix, 5, radix.pow(5)).unwrap();
        assert_eq!(
            solution.value("mean_length").unwrap().number(),
            Some(&Number::ratio(best, weights.iter().sum::<usize>())),
            "{source}"
        );
    });
}

#[test]
fn every_symbol_code_obeys_kraft() {
    for codec in ["huffman", "shannon", "fano", "shannon-fano-elias"] {
        for_all(40, |dice| {
            let solution = solve(codec, &[("source", source(dice, 1..=9).1)]);
            let words = solution.value("code").unwrap().each(|word| word.as_digits().map(<[u8]>::to_vec)).unwrap();
            let sum: f64 = words.iter().map(|word| 0.5f64.powi(word.len() as i32)).sum();
            assert!(sum <= 1.0 && sum == real(&solution, "kraft_sum"));
            assert!(
                words.iter().all(|word| words.iter().filter(|other| other.starts_with(word)).count() == 1),
                "{codec} {words:?}"
            );
        });
    }
}

#[test]
fn rates_on_blocks_lie_within_shannons_bounds() {
    for codec in ["huffman", "shannon"] {
        for_all(60, |dice| {
            let block = dice.within(1..=4);
            let solution = solve(codec, &[("source", source(dice, 2..=4).1), ("block", block.to_string())]);
            let (entropy, rate) = (real(&solution, "entropy"), real(&solution, "rate"));
            assert!(entropy <= rate + 1e-12 && rate < entropy + 1.0 / block as f64, "{codec}: {entropy} {rate}");
        });
    }
}

#[test]
fn the_chain_rule_holds() {
    for_all(60, |dice| {
        let (rows, columns) = (dice.within(1..=4), dice.within(1..=4));
        let mut table: Vec<Vec<usize>> = (0..rows).map(|_| (0..columns).map(|_| dice.below(4)).collect()).collect();
        table[0][0] += 1;
        let solution = solve("joint", &[("table", format!("{table:?}"))]);
        // H(Y|X) from its definition: the mean of the rows' entropies.
        let total = table.iter().flatten().sum::<usize>() as f64;
        let terms = table.iter().flat_map(|row| {
            row.iter()
                .filter(|&&cell| cell > 0)
                .map(|&cell| cell as f64 / total * (row.iter().sum::<usize>() as f64 / cell as f64).log2())
        });
        let given_x: f64 = terms.sum();
        assert!((real(&solution, "hy_given_x") - given_x).abs() < 1e-9);
        assert!((real(&solution, "hxy") - real(&solution, "hx") - given_x).abs() < 1e-9);
        assert!((real(&solution, "hxy") - real(&solution, "hy") - real(&solution, "hx_given_y")).abs() < 1e-9);
    });
}

#[test]
fn exact_arithmetic_coding_is_within_two_bits_of_the_information() {
    for_all(80, |dice| {
        let (weights, source) = source(dice, 2..=5);
        let message: Vec<usize> = (0..dice.within(1..=40)).map(|_| dice.below(weights.len())).collect();
        let information: f64 =
            message.iter().map(|&symbol| (weights.iter().sum::<usize>() as f64 / weights[symbol] as f64).log2()).sum();
        let solution = solve(
            "arithmetic",
            &[("source", source), ("encode", message.iter().map(|&symbol| char::from(b'a' + symbol as u8)).collect())],
        );
        let bits = solution.value("bits").unwrap().as_digits().unwrap().len() as f64;
        assert!(information <= bits && bits < information + 2.0 + 1e-9, "{information} {bits}");
    });
}

#[test]
fn ziv_and_tunstall_stay_on_their_side_of_the_entropy() {
    for_all(40, |dice| {
        let message: String = (0..dice.within(1..=200)).map(|_| dice.pick(&['0', '0', '0', '1'])).collect();
        let lz = solve("lz78", &[("encode", message)]);
        assert!(real(&lz, "ziv_sum") <= real(&lz, "ziv_bound") + 1e-9);
        let tunstall =
            solve("tunstall", &[("source", source(dice, 2..=4).1), ("length", dice.within(2..=8).to_string())]);
        assert!(real(&tunstall, "entropy") <= real(&tunstall, "rate") + 1e-12);
    });
}
