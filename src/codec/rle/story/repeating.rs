//! A step for each run that the decoder writes out.

use std::sync::Arc;

use crate::codec::rle::cutting::Cutting;
use crate::codec::rle::method::{self, REPEAT};
use crate::codec::rle::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::shared::{awaiting, lempel_ziv};
use crate::lang::Text;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

/// No one is asked to type a longer run, and its two ends are enough to lead any of its symbols to its step.
const LONGEST_BY_HAND: usize = 40;

pub(crate) struct Repeating {
    pub(crate) cutting: Arc<Cutting>,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
    pub(crate) spare_digits: usize,
}

impl Repeating {
    fn run_step(&self, turn: usize) -> Step {
        let cutting = &self.cutting;
        let run = cutting.value(turn).text();
        let places = cutting.position(turn)..cutting.position(turn + 1);
        let step = Step::new(say::repeats(&run, cutting.symbol(turn), places.len())).applies(&[REPEAT]).routine(true);
        if places.len() > LONGEST_BY_HAND {
            let step = lempel_ziv::giving_symbols(step, places.start..places.start + 1);
            return lempel_ziv::giving_symbols(step, places.end - 1..places.end);
        }
        let piece = cutting.alphabet.spell(&cutting.message[places.clone()]);
        lempel_ziv::giving_symbols(step, places).asks(say::ask_piece(run), Value::Name(piece))
    }

    fn tape(&self, done: usize) -> Pane {
        let cutting = &self.cutting;
        tape::by_item(cutting.runs.len(), done, |turn| {
            let written = &cutting.message[..cutting.position(turn + 1)];
            [cutting.value(turn).text(), tape::rest_of(&cutting.alphabet, written, cutting.position(turn))]
        })
    }
}

impl Chapter for Repeating {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::repeating()
    }

    fn steps(&self) -> usize {
        self.cutting.runs.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        match at.checked_sub(1) {
            None => Step::new(say::decoding_starts()).applies(&[REPEAT]),
            Some(turn) if turn < self.cutting.runs.len() => self.run_step(turn),
            Some(_) => {
                lempel_ziv::decoder_ending(self.symbols, self.cutting.message.len() - self.symbols, self.spare_digits)
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.tape(at.min(self.cutting.runs.len()))]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { vec![awaiting::next_output(self.tape(at - 1))] }
    }
}
