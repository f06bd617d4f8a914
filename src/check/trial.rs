//! The answers marked under one choice of conventions, and which of two such choices explains them better.

use std::cmp::Ordering;

use super::marking::Marking;
use super::verdict::Verdict;
use crate::lang::Text;

/// A convention's key, and a value other than the one that it has.
pub(super) type Assumption = (&'static str, &'static str);

/// A slip can agree with another convention by chance for one item, and seldom for this many.
const CLEAR_LEAD: usize = 2;

pub(super) struct Trial {
    pub(super) assumed: Vec<Assumption>,
    pub(super) marking: Marking,
}

impl Trial {
    /// The earliest answer that tells them apart decides, so that no later one can move or hide a slip.
    /// `simpler` assumes no more than this trial does, and is kept on a tie.
    pub(super) fn explains_more_than(&self, simpler: &Self) -> bool {
        let mut orderings = (0..self.marking.judgements.len()).map(|answer| self.compare_on(answer, simpler));
        orderings.find(|ordering| ordering.is_ne()) == Some(Ordering::Greater)
    }

    fn compare_on(&self, answer: usize, simpler: &Self) -> Ordering {
        let own = &self.marking.judgements[answer];
        let other = &simpler.marking.judgements[answer];
        let by_verdict = merit(own.verdict).cmp(&merit(other.verdict));
        let (Ordering::Equal, Some(mut own_slip), Some(mut other_slip)) = (by_verdict, own.at, other.at) else {
            return by_verdict;
        };
        let is_as_simple = self.assumed.len() == simpler.assumed.len();
        if !is_as_simple && self.fits_worse_as_a_whole(answer, simpler) {
            return Ordering::Less;
        }
        if self.marking.are_backwards[answer] {
            std::mem::swap(&mut own_slip, &mut other_slip);
        }
        if own_slip <= other_slip {
            return own_slip.cmp(&other_slip);
        }
        let is_far_nearer = 2 * self.marking.distances[answer] < simpler.marking.distances[answer];
        if is_as_simple || is_far_nearer || own_slip >= other_slip + CLEAR_LEAD {
            Ordering::Greater
        } else {
            Ordering::Less
        }
    }

    /// A message that agrees for longer does so by chance, if more of it differs or its length is no longer right.
    fn fits_worse_as_a_whole(&self, answer: usize, simpler: &Self) -> bool {
        let (Some(own), Some(other)) = (self.marking.length_gaps[answer], simpler.marking.length_gaps[answer]) else {
            return false;
        };
        own > other || (own > 0 && self.marking.distances[answer] > simpler.marking.distances[answer])
    }

    /// Whether every answer that is right in `other` is right here.
    pub(super) fn keeps_right_answers_of(&self, other: &Self) -> bool {
        let mut answers = 0..other.marking.judgements.len();
        answers.all(|answer| self.marking.is_right(answer) || !other.marking.is_right(answer))
    }
}

/// An answer that follows is as well explained as one that is right.
fn merit(verdict: Verdict) -> u8 {
    match verdict {
        Verdict::Right | Verdict::Follows => 2,
        Verdict::Imprecise => 1,
        Verdict::OtherConvention | Verdict::Wrong | Verdict::Unreadable => 0,
    }
}

/// How a marking's problem states these conventions.
pub(super) fn in_words(marking: &Marking, conventions: &[Assumption]) -> Text {
    let states_one = |keys: &[&str]| conventions.iter().any(|(key, _)| keys.contains(key));
    let facts = marking.statement.facts.iter().filter(|fact| states_one(&fact.keys));
    Text::join(facts.map(|fact| &fact.sentence), " ")
}
