//! Indices that no list has, and the known mistakes. Each of those is a wrong way to change the list.

use super::algorithm::Place;
use super::results::INDICES;
use super::words as say;
use crate::math::{Alphabet, Limit, Symbol};
use crate::problem::Job;
use crate::trace::{Mistake, Value};

pub(super) static NEVER_UPDATED: Mistake = Mistake { name: "list-never-updated", message: say::never_moved };
pub(super) static SWAPPED: Mistake = Mistake { name: "swapped-with-front", message: say::swapped };
pub(super) static ONE_PLACE: Mistake = Mistake { name: "moved-one-place", message: say::one_place };

/// Once the indices are put.
pub(super) fn explain_indices(job: &mut Job, first_index: u32, symbols: usize) {
    let first = u64::from(first_index);
    let last = first + symbols as u64 - 1;
    let is_a_place = move |index: &Value| index.to_u64().is_some_and(|index| (first..=last).contains(&index));
    job.outcome(&INDICES).expect("they were put").means(move |given| {
        let stranger = given.items()?.iter().find(|index| !is_a_place(index))?;
        Some(say::no_such_place(stranger.item_text(), first, last))
    });
}

/// What is done to the list, once a symbol has been found at a place.
type Change = fn(&mut [Symbol], usize);

/// The change to make, if the checker asks for a mistake.
pub(super) fn wrong_change(job: &Job) -> Option<Change> {
    if job.makes_mistake(&NEVER_UPDATED) {
        Some(|_, _| {})
    } else if job.makes_mistake(&SWAPPED) {
        Some(|list, place| list.swap(0, place))
    } else if job.makes_mistake(&ONE_PLACE) {
        Some(|list, place| list.swap(place.saturating_sub(1), place))
    } else {
        None
    }
}

pub(super) fn encode(alphabet: &Alphabet, message: &[Symbol], change: Change) -> Result<Vec<Place>, Limit> {
    Limit::ShortMessage.admit(message.len())?;
    let mut list: Vec<Symbol> = alphabet.symbols().collect();
    let mut places = Vec::new();
    for symbol in message {
        let place = list.iter().position(|listed| listed == symbol).expect("the list holds the whole alphabet");
        places.push(place as Place);
        change(&mut list, place);
    }
    Ok(places)
}

pub(super) fn decode(alphabet: &Alphabet, places: &[Place], change: Change) -> Vec<Symbol> {
    let mut list: Vec<Symbol> = alphabet.symbols().collect();
    let mut message = Vec::new();
    for &place in places {
        message.push(list[place as usize]);
        change(&mut list, place as usize);
    }
    message
}
