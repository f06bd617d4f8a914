//! A step for each token that the encoder finds.

use super::sliding::Sliding;
use super::window::IN_SIGHT;
use crate::codec::lz77::matcher::Tie;
use crate::codec::lz77::method::{self, MATCH, NO_MATCH, POSITIONS, SEARCH, STAYING};
use crate::codec::lz77::results::TOKENS;
use crate::codec::lz77::words as say;
use crate::codec::shared::lempel_ziv::MOST_OPTIONS;
use crate::codec::shared::tape::Direction;
use crate::lang::{Text, Working, named};
use crate::trace::{Chapter, Choice, Pane, Rule, Rules, Step};

pub(crate) struct Encoding {
    pub(crate) sliding: Sliding,
    pub(crate) tie: Tie,
}

impl Encoding {
    fn opening_step(&self) -> Step {
        let format = &self.sliding.format;
        let longest = Working::new("ℓ_max", named("A", format.lookahead) - 1u8, format.longest_match());
        Step::new(say::start(self.sliding.number(0), format.window, format.lookahead))
            .applies(&[POSITIONS])
            .works([longest])
    }

    fn token_step(&self, turn: usize) -> Step {
        let sliding = &self.sliding;
        let step = if sliding.tokens[turn].length == 0 { self.lone_symbol(turn) } else { self.found_match(turn) };
        let is_routine = !sliding.overlaps(turn) && !self.is_cut_short(turn);
        let mut step = sliding.with_hard_points(step, turn).routine(is_routine).works(self.next_position(turn));
        if let Some(choice) = self.choice_of_match(turn) {
            step = step.chooses(say::ask_match(sliding.number(turn)), choice);
        }
        step.gives(&[&TOKENS], turn).asks(say::ask_token_at(sliding.number(turn)), sliding.value(turn))
    }

    /// Among some places of the window, and no match at all. `None` if they are too many, or the tape does not show
    /// them all.
    fn choice_of_match(&self, turn: usize) -> Option<Choice> {
        const FEWEST_PLACES: usize = 2;
        let sliding = &self.sliding;
        let position = sliding.position(turn);
        let window = position.saturating_sub(sliding.format.window)..position;
        if window.len() > IN_SIGHT {
            return None;
        }
        let (mut starts, mut others): (Vec<usize>, Vec<usize>) =
            window.partition(|&start| sliding.text[start] == sliding.text[position]);
        starts.retain(|&start| !self.is_passed_over(start, turn));
        if starts.len() >= MOST_OPTIONS {
            return None;
        }
        // Places that match nothing are offered too, or the question itself would tell that there is a match.
        while starts.len() < FEWEST_PLACES
            && let Some(other) = others.pop()
        {
            starts.push(other);
        }
        starts.sort_unstable();
        let token = sliding.tokens[turn];
        let right = match token.length {
            0 => starts.len(),
            _ => starts.iter().position(|&start| start == position - token.distance as usize)?,
        };
        let mut options: Vec<Text> = starts.iter().map(|&start| say::match_at(start + 1)).collect();
        options.push(say::none());
        let on_a_tie = match self.tie {
            Tie::Nearest => say::nearest_on_a_tie(),
            Tie::Farthest => say::farthest_on_a_tie(),
        };
        Some(Choice { options, right, advice: say::match_advice().then(on_a_tie) })
    }

    /// Whether the rule on ties would take the match at `start`, where a student's own token has taken another.
    fn is_passed_over(&self, start: usize, turn: usize) -> bool {
        let sliding = &self.sliding;
        let position = sliding.position(turn);
        let length = sliding.tokens[turn].length as usize;
        let taken = position - sliding.tokens[turn].distance as usize;
        let is_preferred = match self.tie {
            Tie::Nearest => start > taken,
            Tie::Farthest => start < taken,
        };
        let is_allowed = sliding.format.may_overlap || start + length <= position;
        length > 0 && is_preferred && is_allowed && sliding.text[start..].starts_with(&sliding.piece(turn)[..length])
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
        !self.sliding.format.may_overlap && token.length == token.distance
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
        method::encoding(self.tie, self.sliding.format.may_overlap)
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
