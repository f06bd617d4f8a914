//! Sweeps: their values, their captions, their plots at any size, and the solutions that end with one.

use std::sync::Arc;

use super::{for_all, problem, random_keys};
use crate::codec::CODECS;
use crate::draw::{self, Look, Room};
use crate::exercise::{Exercise, Sweep, SweepPlan, Worked};
use crate::lang::Lang;
use crate::math::watch::Watch;
use crate::problem::{Problem, Request};
use crate::tests::on_screen::plain_lines;
use crate::trace::{Plot, View};

fn typed(problem: &Problem, sweep: &str) -> Sweep {
    Sweep::new(&SweepPlan::typed(problem, sweep, Vec::new()).unwrap(), &mut Vec::new()).unwrap()
}

fn plot(sweep: &Sweep) -> Plot {
    match sweep.panes().remove(0).view {
        View::Plot(plot) => plot,
        other => panic!("{other:?} comes first"),
    }
}

fn own_values(plot: &Plot) -> Vec<u64> {
    plot.points.iter().filter(|point| point.is_own).map(|point| point.x).collect()
}

#[track_caller]
fn assert_plots(codec: &str, keys: &[(&str, &str)], sweep: &str, heights: &[f64], entropy: Option<f64>) {
    let plot = plot(&typed(&problem(codec, keys), sweep));
    let is_near = |a: f64, b: f64| (a - b).abs() < 1e-4;
    assert_eq!(plot.points.len(), heights.len());
    assert!(plot.points.iter().zip(heights).all(|(point, &height)| is_near(point.y, height)), "{:?}", plot.points);
    let line = plot.baseline.map(|baseline| baseline.heights[0]);
    assert!(is_near(line.unwrap_or(-1.0), entropy.unwrap_or(-1.0)), "{line:?}");
}

#[test]
fn each_usual_sweep_has_the_values_that_hand_work_gives() {
    let skewed = [("source", "0.75 0.25")];
    assert_plots("huffman", &skewed, "block=1..3", &[1.0, 27.0 / 32.0, 158.0 / 192.0], Some(0.8113));
    assert_plots("shannon", &skewed, "block=1..2", &[1.25, 31.0 / 32.0], Some(0.8113));
    assert_plots("shannon-fano-elias", &skewed, "block=1", &[2.25], Some(0.8113));
    // The phrases aaa, aab, ab and b have the mean length 1 + 3/4 + 9/16.
    assert_plots("tunstall", &skewed, "length=1..2", &[1.0, 32.0 / 37.0], Some(0.8113));
    assert_plots("golomb", &[("geometric", "1/2")], "m=1,2,4", &[2.0, 7.0 / 3.0, 46.0 / 15.0], Some(2.0));
    let integers = [("encode", "3 14 20")];
    assert_plots("golomb", &integers, "m=1,4,8", &[40.0 / 3.0, 17.0 / 3.0, 5.0], Some(3f64.log2()));
    let exponential = [("method", "exp-golomb"), ("encode", "0 3")];
    assert_plots("universal", &exponential, "k=0..2", &[3.0, 3.0, 3.0], Some(1.0));
    assert_plots("markov", &[("text", "abababab")], "order=0..1", &[1.0, 0.0], None);
    // 1/3 for a, then an escape of 1/2 and 1/3 for b.
    assert_plots("ppm", &[("encode", "ab")], "order=0", &[18f64.log2()], Some(2.0));
    // Two literal tokens, of 1 or 2 bits for the distance, 1 for the length and 1 for the symbol.
    assert_plots("lz77", &[("lookahead", "2"), ("encode", "ab")], "window=1,3", &[3.0, 4.0], Some(1.0));
}

#[test]
fn the_entropy_is_in_the_digits_of_the_code() {
    let ternary = [("source", "1 1 1"), ("radix", "3")];
    assert_plots("huffman", &ternary, "block=1..2", &[1.0, 1.0], Some(1.0));
    let by_radix = plot(&typed(&problem("huffman", &[("source", "1 1 1 1")]), "radix=2,4"));
    assert_eq!(by_radix.baseline.unwrap().heights, [2.0, 1.0]);
}

#[test]
fn a_caption_says_what_the_numbers_show() {
    let caption =
        |source: &str, sweep| typed(&problem("huffman", &[("source", source)]), sweep).caption().to_string(Lang::En);
    let uneven = caption("0.8 0.02 0.18", "block=1..6");
    assert!(uneven.contains("is ≈0.8194, with blocks of 6 symbols: ≈0.00364 above the entropy."), "{uneven}");
    assert!(uneven.contains("higher with blocks of 4 symbols than with blocks of 3"), "{uneven}");
    assert!(!caption("0.8 0.02 0.18", "block=1..3").contains("not steady"));
    assert!(caption("2 1 1", "block=1..3").ends_with("always 1.5: exactly the entropy."));
}

