//! FGK and Vitter's method: a step for each split, swap, slide and increment.

use super::decisions;
use super::numbered_tree::NumberedTree;
use super::shown_tree::{ShownTree, Snapshot, is_marked_on, leaf_in_sentence, weight_of};
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::Leaf;
use crate::codec::adaptive_huffman::algorithm::literals::Literals;
use crate::codec::adaptive_huffman::algorithm::siblings::{Change, Method, Place, ROOT, SiblingTree};
use crate::codec::adaptive_huffman::method::{
    self, CLIMB, INCREMENT, INNER_SLIDE, LAST_SYMBOL, LEAF_SLIDE, LEAF_SWAP, LEAVES_FIRST, PLACES, SIBLING_PROPERTY,
    SPLIT, START, SWAP, WAIT,
};
use crate::codec::adaptive_huffman::results::{INNER_MOVE, MOVE};
use crate::codec::adaptive_huffman::words::steps as say;
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Joint, Relation, Text, Working, common, named};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Pane, Rules, Step};

/// Of more nodes than this, a slide names only the first and the last that it passes.
const MOST_PASSED_NAMED: usize = 3;

impl ShownTree for SiblingTree {
    fn rules(&self, literals: &Literals, direction: Direction) -> Rules {
        method::mending(self.mending(), literals, direction)
    }

    fn opening(&self, alphabet: &Alphabet) -> Vec<Step> {
        let twice = Expr::from(2u8) * named("n", alphabet.len());
        let nodes = if self.mending().keeps_escape { twice + 1u8 } else { twice - 1u8 };
        let root_number = Working::new(say::root_number(), nodes, self.number(ROOT));
        let mut steps = vec![
            Step::new(say::tree_starts()).applies(&[START]).works([root_number]),
            Step::new(say::why_siblings()).applies(&[SIBLING_PROPERTY]),
        ];
        if self.method() == Method::Vitter {
            steps.push(Step::new(say::why_leaves_first()).applies(&[LEAVES_FIRST]));
        }
        steps
    }

