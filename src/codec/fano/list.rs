//! The blocks by falling weight, and the most even cuts of a part of that list.

use std::cmp::Ordering;
use std::ops::Range;

use crate::math::{Blocks, Natural, first_where, running_sums};

/// A place counts from 0, at the top of the list. A cut is named by the first place below it.
pub(super) struct FallingList {
    /// The block at each place.
    blocks: Vec<usize>,
    /// The weight above each place, then the total. Weights are positive, so these rise strictly.
    weight_above: Vec<Natural>,
}

impl FallingList {
    pub(super) fn new(blocks: &Blocks) -> Self {
        Self::in_order(blocks, blocks.by_falling_weight())
    }

    /// The list of a student who forgets to sort it.
    pub(super) fn left_unsorted(blocks: &Blocks) -> Self {
        Self::in_order(blocks, (0..blocks.len()).collect())
    }

    fn in_order(blocks: &Blocks, order: Vec<usize>) -> Self {
        let weight_above = running_sums(order.iter().map(|&block| &blocks.weights[block]));
        Self { blocks: order, weight_above }
    }

    pub(super) fn len(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn blocks(&self) -> &[usize] {
        &self.blocks
    }

    pub(super) fn whole(&self) -> Part {
        Part { start: 0, end: self.len() }
    }

    pub(super) fn weight(&self, part: Part) -> Natural {
        &self.weight_above[part.end] - &self.weight_above[part.start]
    }

    /// The part must have two places at least.
    pub(super) fn most_even_cuts(&self, part: Part) -> EvenCuts {
        let twice_the_middle = &self.weight_above[part.start] + &self.weight_above[part.end];
        let first_cut = part.start + 1;
        let last_cut = part.end - 1;

        // The best cut is one of the two that lie on either side of the middle of the part's weight.
        let later = first_where(first_cut..last_cut, |cut| &self.weight_above[cut] * 2u8 >= twice_the_middle);
        if later == first_cut {
            return EvenCuts::only(later);
        }
        let earlier = later - 1;

        // If halfway between them is past the middle, the earlier is the nearer to it.
        let twice_halfway = &self.weight_above[earlier] + &self.weight_above[later];
        match twice_halfway.cmp(&twice_the_middle) {
            Ordering::Greater => EvenCuts::only(earlier),
            Ordering::Equal => EvenCuts { earlier, later },
            Ordering::Less => EvenCuts::only(later),
        }
    }
}

/// The places from `start` up to, and without, `end`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Part {
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Part {
    pub(super) fn len(self) -> usize {
        self.end - self.start
    }

    pub(super) fn places(self) -> Range<usize> {
        self.start..self.end
    }

    pub(super) fn above(self, cut: usize) -> Self {
        Self { start: self.start, end: cut }
    }

    pub(super) fn below(self, cut: usize) -> Self {
        Self { start: cut, end: self.end }
    }
}

/// The most even cuts of a part. They are one and the same, unless there is a tie.
#[derive(Clone, Copy)]
pub(super) struct EvenCuts {
    pub(super) earlier: usize,
    pub(super) later: usize,
}

/// One of two tied cuts.
#[derive(Clone, Copy)]
pub(super) enum Side {
    Earlier,
    Later,
}

impl EvenCuts {
    fn only(cut: usize) -> Self {
        Self { earlier: cut, later: cut }
    }

    pub(super) fn on(self, side: Side) -> usize {
        match side {
            Side::Earlier => self.earlier,
            Side::Later => self.later,
        }
    }

    pub(super) fn contains(self, cut: usize) -> bool {
        cut == self.earlier || cut == self.later
    }

    /// The cut that is tied with this one, if there is one.
    pub(super) fn rival_of(self, cut: usize) -> Option<usize> {
        [self.earlier, self.later].into_iter().find(|&other| other != cut)
    }
}
