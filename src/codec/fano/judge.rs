//! Which codes count as Fano's: those whose tree makes a most even cut at each node, with the digits either way round.

use std::sync::Arc;

use super::algorithm::every_code;
use super::list::{FallingList, Part, Side};
use super::method::EVEN_CUT;
use super::words as say;
use crate::codec::shared::symbol_code::{
    CodeInputs, Rules, Sample, Trees, fit, relabel, word_lengths, words as symbol_code,
};
use crate::codec::shared::trie::{Branch, Trie};
use crate::lang::Text;
use crate::math::{Natural, Words};
use crate::trace::{Rule, Ruling};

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

/// The first node of a student's tree that is no even cut.
struct BadCut {
    branch: Branch,
    /// How many sound cuts come before it.
    cuts_before: usize,
}

impl Rules for EvenAtEachNode {
    fn first_rule(&self) -> Rule {
        EVEN_CUT
    }

    fn objection(&self, theirs: &Trie, _ours: &Trie) -> Option<Ruling> {
        let BadCut { branch, cuts_before } = self.first_bad_cut(theirs)?;
        let first_block = theirs.below(branch).min().expect("a branch leads to a word");
        let [left, right] = theirs.children(branch)[..] else {
            let reason = symbol_code::needless_digit(branch.depth + 1, self.inputs.name(first_block));
            return Some(Ruling::against(reason, Some(first_block)).breaking("needless-digit"));
        };
        let reason = say::uneven(self.side_of(theirs, left), self.side_of(theirs, right));
        Some(Ruling::against(reason, Some(first_block)).breaking("uneven-cut").contradicting(EVEN_CUT, cuts_before))
    }

    fn nodes_to_blame(&self, theirs: &Trie) -> Vec<Branch> {
        self.first_bad_cut(theirs).map_or_else(Vec::new, |bad| theirs.children(bad.branch))
    }

    fn code_giving(&self, ours: &Words, sample: &Sample) -> Option<Words> {
        let relabelled = relabel(ours, sample.blocks, sample.digits).filter(|code| sample.comes_from(code));
        relabelled.or_else(|| fit(self, &self.inputs.blocks, sample))
    }

    fn lengths_may_tie(&self) -> bool {
        true
    }

    fn other_lengths(&self) -> Vec<Vec<u32>> {
        match self.side {
            Some(_) => Vec::new(),
            None => every_code(&self.inputs.blocks).iter().map(word_lengths).collect(),
        }
    }
}

impl Trees for EvenAtEachNode {
    type Node = Part;

    fn top(&self) -> Part {
        self.list.whole()
    }

    fn block_at(&self, part: Part) -> Option<usize> {
        (part.len() == 1).then(|| self.list.blocks()[part.start])
    }

    fn branchings(&self, part: Part) -> Vec<Vec<Part>> {
        self.allowed_cuts(part).into_iter().map(|cut| vec![part.above(cut), part.below(cut)]).collect()
    }
}

impl EvenAtEachNode {
    /// Takes the nodes in the order in which the method cuts them.
    fn first_bad_cut(&self, theirs: &Trie) -> Option<BadCut> {
        if self.list.len() == 1 && theirs.code.get(0).len() == 1 {
            // A lone symbol is allowed its one digit.
            return None;
        }
        let mut cuts_before = 0;
        let mut pending = vec![Pairing { branch: theirs.root(), part: self.list.whole() }];
        while let Some(Pairing { branch, part }) = pending.pop() {
            let halves = match theirs.children(branch)[..] {
                [] if part.len() == 1 => continue,
                [left, right] => self.pair_with_halves(theirs, part, left, right),
                _ => None,
            };
            let Some([upper, lower]) = halves else { return Some(BadCut { branch, cuts_before }) };
            pending.push(lower);
            pending.push(upper);
            cuts_before += 1;
        }
        None
    }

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
            None if even_cuts.earlier == even_cuts.later => vec![even_cuts.earlier],
            None => vec![even_cuts.earlier, even_cuts.later],
        }
    }

    /// Within a part, only the first places reach their weight with so few blocks. So it is enough to compare counts
    /// and weights, which also lets blocks of equal weight change places.
    fn holds_upper_half(&self, theirs: &Trie, branch: Branch, half: Part) -> bool {
        if theirs.below(branch).len() != half.len() {
            return false;
        }
        self.weight_below(theirs, branch) == self.list.weight(half)
    }

    fn weight_below(&self, theirs: &Trie, branch: Branch) -> Natural {
        theirs.below(branch).map(|block| &self.inputs.blocks.weights[block]).sum()
    }

    fn side_of(&self, theirs: &Trie, branch: Branch) -> Text {
        const MOST_NAMES: usize = 8;
        let names = Text::join(theirs.below(branch).take(MOST_NAMES).map(|block| self.inputs.name(block)), ",");
        say::side(names, self.inputs.weight(&self.weight_below(theirs, branch)))
    }
}
