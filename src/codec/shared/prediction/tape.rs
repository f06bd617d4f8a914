//! The text that a model goes through, over the bits that its coder has written or read for each symbol.

use super::words as say;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Text, text};
use crate::math::{Alphabet, Symbol};
use crate::trace::{Cell, Emphasis, Pane, Tape, Tint};

/// How far coding has come. A place is counted in the message, and a position in the whole text.
pub(crate) struct TextTape<'a> {
    pub(crate) stream: &'a Stream,
    pub(crate) alphabet: &'a Alphabet,
    /// The history, then the message.
    pub(crate) text: &'a [Symbol],
    pub(crate) history_length: usize,
    /// How many symbols of the message have gone to the coder. A decoder knows no others.
    pub(crate) coded: usize,
    /// The place of the symbol that is being dealt with.
    pub(crate) at_hand: Option<usize>,
    /// How many symbols before that one are marked as its context, in a model that has contexts.
    pub(crate) context_length: Option<usize>,
    pub(crate) has_ended: bool,
    /// How many bits there are so far, up to those of the symbol at a place.
    pub(crate) bits_up_to: &'a dyn Fn(usize) -> usize,
    /// The cost of the symbol at a place, if no other pane has it.
    pub(crate) cost_at: Option<&'a dyn Fn(usize) -> f64>,
}

impl TextTape<'_> {
    pub(crate) fn pane(&self) -> Pane {
        let mut captions = vec![say::text_caption()];
        if self.text.len() > self.history_length {
            captions.push(say::bits_caption());
            captions.extend(self.cost_at.map(|_| say::cost()));
        }
        let symbols = self.stream.direction().pick(self.text.len(), self.history_length + self.begun());
        let last_column = self.last_column();
        let columns = symbols + usize::from(last_column.is_some());
        let tape = Tape::around(captions, columns, self.history_length + self.begun(), |position| match &last_column {
            Some(column) if position == symbols => column.clone(),
            _ => self.column(position),
        });
        let title = if self.context_length.is_some() { say::text_and_context() } else { say::text_title() };
        Pane::tape(title, tape)
    }

    /// The symbols that are coded, and the one at hand.
    fn begun(&self) -> usize {
        self.at_hand.map_or(self.coded, |place| place + 1)
    }

    fn column(&self, position: usize) -> Vec<Cell> {
        let Some(place) = position.checked_sub(self.history_length) else {
            return vec![self.earlier_symbol(position)];
        };
        if place >= self.begun() {
            return vec![Cell::new(self.name(position), Emphasis::Faint)];
        }
        let symbol =
            if self.at_hand == Some(place) { self.symbol_at_hand(place) } else { self.earlier_symbol(position) };
        let bits = &self.stream.digits()[self.bits_before(place)..self.bits_before(place + 1)];
        let mut column = vec![symbol, Cell::plain(Text::digits(bits))];
        if let Some(cost_at) = self.cost_at
            && place < self.coded
        {
            column.push(Cell::plain(Text::Rounded(cost_at(place), 2)));
        }
        column
    }

    fn symbol_at_hand(&self, place: usize) -> Cell {
        let is_known = place < self.coded || self.stream.direction() == Direction::Encoding;
        let name = if is_known { self.name(self.history_length + place) } else { "?".into() };
        Cell::new(name, Emphasis::Active).tinted(Tint::Symbol)
    }

    /// Brackets tell the context where there is no colour.
    fn earlier_symbol(&self, position: usize) -> Cell {
        let end = self.history_length + self.at_hand.unwrap_or(0);
        let start = end - self.context_length.unwrap_or(0);
        if !(start..end).contains(&position) {
            return Cell::plain(self.name(position));
        }
        let opening = if position == start { "[" } else { "" };
        let closing = if position + 1 == end { "]" } else { "" };
        Cell::plain(text!(opening, self.name(position), closing)).tinted(Tint::Context)
    }

    /// The bits that a decoder has yet to read, or those with which an encoder has ended.
    fn last_column(&self) -> Option<Vec<Cell>> {
        let rest = &self.stream.digits()[self.bits_before(self.begun())..];
        if rest.is_empty() || self.text.len() == self.history_length {
            return None;
        }
        match self.stream.direction() {
            Direction::Decoding => Some(vec![Cell::default(), Cell::new(Text::digits(rest), Emphasis::Faint)]),
            Direction::Encoding if self.has_ended => {
                Some(vec![Cell::new(say::ending_caption(), Emphasis::Faint), Cell::plain(Text::digits(rest))])
            }
            Direction::Encoding => None,
        }
    }

    fn bits_before(&self, place: usize) -> usize {
        let Some(previous) = place.checked_sub(1) else { return 0 };
        // A decoder may read on past the last digit that it was given.
        (self.bits_up_to)(previous).min(self.stream.digits().len())
    }

    fn name(&self, position: usize) -> Text {
        self.alphabet.name(self.text[position]).into()
    }
}
