//! A tree with a symbol on each edge. A node stands for the string of symbols that leads to it.

use std::ops::Range;

use crate::math::Symbol;

/// Nodes are numbered as they are made, so a parent comes before its children.
pub(super) type NodeId = u32;

pub(super) const ROOT: NodeId = 0;

pub(super) struct Tree {
    nodes: Vec<Node>,
}

struct Node {
    /// The root is its own parent.
    parent: NodeId,
    /// On the edge from the parent. The root's means nothing.
    symbol: Symbol,
    depth: u32,
    /// They are made together, in the order of their symbols.
    children: Range<NodeId>,
}

impl Tree {
    pub(super) fn of_root() -> Self {
        Self { nodes: vec![Node { parent: ROOT, symbol: 0, depth: 0, children: 0..0 }] }
    }

    /// Gives a leaf one child for each of these symbols, which must be in rising order.
    pub(super) fn split(&mut self, leaf: NodeId, symbols: impl IntoIterator<Item = Symbol>) {
        let depth = self.node(leaf).depth + 1;
        let first_child = self.nodes.len() as NodeId;
        for symbol in symbols {
            self.nodes.push(Node { parent: leaf, symbol, depth, children: 0..0 });
        }
        self.nodes[leaf as usize].children = first_child..self.nodes.len() as NodeId;
    }

    /// The number of nodes.
    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn nodes(&self) -> Range<NodeId> {
        0..self.nodes.len() as NodeId
    }

    pub(super) fn parent(&self, node: NodeId) -> NodeId {
        self.node(node).parent
    }

    pub(super) fn symbol(&self, node: NodeId) -> Symbol {
        self.node(node).symbol
    }

    pub(super) fn depth(&self, node: NodeId) -> usize {
        self.node(node).depth as usize
    }

    pub(super) fn children(&self, node: NodeId) -> Range<NodeId> {
        self.node(node).children.clone()
    }

    pub(super) fn is_leaf(&self, node: NodeId) -> bool {
        self.children(node).is_empty()
    }

    pub(super) fn child(&self, node: NodeId, symbol: Symbol) -> Option<NodeId> {
        let ids = self.children(node);
        let children = &self.nodes[ids.start as usize..ids.end as usize];
        // Where no symbol is missing, as in Tunstall's trees, a child's place is its symbol.
        if children.get(symbol as usize).is_some_and(|child| child.symbol == symbol) {
            return Some(ids.start + symbol);
        }
        let place = children.binary_search_by_key(&symbol, |child| child.symbol).ok()?;
        Some(ids.start + place as NodeId)
    }

    /// The root, then the nodes down to this one.
    pub(super) fn path_to(&self, mut node: NodeId) -> Vec<NodeId> {
        let mut path = vec![node];
        while node != ROOT {
            node = self.parent(node);
            path.push(node);
        }
        path.reverse();
        path
    }

    /// The symbols that lead from the root to a node.
    pub(super) fn spell(&self, mut node: NodeId) -> Vec<Symbol> {
        let mut symbols = Vec::with_capacity(self.depth(node));
        while node != ROOT {
            symbols.push(self.symbol(node));
            node = self.parent(node);
        }
        symbols.reverse();
        symbols
    }

    /// Every node, each followed by all that are below it.
    pub(super) fn in_lexicographic_order(&self) -> Vec<NodeId> {
        let mut order = Vec::with_capacity(self.len());
        let mut stack = vec![ROOT];
        while let Some(node) = stack.pop() {
            order.push(node);
            // Reversed, so that the first child is the next to be popped.
            stack.extend(self.children(node).rev());
        }
        order
    }

    fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node as usize]
    }
}
