//! A tree with Gallager's sibling property (1978), which makes it a Huffman tree: its nodes can be numbered so that
//! weights never fall as numbers rise, and siblings are neighbours.
//!
//! The nodes stand in one list by falling number. So the root is first and the escape last, the heavier of two
//! siblings is at an odd place, and the lighter comes next. A place keeps its parent: a swap exchanges what two places
//! hold, with their subtrees.

use super::adaptive_tree::Leaf;
use crate::codec::huffman::algorithm::Zero;
use crate::math::Symbol;

/// An index in the list. The lower the place, the higher the number.
pub(crate) type Place = usize;

pub(crate) const ROOT: Place = 0;

#[derive(Clone)]
pub(crate) struct SiblingTree {
    mending: Mending,
    /// Between two updates, their blocks never rise along the list.
    nodes: Vec<Node>,
    /// The parent of each place. The root's entry means nothing.
    parents: Vec<u32>,
    /// The place of each symbol's leaf, once it has come.
    leaves: Vec<Option<u32>>,
    /// How many symbols have not come yet.
    unseen: usize,
    swaps: usize,
}

/// What differs from one book's tree to another's.
#[derive(Clone, Copy)]
pub(crate) struct Mending {
    pub(crate) method: Method,
    /// At equal weights, the sibling with the lower number counts as the lighter.
    pub(crate) zero: Zero,
    /// Whether the escape stays once every symbol has come.
    pub(crate) keeps_escape: bool,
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
    heavier: u32,
}

impl Children {
    /// The lighter, then the heavier.
    pub(super) fn both(self) -> [Place; 2] {
        [self.heavier as Place + 1, self.heavier as Place]
    }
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
    pub(crate) fn new(symbols: usize, mending: Mending) -> Self {
        let escape = Node { weight: 0, content: Content::Leaf(Leaf::Escape) };
        Self { mending, nodes: vec![escape], parents: vec![0], leaves: vec![None; symbols], unseen: symbols, swaps: 0 }
    }

    /// Gives a new symbol a leaf of weight 0.
    pub(crate) fn add_leaf(&mut self, symbol: Symbol) -> Change {
        let escape_place = self.place_of(Leaf::Escape);
        let escape = self.nodes[escape_place];
        let leaf = Node { weight: 0, content: Content::Leaf(Leaf::Symbol(symbol)) };
        self.unseen -= 1;
        if !self.has_escape() {
            self.put(escape_place, leaf);
            return Change::TookEscape { leaf: escape_place };
        }
        let leaf_place = self.nodes.len();
        self.nodes.extend([leaf, escape]);
        self.parents.extend([escape_place as u32; 2]);
        self.leaves[symbol as usize] = Some(leaf_place as u32);
        self.nodes[escape_place].content = Content::Inner(Children { heavier: leaf_place as u32 });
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
        let is_inner = self.mending.method == Method::Vitter && matches!(node.content, Content::Inner(_));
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

    fn has_escape(&self) -> bool {
        self.unseen > 0 || self.mending.keeps_escape
    }

    /// The digit on the branch that leads to a place other than the root.
    pub(crate) fn digit_above(&self, place: Place) -> u8 {
        let is_heavier = place % 2 == 1;
        u8::from(is_heavier == (self.mending.zero == Zero::Lighter))
    }

    pub(crate) fn child(&self, children: Children, digit: u8) -> Place {
        let [lighter, heavier] = children.both();
        if digit == self.digit_above(heavier) { heavier } else { lighter }
    }

    pub(super) fn is_sibling_of_escape(&self, place: Place) -> bool {
        self.has_escape() && place + 1 == self.place_of(Leaf::Escape)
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
        let leaves_at_most = self.leaves.len() + usize::from(self.mending.keeps_escape);
        let number_of_root = 2 * leaves_at_most - 1;
        number_of_root - place
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    pub(crate) fn method(&self) -> Method {
        self.mending.method
    }

    pub(crate) fn mending(&self) -> Mending {
        self.mending
    }

    pub(super) fn swaps(&self) -> usize {
        self.swaps
    }
}
