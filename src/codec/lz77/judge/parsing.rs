//! Our own tokens, and the rules that a student's token must keep to in the place of one.
//!
//! However ties are broken, the longest match has the same length. So valid tokens start where ours do.

use std::sync::Arc;

use super::attempt::Attempt;
use crate::codec::lz77::matcher::Tie;
use crate::codec::lz77::token::{Token, TokenFormat};
use crate::codec::lz77::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::Breach;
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
    pub(crate) choice: Choice,
}

/// Who chooses among equally long matches.
pub(crate) enum Choice {
    /// The student, at each token.
    Open,
    Set(Tie),
    /// The student has done so, in these tokens.
    Made(Vec<Token>),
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
        match self.choice {
            Choice::Open => Ok(()),
            Choice::Set(Tie::Nearest) => Err(Breach::new("other-match", say::not_nearest())),
            Choice::Set(Tie::Farthest) => Err(Breach::new("other-match", say::not_farthest())),
            Choice::Made(_) => Err(Breach::new("other-match", say::not_own_match())),
        }
    }

    /// With no match, a codeword has the distance 0, or the one that the student's own token has.
    pub(super) fn check_idle_distance(&self, theirs: Attempt, turn: usize) -> Result<(), Breach> {
        let is_own = matches!(&self.choice, Choice::Made(own) if u64::from(own[turn].distance) == theirs.distance);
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
        if distance == 0 {
            return Err(Breach::new("match-without-distance", say::no_distance()));
        }
        if distance > position as u64 {
            return Err(Breach::new("before-the-text", say::before_start(position)));
        }
        let breach = if distance > format.window as u64 {
            Breach::new("past-the-window", say::past_window(format.window))
        } else if length > format.longest_match() as u64 {
            Breach::new("past-the-lookahead", say::past_lookahead(format.lookahead))
        } else if length > distance && !format.may_overlap {
            Breach::new("match-overlaps", say::overlaps())
        } else {
            return Ok(());
        };
        Err(breach.after(say::would_write(self.written_by(theirs, position))))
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
        let mut piece = Vec::new();
        let distance = theirs.distance as usize;
        // A copy that runs into itself repeats its first `distance` symbols.
        for step in 0..theirs.length.min(MOST_SHOWN as u64) as usize {
            piece.push(self.text[position - distance + step % distance]);
        }
        if theirs.length > MOST_SHOWN as u64 {
            return text!(self.format.alphabet.spell(&piece), "…");
        }
        piece.extend(theirs.next);
        self.format.alphabet.spell(&piece).into()
    }
}
