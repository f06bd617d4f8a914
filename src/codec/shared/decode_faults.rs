//! A decoder's errors, put into words and laid at the key that is at fault.

use super::reader::{BadWord, DecodeError, ListError, ReadError};
use crate::lang::{Text, input};
use crate::problem::Fault;
use crate::problem::common::{COUNT, DECODE};

impl From<ReadError> for Fault {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::TooFewSymbols { decoded, wanted } => Self::of(&COUNT, input::too_few_symbols(decoded, wanted)),
            ReadError::TooFewBits { decoded, wanted } => Self::of(&DECODE, input::too_few_symbols(decoded, wanted)),
            ReadError::EndsInsideWord(word) => {
                Self::of(&DECODE, input::ends_inside_word(Text::digits(&word.digits), word.position))
            }
            ReadError::NoSuchWord(word) => refusal(&word, input::no_such_word()),
            ReadError::NoSuchSymbol { word, index, alphabet_size } => {
                refusal(&word, input::no_such_symbol(index, alphabet_size))
            }
            ReadError::NoSuchLiteral { number, index, alphabet_size } => {
                Self::of(&DECODE, input::bad_literal(number, input::no_such_symbol(index, alphabet_size)))
            }
            ReadError::PastLimit(limit) => limit.into(),
        }
    }
}

impl<Flaw> DecodeError<Flaw> {
    /// `explain` puts the codec's own reasons into words.
    pub(crate) fn into_fault(self, explain: impl FnOnce(Flaw) -> Text) -> Fault {
        match self {
            Self::Reading(error) => error.into(),
            Self::Refused(word, flaw) => refusal(&word, explain(flaw)),
        }
    }
}

impl<Flaw> ListError<Flaw> {
    /// The fault has no key yet, as each codec has its own for the list.
    pub(crate) fn into_fault(self, explain: impl FnOnce(Flaw) -> Text) -> Fault {
        match self {
            Self::Refused { number, flaw } => input::bad_item(number, explain(flaw)).into(),
            Self::PastLimit(limit) => limit.into(),
        }
    }
}

fn refusal(word: &BadWord, reason: Text) -> Fault {
    Fault::of(&DECODE, input::bad_word(Text::digits(&word.digits), word.position, reason))
}
