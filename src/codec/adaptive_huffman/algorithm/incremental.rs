//! Coding with a tree that is mended after each symbol, by FGK or by Vitter's method.

use super::adaptive_tree::{AdaptiveTree, Leaf};
use super::siblings::{Change, Content, Method, ROOT, SiblingTree};
use super::{fgk, vitter};
use crate::codec::shared::reader::{ReadError, Reader};
use crate::math::{Digits, Limit, Symbol};

/// How many elementary steps a swap counts for.
const WORK_OF_A_SWAP: usize = 8;

impl AdaptiveTree for SiblingTree {
    type Change = Change;

    const LONGEST_MESSAGE: Limit = Limit::Message;

    fn update(&mut self, symbol: Symbol, see: &mut impl FnMut(&Self, Change)) {
        match self.method() {
            Method::Fgk => fgk::update(self, symbol, see),
            Method::Vitter => vitter::update(self, symbol, see),
        }
    }

    fn has_leaf(&self, symbol: Symbol) -> bool {
        !self.is_new(symbol)
    }

    fn write(&self, leaf: Leaf, out: &mut Digits) {
        let mut place = self.place_of(leaf);
        // In an alphabet of one symbol, the root is its leaf and its word is 0. The lone escape's word is empty.
        if place == ROOT && leaf != Leaf::Escape {
            out.push(0);
            return;
        }
        // The word is met from its last bit to its first. It fits: weights of 2^24 at most keep the depth under 40.
        let mut word = 0u64;
        let mut length = 0;
        while let Some(parent) = self.parent(place) {
            word |= u64::from(self.digit_above(place)) << length;
            length += 1;
            place = parent;
        }
        out.push_bits(word, length);
    }

    fn read(&self, reader: &mut Reader) -> Result<Leaf, ReadError> {
        let is_lone_symbol = matches!(self.content(ROOT), Content::Leaf(Leaf::Symbol(_)));
        if is_lone_symbol && reader.digit()? == 1 {
            return Err(reader.no_such_word());
        }
        let mut place = ROOT;
        loop {
            match self.content(place) {
                Content::Inner(children) => place = self.child(children, reader.digit()?),
                Content::Leaf(leaf) => return Ok(leaf),
            }
        }
    }

    fn work(&self) -> usize {
        self.swaps().saturating_mul(WORK_OF_A_SWAP)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codec::adaptive_huffman::algorithm::siblings::Mending;
    use crate::codec::huffman::algorithm::Zero;
    use crate::math::Dice;

    #[test]
    fn the_sibling_property_holds_after_each_update() {
        for seed in 0..400 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(1..=12);
            let method = if seed % 2 == 1 { Method::Vitter } else { Method::Fgk };
            let mending = Mending { method, zero: Zero::Lighter, keeps_escape: seed % 4 < 2 };
            let mut tree = SiblingTree::new(symbols, mending);
            for read in 1..=80 {
                let bound = dice.within(1..=symbols);
                tree.update(dice.below(bound) as Symbol, &mut |_, _| {});
                assert_eq!(tree.weight(ROOT), read);
                assert!((1..tree.len()).all(|place| tree.block(place - 1) >= tree.block(place)), "seed {seed}");
                for place in 0..tree.len() {
                    if let Content::Inner(children) = tree.content(place) {
                        let [zero, one] = children.both();
                        assert!(one > place);
                        assert_eq!(tree.weight(place), tree.weight(zero) + tree.weight(one), "seed {seed}");
                    }
                }
            }
        }
    }
}
