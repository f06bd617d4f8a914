//! Drills: their hard points, their solutions, and their seeds.

use std::sync::Arc;

use super::fairness::judge;
use super::for_all;
use crate::check::Verdict;
use crate::codec::{self, CODECS};
use crate::exercise::{Exercise, TextFile, Worked, drill, drills, likest, lint};
use crate::lang::Lang;
use crate::problem::{Files, Level, Request};

#[test]
fn a_drill_has_its_hard_point_and_a_solution_that_is_accepted() {
    for (&codec, level) in CODECS.iter().flat_map(|codec| Level::ALL.map(|level| (codec, level))) {
        for_all(3, |dice| {
            let file = TextFile::new("drill", &drill(codec, level, dice.below(1 << 30) as u64).unwrap());
            let findings = lint(&file, Files::Nowhere, crate::export::is_printable);
            assert!(findings.faults.is_empty() && findings.warnings.is_empty(), "{}", file.text);
            let worked =
                Worked::new(Arc::new(Exercise::load(&file, Files::Nowhere).unwrap()), &Request::traced()).unwrap();
            let shown: Vec<&str> = worked.solutions[0].steps().flat_map(|(_, step)| step.points).collect();
            assert!(level.pick(codec.drill.points).iter().all(|point| shown.contains(point)), "{}", file.text);
            let answers: Vec<_> = worked
                .questions
                .iter()
                .flat_map(|question| &question.asked)
                .map(|(ask, value)| (&*ask.result, value.text().to_string(Lang::Fr)))
                .collect();
            assert!(
                !answers.is_empty() && judge(&worked, &answers).iter().all(|judged| judged.verdict == Verdict::Right),
                "{}",
                file.text
            );
        });
    }
    assert!(CODECS.iter().all(|codec| !Level::Three.pick(codec.drill.points).is_empty()));
}

#[test]
fn a_class_gets_thirty_different_ones() {
    for (&codec, level) in CODECS.iter().flat_map(|codec| Level::ALL.map(|level| (codec, level))) {
        let mut problems: Vec<String> = drills(codec, level, 1, 30)
            .unwrap()
            .iter()
            .map(|file| file.split_once("codec").unwrap().1.to_owned())
            .collect();
        problems.sort();
        problems.dedup();
        assert_eq!(problems.len(), 30, "{}", codec.name);
    }
}

#[test]
fn a_yes_or_no_differs_across_a_class() {
    for (codec, claim) in [("kraft", "feasible"), ("classify", "decipherable")] {
        for level in Level::ALL {
            let files = drills(codec::named(codec).unwrap(), level, 1, 30).unwrap();
            let holds = |file: &&String| crate::Exercise::from_toml(file).unwrap().result(claim).unwrap() == "true";
            assert!((3..=27).contains(&files.iter().filter(holds).count()), "{codec}, {level:?}");
        }
    }
}

#[test]
fn another_like_this_keeps_the_method() {
    for (codec, method) in [("adaptive-huffman", "vitter"), ("universal", "gamma"), ("universal", "fibonacci")] {
        let problem = super::problem(codec, &[("method", method)]);
        let (level, seed) = likest(&problem, &[Level::Two, Level::Three, Level::One], 1);
        assert!(drill(problem.codec, level, seed).unwrap().contains(method), "{method}");
    }
}
