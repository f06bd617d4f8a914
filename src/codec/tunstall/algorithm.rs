//! Tunstall's code (1967): a message is cut into phrases of varying length, each sent as a word of fixed length.
//!
//! The phrases are the leaves of a tree. A phrase's mean length is the sum of the probabilities of the inner nodes, so
//! the best tree is grown by always splitting the likeliest leaf.

mod leaves;
mod lexicographic;
mod likelihood;
mod size_guard;
pub(super) mod tie_break;

use std::ops::Range;

use self::leaves::Leaves;
use self::size_guard::SizeGuard;
use self::tie_break::TieBreak;
use super::dictionary::{Dictionary, Rank};
use super::phrase_code::{PhraseCode, WordIndex};
use super::tree::{NodeId, ROOT, Tree};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, Reader};
use crate::math::{Limit, Source, Symbol, watch};

/// The best dictionary of at most `room` phrases.
///
/// The source must have from two to `room` symbols, and none of probability 0.
pub(super) fn grow(
    source: &Source,
    room: usize,
    mut tie_break: TieBreak,
    log: &mut Log<Split>,
) -> Result<Dictionary, Limit> {
    let mut guard = SizeGuard::new(source, room)?;
    let mut tree = Tree::of_root();
    let mut leaves = Leaves::of_root(source);

    // A split takes one leaf away, and adds one for each symbol.
    while leaves.count() - 1 + source.len() <= room {
        let leaf = leaves.take_likeliest(&tree, &mut tie_break)?;
        guard.admit_split(tree.depth(leaf))?;
        tree.split(leaf, source.alphabet.symbols());
        leaves.add_children_of(leaf, &tree);
        log.see(|| Split { leaf, rival: leaves.next_as_likely(), leaf_count: leaves.count() });
    }

    let probabilities = leaves.into_probabilities(&tree)?;
    Ok(Dictionary::of_leaves(tree, probabilities))
}

/// Follows the message down the tree. Each phrase that is reached is noted, and the walk starts again from the root.
///
/// No phrase of the dictionary may begin another.
pub(super) fn cut(dictionary: &Dictionary, message: &[Symbol], log: &mut Log<Coded>) -> Result<Vec<Rank>, NoPhrase> {
    let tree = &dictionary.tree;
    let mut ranks = Vec::new();
    let mut node = ROOT;
    for (position, &symbol) in message.iter().enumerate() {
        watch::tick(position, message.len());
        let Some(child) = tree.child(node, symbol) else {
            return Err(NoPhrase { piece: position - tree.depth(node)..position + 1 });
        };
        node = child;
        if let Some(rank) = dictionary.rank_of(node) {
            ranks.push(rank);
            log.see(|| Coded { rank });
            node = ROOT;
        }
    }
    if node != ROOT {
        // The message ends inside a phrase. A decoder that knows its length drops the symbols that complete it.
        let rank = dictionary.first_phrase_below(node);
        ranks.push(rank);
        log.see(|| Coded { rank });
    }
    Ok(ranks)
}

/// Cuts the digits evenly into words, and writes out the phrase of each. `count` is the message's length, if known.
pub(super) fn decode(
    code: &PhraseCode,
    digits: &[u8],
    count: Option<usize>,
    log: &mut Log<Coded>,
) -> Result<Vec<Symbol>, DecodeError<Flaw>> {
    let dictionary = &code.dictionary;
    let index = WordIndex::of(code);
    let mut reader = Reader::new(digits, count);
    let mut message = Vec::new();
    while reader.next_word(message.len())? {
        watch::checkpoint();
        for _ in 0..code.word_length {
            reader.digit()?;
        }
        let number = index.number_of(reader.word());
        if number >= dictionary.len() {
            return Err(reader.refuse(Flaw::UnusedWord { number, last: dictionary.len() - 1 }));
        }
        let rank = number as Rank;
        message.extend(dictionary.phrase(rank));
        log.see(|| Coded { rank });
    }
    if let Some(count) = count {
        message.truncate(count);
    }
    Limit::Message.admit(message.len())?;
    Ok(message)
}

/// A leaf was split. The first to be is the root.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub(super) leaf: NodeId,
    /// Of the leaves that were as likely and are still whole, the first in lexicographic order.
    pub(super) rival: Option<NodeId>,
    /// After the split.
    pub(super) leaf_count: usize,
}

/// A phrase was cut from the message, or read from a word.
#[derive(Clone, Copy)]
pub(super) struct Coded {
    pub(super) rank: Rank,
}

/// No phrase starts with this piece of the message.
pub(super) struct NoPhrase {
    pub(super) piece: Range<usize>,
}

pub(super) enum Flaw {
    /// The word's number is past that of the last phrase.
    UnusedWord { number: usize, last: usize },
}
