//! Our own tokens, and the rules that a student's token must keep to in the place of one.
//!
//! However ties are broken, the longest match has the same length. So valid tokens start where ours do.

use std::sync::Arc;

use super::attempt::Attempt;
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::Breach;
use crate::codec::shared::sliding::judging::{self as sliding, Chooser};
use crate::lang::{Text, text};
use crate::math::Words;
use crate::problem::Message;

/// What a wrong token would write is shown this far.
const MOST_SHOWN: usize = 32;

pub(crate) struct Parsing {
    pub(crate) format: TokenFormat,
    /// The history, then from `start` on the message.
    pub(crate) text: Message,
    pub(crate) start: usize,
    pub(crate) tokens: Arc<Vec<Token>>,
    pub(crate) words: Arc<Words>,
    pub(crate) chooser: Chooser,
    /// The tokens of an earlier answer, as they were written.
    pub(crate) own: Option<Vec<Token>>,
}

impl Parsing {
    /// Whether `theirs` can stand for our token of this turn, which starts at `position`.
    pub(super) fn check(&self, theirs: Attempt, turn: usize, position: usize) -> Result<(), Breach> {
        self.check_reach(theirs, position)?;
        if theirs.next.is_none() {
            return Err(Breach::new("token-without-symbol", say::no_symbol()));
        }
        if !self.writes_what_comes(theirs, position) {
            return Err(Breach::not_next(self.written_by(theirs, position), position - self.start));
        }
        let ours = self.tokens[turn];
        if theirs.length < u64::from(ours.length) {
            return Err(Breach::new("not-the-longest", say::not_longest(self.written_by(theirs, position))));
        }
        if theirs.length == 0 || theirs.distance == u64::from(ours.distance) {
            return Ok(());
        }
        self.chooser.allows_another()
    }

    /// With no match, a codeword has the distance 0, or the one that the student's own token has.
    pub(super) fn check_idle_distance(&self, theirs: Attempt, turn: usize) -> Result<(), Breach> {
        let is_own = self.own.as_ref().is_some_and(|own| u64::from(own[turn].distance) == theirs.distance);
        if theirs.length == 0 && theirs.distance != 0 && !is_own {
            return Err(Breach::new("distance-without-match", say::idle_distance()));
        }
        Ok(())
    }

    /// Whether the copy keeps within the window and the lookahead.
    pub(super) fn check_reach(&self, theirs: Attempt, position: usize) -> Result<(), Breach> {
        let Attempt { distance, length, .. } = theirs;
        let format = &self.format;
        if length == 0 {
            return Ok(());
        }
        sliding::check_start(distance, position)?;
        let checked = if length > format.longest_match() as u64 {
            Err(Breach::new("past-the-lookahead", say::past_lookahead(format.lookahead)))
        } else {
            sliding::check_reach(distance, length, format.reach)
        };
        checked.map_err(|breach| breach.after(say::would_write(self.written_by(theirs, position))))
    }

    /// For a token that is within reach. One with no symbol must end the text.
    pub(super) fn writes_what_comes(&self, theirs: Attempt, position: usize) -> bool {
        let end = position + theirs.length as usize;
        if end > self.text.len() || self.text.get(end).copied() != theirs.next {
            return false;
        }
        (position..end).all(|place| self.text[place] == self.text[place - theirs.distance as usize])
    }

    /// For a token whose copy starts in the text.
    fn written_by(&self, theirs: Attempt, position: usize) -> Text {
        let shown = theirs.length.min(MOST_SHOWN as u64) as usize;
        let mut piece = sliding::copy_of(&self.text[..position], theirs.distance, shown).unwrap_or_default();
        if theirs.length > MOST_SHOWN as u64 {
            return text!(self.format.alphabet.spell(&piece), "…");
        }
        piece.extend(theirs.next);
        self.format.alphabet.spell(&piece).into()
    }
}
