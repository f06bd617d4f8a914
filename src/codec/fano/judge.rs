//! Which codes count as Fano's: those whose tree makes a most even cut at each node, with the digits either way round.

use std::sync::Arc;

use super::list::{FallingList, Part, Side};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, Rules, words as symbol_code};
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::Text;
use crate::math::Natural;
use crate::trace::Ruling;

pub(super) struct EvenAtEachNode {
    pub(super) inputs: CodeInputs,
    pub(super) list: Arc<FallingList>,
    /// Which of two tied cuts the problem asks for, if it says.
    pub(super) side: Option<Side>,
}

/// A branch of the student's tree, and the part of the list whose weights it holds.
struct Pairing {
    branch: Branch,
    part: Part,
}

impl Rules for EvenAtEachNode {
    fn objection(&self, theirs: &Trie, _ours: &Trie) -> Option<Ruling> {
        if self.list.len() == 1 && theirs.code.get(0).len() == 1 {
            // A lone symbol is allowed its one digit.
            return None;
        }
        let mut pending = vec![Pairing { branch: theirs.root(), part: self.list.whole() }];
        while let Some(Pairing { branch, part }) = pending.pop() {
            let children = theirs.children(branch);
            if part.len() == 1 && children.is_empty() {
                continue;
            }
            let first_block = theirs.below(branch).min().expect("a branch leads to a word");
            let [left, right] = children[..] else {
                let reason = symbol_code::needless_digit(branch.depth + 1, self.inputs.name(first_block));
                return Some(Ruling::against(reason, Some(first_block)));
            };
            let Some([upper, lower]) = self.pair_with_halves(theirs, part, left, right) else {
                let reason = say::uneven(self.names(theirs, left), self.names(theirs, right));
                return Some(Ruling::against(reason, Some(first_block)));
            };
            pending.push(lower);
            pending.push(upper);
        }
        None
    }
}

impl EvenAtEachNode {
    /// The upper and the lower half of a part, if two branches divide it by a cut that is allowed.
    fn pair_with_halves(&self, theirs: &Trie, part: Part, left: Branch, right: Branch) -> Option<[Pairing; 2]> {
        for cut in self.allowed_cuts(part) {
            for (upper, lower) in [(left, right), (right, left)] {
                if self.holds_upper_half(theirs, upper, part.above(cut)) {
                    let upper = Pairing { branch: upper, part: part.above(cut) };
                    let lower = Pairing { branch: lower, part: part.below(cut) };
                    return Some([upper, lower]);
                }
            }
        }
        None
    }

    fn allowed_cuts(&self, part: Part) -> Vec<usize> {
        let even_cuts = self.list.most_even_cuts(part);
        match self.side {
            Some(side) => vec![even_cuts.on(side)],
            None => vec![even_cuts.earlier, even_cuts.later],
        }
    }

    /// Within a part, only the first places reach their weight with so few blocks. So it is enough to compare counts
    /// and weights, which also lets blocks of equal weight change places.
    fn holds_upper_half(&self, theirs: &Trie, branch: Branch, half: Part) -> bool {
        if theirs.below(branch).len() != half.len() {
            return false;
        }
        let weight: Natural = theirs.below(branch).map(|block| &self.inputs.blocks.weights[block]).sum();
        weight == self.list.weight(half)
    }

    fn names(&self, theirs: &Trie, branch: Branch) -> Text {
        const MOST_NAMES: usize = 8;
        Text::join(theirs.below(branch).take(MOST_NAMES).map(|block| self.inputs.name(block)), ",")
    }
}
