//! A dictionary of phrases, drawn as a tree: each phrase hangs from its prefix.

use std::sync::Arc;

use super::phrases::{Dictionary, EMPTY, Id};
use crate::lang::{Text, common};
use crate::math::Alphabet;
use crate::trace::{Emphasis, Node, Pane, grow};

pub(crate) struct PhraseTree {
    alphabet: Arc<Alphabet>,
    dictionary: Arc<Dictionary>,
    /// Every phrase but the empty one, by prefix and then by number: a phrase's children lie side by side.
    by_prefix: Vec<Id>,
}

impl PhraseTree {
    pub(crate) fn new(alphabet: &Arc<Alphabet>, dictionary: &Arc<Dictionary>) -> Self {
        let mut by_prefix: Vec<Id> = (1..=dictionary.newest()).collect();
        by_prefix.sort_by_key(|&id| dictionary.get(id).prefix);
        Self { alphabet: alphabet.clone(), dictionary: dictionary.clone(), by_prefix }
    }

    /// The phrases up to `newest`, with the way to `focus` marked. `label` is what the codec calls a phrase.
    pub(crate) fn pane(&self, newest: Id, focus: Option<Id>, label: impl Fn(Id) -> Text) -> Pane {
        let path = self.path_to(focus.unwrap_or(EMPTY));
        let roots = grow(&[EMPTY], &path, |id| self.children(id, newest), |id| self.node(id, label(id), &path));
        Pane::forest(common::tree(), roots)
    }

    /// From the root down to a phrase.
    fn path_to(&self, mut id: Id) -> Vec<Id> {
        let mut path = vec![id];
        while id != EMPTY {
            id = self.dictionary.get(id).prefix;
            path.push(id);
        }
        path.reverse();
        path
    }

    fn children(&self, parent: Id, newest: Id) -> Vec<Id> {
        let first = self.by_prefix.partition_point(|&id| self.dictionary.get(id).prefix < parent);
        let mut children = Vec::new();
        for &id in &self.by_prefix[first..] {
            if self.dictionary.get(id).prefix != parent || id > newest {
                break;
            }
            children.push(id);
        }
        children
    }

    fn node(&self, id: Id, label: Text, path: &[Id]) -> Node {
        if id == EMPTY {
            return Node::new(None, label, Emphasis::Plain);
        }
        let edge = Text::from(self.alphabet.name(self.dictionary.get(id).last));
        Node::new(Some(edge), label, Emphasis::active_if(path.contains(&id)))
    }
}
