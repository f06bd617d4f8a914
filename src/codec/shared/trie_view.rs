//! A set of words, drawn as a tree.

use super::trie::{Branch, Trie};
use crate::lang::Text;
use crate::trace::{Cell, Emphasis, Node, Tint, grow};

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

    /// The tree of a student's words, with some of its nodes marked.
    pub(crate) fn own_view(&self, marked: &[Branch], label: impl Fn(Branch) -> Text) -> Vec<Node> {
        let path = match marked.last() {
            Some(&branch) => self.path(self.prefix(branch)),
            None => Vec::new(),
        };
        let node = |branch| {
            let label = Cell::new(label(branch), Emphasis::active_if(marked.contains(&branch))).tinted(Tint::Yours);
            Node { label, edge: self.edge(branch), ..Node::default() }
        };
        grow(&[self.root()], &path, |branch| self.children(branch), node)
    }

    /// The node at which a word ends.
    pub(crate) fn end_of(&self, word: usize) -> Branch {
        self.path(self.code.get(word)).pop().expect("a path starts at the root")
    }

    /// The names of the words that end at a node, or a dot.
    pub(crate) fn label(&self, branch: Branch, name: impl Fn(usize) -> Text) -> Text {
        let names = Text::join(self.ending(branch).take(MOST_NAMES).map(name), ",");
        if names.is_empty() { "•".into() } else { names }
    }

    fn edge(&self, branch: Branch) -> Text {
        self.prefix(branch).last().map(|&digit| Text::digits(&[digit])).into()
    }

    fn node(&self, branch: Branch, path: &[Branch], name: impl Fn(usize) -> Text) -> Node {
        let is_on_path = path.get(branch.depth) == Some(&branch);
        let is_root_left_behind = branch.depth == 0 && path.len() > 1;
        Node::new(self.edge(branch), self.label(branch, name), Emphasis::active_if(is_on_path && !is_root_left_behind))
    }
}
