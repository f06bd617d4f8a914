//! A set of words, drawn as a tree.

use super::trie::Trie;
use crate::lang::Text;
use crate::trace::{Emphasis, Node, grow};

impl Trie {
    /// The tree, with the path of `walk` marked. `name` labels the end of a word.
    pub(crate) fn view(&self, walk: Option<&[u8]>, name: impl Fn(usize) -> Text) -> Vec<Node> {
        let path = walk.map(|digits| self.path(digits)).unwrap_or_default();
        grow(
            &[self.root()],
            &path,
            |branch| self.children(branch),
            |branch| {
                let names = Text::join(self.ending(branch).take(4).map(&name), ",");
                let edge = self.prefix(branch).last().map(|&digit| Text::digits(&[digit]));
                let on_path = path.get(branch.depth) == Some(&branch) && (branch.depth > 0 || path.len() == 1);
                Node::new(edge, if names.is_empty() { "•".into() } else { names }, Emphasis::active_if(on_path))
            },
        )
    }
}
