//! A step for each token that the encoder finds.

use std::sync::Arc;

use super::views;
use crate::codec::lzss::method::{self, LITERAL, MATCH, OVERLAPPING, POSITIONS, SEARCH, STAYING};
use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::results::{OVERLAP, TOKENS, TOO_SHORT};
use crate::codec::lzss::token::Token;
use crate::codec::lzss::words as say;
use crate::codec::shared::sliding::choosing::Search;
use crate::codec::shared::sliding::matcher::{Match, Tie};
use crate::codec::shared::tape::Direction;
use crate::lang::{Relation, Text, Working, named};
use crate::trace::{Chapter, Pane, Rules, Step};

pub(crate) struct Encoding {
    pub(crate) parse: Arc<Parse>,
    /// The longest match at each token, even where it is too short to send.
    pub(crate) longest: Vec<Match>,
    pub(crate) tie: Tie,
}

impl Encoding {
    fn opening_step(&self) -> Step {
        let format = &self.parse.format;
        Step::new(say::start(self.parse.number(0), format.reach.window, format.shortest, format.longest))
            .applies(&[POSITIONS])
    }

    fn token_step(&self, turn: usize) -> Step {
        let parse = &self.parse;
        let step = match parse.tokens[turn] {
            Token::Literal(_) => self.literal_step(turn),
            Token::Match { .. } => self.match_step(turn),
        };
        let taken = parse.tokens[turn].found();
        let search = Search {
            text: &parse.text,
            position: parse.position(turn),
            reach: parse.format.reach,
            tie: self.tie,
            taken,
        };
        search
            .put_to_student(
                step.works(self.next_position(turn)),
                say::match_advice(parse.format.shortest, parse.format.longest),
            )
            .gives(&[&TOKENS], turn)
            .asks(say::ask_token_at(parse.number(turn)), parse.value(turn))
    }

    fn literal_step(&self, turn: usize) -> Step {
        let parse = &self.parse;
        let token = parse.value(turn).text();
        let length = self.longest[turn].length;
        if length == 0 {
            return Step::new(say::no_match(parse.piece(turn), token)).applies(&[SEARCH, LITERAL]).routine(true);
        }
        let matched = parse.format.alphabet.spell(&parse.text[parse.position(turn)..][..length]);
        Step::new(say::too_short(matched, parse.piece(turn), token))
            .applies(&[SEARCH, LITERAL])
            .works([Working::given("ℓ", length).is(Relation::Below, Working::given("ℓ_min", parse.format.shortest))])
            .point(TOO_SHORT, true)
    }

    fn match_step(&self, turn: usize) -> Step {
        let parse = &self.parse;
        let Match { distance, length } = parse.tokens[turn].found();
        let source = parse.number(turn) - distance;
        let step = Step::new(say::matches(parse.piece(turn), source, parse.value(turn).text()))
            .then_if(length > distance, say::runs_on)
            .applies(&[SEARCH, MATCH])
            .works([Working::new("d", named("p", parse.number(turn)) - named("q", source), distance)]);
        let end = parse.position(turn + 1);
        let would_go_on = parse.text.get(end) == Some(&parse.text[end - distance]);
        let stops_at_edge = !parse.format.reach.may_overlap && length == distance;
        if length > distance {
            step.then_if(would_go_on, say::cut_short)
                .applies(&[OVERLAPPING])
                .works([Working::given("ℓ", length).is(Relation::Above, Working::given("d", distance))])
                .point(OVERLAP, true)
        } else if stops_at_edge {
            step.then_if(would_go_on, say::stops_at_edge).applies(&[STAYING]).routine(!would_go_on)
        } else {
            step.then_if(would_go_on, say::cut_short).routine(!would_go_on)
        }
    }

    fn next_position(&self, turn: usize) -> Option<Working> {
        let parse = &self.parse;
        if turn + 1 == parse.tokens.len() {
            return None;
        }
        let position = named("p", parse.number(turn));
        let moved = match parse.tokens[turn] {
            Token::Literal(_) => position + 1u8,
            Token::Match { length, .. } => position + named("ℓ", length),
        };
        Some(Working::new(Text::Empty, moved, parse.number(turn + 1)).then(say::next_position()))
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.tie, self.parse.format.reach.may_overlap)
    }

    fn steps(&self) -> usize {
        self.parse.tokens.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.token_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        views::after(&self.parse, at, Direction::Encoding)
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { views::before(&self.parse, at - 1, Direction::Encoding) }
    }

    fn figures(&self) -> Vec<Pane> {
        vec![views::whole_table(&self.parse)]
    }
}
