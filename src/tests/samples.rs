//! Solved problems of each codec: its examples, the course's, drills, and some drawn at random.

use std::sync::Arc;

use super::{problem, random_keys};
use crate::codec::CODECS;
use crate::exercise::{Exercise, Target, TextFile, drill};
use crate::math::Dice;
use crate::problem::{Codec, Files, Level, Problem, Request};
use crate::trace::Solution;

pub(super) struct Sample {
    pub(super) problem: Problem,
    pub(super) solution: Solution,
}

impl Sample {
    fn of(problem: Problem) -> Option<Self> {
        Some(Self { solution: problem.solve(&Request::traced()).ok()?, problem })
    }

    pub(super) fn keys(&self) -> String {
        let keys = self.problem.inputs().map(|(key, raw)| format!("--{} {:.60?}", key.flag(), raw.to_typed()));
        keys.collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn variants(codec: &'static Codec) -> Vec<Sample> {
    let solved = codec.method.variants.iter().map(|variant| Sample::of(problem(codec.name, variant.keys)));
    solved.map(|sample| sample.unwrap_or_else(|| panic!("{}: a variant cannot be solved", codec.name))).collect()
}

pub(super) fn drills(codec: &'static Codec) -> Vec<Exercise> {
    let mut drills = Vec::new();
    for level in Level::ALL {
        for seed in 0..4 {
            let file = TextFile::new("drill", &drill(codec, level, seed).unwrap());
            drills.push(Exercise::load(&file, Files::Nowhere).unwrap());
        }
    }
    drills
}

/// Problems under conventions drawn at random, each also decoded from its own result.
fn random_samples(codec: &'static Codec) -> Vec<Sample> {
    let mut samples = Vec::new();
    for seed in 0..40 {
        let mut keys = random_keys(codec, &mut Dice::new(seed));
        let Some(encoded) = Sample::of(problem(codec.name, &keys)) else { continue };
        let result = |name: &str| encoded.solution.value(name).map(crate::export::json::value);
        if let Some(sent) = ["bits", "indices", "last_column"].into_iter().find_map(result)
            && let Some(at) = keys.iter().position(|(name, _)| *name == "encode")
        {
            let (_, message) = keys.remove(at);
            let count =
                crate::math::toml_text(&message).map_or(message.split(' ').count(), |text| text.chars().count());
            keys.extend([("decode", sent), ("count", count.to_string())]);
            keys.extend(result("row").map(|row| ("row", row)));
            samples.extend(Sample::of(problem(codec.name, &keys)));
        }
        samples.push(encoded);
    }
    samples
}

/// Runs a check on each codec's samples, and fails with the first faults of each.
pub(super) fn for_each_codec(check: impl Fn(&'static Codec, &[Sample], &mut Vec<String>)) {
    let course: Vec<_> = Target::course().load().into_iter().map(|(_, exercise)| exercise.unwrap()).collect();
    let mut report = String::new();
    for &codec in CODECS {
        if !super::is_chosen(codec.name) {
            continue;
        }
        let mut samples = variants(codec);
        let drills = drills(codec);
        let exercises = course.iter().map(Arc::as_ref).chain(&drills);
        let problems = exercises.flat_map(Exercise::problems).filter(|problem| problem.codec.name == codec.name);
        samples.extend(problems.cloned().filter_map(Sample::of));
        samples.extend(random_samples(codec));
        let mut faults = Vec::new();
        check(codec, &samples, &mut faults);
        for fault in faults.iter().take(6) {
            report += &format!("{}: {fault}\n", codec.name);
        }
    }
    assert!(report.is_empty(), "\n{report}");
}
