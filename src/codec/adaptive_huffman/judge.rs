//! The known mistake: counting a symbol before it is coded, which no decoder can follow.

use super::algorithm::adaptive_tree::{AdaptiveTree, Leaf};
use super::algorithm::literals::Literals;
use super::algorithm::{Turn, update};
use super::words as say;
use crate::codec::shared::log::Log;
use crate::math::{Limit, Symbol, Words, watch};
use crate::problem::common::UPDATED_FIRST;
use crate::problem::{Job, Mistake};

pub(super) static UPDATED_EARLY: Mistake = Mistake { name: UPDATED_FIRST.name, message: say::updated_first };
pub(super) static UPDATED_EARLY_IF_KNOWN: Mistake =
    Mistake { name: "updated-first-if-known", message: say::updated_first };

/// Updating first leaves open how a new symbol is sent.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EarlyUpdate {
    /// By the escape of the new tree.
    Always,
    /// By the escape of the old tree.
    UnlessNew,
}

impl EarlyUpdate {
    /// The one that this solving is to make, if any.
    pub(super) fn made_by(job: &Job) -> Option<Self> {
        if job.makes_mistake(&UPDATED_EARLY) {
            Some(Self::Always)
        } else if job.makes_mistake(&UPDATED_EARLY_IF_KNOWN) {
            Some(Self::UnlessNew)
        } else {
            None
        }
    }

    /// The words that a student who makes it would write.
    pub(super) fn encode(
        self,
        mut tree: impl AdaptiveTree,
        literals: &Literals,
        message: &[Symbol],
        log: &mut Log<Turn>,
    ) -> Result<Words, Limit> {
        let mut words = Words::default();
        for &symbol in message {
            watch::tick(words.len(), message.len());
            let is_new = !tree.has_leaf(symbol);
            if is_new && self == Self::UnlessNew {
                tree.write(Leaf::Escape, &mut words.digits);
            }
            let changes = update(&mut tree, symbol)?;
            if is_new && self == Self::Always {
                tree.write(Leaf::Escape, &mut words.digits);
            }
            if is_new {
                literals.write(symbol, &mut words.digits);
            } else {
                tree.write(Leaf::Symbol(symbol), &mut words.digits);
            }
            words.end_word()?;
            log.see(|| Turn { symbol, is_new, changes });
        }
        Ok(words)
    }
}
