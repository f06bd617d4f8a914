//! What a decoder would make of the first wrong bits, and the weights that the tree should have by then.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::ties::first_difference;
use crate::codec::adaptive_huffman::algorithm::adaptive_tree::AdaptiveTree;
use crate::codec::adaptive_huffman::algorithm::literals::Literals;
use crate::codec::adaptive_huffman::algorithm::{self, Flaw};
use crate::codec::adaptive_huffman::words::verdicts as say;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::{DecodeError, ReadError};
use crate::lang::{Joint, Text};
use crate::math::{Alphabet, Symbol, Words};
use crate::trace::Value;

/// More weights than this are not listed.
const MOST_WEIGHTS_TOLD: usize = 12;

pub(super) struct Decoder<'a, T> {
    pub(super) start: &'a T,
    pub(super) alphabet: &'a Alphabet,
    pub(super) literals: &'a Literals,
}

impl<T: AdaptiveTree> Decoder<'_, T> {
    /// `ours` is `words`, in the form of the result that is answered.
    pub(super) fn meaning(&self, message: &[Symbol], words: &Words, ours: &Value, given: &Value) -> Option<Text> {
        let slip = first_difference(ours, given).filter(|&slip| slip < message.len())?;
        let right_bits = &words.digits[..words.span(slip).start];
        let bits = match given.as_digits() {
            Some(bits) => bits.to_vec(),
            None => [right_bits, given.item(slip)?.as_digits()?].concat(),
        };
        if bits.len() <= right_bits.len() {
            return None;
        }
        Some(self.reading(&bits, slip, message[slip]).then(self.weights(&message[..slip])))
    }

    /// What a decoder finds at place `slip` of the message, where it should find `meant`.
    fn reading(&self, bits: &[u8], slip: usize, meant: Symbol) -> Text {
        if bits.iter().any(|&digit| digit > 1) {
            return say::not_bits();
        }
        match algorithm::decode(self.start.clone(), self.literals, bits, Some(slip + 1), &mut Log::off()) {
            Ok(decoded) if decoded.message[slip] == meant => say::goes_on(),
            Ok(decoded) => say::would_read(self.alphabet.name(decoded.message[slip])),
            Err(DecodeError::Refused(_, Flaw::NotNew)) => say::announces_known(),
            Err(DecodeError::Reading(ReadError::EndsInsideWord(_))) => say::unfinished(),
            Err(DecodeError::Reading(_)) => say::names_no_symbol(),
        }
    }

    fn weights(&self, counted: &[Symbol]) -> Text {
        let mut counts: BTreeMap<Symbol, usize> = BTreeMap::new();
        for &symbol in counted {
            *counts.entry(symbol).or_default() += 1;
        }
        if counts.is_empty() {
            return say::escape_alone();
        }
        if counts.len() > MOST_WEIGHTS_TOLD {
            return Text::Empty;
        }
        let mut counts = Vec::from_iter(counts);
        counts.sort_by_key(|&(_, count)| Reverse(count));
        let weights = counts.into_iter().map(|(symbol, count)| say::weight_for(count, self.alphabet.name(symbol)));
        say::weights_by_then(Text::list(weights, Joint::And))
    }
}
