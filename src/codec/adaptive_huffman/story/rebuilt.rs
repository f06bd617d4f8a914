//! The sheet's method: a step counts the symbol, then a step for each merge builds the tree again.

use super::shown_tree::{
    ShownTree, Snapshot, is_marked_on, leaf_in_sentence, leaf_name, numbered, tinted_as, weight_of, with_weight,
};
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::Leaf;
use crate::codec::adaptive_huffman::algorithm::literals::Literals;
use crate::codec::adaptive_huffman::algorithm::rebuild::{RebuiltTree, Stage};
use crate::codec::adaptive_huffman::method::{self, COUNT, MERGE, START, TIE};
use crate::codec::adaptive_huffman::words::steps as say;
use crate::codec::huffman::algorithm::NodeId;
use crate::codec::shared::tape::Direction;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::Alphabet;
use crate::trace::{Cell, Emphasis, Node, Pane, Rules, Step, Table, grow};

/// A tree that takes more merges is rebuilt in one step.
const MOST_MERGES_TOLD: usize = 16;

impl ShownTree for RebuiltTree {
    fn rules(&self, literals: &Literals, direction: Direction) -> Rules {
        method::rebuilding(self.zero(), literals, direction)
    }

    fn opening(&self, _alphabet: &Alphabet) -> Vec<Step> {
        vec![Step::new(say::list_starts()).applies(&[START])]
    }

    fn drawn(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane {
        let tree = self.tree();
        let path = match leaf {
            Some(leaf) => tree.path(self.node_of(leaf)),
            None => Vec::new(),
        };
        NamedTree { rebuilt: self, alphabet }.forest(&[tree.root()], &path, |node| is_marked_on(&path, node))
    }

    fn listed(&self, alphabet: &Alphabet, leaf: Option<Leaf>) -> Pane {
        let shown = NamedTree { rebuilt: self, alphabet };
        let focus = leaf.map(|leaf| self.node_of(leaf));
        let row = |leaf: NodeId| {
            let cells = [shown.name(leaf), shown.weight(leaf).into(), Text::digits(&self.tree().word(leaf))];
            Cell::row(cells, Emphasis::active_if(focus == Some(leaf)))
        };
        let header = vec![common::symbol(), common::weight(), common::word()];
        Pane::table(say::list(), Table::around(header, self.tree().leaves(), focus.unwrap_or(0), row))
    }

    fn changes_told(changes: usize) -> usize {
        // The first change is the count, and the others are merges.
        let merges = changes - 1;
        if merges > MOST_MERGES_TOLD { 2 } else { changes }
    }

    fn change_step(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Step {
        let merges = snapshot.after.tree().merges();
        let step = match snapshot.change {
            Stage::Counted { count } => count_step(snapshot, alphabet, count),
            Stage::Merged { .. } if merges > MOST_MERGES_TOLD => {
                Step::new(say::merged_at_once(merges, MOST_MERGES_TOLD)).applies(&[MERGE, TIE])
            }
            Stage::Merged { parent } => NamedTree { rebuilt: &snapshot.after, alphabet }.merge_step(parent),
        };
        step.routine(true)
    }

    fn change_views(snapshot: &Snapshot<Self>, alphabet: &Alphabet) -> Vec<Pane> {
        let rebuilt = &snapshot.after;
        let shown = NamedTree { rebuilt, alphabet };
        let leaf = Leaf::Symbol(snapshot.symbol);
        match snapshot.change {
            Stage::Counted { .. } => vec![shown.counts(rebuilt.node_of(leaf))],
            Stage::Merged { .. } if rebuilt.tree().merges() > MOST_MERGES_TOLD => {
                vec![rebuilt.drawn(alphabet, Some(leaf)), shown.counts(rebuilt.node_of(leaf))]
            }
            Stage::Merged { parent } => shown.merge_views(parent),
        }
    }
}

fn count_step(snapshot: &Snapshot<RebuiltTree>, alphabet: &Alphabet, count: u64) -> Step {
    let shown = NamedTree { rebuilt: &snapshot.after, alphabet };
    let leaf = Leaf::Symbol(snapshot.symbol);
    let place = snapshot.after.node_of(leaf);
    let name = shown.name(place);
    let gain = Working::new(weight_of(name.clone()), Expr::from(count - 1) + 1u8, count);
    let (sentence, working) = if count == 1 {
        (say::enters(name), gain)
    } else if place < snapshot.before.node_of(leaf) {
        let passed = place + 1;
        (say::overtakes(name, shown.name(passed)), gain.is(Relation::Above, shown.recalled(passed)))
    } else if let Some(above) = place.checked_sub(1) {
        (say::keeps_place(name), gain.is(Relation::AtMost, shown.recalled(above)))
    } else {
        (say::keeps_place(name), gain)
    };
    Step::new(sentence).applies(&[COUNT]).works([working])
}

/// A leaf is called by its symbol, and any other node by the number of its merge.
struct NamedTree<'a> {
    rebuilt: &'a RebuiltTree,
    alphabet: &'a Alphabet,
}

impl NamedTree<'_> {
    fn name(&self, node: NodeId) -> Text {
        let tree = self.rebuilt.tree();
        if tree.is_leaf(node) {
            leaf_name(self.alphabet, self.rebuilt.leaf_at(node))
        } else {
            numbered(tree.merge_that_made(node) + 1)
        }
    }