#[test]
fn a_usual_sweep_holds_the_problem_itself() {
    for_all(12, |dice| {
        for codec in CODECS {
            let keys = random_keys(codec, dice);
            let problem = problem(codec.name, &keys);
            if !Sweep::is_offered(&problem) || problem.solve(&Request::default()).is_err() {
                continue;
            }
            let plot = plot(&Sweep::usual(&problem).unwrap());
            assert!(plot.points.len() >= 3, "{} {keys:?}", codec.name);
            if let Some(given) = problem.get(codec.sweeps[0].key) {
                assert_eq!(own_values(&plot), [given.integer(0, u64::MAX).unwrap()], "{} {keys:?}", codec.name);
            }
        }
    });
}

#[test]
fn digits_to_decode_do_not_stop_a_usual_sweep() {
    let both_ways = problem("golomb", &[("m", "4"), ("encode", "3 14"), ("decode", "011")]);
    assert_eq!(plot(&typed(&both_ways, "m=1..8")).points.len(), 8);
    assert!(!Sweep::is_offered(&problem("golomb", &[("m", "4"), ("decode", "011")])));
}

#[test]
fn a_sweep_can_be_cancelled_while_it_runs() {
    let watch = Watch::default();
    let plan = SweepPlan::typed(&problem("huffman", &[("source", "3 1")]), "block=1..8", Vec::new()).unwrap();
    let mut solved = 0;
    let ended = watch.run(|| {
        plan.solve(&mut Vec::new(), |_, _, _| {
            solved += 1;
            watch.cancel();
            Ok(())
        })
    });
    assert!(ended.is_none() && solved == 1);
}

fn varied_plots() -> Vec<Plot> {
    let usual = |codec: &str, keys: &[(&str, &str)]| plot(&Sweep::usual(&problem(codec, keys)).unwrap());
    vec![
        usual("huffman", &[("source", "0.8 0.02 0.18"), ("block", "2")]),
        usual("huffman", &[("source", "1 1")]),
        usual("huffman", &[("source", "1")]),
        usual("tunstall", &[("source", "0.6 0.3 0.1"), ("length", "3")]),
        usual("golomb", &[("geometric", "0.99")]),
        usual("golomb", &[("m", "1000000000000"), ("encode", "3 14 20")]),
        usual("ppm", &[("order", "2"), ("encode", "assanissimassa")]),
        usual("lz77", &[("encode", &"abracadabra".repeat(20))]),
        plot(&typed(&problem("huffman", &[("source", "3 1")]), "block=1")),
        plot(&typed(&problem("huffman", &[("source", "5 3 2 1 1")]), "radix=2..6")),
        plot(&typed(&problem("golomb", &[("m", "500"), ("encode", "700")]), "m=1..1000")),
    ]
}

#[test]
fn a_plot_fills_any_room_and_keeps_its_labels_whole() {
    let looks = Lang::ALL.into_iter().flat_map(|lang| [false, true].map(|ascii| Look { lang, ascii }));
    let plots = varied_plots();
    for look in looks {
        for (width, height) in [(38, 8), (39, 9), (45, 11), (60, 12), (78, 20), (120, 36)] {
            for plot in &plots {
                let picture = draw::draw(&View::Plot(plot.clone()), look, Room { width, height: Some(height) });
                let drawn = plain_lines(&picture).join("\n");
                assert_eq!(picture.size(), (width, height), "\n{drawn}");
                let own = own_values(plot)[0].to_string();
                let baseline = look.text(&plot.baseline.as_ref().unwrap().label);
                for label in [own, baseline, look.text(&plot.axes().title)] {
                    assert!(drawn.contains(&label), "no “{label}” in\n{drawn}");
                }
                assert!(picture.focus.is_some() && (!look.ascii || drawn.is_ascii()), "\n{drawn}");
                if !look.ascii {
                    assert!(drawn.matches('┤').count() >= 2, "\n{drawn}");
                }
            }
        }
    }
}

#[test]
fn the_smallest_plot_shows_the_approach_to_the_entropy() {
    let plot = plot(&typed(&problem("huffman", &[("source", "0.9 0.1"), ("block", "2")]), "block=1..6"));
    let picture = draw::draw(&View::Plot(plot), Look::default(), Room { width: 38, height: Some(8) });
    let expected = [
        " 1.0 ┤ ●",
        "     │  ··",
        " 0.8 ┤    ··",
        "     │      ·◆  ╌╌ entropy ≈ 0.4690",
        " 0.6 ┤        ·····●·",
        "     │╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌●╌╌╌╌╌●╌╌╌╌╌●╌",
        "     ╰─1─────2─────3────4─────5─────6─",
        "       ◆ this problem     block length",
    ];
    assert_eq!(plain_lines(&picture).iter().map(|line| line.trim_end()).collect::<Vec<_>>(), expected);
}

#[test]
fn a_large_problem_has_no_sweep_in_its_solution() {
    let sweeps = |block: &str| {
        let exercise = Exercise::of_problem(problem("huffman", &[("source", "3 2 1"), ("block", block)]));
        Sweep::in_solution_of(&Worked::new(Arc::new(exercise), &Request::default()).unwrap()).len()
    };
    assert_eq!(["1", "2", "7", "9"].map(sweeps), [0, 1, 1, 0]);
}
