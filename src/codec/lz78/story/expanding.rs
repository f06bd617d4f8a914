//! One step for each pair that is received as it is, with no bits to read.

use super::parsing::{Parsing, Progress};
use crate::codec::lz78::format::Pair;
use crate::codec::lz78::method::{self, LAST_PHRASE, NEW_PHRASE, START};
use crate::codec::lz78::results::pair_value;
use crate::codec::lz78::words as say;
use crate::codec::shared::tape::{self, Direction};
use crate::codec::shared::{awaiting, lempel_ziv};
use crate::lang::Text;
use crate::problem::common::UNFINISHED;
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Expanding {
    pub(crate) parsing: Parsing,
    /// How many symbols are kept.
    pub(crate) symbols: usize,
}

impl Expanding {
    fn pair(&self, turn: usize) -> Text {
        pair_value(&self.parsing.alphabet, self.parsing.pairs[turn]).text()
    }

    fn pair_step(&self, turn: usize) -> Step {
        let parsing = &self.parsing;
        let Pair { index, symbol } = parsing.pairs[turn];
        let phrase = parsing.phrase(turn);
        let step = match symbol.map(|symbol| parsing.alphabet.name(symbol)) {
            Some(symbol) => {
                let sentence =
                    say::expands(self.pair(turn), index, parsing.name(index), symbol, turn + 1, phrase.clone());
                Step::new(sentence).applies(&[NEW_PHRASE]).routine(true)
            }
            None => Step::new(say::expands_unfinished(index, phrase.clone()))
                .applies(&[LAST_PHRASE])
                .point(UNFINISHED, true),
        };
        lempel_ziv::giving_symbols(step, parsing.starts[turn]..parsing.starts[turn + 1])
            .asks(say::ask_phrase_of(self.pair(turn)), Value::Name(phrase))
    }

    fn tape_pane(&self, done: usize) -> Pane {
        tape::by_item(self.parsing.turns(), done, |turn| [self.pair(turn), self.parsing.phrase(turn).into()])
    }
}

impl Chapter for Expanding {
    fn title(&self) -> Text {
        Direction::Decoding.title()
    }

    fn rules(&self) -> Rules {
        method::expanding()
    }

    fn steps(&self) -> usize {
        self.parsing.turns() + 2
    }

    fn step(&self, at: usize) -> Step {
        let turns = self.parsing.turns();
        match at.checked_sub(1) {
            None => Step::new(say::expanding_starts()).applies(&[START]),
            Some(turn) if turn < turns => self.pair_step(turn),
            Some(_) => lempel_ziv::decoder_ending(self.symbols, self.parsing.starts[turns] - self.symbols, 0),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        let done = at.min(parsing.turns());
        let progress = if at == done && at > 0 { Progress::after(at - 1) } else { Progress::at_rest(done) };
        vec![parsing.table_pane(progress), self.tape_pane(done), parsing.tree_pane(progress)]
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        match at.checked_sub(1) {
            None => Vec::new(),
            Some(turn) if turn < parsing.turns() => vec![
                parsing.table_before_phrase(turn, turn),
                awaiting::next_output(self.tape_pane(turn)),
                parsing.tree_pane(Progress::at_rest(turn)),
            ],
            Some(_) => self.views(at),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        self.parsing.figures()
    }
}
