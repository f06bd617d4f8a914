//! What FGK and Vitter's method ask of a student before a node gains 1: whether it moves, and to where.

use super::numbered_tree::NumberedTree;
use super::shown_tree::Snapshot;
use crate::codec::adaptive_huffman::algorithm::siblings::{Change, Content, Method, Place, ROOT, SiblingTree};
use crate::codec::adaptive_huffman::words::steps as say;
use crate::lang::Text;
use crate::math::Alphabet;
use crate::trace::{Choice, Pick, Step};

/// So many nodes are offered even if they are too heavy, so that the options do not tell the answer.
const FEWEST_OFFERED: usize = 4;

/// The node that a change is about, where it stands before the change. A new symbol's leaf has no place yet.
pub(super) fn subject(change: Change) -> Option<Place> {
    match change {
        Change::Split { .. } | Change::TookEscape { .. } => None,
        Change::Swapped { from, .. }
        | Change::LeafSwapped { from, .. }
        | Change::LeafSlid { from, .. }
        | Change::InnerSlid { from, .. } => Some(from),
        Change::LeafWaited { leaf: node } | Change::Incremented { node, .. } => Some(node),
    }
}

/// A decision not to move is no change, so it is asked with the change that follows it.
pub(super) fn ask(step: Step, snapshot: &Snapshot<SiblingTree>, alphabet: &Alphabet) -> Step {
    let Some(node) = subject(snapshot.change) else { return step };
    let tree = &snapshot.before;
    let decision = Decision { shown: NumberedTree { tree, alphabet }, node };
    match tree.method() {
        Method::Fgk => match (snapshot.previous, snapshot.change) {
            (_, Change::Swapped { to, .. }) => decision.swap(step, Some(to), say::swap_advice()),
            (Some(Change::Swapped { .. }), _) => step,
            // A new leaf and its parent never move.
            _ if tree.weight(node) == 0 => step,
            _ => decision.swap(step, None, say::swap_advice()),
        },
        Method::Vitter => {
            let step = match (snapshot.previous, snapshot.change) {
                (_, Change::LeafSwapped { to, .. }) => decision.swap(step, Some(to), say::leaf_swap_advice()),
                (None, _) => decision.swap(step, None, say::leaf_swap_advice()),
                _ => step,
            };
            match (snapshot.previous, snapshot.change) {
                (_, Change::LeafSlid { to, .. } | Change::InnerSlid { to, .. }) => decision.slide(step, Some(to)),
                (Some(Change::LeafSlid { .. } | Change::InnerSlid { .. }), _) => step,
                (_, Change::Incremented { next: Some(_), .. }) => decision.slide(step, None),
                _ => step,
            }
        }
    }
}

struct Decision<'a> {
    shown: NumberedTree<'a>,
    node: Place,
}

impl Decision<'_> {
    fn swap(&self, step: Step, to: Option<Place>, advice: Text) -> Step {
        let prompt = say::ask_swap(self.shown.in_sentence(self.node));
        self.choose(step, prompt, say::no_swap(), to, advice)
    }

    fn slide(&self, step: Step, to: Option<Place>) -> Step {
        let advice = match self.shown.tree.content(self.node) {
            Content::Leaf(_) => say::leaf_slide_advice(),
            Content::Inner(_) => say::inner_slide_advice(),
        };
        self.choose(step, say::ask_slide(self.shown.in_sentence(self.node)), say::no_slide(), to, advice)
    }

    /// The first option is to `stay`, and the others are places by rising number.
    fn choose(&self, step: Step, prompt: Text, stay: Text, to: Option<Place>, advice: Text) -> Step {
        let places = self.places_offered();
        if places.len() > Pick::MOST {
            return step;
        }
        let mut options = vec![stay];
        options.extend(places.iter().map(|&place| self.shown.in_sentence(place)));
        // The places follow the node's own, one by one.
        let right = to.map_or(0, |to| self.node - to);
        step.chooses(prompt, Choice { options, right, advice })
    }

    /// A node only moves up the numbers, never to the root, and never past one that outweighs it by more than 1.
    fn places_offered(&self) -> Vec<Place> {
        let tree = self.shown.tree;
        let mut places = Vec::new();
        for place in (ROOT + 1..self.node).rev() {
            if places.len() >= FEWEST_OFFERED && tree.weight(place) > tree.weight(self.node) + 1 {
                break;
            }
            places.push(place);
        }
        places
    }
}
