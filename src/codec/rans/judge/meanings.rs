//! What a decoder would make of a wrong state, or of wrong bits.

use std::sync::Arc;

use crate::codec::rans::algorithm::{self, Turn};
use crate::codec::rans::encoding::Encoding;
use crate::codec::rans::states::States;
use crate::codec::rans::words::verdicts as say;
use crate::codec::shared::coder::Seek;
use crate::codec::shared::log::Log;
use crate::lang::Text;
use crate::math::{Limit, Natural};
use crate::trace::Value;

pub(super) fn read_state(value: &Value) -> Option<Natural> {
    let number = value.number()?;
    if number.is_integer() && !number.is_negative() { Some(number.numerator()) } else { None }
}

/// Of the first that is wrong.
pub(super) fn of_states(encoding: &Encoding, ours: &States, answer: &Value) -> Option<Text> {
    let coder = &encoding.coder;
    let theirs = answer.items()?;
    let is_wrong = |(index, state): &(usize, Value)| read_state(state) != Some(ours.after(index + 1));
    let (index, state) = theirs.iter().take(encoding.message.len()).enumerate().find(is_wrong)?;
    let Some(mut state) = read_state(&state) else { return Some(say::not_whole()) };

    let range = coder.renormalized_states();
    if coder.renormalizes && !u64::try_from(&state).is_ok_and(|state| range.contains(&state)) {
        return Some(say::out_of_range(*range.start(), *range.end()));
    }
    let slot = &state % coder.counts.total();
    let owner = coder.counts.find(Seek::Point(slot));
    if owner != encoding.message[index] {
        return Some(say::other_slot(slot, encoding.alphabet.name(owner)));
    }
    algorithm::pop(&mut state, slot, coder.counts.slice(owner));
    Some(say::other_past(&state))
}

pub(super) fn of_bits(encoding: &Encoding, theirs: &[u8]) -> Option<Text> {
    let symbols = Limit::ShortMessage.admit(encoding.message.len()).ok()?;
    if theirs.iter().any(|&digit| digit > 1) {
        return None;
    }
    let decoding = match algorithm::decode(&encoding.coder, theirs, symbols, &mut Log::off()) {
        Ok(decoded) => {
            // Spare bits at the end are left unread, and change nothing.
            let is_undone = decoded.start == encoding.start && decoded.message == *encoding.message;
            let message = Value::Message(Value::symbols(&encoding.alphabet, &Arc::new(decoded.message)));
            Text::Empty.then_if(!is_undone, || say::would_unstack(message.brief(), &decoded.start))
        }
        Err(_) => say::undecodable(),
    };
    Some(Text::from(origin_of_wrong_bit(encoding, theirs)).then(decoding))
}

/// Where bits are shed, says which part of the code holds the first wrong one.
fn origin_of_wrong_bit(encoding: &Encoding, theirs: &[u8]) -> Option<Text> {
    if !encoding.coder.renormalizes {
        return None;
    }
    let mut log = Log::<Turn>::new(true);
    let ours = algorithm::encode(&encoding.coder, &encoding.message, &encoding.start, &mut log).ok()?;
    let wrong = ours.iter().zip(theirs).position(|(our, their)| our != their)?;
    let mut end = encoding.coder.state_width();
    if wrong < end {
        return Some(say::in_the_state());
    }
    for (index, turn) in log.events()?.iter().enumerate().rev() {
        end += turn.bits as usize;
        if wrong < end {
            return Some(say::shed_before(index + 1, encoding.symbol_at(index)));
        }
    }
    None
}
