//! The quantities and lines of working that several chapters share, in the letters of the rules.

use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::phrase_code::{Numbering, PhraseCode};
use crate::codec::tunstall::results::probability_text;
use crate::codec::tunstall::tree::NodeId;
use crate::lang::{Expr, Text, Working, named, text};

/// A longer string is not spelt in a formula, which it would make unreadable, and slow to build.
pub(super) const LONGEST_SPELT: usize = 12;

/// How many codewords there are.
pub(super) fn room(code: &PhraseCode) -> Working {
    Working::new(Text::Empty, named("D", code.radix).pow(named("L", code.word_length)), &code.room())
}

/// `P(name)`, which is the probability of a node.
pub(super) fn probability(code: &PhraseCode, name: impl Into<Text>, node: NodeId) -> Expr {
    named(text!("P(", name.into(), ")"), probability_text(code, node))
}

/// From a phrase's index to its codeword. `None` for a student's own codewords, which need not be the indices.
pub(super) fn index_to_word(code: &PhraseCode, rank: Rank) -> Option<Working> {
    let Numbering::ByRank = code.numbering else { return None };
    Some(Working::new(index_name(code, rank), rank, Expr::in_base(&code.word(rank), code.radix)))
}

/// The phrases are counted from 0.
pub(super) fn last_index_to_word(code: &PhraseCode) -> Working {
    let phrases = code.dictionary.len();
    let last = phrases as Rank - 1;
    Working::new(index_name(code, last), named("M", phrases) - 1u8, Expr::in_base(&code.word(last), code.radix))
        .via(last)
}

pub(super) fn word_to_index(code: &PhraseCode, rank: Rank) -> Working {
    Working::new("i", Expr::in_base(&code.word(rank), code.radix), rank)
}

fn index_name(code: &PhraseCode, rank: Rank) -> Text {
    if code.dictionary.phrase_length(rank) > LONGEST_SPELT {
        return "i".into();
    }
    text!("i(", code.phrase_name(rank), ")")
}
