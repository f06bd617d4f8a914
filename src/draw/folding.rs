//! Folding a forest that is too large for its room, so that what is near the marked nodes stays in sight.

use crate::lang::{Text, common, text};
use crate::trace::{Cell, Emphasis, Node};

/// Up to this many siblings come into sight together. More come one by one, from the nearest.
const FEW_SIBLINGS: usize = 3;
/// How much further away a node's children are than its next sibling.
const LEVEL: usize = 2;

/// When a node comes into sight. The nearest come first, and `group` parts those that are equally far.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Turn {
    distance: usize,
    group: usize,
}

struct Ranked<'a> {
    node: &'a Node,
    /// The default is for the marked nodes, the paths to them, and the forks on those paths.
    turn: Turn,
    children: Vec<Ranked<'a>>,
}

/// A forest, and the order in which its nodes are unfolded.
pub(super) struct Folding<'a> {
    roots: Vec<Ranked<'a>>,
    /// Rising, and without repeats.
    turns: Vec<Turn>,
}

impl<'a> Folding<'a> {
    pub(super) fn of(roots: &'a [Node]) -> Self {
        let mut folding = Self { roots: Vec::new(), turns: vec![Turn::default()] };
        let distance = roots.iter().filter_map(distance_to_mark).min().unwrap_or(0);
        folding.roots = folding.rank(roots, distance, true);
        folding.turns.sort_unstable();
        folding.turns.dedup();
        folding
    }

    /// How many ways there are to fold it. At stage 0 it is folded most, and at the last it is whole.
    pub(super) fn stages(&self) -> usize {
        self.turns.len()
    }

    pub(super) fn at(&self, stage: usize) -> Vec<Node> {
        shown(&self.roots, self.turns[stage])
    }

    /// `distance` is their parent's, and `is_on_path` tells whether a marked node is among them or below.
    fn rank(&mut self, siblings: &'a [Node], distance: usize, is_on_path: bool) -> Vec<Ranked<'a>> {
        let to_marks: Vec<Option<usize>> = siblings.iter().map(distance_to_mark).collect();
        let are_few = siblings.len() <= FEW_SIBLINGS;
        let first_group = self.turns.len();
        let mut ranked = Vec::new();
        for (place, node) in siblings.iter().enumerate() {
            let aside = if are_few { 0 } else { places_from_path(&to_marks, place) };
            let own_distance = to_marks[place].unwrap_or(distance + LEVEL + aside);
            let turn = if to_marks[place].is_some() || (is_on_path && aside == 0) {
                Turn::default()
            } else {
                Turn { distance: own_distance, group: if are_few { first_group } else { self.turns.len() } }
            };
            self.turns.push(turn);
            let leads_on = to_marks[place].is_some_and(|distance| distance > 0);
            ranked.push(Ranked { node, turn, children: self.rank(&node.children, own_distance, leads_on) });
        }
        ranked
    }
}

fn is_marked(node: &Node) -> bool {
    node.is_focus || node.label.emphasis == Emphasis::Active
}

/// To the nearest end of a marked path at or below a node. `None` if nothing is marked there.
fn distance_to_mark(node: &Node) -> Option<usize> {
    match node.children.iter().filter_map(distance_to_mark).min() {
        Some(distance) => Some(distance + LEVEL),
        None => is_marked(node).then_some(0),
    }
}

/// From the nearest sibling that leads to a mark or, if none does, from the first.
fn places_from_path(to_marks: &[Option<usize>], place: usize) -> usize {
    let on_path = (0..to_marks.len()).filter(|&other| to_marks[other].is_some());
    on_path.map(|other| other.abs_diff(place)).min().unwrap_or(place)
}

/// The siblings whose turn has come, with a line for each run of the others.
fn shown(siblings: &[Ranked], last: Turn) -> Vec<Node> {
    let mut nodes = Vec::new();
    for run in siblings.chunk_by(|a, b| (a.turn <= last) == (b.turn <= last)) {
        if run[0].turn <= last {
            nodes.extend(run.iter().map(|ranked| folded(ranked, last)));
        } else {
            nodes.push(Node::new(Text::Empty, common::more(run.len()), Emphasis::Faint));
        }
    }
    nodes
}

fn folded(ranked: &Ranked, last: Turn) -> Node {
    let node = ranked.node;
    if ranked.children.iter().any(|child| child.turn <= last) {
        return Node { children: shown(&ranked.children, last), ..alone(node) };
    }
    if node.children.is_empty() {
        return alone(node);
    }
    let label = Cell { text: node.label.text.clone().then(leaf_count(&[node])), ..node.label.clone() };
    Node { label, ..alone(node) }
}

fn alone(node: &Node) -> Node {
    Node { label: node.label.clone(), edge: node.edge.clone(), children: Vec::new(), is_focus: node.is_focus }
}

pub(super) fn leaves(roots: &[Node]) -> usize {
    roots.iter().map(|root| leaves(&root.children).max(1)).sum()
}

/// Where the codec has left nodes out already, the count is only a floor.
fn leaf_count(roots: &[&Node]) -> Text {
    fn has_gap(node: &Node) -> bool {
        node.is_gap() || node.children.iter().any(has_gap)
    }
    let count: usize = roots.iter().map(|root| leaves(&root.children).max(1)).sum();
    if roots.iter().any(|root| has_gap(root)) { common::leaves_at_least(count) } else { common::leaves(count) }
}

/// The same trees, without the labels of the inner nodes that a path only passes through.
pub(super) fn bare(roots: &[Node]) -> Vec<Node> {
    fn strip(node: &Node) -> Node {
        let ends_a_path = distance_to_mark(node) == Some(0);
        let mut stripped = Node { children: node.children.iter().map(strip).collect(), ..alone(node) };
        if !node.children.is_empty() && !ends_a_path {
            stripped.label.text = Text::Empty;
        }
        stripped
    }
    roots.iter().map(|root| Node { label: root.label.clone(), ..strip(root) }).collect()
}

/// A tree in which one long branch stands for the first `levels` of the marked path, and one line for all that forks
/// off them. `None` unless there is a single path, and it goes further down than that.
pub(super) fn shortened(roots: &[Node], levels: usize) -> Option<Vec<Node>> {
    let [root] = roots else { return None };
    let mut node = root;
    let mut edge = Text::Empty;
    let mut passed = Vec::new();
    for _ in 0..levels {
        let (on_path, aside): (Vec<&Node>, Vec<&Node>) =
            node.children.iter().partition(|child| distance_to_mark(child).is_some());
        let [next] = on_path[..] else { return None };
        passed.extend(aside);
        edge = text!(edge, &next.edge);
        node = next;
    }
    let mut children = vec![Node { edge, ..node.clone() }];
    if !passed.is_empty() {
        children.push(Node::new(Text::Empty, leaf_count(&passed), Emphasis::Faint));
    }
    Some(vec![Node { children, ..alone(root) }])
}
