//! A step for each token that the encoder finds.

use super::sliding::Sliding;
use crate::codec::lz77::method::{self, MATCH, NO_MATCH, POSITIONS, SEARCH, STAYING};
use crate::codec::lz77::results::TOKENS;
use crate::codec::lz77::words as say;
use crate::codec::shared::sliding::choosing::Search;
use crate::codec::shared::sliding::matcher::Tie;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, Working, named};
use crate::trace::{Chapter, Pane, Rule, Rules, Step};

pub(crate) struct Encoding {
    pub(crate) sliding: Sliding,
    pub(crate) tie: Tie,
}

impl Encoding {
    fn opening_step(&self) -> Step {
        let format = &self.sliding.format;
        let longest = Working::new("ℓ_max", named("A", format.lookahead) - 1u8, format.longest_match());
        Step::new(say::start(self.sliding.number(0), format.reach.window, format.lookahead))
            .applies(&[POSITIONS])
            .works([longest])
    }

    fn token_step(&self, turn: usize) -> Step {
        let sliding = &self.sliding;
        let step = if sliding.tokens[turn].length == 0 { self.lone_symbol(turn) } else { self.found_match(turn) };
        let is_routine = !sliding.overlaps(turn) && !self.is_cut_short(turn);
        let step = sliding.with_hard_points(step, turn).routine(is_routine).works(self.next_position(turn));
        let search = Search {
            text: &sliding.text,
            position: sliding.position(turn),
            reach: sliding.format.reach,
            tie: self.tie,
            taken: sliding.tokens[turn].found(),
        };
        search
            .put_to_student(step, say::match_advice())
            .gives(&[&TOKENS], turn)
            .asks(say::ask_token_at(sliding.number(turn)), sliding.value(turn))
    }

    fn lone_symbol(&self, turn: usize) -> Step {
        let sliding = &self.sliding;
        let symbol = sliding.next_symbol(turn);
        let token = sliding.value(turn).text();
        let sentence = if self.is_last(turn) || sliding.format.longest_match() == 0 {
            say::alone_in_view(symbol, token)
        } else {
            say::no_match(symbol, token)
        };
        Step::new(sentence).applies(&[SEARCH, NO_MATCH])
    }

    fn found_match(&self, turn: usize) -> Step {
        let sliding = &self.sliding;
        let source = sliding.source(turn);
        let sentence =
            say::matches(sliding.copied(turn), source, sliding.next_symbol(turn), sliding.value(turn).text());
        let distance = named("p", sliding.number(turn)) - named("q", source);
        let remark = if self.is_cut_short(turn) && self.stops_at_edge(turn) {
            say::stops_at_edge()
        } else if self.is_cut_short(turn) {
            say::cut_short()
        } else if sliding.overlaps(turn) {
            say::runs_on()
        } else {
            Text::Empty
        };
        let rules: &[Rule] = if self.stops_at_edge(turn) { &[SEARCH, STAYING, MATCH] } else { &[SEARCH, MATCH] };
        Step::new(sentence.then(remark)).applies(rules).works([Working::new(
            "d",
            distance,
            sliding.tokens[turn].distance,
        )])
    }

    /// Whether the match ends with the window, and may go no further.
    fn stops_at_edge(&self, turn: usize) -> bool {
        let token = self.sliding.tokens[turn];
        !self.sliding.format.reach.may_overlap && token.length == token.distance
    }

    /// Whether the token's symbol would have matched too.
    fn is_cut_short(&self, turn: usize) -> bool {
        let sliding = &self.sliding;
        let token = sliding.tokens[turn];
        let after_source = sliding.position(turn) + token.length as usize - token.distance as usize;
        token.length > 0 && sliding.text[after_source] == token.next
    }

    fn is_last(&self, turn: usize) -> bool {
        turn + 1 == self.sliding.tokens.len()
    }

    fn next_position(&self, turn: usize) -> Option<Working> {
        if self.is_last(turn) {
            return None;
        }
        let position = named("p", self.sliding.number(turn));
        let moved = match self.sliding.tokens[turn].length {
            0 => position + 1u8,
            length => position + named("ℓ", length) + 1u8,
        };
        Some(Working::new(Text::Empty, moved, self.sliding.number(turn + 1)).then(say::next_position()))
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.tie, self.sliding.format.reach.may_overlap)
    }

    fn steps(&self) -> usize {
        self.sliding.tokens.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.token_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        self.sliding.views(at, Direction::Encoding)
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        if at == 0 { Vec::new() } else { self.sliding.views_before(at - 1, Direction::Encoding) }
    }

    fn figures(&self) -> Vec<Pane> {
        self.sliding.figures()
    }
}
