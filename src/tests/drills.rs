//! Drills: their hard points, their solutions, and their seeds.

use std::sync::Arc;

use super::fairness::judge;
use super::{for_all, snapshot};
use crate::check::Verdict;
use crate::codec::{CODECS, Files, Level, Request};
use crate::exercise::{Exercise, TextFile, Worked, drill, drills, lint};
use crate::lang::Lang;

#[test]
fn a_drill_has_its_hard_point_and_a_solution_that_is_accepted() {
    for (&codec, level) in CODECS.iter().flat_map(|codec| Level::ALL.map(|level| (codec, level))) {
        for_all(3, |dice| {
            let file = TextFile::new("drill", &drill(codec, level, dice.below(1 << 30) as u64).unwrap());
            assert!(lint(&file, Files::Nowhere).is_empty(), "{}", file.text);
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

/// This snapshot is a promise: it may grow, but no line of it may change.
#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let line = |codec, level: Level| {
        format!(
            "level {}: {}\n",
            level.number(),
            drill(codec, level, 7).unwrap().split_once("codec = ").unwrap().1.trim_end().replace('\n', ", ")
        )
    };
    snapshot(
        "drills-of-seed-7",
        &CODECS.iter().flat_map(|&codec| Level::ALL.map(|level| line(codec, level))).collect::<String>(),
    );
}
