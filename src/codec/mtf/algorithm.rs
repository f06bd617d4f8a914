//! Move-to-front (Ryabko, 1980; Bentley and others, 1986): a symbol is sent as its place in a list, and then leads it.

use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Limit, Symbol, watch};

pub(super) fn encode(alphabet: &Alphabet, message: &[Symbol], log: &mut Log<Move>) -> Result<Vec<Place>, Limit> {
    let mut list = List::new(alphabet);
    let mut places = Vec::new();
    for &symbol in message {
        watch::tick(places.len(), message.len());
        let place = list.place_of(symbol);
        places.push(place);
        list.move_to_front(place);
        Limit::Work.admit(list.pushed_back)?;
        log.see(|| Move { symbol, place });
    }
    Ok(places)
}

/// Each place must be in the list.
pub(super) fn decode(alphabet: &Alphabet, places: &[Place], log: &mut Log<Move>) -> Result<Vec<Symbol>, Limit> {
    let mut list = List::new(alphabet);
    let mut message = Vec::new();
    for &place in places {
        watch::tick(message.len(), places.len());
        let symbol = list.symbols[place as usize];
        message.push(symbol);
        list.move_to_front(place);
        Limit::Work.admit(list.pushed_back)?;
        log.see(|| Move { symbol, place });
    }
    Ok(message)
}

/// Counted from 0.
pub(super) type Place = u32;

/// A symbol was found at a place, and moved to the front.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub(super) symbol: Symbol,
    pub(super) place: Place,
}

/// Every symbol of the alphabet, the latest first.
#[derive(Clone)]
pub(super) struct List {
    pub(super) symbols: Vec<Symbol>,
    /// How many times a symbol has made way for another, which measures the work done.
    pushed_back: usize,
}

impl List {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        Self { symbols: alphabet.symbols().collect(), pushed_back: 0 }
    }

    fn place_of(&self, symbol: Symbol) -> Place {
        let place = self.symbols.iter().position(|&listed| listed == symbol);
        place.expect("the list holds the whole alphabet") as Place
    }

    pub(super) fn move_to_front(&mut self, place: Place) {
        self.symbols[..=place as usize].rotate_right(1);
        self.pushed_back += place as usize;
    }
}