    fn in_sentence(&self, node: NodeId) -> Text {
        if self.rebuilt.tree().is_leaf(node) {
            leaf_in_sentence(self.alphabet, self.rebuilt.leaf_at(node))
        } else {
            self.name(node)
        }
    }

    fn weight(&self, node: NodeId) -> u64 {
        *self.rebuilt.tree().weight(node)
    }

    fn label(&self, node: NodeId) -> Text {
        with_weight(self.name(node), self.weight(node))
    }

    fn recalled(&self, node: NodeId) -> Working {
        Working::given(weight_of(self.name(node)), self.weight(node))
    }

    fn merge_step(&self, parent: NodeId) -> Step {
        let tree = self.rebuilt.tree();
        let &[zero, one] = tree.children(parent) else { unreachable!("the tree is binary") };
        let term = |node: NodeId| named(weight_of(self.name(node)), self.weight(node));
        let sum = Working::new(weight_of(self.name(parent)), term(one) + term(zero), self.weight(parent));
        let sentence = say::merged(self.in_sentence(one), self.in_sentence(zero), self.name(parent));
        let sentence = match self.equal_below(parent) {
            Some(equal) => sentence.then(say::tied(self.in_sentence(equal))),
            None => sentence.then_if(parent == tree.root(), say::tree_is_whole),
        };
        Step::new(sentence).applies(&[MERGE, TIE]).works([sum])
    }

    /// The entry that a new node is put just above, if it weighs the same.
    fn equal_below(&self, parent: NodeId) -> Option<NodeId> {
        let list = self.rebuilt.list_after(self.rebuilt.tree().merge_that_made(parent) + 1);
        list.into_iter().find(|&entry| entry != parent && self.weight(entry) == self.weight(parent))
    }

    fn merge_views(&self, parent: NodeId) -> Vec<Pane> {
        let tree = self.rebuilt.tree();
        let earlier_merges = tree.merge_that_made(parent);
        let list_before = self.rebuilt.list_after(earlier_merges);
        let list_after = self.rebuilt.list_after(earlier_merges + 1);
        let columns = [self.column(&list_before, tree.children(parent)), self.column(&list_after, &[parent])];
        let lists = Table::of_columns(vec![say::before(), say::after()], &columns);
        vec![self.forest(&list_after, &[parent], |node| node == parent), Pane::table(say::list(), lists)]
    }

    fn column(&self, list: &[NodeId], marked: &[NodeId]) -> Vec<Cell> {
        let cell = |entry: &NodeId| Cell::new(self.label(*entry), Emphasis::active_if(marked.contains(entry)));
        list.iter().map(cell).collect()
    }

    /// `path` leads from one of the roots to the node that must be in sight.
    fn forest(&self, roots: &[NodeId], path: &[NodeId], is_marked: impl Fn(NodeId) -> bool) -> Pane {
        let tree = self.rebuilt.tree();
        let drawn = |node: NodeId| {
            // A root gets its branch from a merge that is still to come.
            let digit = if roots.contains(&node) { None } else { tree.digit(node) };
            let edge = digit.map(|digit| Text::digits(&[digit]));
            let drawn = Node::new(edge, self.label(node), Emphasis::active_if(is_marked(node)));
            if tree.is_leaf(node) { tinted_as(self.rebuilt.leaf_at(node), drawn) } else { drawn }
        };
        let title = if roots.len() == 1 { common::tree() } else { say::trees() };
        Pane::forest(title, grow(roots, path, |node| tree.children(node).to_vec(), drawn))
    }

    /// The list before any merge. It has no codewords, which the next symbol's task may ask for.
    fn counts(&self, focus: NodeId) -> Pane {
        let row =
            |leaf: NodeId| Cell::row([self.name(leaf), self.weight(leaf).into()], Emphasis::active_if(leaf == focus));
        let header = vec![common::symbol(), common::weight()];
        Pane::table(say::list(), Table::around(header, self.rebuilt.tree().leaves(), focus, row))
    }
}
