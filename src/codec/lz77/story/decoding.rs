//! A step for each token that the decoder expands.

use super::sliding::Sliding;
use crate::codec::lz77::method::{self, COPY, NEXT_SYMBOL, POSITIONS};
use crate::codec::lz77::words as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, Working, named};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Decoding {
    pub(crate) sliding: Sliding,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
    pub(crate) spare_digits: usize,
}

impl Decoding {
    fn token_step(&self, turn: usize) -> Step {
        let sliding = &self.sliding;
        let token = sliding.tokens[turn];
        let written = sliding.value(turn).text();
        let step = if token.length == 0 {
            Step::new(say::no_copy(&written, sliding.next_symbol(turn)))
        } else {
            let source = named("p", sliding.number(turn)) - named("d", token.distance);
            Step::new(say::copies(&written, token.length, sliding.copied(turn), sliding.next_symbol(turn)))
                .applies(&[COPY])
                .works([Working::new("q", source, sliding.source(turn))])
        };
        let step = lempel_ziv::giving_symbols(step, sliding.starts[turn]..sliding.starts[turn + 1]);
        let piece = sliding.format.alphabet.spell(sliding.piece(turn));
        sliding
            .with_hard_points(step, turn)
            .then_if(sliding.overlaps(turn), say::repeats_itself)
            .applies(&[NEXT_SYMBOL])
            .routine(!sliding.overlaps(turn))
            .asks(say::ask_piece(written), Value::Name(piece))
    }

    fn closing_step(&self) -> Step {
        let spare_symbols = self.sliding.starts[self.sliding.tokens.len()] - self.symbols;
        lempel_ziv::decoder_ending(self.symbols, spare_symbols, self.spare_digits)
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.sliding.format.reach.may_overlap)
    }

    fn steps(&self) -> usize {
        self.sliding.tokens.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::decoding_starts(self.sliding.number(0))).applies(&[POSITIONS])
        } else if at <= self.sliding.tokens.len() {
            self.token_step(at - 1)
        } else {
            self.closing_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.sliding.views(at.min(self.sliding.tokens.len()), Direction::Decoding)
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match at.checked_sub(1) {
            None => Vec::new(),
            Some(turn) if turn < self.sliding.tokens.len() => self.sliding.views_before(turn, Direction::Decoding),
            Some(last) => self.views(last),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        self.sliding.figures()
    }
}
