//! Comparing the trees of two codes, whatever the digits on their branches.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use crate::codec::shared::trie::Trie;

/// Whether two prefix codes have one tree, but for the digits on its branches and exchanges within a `class`.
pub(crate) fn same_tree<Class: Hash + Eq>(first: &Trie, second: &Trie, class: impl Fn(usize) -> Class) -> bool {
    let mut shapes = Shapes(HashMap::new());
    shapes.number_of_tree(first, &class) == shapes.number_of_tree(second, &class)
}

/// What lies at and below a node.
#[derive(Hash, PartialEq, Eq)]
struct Shape<Class> {
    /// That of the word that ends here, if one does.
    class: Option<Class>,
    /// The numbers of its children's shapes, sorted so that their digits play no part.
    children: Vec<usize>,
}

/// Gives each shape a number when it is first met. Two subtrees are alike exactly when they get one number.
struct Shapes<Class>(HashMap<Shape<Class>, usize>);

impl<Class: Hash + Eq> Shapes<Class> {
    fn number_of_tree(&mut self, trie: &Trie, class: impl Fn(usize) -> Class) -> usize {
        // Taken from the deepest level up, children come before their parents, and in the same order as those. So
        // the numbers that have waited longest are those of the children of the branch at hand.
        let mut waiting = VecDeque::new();
        for branch in trie.branches().into_iter().rev() {
            let mut children: Vec<usize> = waiting.drain(..trie.children(branch).len()).collect();
            children.sort_unstable();
            let shape = Shape { class: trie.ending(branch).next().map(&class), children };
            waiting.push_back(self.number_of(shape));
        }
        waiting.pop_back().expect("the root comes last")
    }

    fn number_of(&mut self, shape: Shape<Class>) -> usize {
        let unused = self.0.len();
        *self.0.entry(shape).or_insert(unused)
    }
}
