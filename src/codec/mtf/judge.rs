//! The known mistakes. Each is a wrong way to change the list.

use super::algorithm::Place;
use super::words as say;
use crate::math::{Alphabet, Limit, Symbol};
use crate::problem::Job;
use crate::trace::Mistake;

pub(super) static NEVER_UPDATED: Mistake = Mistake { name: "list-never-updated", message: say::never_moved };
pub(super) static SWAPPED: Mistake = Mistake { name: "swapped-with-front", message: say::swapped };
pub(super) static ONE_PLACE: Mistake = Mistake { name: "moved-one-place", message: say::one_place };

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
