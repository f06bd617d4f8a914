//! A set of words seen as a tree.

use std::sync::Arc;

use super::reader::{ReadError, Reader};
use crate::math::{Words, watch};

/// The tree of a code, kept as the list of its words in dictionary order.
///
/// Words that begin alike lie side by side in that list, and one that ends there comes before those that go on. So a
/// node of the tree is a range of the list, and costs no memory.
#[derive(Clone)]
pub(crate) struct Trie {
    pub(crate) code: Arc<Words>,
    /// The indices of the words, in dictionary order.
    order: Vec<u32>,
}

/// A node of the tree: the words that share their first `depth` digits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Branch {
    start: usize,
    end: usize,
    pub(crate) depth: usize,
}

/// The indices of two words, of which `short` begins `long` or equals it.
#[derive(Clone, Copy)]
pub(crate) struct Clash {
    pub(crate) short: usize,
    pub(crate) long: usize,
}

impl Clash {
    /// The one of the two that the code lists last.
    pub(crate) fn later(self) -> usize {
        self.short.max(self.long)
    }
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
        match self.below(branch).next() {
            Some(index) => &self.code.get(index)[..branch.depth],
            None => &[],
        }
    }

    #[inline]
    pub(crate) fn child(&self, branch: Branch, digit: u8) -> Option<Branch> {
        // Within a branch, the words are sorted by their next digit. `None`, for a word that has ended, comes first.
        let words = &self.order[branch.start..branch.end];
        let before = words.partition_point(|&index| self.digit_of(index, branch.depth) < Some(digit));
        let through = words.partition_point(|&index| self.digit_of(index, branch.depth) <= Some(digit));
        if before == through {
            return None;
        }
        Some(Branch { start: branch.start + before, end: branch.start + through, depth: branch.depth + 1 })
    }

    #[inline]
    fn digit_of(&self, index: u32, depth: usize) -> Option<u8> {
        self.code.get(index as usize).get(depth).copied()
    }

    /// By rising digit.
    pub(crate) fn children(&self, branch: Branch) -> Vec<Branch> {
        let mut children = Vec::new();
        let mut place = branch.start + self.ending(branch).count();
        while place < branch.end {
            let digit = self.digit_of(self.order[place], branch.depth).expect("the words that end here were skipped");
            let child = self.child(branch, digit).expect("a word goes on with this digit");
            children.push(child);
            place = child.end;
        }
        children
    }

    /// Reads one word of a prefix code, walking down from the root.
    #[inline]
    pub(crate) fn read_word(&self, reader: &mut Reader) -> Result<usize, ReadError> {
        let mut branch = self.root();
        loop {
            let Some(child) = self.child(branch, reader.digit()?) else {
                return Err(reader.no_such_word());
            };
            if let Some(word) = self.ending(child).next() {
                return Ok(word);
            }
            branch = child;
        }
    }

    /// The root, then the branches that `digits` lead through, for as long as they stay in the tree.
    pub(crate) fn path(&self, digits: &[u8]) -> Vec<Branch> {
        let mut branch = self.root();
        let mut path = vec![branch];
        for &digit in digits {
            let Some(child) = self.child(branch, digit) else { break };
            path.push(child);
            branch = child;
        }
        path
    }

    /// The index of a word that is exactly these digits.
    pub(crate) fn find(&self, digits: &[u8]) -> Option<usize> {
        let branch = *self.path(digits).get(digits.len())?;
        self.ending(branch).next()
    }

    /// Every branch, level by level from the root.
    pub(crate) fn branches(&self) -> Vec<Branch> {
        let mut branches = vec![self.root()];
        let mut visited = 0;
        while let Some(&branch) = branches.get(visited) {
            branches.extend(self.children(branch));
            visited += 1;
        }
        branches
    }

    /// Two words of which one begins the other, unless this is a prefix code.
    pub(crate) fn clash(&self) -> Option<Clash> {
        self.neighbouring_clashes().min_by_key(|clash| clash.later())
    }

    /// Two words that are equal, unless the code is regular.
    pub(crate) fn twins(&self) -> Option<Clash> {
        self.neighbouring_clashes().find(|clash| self.code.get(clash.short) == self.code.get(clash.long))
    }

    /// A word that begins any other begins the next in dictionary order, so only neighbours need be compared.
    fn neighbouring_clashes(&self) -> impl Iterator<Item = Clash> {
        let neighbours = self.order.windows(2).map(|pair| Clash { short: pair[0] as usize, long: pair[1] as usize });
        neighbours.filter(|pair| self.code.get(pair.long).starts_with(self.code.get(pair.short)))
    }
}