    fn drawn(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane {
        let shown = NumberedTree { tree: self, alphabet };
        let Some(leaf) = leaf else { return shown.drawn(common::tree(), ROOT, &[]) };
        let place = self.place_of(leaf);
        let path = shown.path_to(place);
        let marked: Vec<Place> = path.iter().copied().filter(|&node| is_marked_on(&path, node)).collect();
        shown.drawn(common::tree(), place, &marked)
    }

    fn listed(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane {
        let place = leaf.map(|leaf| self.place_of(leaf));
        NumberedTree { tree: self, alphabet }.listed(place.unwrap_or(ROOT), place.as_slice())
    }

    fn changes_told(changes: usize) -> usize {
        changes
    }

    fn change_step(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Step {
        let trees = BeforeAndAfter::of(snapshot, alphabet);
        let step = match snapshot.change {
            Change::Split { leaf } => trees.split(snapshot.symbol, leaf),
            Change::TookEscape { leaf } => {
                Step::new(say::took_escape(trees.after.in_sentence(leaf))).applies(&[LAST_SYMBOL])
            }
            Change::Swapped { from, to } => trees.swap(from, to, say::swapped).applies(&[SWAP]),
            Change::LeafSwapped { from, to } => trees.swap(from, to, say::leaf_swapped).applies(&[LEAF_SWAP]),
            Change::LeafSlid { from, to } => trees.slide(from, to, say::leaf_slid).applies(&[LEAF_SLIDE]),
            Change::InnerSlid { from, to } => {
                trees.slide(from, to, say::inner_slid).applies(&[INNER_SLIDE]).point(INNER_MOVE, true)
            }
            Change::LeafWaited { leaf } => trees.wait(leaf),
            Change::Incremented { node, next } => trees.increment(node, next),
        };
        decisions::ask(step, snapshot, alphabet)
    }

    fn views_before_change(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Option<Vec<Pane>> {
        let node = decisions::subject(snapshot.change)?;
        let before = NumberedTree { tree: &snapshot.before, alphabet };
        Some(vec![before.drawn(common::tree(), node, &[node]), before.listed(node, &[node])])
    }

    fn change_views(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Vec<Pane> {
        let BeforeAndAfter { before, after } = BeforeAndAfter::of(snapshot, alphabet);
        match snapshot.change {
            Change::Swapped { from, to } | Change::LeafSwapped { from, to } => {
                vec![
                    before.drawn(say::tree_before(), from, &[from, to]),
                    after.drawn(say::tree_after(), to, &[from, to]),
                ]
            }
            Change::LeafSlid { from, to } | Change::InnerSlid { from, to } => {
                vec![before.drawn(say::tree_before(), from, &[from]), after.drawn(say::tree_after(), to, &[to])]
            }
            Change::Split { leaf: node }
            | Change::TookEscape { leaf: node }
            | Change::LeafWaited { leaf: node }
            | Change::Incremented { node, .. } => {
                vec![after.drawn(common::tree(), node, &[node]), after.listed(node, &[node])]
            }
        }
    }
}

struct BeforeAndAfter<'a> {
    before: NumberedTree<'a>,
    after: NumberedTree<'a>,
}

impl<'a> BeforeAndAfter<'a> {
    fn of(snapshot: &'a Snapshot<SiblingTree>, alphabet: &'a Alphabet) -> Self {
        let before = NumberedTree { tree: &snapshot.before, alphabet };
        let after = NumberedTree { tree: &snapshot.after, alphabet };
        Self { before, after }
    }

    fn split(&self, symbol: Symbol, leaf: Place) -> Step {
        let after = self.after;
        let parent = self.before.tree.place_of(Leaf::Escape);
        let escape = after.tree.place_of(Leaf::Escape);
        let number = |offset: u8, place: Place, owner: Leaf| {
            let formula = named("k", after.tree.number(parent)) - offset;
            let owner = leaf_in_sentence(after.alphabet, owner);
            Working::new(Text::Empty, formula, after.tree.number(place)).then(say::number_of(owner))
        };
        let sentence = say::split(after.number(parent), after.in_sentence(escape), after.in_sentence(leaf));
        let working = [number(2, escape, Leaf::Escape), number(1, leaf, Leaf::Symbol(symbol))];
        Step::new(sentence).applies(&[SPLIT]).works(working).routine(true)
    }

    /// `tell` takes the node, the one that it swaps with, and its new name.
    fn swap(&self, from: Place, to: Place, tell: fn(Text, Text, Text) -> Text) -> Step {
        let sentence = tell(self.before.in_sentence(from), self.before.in_sentence(to), self.after.in_sentence(to));
        self.movement(sentence, from, to)
    }

    /// `tell` takes the node, how many it passes, their names, and its new name.
    fn slide(&self, from: Place, to: Place, tell: fn(Text, usize, Text, Text) -> Text) -> Step {
        let before = self.before;
        let count = from - to;
        let passed = if count <= MOST_PASSED_NAMED {
            Text::list((to..from).rev().map(|place| before.in_sentence(place)), Joint::And)
        } else {
            say::up_to(before.in_sentence(from - 1), before.in_sentence(to))
        };
        self.movement(tell(before.in_sentence(from), count, passed, self.after.in_sentence(to)), from, to)
    }

    /// Its working is the test that calls for the move: the node's next weight, against that of the last node passed.
    fn movement(&self, sentence: Text, from: Place, to: Place) -> Step {
        let before = self.before;
        let next_weight = before.tree.weight(from) + 1;
        let relation = Relation::between(&next_weight, &before.tree.weight(to));
        let test = Working::new(Text::Empty, before.weight(from) + 1u8, next_weight).is(relation, before.recalled(to));
        Step::new(sentence).applies(&[PLACES]).works([test]).point(MOVE, true)
    }

    fn wait(&self, leaf: Place) -> Step {
        let after = self.after;
        let parent = after.tree.parent(leaf).expect("a sibling has a parent");
        let test = after.recalled(leaf).is(Relation::Equal, after.recalled(parent));
        Step::new(say::waits(after.in_sentence(leaf), after.number(parent)))
            .applies(&[WAIT])
            .works([test])
            .routine(true)
    }

    fn increment(&self, node: Place, next: Option<Place>) -> Step {
        let name = self.after.in_sentence(node);
        let step = match next {
            Some(next) => {
                let sentence = self.why_it_may_gain(node).then(self.where_next(node, next));
                Step::new(sentence).applies(&[CLIMB, INCREMENT])
            }
            None if node == ROOT => Step::new(say::root_gains(name)).applies(&[CLIMB, INCREMENT]),
            None => Step::new(say::waiting_leaf_gains(name)).applies(&[WAIT]),
        };
        step.works([self.gain(node)]).routine(true)
    }

    /// The new weight, and the check that it is in order where it is.
    fn gain(&self, node: Place) -> Working {
        let after = self.after;
        let sum = Expr::from(self.before.tree.weight(node)) + 1u8;
        let gain = Working::new(weight_of(after.number(node)), sum, after.tree.weight(node));
        if node == ROOT || self.outweighs_next_number(node) {
            return gain;
        }
        gain.is(Relation::AtMost, after.recalled(node - 1))
    }

    /// It happens to the escape's sibling under FGK, and lasts until its parent has gained 1 too.
    fn outweighs_next_number(&self, node: Place) -> bool {
        self.after.tree.weight(node) > self.after.tree.weight(node - 1)
    }

    fn why_it_may_gain(&self, node: Place) -> Text {
        let name = self.after.in_sentence(node);
        match self.after.tree.method() {
            Method::Fgk if self.outweighs_next_number(node) => say::gains_under_parent(name),
            Method::Fgk => say::leader_gains(name),
            Method::Vitter => say::gains(name),
        }
    }

    fn where_next(&self, node: Place, next: Place) -> Text {
        let name = self.after.number(next);
        if self.after.tree.parent(node) == Some(next) { say::parent_next(name) } else { say::former_parent_next(name) }
    }
}
