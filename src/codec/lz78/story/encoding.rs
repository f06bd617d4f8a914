//! A step to cut each phrase off, then one to write each codeword.
//!
//! The phrases all come first, as on paper, so that they can be followed without the codewords being given away.

use super::parsing::{Parsing, Progress};
use crate::codec::lz78::format::Pair;
use crate::codec::lz78::method::{self, CODEWORD, LAST_PHRASE, NEW_PHRASE, START, WIDTH};
use crate::codec::lz78::results::PAIRS;
use crate::codec::lz78::words as say;
use crate::codec::shared::awaiting;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::phrases::{EMPTY, Id};
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, text};
use crate::problem::Message;
use crate::problem::common::{BITS, PHRASES, UNFINISHED, WORDS};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Encoding {
    pub(crate) parsing: Parsing,
    pub(crate) message: Message,
}

enum Moment {
    Opening,
    Cut(usize),
    Codeword(usize),
    Closing,
}

impl Encoding {
    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            Moment::Opening
        } else if at + 1 == self.steps() {
            Moment::Closing
        } else if at <= self.parsing.turns() {
            Moment::Cut(at - 1)
        } else {
            Moment::Codeword(at - 1 - self.parsing.turns())
        }
    }

    fn cut_step(&self, turn: usize) -> Step {
        let parsing = &self.parsing;
        let Pair { index, symbol } = parsing.pairs[turn];
        let number = turn + 1;
        let phrase = parsing.phrase(turn);
        let sentence = match symbol.map(|symbol| parsing.alphabet.name(symbol)) {
            Some(symbol) if index == EMPTY => say::new_symbol(symbol, number),
            Some(symbol) => say::new_phrase(index, parsing.name(index), symbol, number, phrase.clone()),
            None => say::unfinished(index, phrase.clone()),
        };
        let is_unfinished = symbol.is_none();
        lempel_ziv::choosing_phrase(Step::new(sentence), &parsing.alphabet, &parsing.dictionary, turn as Id, index)
            .applies(&[if is_unfinished { LAST_PHRASE } else { NEW_PHRASE }])
            .routine(!is_unfinished)
            .point(UNFINISHED, is_unfinished)
            .gives(&[&PHRASES, &PAIRS], turn)
            .asks(say::ask_cut(), Value::Name(phrase))
    }

    fn codeword_step(&self, turn: usize) -> Step {
        let parsing = &self.parsing;
        let Pair { index, symbol } = parsing.pairs[turn];
        let word = parsing.words.get(turn);
        let step = match symbol {
            Some(symbol) => Step::new(say::sends(turn + 1, index, parsing.alphabet.name(symbol), word))
                .applies(&[WIDTH, CODEWORD])
                .routine(true),
            None => Step::new(say::sends_unfinished(word)).applies(&[WIDTH, LAST_PHRASE]),
        };
        step.works(parsing.working(turn, Direction::Encoding))
            .gives(&[&WORDS, &BITS], turn)
            .asks(say::ask_word(parsing.phrase(turn)), Value::word(word))
    }

    /// The `done` first phrases over their numbers, then the rest of the message.
    fn tape_pane(&self, done: usize) -> Pane {
        let parsing = &self.parsing;
        let rest = tape::rest_of(&parsing.alphabet, &self.message, parsing.starts[done]);
        tape::by_piece(done, |turn| [parsing.phrase(turn).into(), self.phrase_name(turn)], rest)
    }

    /// An unfinished phrase has the name of the one that it repeats.
    fn phrase_name(&self, turn: usize) -> Text {
        let Pair { index, symbol } = self.parsing.pairs[turn];
        let number = if symbol.is_some() { turn as Id + 1 } else { index };
        Text::formula(text!("y_", number))
    }

    fn alphabet_pane(&self, turn: usize) -> Pane {
        lempel_ziv::alphabet_pane(&self.parsing.alphabet, self.parsing.pairs[turn].symbol)
    }

    fn cutting_panes(&self, progress: Progress) -> Vec<Pane> {
        vec![self.parsing.table_pane(progress), self.tape_pane(progress.phrases), self.parsing.tree_pane(progress)]
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::coding(self.parsing.format().index_width, Direction::Encoding)
    }

    fn steps(&self) -> usize {
        2 * self.parsing.turns() + 2
    }

    fn step(&self, at: usize) -> Step {
        let alphabet = &self.parsing.alphabet;
        match self.moment(at) {
            Moment::Opening => {
                Step::new(say::start()).applies(&[START, SYMBOL_BITS]).works([lempel_ziv::symbol_width(alphabet)])
            }
            Moment::Cut(turn) => self.cut_step(turn),
            Moment::Codeword(turn) => self.codeword_step(turn),
            Moment::Closing => lempel_ziv::encoder_ending(alphabet, &self.parsing.words, self.message.len()),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        match self.moment(at) {
            Moment::Opening => self.cutting_panes(Progress::at_rest(0)),
            Moment::Cut(turn) => self.cutting_panes(Progress { codewords: 0, ..Progress::after(turn) }),
            Moment::Codeword(turn) => {
                let progress = Progress { phrases: parsing.turns(), ..Progress::after(turn) };
                vec![parsing.table_pane(progress), self.alphabet_pane(turn)]
            }
            Moment::Closing => parsing.figures(),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let parsing = &self.parsing;
        match self.moment(at) {
            Moment::Opening => Vec::new(),
            Moment::Cut(turn) => vec![
                parsing.table_before_phrase(turn, 0),
                awaiting::next_output(self.tape_pane(turn)),
                parsing.tree_pane(Progress::at_rest(turn)),
            ],
            Moment::Codeword(turn) => {
                vec![parsing.table_before_codeword(turn), self.alphabet_pane(turn)]
            }
            Moment::Closing => parsing.figures(),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        self.parsing.figures()
    }
}
