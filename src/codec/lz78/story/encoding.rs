//! Two steps for each phrase: one cuts it off, and one writes its codeword.

use super::parsing::{Parsing, Progress};
use crate::codec::lz78::format::Pair;
use crate::codec::lz78::method::{self, CODEWORD, LAST_PHRASE, NEW_PHRASE, START, WIDTH};
use crate::codec::lz78::words as say;
use crate::codec::shared::lempel_ziv::{self, SYMBOL_BITS};
use crate::codec::shared::phrases::EMPTY;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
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
        } else if at % 2 == 1 {
            Moment::Cut(at / 2)
        } else {
            Moment::Codeword(at / 2 - 1)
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
        Step::new(sentence)
            .applies(&[if is_unfinished { LAST_PHRASE } else { NEW_PHRASE }])
            .routine(!is_unfinished)
            .point(UNFINISHED, is_unfinished)
            .gives(&[&PHRASES], turn)
            .asks(common::ask_phrase(), Value::Name(phrase))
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

    fn tape_pane(&self, progress: Progress) -> Pane {
        let parsing = &self.parsing;
        let rest = tape::rest_of(&parsing.alphabet, &self.message, parsing.starts[progress.phrases]);
        tape::by_piece(progress.phrases, |turn| [parsing.phrase(turn).into(), parsing.codeword(turn, progress)], rest)
    }
}

impl Chapter for Encoding {
    fn title(&self) -> Text {
        Direction::Encoding.title()
    }

    fn rules(&self) -> Rules {
        method::coding(self.parsing.format.index_width, Direction::Encoding)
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
            Moment::Closing => {
                lempel_ziv::encoder_ending(alphabet, self.parsing.words.digits.len(), self.message.len())
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let progress = match self.moment(at) {
            Moment::Opening => Progress::at_rest(0),
            Moment::Cut(turn) => Progress { codewords: turn, ..Progress::after(turn) },
            Moment::Codeword(turn) => Progress::after(turn),
            Moment::Closing => Progress::at_rest(self.parsing.turns()),
        };
        vec![self.parsing.table_pane(progress), self.parsing.tree_pane(progress), self.tape_pane(progress)]
    }

    fn figures(&self) -> Vec<Pane> {
        self.parsing.figures()
    }
}
