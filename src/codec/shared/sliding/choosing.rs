//! Asking a student in guided mode which match is taken.

use super::copying::Reach;
use super::matcher::{Match, Tie};
use super::window::IN_SIGHT;
use super::words as say;
use crate::codec::shared::lempel_ziv::MOST_OPTIONS;
use crate::lang::Text;
use crate::math::Symbol;
use crate::trace::{Choice, Step};

pub(crate) struct Search<'a> {
    pub(crate) text: &'a [Symbol],
    pub(crate) position: usize,
    pub(crate) reach: Reach,
    pub(crate) tie: Tie,
    pub(crate) taken: Match,
}

impl Search<'_> {
    /// `advice` says what to compare, under the codec's own limits on a match.
    pub(crate) fn put_to_student(&self, step: Step, advice: Text) -> Step {
        match self.choice(advice) {
            Some(choice) => step.chooses(say::ask_match(self.position + 1), choice),
            None => step,
        }
    }

    /// Among some places of the window, and no match at all. `None` if they are too many, or the tape does not show
    /// them all.
    fn choice(&self, advice: Text) -> Option<Choice> {
        const FEWEST_PLACES: usize = 2;
        let window = self.position.saturating_sub(self.reach.window)..self.position;
        if window.len() > IN_SIGHT {
            return None;
        }
        let (mut starts, mut others): (Vec<usize>, Vec<usize>) =
            window.partition(|&start| self.text[start] == self.text[self.position]);
        starts.retain(|&start| !self.is_passed_over(start));
        if starts.len() >= MOST_OPTIONS {
            return None;
        }
        // Places that match nothing are offered too, or the question itself would tell that there is a match.
        while starts.len() < FEWEST_PLACES
            && let Some(other) = others.pop()
        {
            starts.push(other);
        }
        starts.sort_unstable();
        let right = match self.taken.length {
            0 => starts.len(),
            _ => starts.iter().position(|&start| start == self.position - self.taken.distance)?,
        };
        let mut options: Vec<Text> = starts.iter().map(|&start| say::match_at(start + 1)).collect();
        options.push(say::none());
        let on_a_tie = match self.tie {
            Tie::Nearest => say::nearest_on_a_tie(),
            Tie::Farthest => say::farthest_on_a_tie(),
        };
        Some(Choice { options, right, advice: advice.then(on_a_tie) })
    }

    /// Whether the rule on ties would take the match at `start`, where a student's own token has taken another.
    fn is_passed_over(&self, start: usize) -> bool {
        let Match { distance, length } = self.taken;
        let is_preferred = match self.tie {
            Tie::Nearest => start > self.position - distance,
            Tie::Farthest => start < self.position - distance,
        };
        let is_allowed = self.reach.may_overlap || start + length <= self.position;
        let copy = &self.text[self.position..self.position + length];
        length > 0 && is_preferred && is_allowed && self.text[start..].starts_with(copy)
    }
}
