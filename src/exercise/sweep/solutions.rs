//! The sweeps that end a worked solution, where the effect of a key is the exercise's point.

use std::collections::BTreeSet;

use super::curves::Sweep;
use super::plan::{SweepPlan, suitable};
use crate::exercise::worked::Worked;
use crate::problem::{Problem, UsualSweep};

/// Past this many steps or entries, a problem is not one that is worked by hand.
const LARGEST_SOLUTION: usize = 5000;
/// A solution with more parts or more plots than this has no one point.
const MOST_PARTS: usize = 32;
const MOST_SWEEPS: usize = 3;

/// Parts that solve one problem, but for the value of a key.
struct Family<'a> {
    usual: &'static UsualSweep,
    /// The other keys that matter, with their values.
    shared: BTreeSet<(&'static str, String)>,
    problems: Vec<&'a Problem>,
}

impl Sweep {
    /// One for each problem that is solved at several values of a key, or at a value that is a topic in itself.
    /// Those that would take noticeable time are left out.
    pub(crate) fn in_solution_of(worked: &Worked) -> Vec<Self> {
        if worked.solutions.len() > MOST_PARTS || worked.exercise.is_paper() {
            return Vec::new();
        }
        families(worked).iter().filter_map(Family::sweep).take(MOST_SWEEPS).collect()
    }
}

fn families(worked: &Worked) -> Vec<Family<'_>> {
    let mut families: Vec<Family> = Vec::new();
    for (part, solution) in worked.exercise.parts.iter().zip(&worked.solutions) {
        let Some(problem) = &part.problem else { continue };
        if solution.size() > LARGEST_SOLUTION || problem.inputs().any(|(key, _)| key.names_a_file()) {
            continue;
        }
        for usual in suitable(problem) {
            let shared = other_keys(problem, usual);
            let is_alike = |family: &&mut Family| {
                std::ptr::eq(family.problems[0].codec, problem.codec)
                    && family.usual.key.name == usual.key.name
                    && family.shared == shared
            };
            match families.iter_mut().find(is_alike) {
                Some(family) => family.problems.push(problem),
                None => families.push(Family { usual, shared, problems: vec![problem] }),
            }
        }
    }
    families
}

fn other_keys(problem: &Problem, usual: &UsualSweep) -> BTreeSet<(&'static str, String)> {
    let matters = |name: &str| name != usual.key.name && usual.sets_aside.iter().all(|key| key.name != name);
    problem.inputs().filter(|(key, _)| matters(key.name)).map(|(key, raw)| (key.name, raw.to_typed())).collect()
}

impl Family<'_> {
    fn sweep(&self) -> Option<Sweep> {
        let key = self.usual.key;
        let is_given = self.problems.iter().any(|problem| problem.get(key).is_some());
        if !is_given || (self.problems.len() == 1 && !self.usual.is_a_topic) {
            return None;
        }
        let mut values = BTreeSet::new();
        let mut own = BTreeSet::new();
        for problem in &self.problems {
            let range = problem.read(self.usual.range).ok().filter(|range| range.is_instant)?;
            values.extend(range.values);
            own.extend(range.own);
        }
        let leaves_default = own.iter().any(|value| Some(value.to_string()) != key.default());
        if own.len() < 2 && !(self.usual.is_a_topic && leaves_default) {
            return None;
        }
        let plan = SweepPlan::usual(self.problems[0], self.usual, values.into_iter().collect(), Vec::from_iter(own));
        // The solution is whole without it.
        Sweep::new(&plan, &mut Vec::new()).ok()
    }
}
