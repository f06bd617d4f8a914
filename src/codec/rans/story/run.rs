//! What both directions tell their story from: each symbol's passage through the state.

use std::sync::Arc;

use crate::codec::rans::algorithm::{Coder, Turn};
use crate::codec::rans::states::States;
use crate::codec::shared::coder::Slice;
use crate::lang::{Expr, Text, Working, common, named};
use crate::math::{Alphabet, Digits, Name, Natural};
use crate::trace::Choice;

/// In a longer message, the steps are routine: a handout's table says enough.
const MOST_SYMBOLS_TOLD: usize = 8;

pub(crate) struct Run {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(crate) coder: Arc<Coder>,
    /// In the order in which they were taken, which for a decoder is from the last symbol.
    pub(crate) turns: Vec<Turn>,
    pub(crate) states: Arc<States>,
    /// The coded message.
    pub(crate) bits: Arc<Digits>,
}

/// What one symbol does to the state, as the encoder sees it. A decoder goes from `after` to `before`.
pub(super) struct Passage {
    /// The symbol's place in the message.
    pub(super) index: usize,
    pub(super) name: Name,
    pub(super) slice: Slice,
    pub(super) before: Natural,
    pub(super) shed: Digits,
    /// The state once it has shed its bits.
    pub(super) kept: Natural,
    pub(super) after: Natural,
}

impl Passage {
    /// The one of the symbol's slots that it takes.
    pub(super) fn slot(&self) -> u64 {
        &self.after % self.slice.total
    }

    /// Whether any bits leave the state here, or come back to it.
    pub(super) fn moves_bits(&self, advice: Text) -> Choice {
        Choice { options: vec![common::yes(), common::no()], right: usize::from(self.shed.is_empty()), advice }
    }
}

impl Run {
    /// For the turn of the symbol that has this place in the message.
    pub(super) fn passage(&self, turn: Turn, index: usize) -> Passage {
        let bits = turn.bits as usize;
        let [before, after] = self.states.around(index);
        let kept = &before >> bits;
        let low_bits = &before - (&kept << bits);
        Passage {
            index,
            name: self.alphabet.name(turn.symbol),
            slice: self.coder.counts.slice(turn.symbol),
            before,
            shed: Digits::of_natural(&low_bits, 2, bits),
            kept,
            after,
        }
    }

    pub(super) fn empty_state(&self) -> Natural {
        self.states.after(0)
    }

    pub(super) fn full_state(&self) -> Natural {
        self.states.after(self.turns.len())
    }

    pub(super) fn is_long(&self) -> bool {
        self.turns.len() > MOST_SYMBOLS_TOLD
    }

    /// The part of the coded message that is the full state.
    pub(super) fn state_bits(&self) -> &[u8] {
        if self.coder.renormalizes { &self.bits[..self.coder.state_width()] } else { &self.bits }
    }

    /// How many bits a renormalized state is written on. `None` for a state that grows.
    pub(super) fn width(&self) -> Option<Working> {
        if !self.coder.renormalizes {
            return None;
        }
        let bound = Expr::from(2u8) * named("M", self.coder.counts.total());
        Some(Working::new("w", bound.log2().ceil(), self.coder.state_width()))
    }
}
