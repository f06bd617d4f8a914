//! A message as one code has cut it, and how a student's phrases depart from that.

use std::sync::Arc;

use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::words::verdicts as say;
use crate::math::{Name, Symbol, Words};
use crate::problem::Message;
use crate::trace::{Mistake, Ruling};

pub(super) static REST_DROPPED: Mistake = Mistake { name: "unfinished-phrase-dropped", message: say::rest_dropped };
pub(super) static OTHER_PADDING: Mistake = Mistake { name: "other-padding", message: say::other_padding };

pub(crate) struct Cut {
    pub(crate) code: PhraseCode,
    pub(crate) message: Message,
    pub(crate) ranks: Arc<Vec<Rank>>,
    pub(crate) words: Arc<Words>,
}

impl Cut {
    pub(super) fn phrases(&self) -> Vec<Vec<Symbol>> {
        self.ranks.iter().map(|&rank| self.code.dictionary.phrase(rank)).collect()
    }

    /// Where a phrase starts in the message.
    fn start_of(&self, index: usize) -> usize {
        self.ranks[..index].iter().map(|&rank| self.code.dictionary.phrase_length(rank)).sum()
    }

    /// The last piece of the message, if it had to be padded.
    pub(super) fn unfinished(&self) -> Option<&[Symbol]> {
        let last = self.ranks.len().checked_sub(1)?;
        let rest = &self.message[self.start_of(last)..];
        (rest.len() < self.code.dictionary.phrase_length(self.ranks[last])).then_some(rest)
    }

    /// `index` is the first place where a student's list differs, and `written` is what it has there.
    pub(super) fn against_phrase(&self, index: usize, written: Option<&Name>) -> Ruling {
        let against = |reason| Ruling::against(reason, Some(index));
        let Some(&rank) = self.ranks.get(index) else { return against(say::past_the_end(index)) };
        let start = self.start_of(index);
        let is_padded = index + 1 == self.ranks.len() && self.unfinished().is_some();
        let Some(name) = written else {
            let ruling = against(say::symbols_left(start + 1));
            return if is_padded { ruling.breaking(REST_DROPPED.name) } else { ruling };
        };
        let theirs = self.code.alphabet.read(&name.text).unwrap_or_default();
        let ours = self.code.dictionary.phrase(rank);
        let rest = &self.message[start..];
        if theirs.starts_with(&ours) {
            against(say::cut_late(index + 1, name.clone())).breaking("cut-past-a-leaf")
        } else if is_padded && theirs == rest {
            against(say::unpadded(name.clone())).breaking("not-padded")
        } else if is_padded && theirs.starts_with(rest) && self.code.dictionary.find(&theirs).is_some() {
            against(say::other_padding()).breaking(OTHER_PADDING.name)
        } else if !theirs.is_empty() && ours.starts_with(&theirs) {
            against(say::cut_early(index + 1, name.clone())).breaking("cut-before-a-leaf")
        } else {
            against(say::miscopied(index + 1, name.clone(), start + 1))
        }
    }
}
