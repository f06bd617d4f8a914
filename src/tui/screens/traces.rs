//! The solutions of an exercise, along the student's own choices where they have made some.

use std::sync::Arc;

use crate::exercise::Worked;
use crate::problem::Problem;
use crate::trace::Solution;

pub(crate) struct Traces {
    pub(super) worked: Arc<Worked>,
    /// For each part.
    followed: Vec<Option<Solution>>,
}

impl Traces {
    pub(super) fn new(worked: Worked) -> Self {
        Self { followed: worked.solutions.iter().map(|_| None).collect(), worked: Arc::new(worked) }
    }

    pub(super) fn solution(&self, part: usize) -> &Solution {
        self.followed[part].as_ref().unwrap_or(&self.worked.solutions[part])
    }

    pub(super) fn problem(&self, part: usize) -> Option<&Problem> {
        self.worked.exercise.parts[part].problem.as_ref()
    }

    /// With `None`, the part goes our way again. Says whether anything changed.
    pub(super) fn follow(&mut self, part: usize, solution: Option<Solution>) -> bool {
        let changes = solution.is_some() || self.followed[part].is_some();
        self.followed[part] = solution;
        changes
    }
}
