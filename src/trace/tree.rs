//! The tree view, and how a large tree is cut down to the part that matters.

use std::collections::VecDeque;

use super::cell::{Cell, Emphasis, window};
use crate::lang::Text;

#[derive(Clone, Debug, Default)]
pub(crate) struct Node {
    pub(crate) label: Cell,
    /// The label of the edge from its parent.
    pub(crate) edge: Text,
    pub(crate) children: Vec<Node>,
    /// Whether it must stay in sight when the tree is folded, even if it is not marked.
    pub(crate) is_focus: bool,
}

impl Node {
    pub(crate) fn new(edge: impl Into<Text>, label: impl Into<Text>, emphasis: Emphasis) -> Self {
        Self { label: Cell::new(label, emphasis), edge: edge.into(), ..Self::default() }
    }

    fn gap() -> Self {
        Self::new(Text::Empty, "…", Emphasis::Faint)
    }

    /// Whether it stands for nodes that `grow` left out.
    pub(crate) fn is_gap(&self) -> bool {
        self.label.emphasis == Emphasis::Faint && self.edge.is_empty() && self.label.text.reads_as(&"…".into())
    }
}

/// Nodes drawn beyond the path: enough for the whole tree of 81 blocks.
const BUDGET: usize = 170;
/// What is drawn of a tree that does not fit in the budget anyway.
const EXCERPT: usize = 48;
const MOST_CHILDREN: usize = 32;
const MOST_DEPTH: usize = 48;

/// Builds a forest from any structure, breadth first. `path` leads from a root to the node that must be seen.
///
/// What is left out is shown as `…`. Depth is bounded, so views of trees may recurse.
pub(crate) fn grow<Id: Copy + PartialEq>(
    roots: &[Id],
    path: &[Id],
    children: impl Fn(Id) -> Vec<Id>,
    node: impl Fn(Id) -> Node,
) -> Vec<Node> {
    let node = |id| Node { is_focus: path.last() == Some(&id), ..node(id) };
    if path.len() > MOST_DEPTH {
        let tail = &path[path.len() - MOST_DEPTH / 4..];
        let (slots, _) = select(&tail[..1], tail, EXCERPT, &children);
        return vec![Node { children: assemble(&slots, 0, &node), ..Node::gap() }];
    }
    match select(roots, path, BUDGET, &children) {
        (slots, true) => assemble(&slots, 0, &node),
        _ => assemble(&select(roots, path, EXCERPT, &children).0, 0, &node),
    }
}

/// A node to draw, or a gap, with the slots of its children. Slot 0 stands above the roots.
type Slot<Id> = (Option<Id>, Vec<usize>);

/// Chooses the nodes, and says whether they are the whole forest.
fn select<Id: Copy + PartialEq>(
    roots: &[Id],
    path: &[Id],
    budget: usize,
    children: &impl Fn(Id) -> Vec<Id>,
) -> (Vec<Slot<Id>>, bool) {
    let mut slots: Vec<Slot<Id>> = vec![(None, Vec::new())];
    let mut queue = VecDeque::from([(0, 0, true)]);
    let mut whole = true;
    while let Some((slot, depth, on_path)) = queue.pop_front() {
        let below = slots[slot].0.map_or_else(|| roots.to_vec(), children);
        let next = path.get(depth).filter(|_| on_path).and_then(|next| below.iter().position(|id| id == next));
        let room = match (slots.len() + below.len() <= budget && depth < MOST_DEPTH, on_path) {
            (true, _) if slot == 0 => below.len(),
            (true, _) => MOST_CHILDREN,
            (false, true) => 5,
            (false, false) => 0,
        };
        let shown = window(below.len(), next.unwrap_or(0), room);
        whole &= shown.len() == below.len();
        if !whole && budget == BUDGET {
            break;
        }
        let before = (shown.start > 0).then_some(None);
        let after = (shown.end < below.len()).then_some(None);
        for index in before.into_iter().chain(shown.map(Some)).chain(after) {
            let child = slots.len();
            slots.push((index.map(|index| below[index]), Vec::new()));
            slots[slot].1.push(child);
            match index {
                Some(_) if index == next => queue.push_front((child, depth + 1, true)),
                Some(_) => queue.push_back((child, depth + 1, false)),
                None => {}
            }
        }
    }
    (slots, whole)
}

fn assemble<Id: Copy>(slots: &[Slot<Id>], parent: usize, node: &impl Fn(Id) -> Node) -> Vec<Node> {
    let build = |&slot: &usize| match slots[slot].0 {
        Some(id) => Node { children: assemble(slots, slot, node), ..node(id) },
        None => Node::gap(),
    };
    slots[parent].1.iter().map(build).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count(nodes: &[Node], wanted: &impl Fn(&Node) -> bool) -> usize {
        nodes.iter().map(|node| usize::from(wanted(node)) + count(&node.children, wanted)).sum()
    }

    #[test]
    fn an_endless_tree_is_cut_around_its_path() {
        for depth in [20, 60] {
            let path: Vec<u64> = (0..depth).map(|level| 1 << level).collect();
            let label = |id| Node::new("", id, Emphasis::active_if(Some(&id) == path.last()));
            let forest = grow(&[1], &path, |id| vec![2 * id, 2 * id + 1], label);
            assert_eq!(count(&forest, &|node| node.label.emphasis == Emphasis::Active), 1);
            assert!(count(&forest, &|_| true) < BUDGET);
        }
    }
}
