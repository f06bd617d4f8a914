//! A step for each token that the decoder expands.

use std::sync::Arc;

use super::views;
use crate::codec::lzss::method::{self, LITERAL, MATCH, OVERLAPPING, POSITIONS};
use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::token::Token;
use crate::codec::lzss::words as say;
use crate::codec::shared::lempel_ziv;
use crate::codec::shared::tape::Direction;
use crate::lang::{Relation, Text, Working, named};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Decoding {
    pub(crate) parse: Arc<Parse>,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
    pub(crate) spare_digits: usize,
}

impl Decoding {
    fn token_step(&self, turn: usize) -> Step {
        let parse = &self.parse;
        let token = parse.value(turn).text();
        let step = match parse.tokens[turn] {
            Token::Literal(_) => {
                Step::new(say::is_literal(&token, parse.piece(turn))).applies(&[LITERAL]).routine(true)
            }
            Token::Match { distance, length } => self.copy_step(turn, distance as usize, length as usize),
        };
        let places = parse.position(turn) - parse.start..parse.position(turn + 1) - parse.start;
        lempel_ziv::giving_symbols(step, places).asks(say::ask_piece(token), Value::Name(parse.piece(turn)))
    }

    fn copy_step(&self, turn: usize, distance: usize, length: usize) -> Step {
        let parse = &self.parse;
        let source = named("p", parse.number(turn)) - named("d", distance);
        let step = Step::new(say::copies(parse.value(turn).text(), length, parse.piece(turn)))
            .then_if(length > distance, say::repeats_itself)
            .applies(&[MATCH])
            .works([Working::new("q", source, parse.number(turn) - distance)]);
        if length <= distance {
            return step.routine(true);
        }
        step.applies(&[OVERLAPPING])
            .works([Working::given("ℓ", length).is(Relation::Above, Working::given("d", distance))])
    }
}

impl Chapter for Decoding {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.parse.format.reach.may_overlap)
    }

    fn steps(&self) -> usize {
        self.parse.tokens.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let parse = &self.parse;
        match at.checked_sub(1) {
            None => Step::new(say::decoding_starts(parse.number(0))).applies(&[POSITIONS]),
            Some(turn) if turn < parse.tokens.len() => self.token_step(turn),
            Some(_) => lempel_ziv::decoder_ending(
                self.symbols,
                parse.text.len() - parse.start - self.symbols,
                self.spare_digits,
            ),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        views::after(&self.parse, at.min(self.parse.tokens.len()), Direction::Decoding)
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match at.checked_sub(1) {
            None => Vec::new(),
            Some(turn) if turn < self.parse.tokens.len() => views::before(&self.parse, turn, Direction::Decoding),
            Some(last) => self.views(last),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        vec![views::whole_table(&self.parse)]
    }
}
