//! The table in which a student works the indices out.

use std::sync::Arc;

use super::algorithm::{List, Place};
use super::words as say;
use crate::lang::common;
use crate::math::Alphabet;
use crate::problem::Message;
use crate::trace::{Value, Worksheet};

/// No one writes a longer list out again for each symbol.
const LONGEST_LIST: usize = 26;

pub(super) fn of_indices(alphabet: &Arc<Alphabet>, message: &Message, places: &Arc<Vec<Place>>) -> Worksheet {
    let worksheet = Worksheet::of_items([common::index()]).given(common::symbol(), {
        let alphabet = alphabet.clone();
        let message = message.clone();
        move |turn| alphabet.name(message[turn]).into()
    });
    if alphabet.len() > LONGEST_LIST {
        return worksheet;
    }
    let alphabet = alphabet.clone();
    let places = places.clone();
    worksheet.working(say::list_before(), move |turn| {
        let mut list = List::new(&alphabet);
        for &place in places.get(..turn)? {
            list.move_to_front(place);
        }
        Some(Value::Name(alphabet.spell(&list.symbols)))
    })
}
