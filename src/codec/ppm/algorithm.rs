//! Prediction by partial matching (Cleary and Witten, 1984): the longest context that has seen a symbol codes it,
//! after an escape from each longer one.
//!
//! The same loop encodes and decodes. It shows the channel what is on offer, and takes the share that the channel
//! seeks: that of the next symbol for an encoder, and that in which the bits fall for a decoder.

use super::candidates::{Candidates, Found};
use super::context_tree::{ContextTree, Position};
use super::record::{Counted, Record};
use super::rules::Rules;
use crate::codec::shared::coder::Channel;
use crate::codec::shared::reader::ReadError;
use crate::math::{Limit, Symbol, watch};

impl Predictor {
    pub(super) fn code_message(&mut self, channel: &mut impl Channel, record: &mut Record) -> Result<(), CodingError> {
        for index in 0..channel.symbols() {
            watch::tick(index, channel.symbols());
            let found = self.code_symbol(self.tree.position(), channel, record)?;
            // Only now does the decoder know the symbol, so only now may either side count it.
            self.update(found, record)?;
            channel.found(found.symbol)?;
            record.check_room_for_a_symbol(self.rules.order)?;
        }
        Ok(())
    }

    /// Sends the symbol that comes at a position, after as many escapes as it takes.
    #[inline(always)]
    pub(super) fn code_symbol(
        &mut self,
        position: Position,
        channel: &mut impl Channel,
        record: &mut Record,
    ) -> Result<Found, CodingError> {
        self.candidates.admit_all();
        for context in self.tree.longest_first(position) {
            let offer = self.candidates.offer_of(context);
            if offer.is_empty() {
                // The decoder can see this too, so it needs no escape.
                continue;
            }
            if let Some((found, share)) = self.candidates.find_in(&offer, channel) {
                record.send(share, position, channel);
                return Ok(found);
            }
            record.send(offer.escape_share(), position, channel);
            if self.rules.exclusion {
                // Had it been one of these symbols, there would have been no escape.
                self.candidates.exclude(&offer);
            }
        }
        // Order −1, where all the symbols that are left are equally likely.
        let Some((found, share)) = self.candidates.find_among_equals(channel) else {
            return Err(CodingError::NoSymbol { symbols_read: position.time, bits_read: channel.position() });
        };
        record.send(share, position, channel);
        Ok(found)
    }

    /// Counts a symbol in its contexts, from the longest down, and moves on past it.
    #[inline(always)]
    fn update(&mut self, found: Found, record: &mut Record) -> Result<(), Limit> {
        let position = self.tree.position();
        let highest = self.tree.longest_order(position);
        let lowest = self.rules.update.lowest_order(found.order());

        // In the contexts that have not seen the symbol, it starts from a count of 0.
        let seen_before = self.candidates.longest_entry(&self.tree, found);
        let longest_entry = self.tree.enter(found.symbol, seen_before)?;
        let mut entry = longest_entry;
        for _ in lowest..=highest {
            record.counted.see(|| Counted { entry, time: position.time });
            entry = self.tree.count_and_descend(entry);
        }
        self.tree.advance(longest_entry);
        Limit::Work.admit(self.candidates.scanned())?;
        Ok(())
    }

    /// Learns from a text that both sides have, so that nothing is sent.
    pub(super) fn read_history(&mut self, history: &[Symbol], record: &mut Record) -> Result<(), Limit> {
        for (index, &symbol) in history.iter().enumerate() {
            watch::tick(index, history.len());
            self.read_symbol(symbol, record)?;
        }
        Ok(())
    }

    /// Counts a symbol just as if it had been coded.
    pub(super) fn read_symbol(&mut self, symbol: Symbol, record: &mut Record) -> Result<(), Limit> {
        let found = self.candidates.locate(&self.tree, symbol);
        self.update(found, record)
    }

    pub(super) fn new(rules: Rules) -> Self {
        Self { rules, tree: ContextTree::new(rules.order), candidates: Candidates::new(rules) }
    }
}

/// What the encoder and the decoder each keep. The two stay alike, since they count the same symbols.
pub(super) struct Predictor {
    pub(super) rules: Rules,
    pub(super) tree: ContextTree,
    candidates: Candidates,
}

pub(super) enum CodingError {
    /// A decoder's bits escape even from order −1.
    NoSymbol {
        symbols_read: u32,
        bits_read: usize,
    },
    Reading(ReadError),
    PastLimit(Limit),
}

impl From<ReadError> for CodingError {
    fn from(error: ReadError) -> Self {
        Self::Reading(error)
    }
}

impl From<Limit> for CodingError {
    fn from(limit: Limit) -> Self {
        Self::PastLimit(limit)
    }
}
