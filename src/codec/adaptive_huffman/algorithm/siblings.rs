//! A tree with Gallager's sibling property (1978), which makes it a Huffman tree: its nodes can be numbered so that
//! weights never fall as numbers rise, and siblings are neighbours.
//!
//! The nodes stand in one list by falling number. So the root is first and the escape last, a 1 child is at an odd
//! place, and its sibling comes next. A place keeps its parent: a swap exchanges what two places hold, with their
//! subtrees.

use super::adaptive_tree::Leaf;
use crate::math::Symbol;

/// An index in the list. The lower the place, the higher the number.
pub(crate) type Place = usize;

pub(crate) const ROOT: Place = 0;

#[derive(Clone)]
pub(crate) struct SiblingTree {
    method: Method,
    /// Between two updates, their blocks never rise along the list.
    nodes: Vec<Node>,
    /// The parent of each place. The root's entry means nothing.
    parents: Vec<u32>,
    /// The place of each symbol's leaf, once it has come.
    leaves: Vec<Option<u32>>,
    /// How many symbols have not come yet. When none is left, there is no escape.
    unseen: usize,
    swaps: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Method {
    Fgk,
    Vitter,
}

#[derive(Clone, Copy)]
struct Node {
    weight: u32,
    content: Content,
}

#[derive(Clone, Copy)]
pub(crate) enum Content {
    Leaf(Leaf),
    Inner(Children),
}

/// Two neighbouring places.
#[derive(Clone, Copy)]
pub(crate) struct Children {
    one: u32,
}

impl Children {
    pub(super) fn with_digit(self, digit: u8) -> Place {
        let zero = self.one as Place + 1;
        zero - usize::from(digit)
    }

    /// The 0 child, then the 1 child.
    pub(crate) fn both(self) -> [Place; 2] {
        [self.with_digit(0), self.with_digit(1)]
    }
}

/// The digit on the branch that leads to a place other than the root.
pub(crate) fn digit_above(place: Place) -> u8 {
    (place % 2) as u8
}

/// The nodes that may change places freely. Blocks are ordered by weight, then with leaves below inner nodes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Block {
    pub(super) weight: u32,
    /// Never set under FGK, which has one block for each weight.
    pub(super) is_inner: bool,
}

/// One step of an update.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    /// The escape became the parent of a new escape and of the symbol's leaf.
    Split { leaf: Place },
    /// The last symbol of the alphabet to come took the escape's place.
    TookEscape { leaf: Place },
    /// FGK: a node changed places with the highest-numbered node of its weight.
    Swapped { from: Place, to: Place },
    /// Vitter: the symbol's leaf changed places with the highest-numbered leaf of its weight.
    LeafSwapped { from: Place, to: Place },
    /// Vitter: a leaf passed the inner nodes of its weight.
    LeafSlid { from: Place, to: Place },
    /// Vitter: an inner node passed the leaves of the next weight.
    InnerSlid { from: Place, to: Place },
    /// Vitter: the symbol's leaf is the escape's sibling, and will gain its 1 after all the nodes above it.
    LeafWaited { leaf: Place },
    /// A node gained 1. The climb goes on to `next`, unless it is over.
    Incremented { node: Place, next: Option<Place> },
}

impl SiblingTree {
    /// The escape alone, for an alphabet of this many symbols.
    pub(crate) fn new(symbols: usize, method: Method) -> Self {
        let escape = Node { weight: 0, content: Content::Leaf(Leaf::Escape) };
        Self { method, nodes: vec![escape], parents: vec![0], leaves: vec![None; symbols], unseen: symbols, swaps: 0 }
    }

    /// Gives a new symbol a leaf of weight 0.
    pub(super) fn add_leaf(&mut self, symbol: Symbol) -> Change {
        let escape_place = self.place_of(Leaf::Escape);
        let escape = self.nodes[escape_place];
        let leaf = Node { weight: 0, content: Content::Leaf(Leaf::Symbol(symbol)) };
        self.unseen -= 1;
        if self.unseen == 0 {
            self.put(escape_place, leaf);
            return Change::TookEscape { leaf: escape_place };
        }
        let leaf_place = self.nodes.len();
        self.nodes.extend([leaf, escape]);
        self.parents.extend([escape_place as u32; 2]);
        self.leaves[symbol as usize] = Some(leaf_place as u32);
        self.nodes[escape_place].content = Content::Inner(Children { one: leaf_place as u32 });
        Change::Split { leaf: leaf_place }
    }

    pub(super) fn swap(&mut self, a: Place, b: Place) {
        let node_at_a = self.nodes[a];
        let node_at_b = self.nodes[b];
        self.put(a, node_at_b);
        self.put(b, node_at_a);
        self.swaps += 1;
    }

    /// Also tells the node's symbol, or its children, where it now is.
    fn put(&mut self, place: Place, node: Node) {
        self.nodes[place] = node;
        match node.content {
            Content::Leaf(Leaf::Symbol(symbol)) => self.leaves[symbol as usize] = Some(place as u32),
            Content::Leaf(Leaf::Escape) => {}
            Content::Inner(children) => {
                for child in children.both() {
                    self.parents[child] = place as u32;
                }
            }
        }
    }

    pub(super) fn increment(&mut self, place: Place) {
        self.nodes[place].weight += 1;
    }

    pub(super) fn block(&self, place: Place) -> Block {
        self.block_of(self.nodes[place])
    }

    fn block_of(&self, node: Node) -> Block {
        let is_inner = self.method == Method::Vitter && matches!(node.content, Content::Inner(_));
        Block { weight: node.weight, is_inner }
    }

    /// The highest-numbered node of the same block.
    #[inline]
    pub(super) fn leader_of_block(&self, place: Place) -> Place {
        let block = self.block(place);
        // Most nodes lead their block already.
        if place == ROOT || self.block(place - 1) != block {
            return place;
        }
        self.nodes[..place - 1].partition_point(|&node| self.block_of(node) > block)
    }

    pub(super) fn is_new(&self, symbol: Symbol) -> bool {
        self.leaves[symbol as usize].is_none()
    }

    pub(super) fn is_sibling_of_escape(&self, place: Place) -> bool {
        self.unseen > 0 && place + 1 == self.place_of(Leaf::Escape)
    }

    pub(crate) fn place_of(&self, leaf: Leaf) -> Place {
        match leaf {
            Leaf::Symbol(symbol) => self.leaves[symbol as usize].expect("a symbol that has come has a leaf") as Place,
            Leaf::Escape => self.nodes.len() - 1,
        }
    }

    pub(crate) fn parent(&self, place: Place) -> Option<Place> {
        if place == ROOT { None } else { Some(self.parents[place] as Place) }
    }

    pub(crate) fn weight(&self, place: Place) -> u32 {
        self.nodes[place].weight
    }

    pub(crate) fn content(&self, place: Place) -> Content {
        self.nodes[place].content
    }

    /// Numbers count up from 1 in the tree of the whole alphabet, so a place keeps its number as the tree grows.
    pub(crate) fn number(&self, place: Place) -> usize {
        let number_of_root = 2 * self.leaves.len() - 1;
        number_of_root - place
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn method(&self) -> Method {
        self.method
    }

    pub(super) fn swaps(&self) -> usize {
        self.swaps
    }
}
