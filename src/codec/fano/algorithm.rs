//! Fano's code ("The Transmission of Information", 1949): list the symbols by falling weight, and cut the list as
//! evenly as possible, again and again. At each cut the upper half gets a 0, and the lower a 1.

use super::cuttings;
use super::list::{EvenCuts, FallingList, Part, Side};
use crate::codec::shared::log::Log;
use crate::codec::shared::mcmillan::in_symbol_order;
use crate::math::{Blocks, Limit, Words};

/// A word for each block.
pub(super) fn build(list: &FallingList, mut ties: TieBreaks, log: &mut Log<Split>) -> Result<Words, Limit> {
    if list.len() == 1 {
        // There is nothing to cut, but a word cannot be empty.
        return Words::gather([[0]]);
    }
    let mut words = Words::default();
    let mut pending = vec![Subtree { part: list.whole(), prefix: Vec::new() }];
    while let Some(Subtree { part, prefix }) = pending.pop() {
        if part.len() == 1 {
            words.push(&prefix)?;
            continue;
        }
        let depth = Limit::NumberBits.admit(prefix.len())?;
        let even_cuts = list.most_even_cuts(part);
        let cut = ties.choose(even_cuts);
        log.see(|| Split { part, even_cuts, cut, depth });

        // The upper half goes on top, so that the words are finished in the order of the list.
        pending.push(Subtree { part: part.below(cut), prefix: followed_by(&prefix, 1) });
        pending.push(Subtree { part: part.above(cut), prefix: followed_by(&prefix, 0) });
    }
    in_symbol_order(&words, list.blocks())
}

/// The codes that other choices between tied cuts give as well, for a list that is short enough to work by hand.
pub(in crate::codec) fn every_code(blocks: &Blocks) -> Vec<Words> {
    cuttings::codes(blocks, FallingList::new, cuttings::most_even)
}

fn followed_by(prefix: &[u8], digit: u8) -> Vec<u8> {
    [prefix, &[digit]].concat()
}

/// A part of the list, and the digits that all its words start with.
struct Subtree {
    part: Part,
    prefix: Vec<u8>,
}

/// A part was cut in two.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub(super) part: Part,
    pub(super) even_cuts: EvenCuts,
    /// The one of them that was taken.
    pub(super) cut: usize,
    /// How many cuts led to the part.
    pub(super) depth: usize,
}

/// Chooses between two cuts that are as even as each other.
pub(super) struct TieBreaks<'a> {
    /// What a student chose at each of the first splits that are still to come.
    picks: std::slice::Iter<'a, Vec<usize>>,
    convention: Side,
}

impl<'a> TieBreaks<'a> {
    pub(super) fn new(picks: &'a [Vec<usize>], convention: Side) -> Self {
        Self { picks: picks.iter(), convention }
    }

    fn choose(&mut self, even_cuts: EvenCuts) -> usize {
        match self.picks.next().and_then(|pick| pick.first()) {
            Some(&cut) if even_cuts.contains(cut) => cut,
            _ => even_cuts.on(self.convention),
        }
    }
}
