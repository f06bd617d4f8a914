//! A set of words, drawn as a tree.

use super::trie::{Branch, Trie};
use crate::lang::Text;
use crate::trace::{Emphasis, Node, grow};

/// In a code that is not regular, any number of words may end at one node.
const MOST_NAMES: usize = 4;

impl Trie {
    /// The tree, with the path of `walk` marked. `name` labels the end of a word.
    pub(crate) fn view(&self, walk: Option<&[u8]>, name: impl Fn(usize) -> Text) -> Vec<Node> {
        let path = match walk {
            Some(digits) => self.path(digits),
            None => Vec::new(),
        };
        grow(&[self.root()], &path, |branch| self.children(branch), |branch| self.node(branch, &path, &name))
    }

    fn node(&self, branch: Branch, path: &[Branch], name: impl Fn(usize) -> Text) -> Node {
        let edge = self.prefix(branch).last().map(|&digit| Text::digits(&[digit]));
        let names = Text::join(self.ending(branch).take(MOST_NAMES).map(name), ",");
        let label = if names.is_empty() { "•".into() } else { names };

        let is_on_path = path.get(branch.depth) == Some(&branch);
        let is_root_left_behind = branch.depth == 0 && path.len() > 1;
        Node::new(edge, label, Emphasis::active_if(is_on_path && !is_root_left_behind))
    }
}
