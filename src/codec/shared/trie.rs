//! A set of words seen as a tree.

use std::sync::Arc;

use super::reader::{ReadError, Reader};
use crate::math::{Words, watch};

/// The words in dictionary order. A node of the tree is then a range of them, and costs no memory.
#[derive(Clone)]
pub(crate) struct Trie {
    pub(crate) code: Arc<Words>,
    order: Vec<u32>,
}

/// The words that share their first `depth` digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Branch {
    start: usize,
    end: usize,
    pub(crate) depth: usize,
}

impl Trie {
    pub(crate) fn new(code: Arc<Words>) -> Self {
        let mut order: Vec<u32> = (0..code.len() as u32).collect();
        watch::sort_by(&mut order, |&a, &b| code.get(a as usize).cmp(code.get(b as usize)));
        Self { code, order }
    }

    pub(crate) fn root(&self) -> Branch {
        Branch { start: 0, end: self.order.len(), depth: 0 }
    }

    /// The indices of the words at or below a branch.
    pub(crate) fn below(&self, branch: Branch) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.order[branch.start..branch.end].iter().map(|&index| index as usize)
    }

    /// The indices of the words that end at a branch.
    pub(crate) fn ending(&self, branch: Branch) -> impl Iterator<Item = usize> {
        self.below(branch).take_while(move |&index| self.code.get(index).len() == branch.depth)
    }

    /// The digits that lead to a branch.
    pub(crate) fn prefix(&self, branch: Branch) -> &[u8] {
        self.below(branch).next().map_or(&[], |index| &self.code.get(index)[..branch.depth])
    }

    #[inline]
    pub(crate) fn child(&self, branch: Branch, digit: u8) -> Option<Branch> {
        let words = &self.order[branch.start..branch.end];
        let next = |&index: &u32| self.code.get(index as usize).get(branch.depth).copied();
        let start = branch.start + words.partition_point(|index| next(index) < Some(digit));
        let end = branch.start + words.partition_point(|index| next(index) <= Some(digit));
        (start < end).then_some(Branch { start, end, depth: branch.depth + 1 })
    }

    pub(crate) fn children(&self, branch: Branch) -> Vec<Branch> {
        let mut start = branch.start + self.ending(branch).count();
        let next = || {
            let word = self.code.get(self.below(Branch { start, ..branch }).next()?);
            self.child(branch, word[branch.depth]).inspect(|child| start = child.end)
        };
        std::iter::from_fn(next).collect()
    }

    /// Reads one word of a prefix code, walking down from the root.
    #[inline]
    pub(crate) fn take(&self, reader: &mut Reader) -> Result<usize, ReadError> {
        let mut branch = self.root();
        loop {
            branch = self.child(branch, reader.digit()?).ok_or_else(|| reader.no_such_word())?;
            if let Some(word) = self.ending(branch).next() {
                return Ok(word);
            }
        }
    }

    /// The root, then the branches that `digits` lead through.
    pub(crate) fn path(&self, digits: &[u8]) -> Vec<Branch> {
        let mut digits = digits.iter();
        std::iter::successors(Some(self.root()), |&branch| self.child(branch, *digits.next()?)).collect()
    }

    /// Every branch, parents first.
    pub(crate) fn branches(&self) -> Vec<Branch> {
        let mut branches = vec![self.root()];
        let mut visited = 0;
        while let Some(&branch) = branches.get(visited) {
            branches.extend(self.children(branch));
            visited += 1;
        }
        branches
    }

    /// Two words of which the first begins the second, or equals it.
    pub(crate) fn clash(&self) -> Option<(usize, usize)> {
        let pairs = self.order.windows(2).map(|pair| (pair[0] as usize, pair[1] as usize));
        pairs.filter(|&(a, b)| self.code.get(b).starts_with(self.code.get(a))).min_by_key(|&(a, b)| a.max(b))
    }

    /// Two symbols that have one word.
    pub(crate) fn twins(&self) -> Option<(usize, usize)> {
        let mut pairs = self.order.windows(2).map(|pair| (pair[0] as usize, pair[1] as usize));
        pairs.find(|&(a, b)| self.code.get(a) == self.code.get(b))
    }
}
