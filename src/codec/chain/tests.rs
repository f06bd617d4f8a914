use crate::math::{Dice, Number};
use crate::problem::Request;
use crate::tests::verdicts::assert_verdicts;
use crate::tests::{OnScreen, for_all, problem};

/// Its stationary distribution is 0.8 and 0.2, whose entropy is 0.7219. Its rows have 0.469 and 0.971.
const WEATHER: &str = "states=a b | transitions=0.9 0.1; 0.4 0.6";

#[test]
fn a_step_leaves_the_stationary_distribution_exactly_as_it_is() {
    let solved = std::cell::Cell::new(0);
    for_all(200, |dice: &mut Dice| {
        let states = dice.within(1..=6);
        let rows: Vec<Vec<usize>> =
            (0..states).map(|_| (0..states).map(|_| dice.pick(&[0, 0, 1, 2, 5])).collect()).collect();
        let keys = [("transitions", format!("{rows:?}")), ("normalize", "true".to_owned())];
        let Ok(solution) = problem("chain", &keys).solve(&Request::traced()) else { return };
        let stationary = solution.value("stationary").unwrap().each(|value| value.number().cloned()).unwrap();
        assert_eq!(stationary.iter().cloned().sum::<Number>(), Number::ONE, "{rows:?}");
        for to in 0..states {
            let arriving =
                rows.iter().zip(&stationary).map(|(row, now)| Number::ratio(row[to], row.iter().sum::<usize>()) * now);
            assert_eq!(arriving.sum::<Number>(), stationary[to], "{rows:?}");
        }
        for ((chapter, at), _) in solution.steps() {
            assert!(!solution.chapters[chapter].views(at).is_empty(), "{rows:?}");
        }
        solved.set(solved.get() + 1);
    });
    assert!(solved.get() > 100);
}

#[test]
fn guided_mode_goes_from_the_equation_to_the_distribution() {
    let screen = OnScreen::new("chain", &[("transitions", "0.9 0.1; 0.4 0.6")]);
    assert_eq!(screen.answers(0), ["yes / [no]", "0.1, 0.6", "0.25", "0.25", "0.8", "0.2"]);
}

#[test]
fn a_wrong_distribution_or_rate_is_told_why() {
    assert_verdicts(
        "chain",
        &[
            (WEATHER, "stationary=a=1/2 b=1/2", "rows-for-columns"),
            (WEATHER, "stationary=a=0.65 b=0.35", "mean-of-rows"),
            (WEATHER, "stationary=a=4 b=1", "weights-not-scaled"),
            (WEATHER, "stationary=a=0.2 b=0.8", "not stationary"),
            (WEATHER, "entropy_rate=1.44", "state-entropies-added-up"),
            (WEATHER, "entropy_rate=0.7200", "states-not-weighted"),
            (WEATHER, "entropy_rate=0.7219", "entropy-for-rate"),
            (WEATHER, "entropy=0.569", "rate-for-entropy"),
            (WEATHER, "stationary=a=0.2 b=0.8 | entropy_rate=0.871", "follows"),
        ],
    );
}
