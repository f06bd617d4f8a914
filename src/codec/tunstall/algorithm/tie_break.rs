//! Which leaf to split when several are the likeliest. Any of them gives the same mean length.

use std::collections::VecDeque;

use crate::codec::tunstall::tree::NodeId;

/// A student's picks while they last, and then the first leaf in lexicographic order.
pub(crate) struct TieBreak<'a> {
    /// One for each split after the root's, which leaves no choice. Each holds the id of one leaf.
    picks: &'a [Vec<usize>],
    splits_done: usize,
}

impl<'a> TieBreak<'a> {
    pub(crate) fn following(picks: &'a [Vec<usize>]) -> Self {
        Self { picks, splits_done: 0 }
    }

    /// The place, among leaves in lexicographic order, of the one to split. To be called once for each split.
    pub(super) fn choose(&mut self, tied: &VecDeque<NodeId>) -> usize {
        let picked = self.place_of_pick(tied);
        self.splits_done += 1;
        picked.unwrap_or(0)
    }

    fn place_of_pick(&self, tied: &VecDeque<NodeId>) -> Option<usize> {
        let turn = self.splits_done.checked_sub(1)?;
        let &picked = self.picks.get(turn)?.first()?;
        tied.iter().position(|&leaf| leaf as usize == picked)
    }
}
