//! A step for each symbol that is drawn.

use std::sync::Arc;

use crate::codec::markov::algorithm::Draw;
use crate::codec::markov::method::{self, DRAW, NEXT_CONTEXT, START};
use crate::codec::markov::results::GENERATED;
use crate::codec::markov::sample::Sample;
use crate::codec::markov::tally::Row;
use crate::codec::markov::words as say;
use crate::lang::{Text, Working, named, text};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Rules, Step, Tape, window};

const MOST_BARS: usize = 40;

pub(in crate::codec::markov) struct Drawing {
    sample: Arc<Sample>,
    seed: u64,
    draws: Vec<Draw>,
}

impl Chapter for Drawing {
    fn title(&self) -> Text {
        say::drawing()
    }

    fn rules(&self) -> Rules {
        if self.sample.machine.is_some() { method::drawing_by_state() } else { method::drawing_by_order() }
    }

    fn steps(&self) -> usize {
        self.draws.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::drawing_start(self.draws.len(), self.seed)).applies(&[START])
        } else {
            self.draw_step(at - 1)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match at.checked_sub(1) {
            Some(turn) => self.panes(turn, true),
            None => self.panes(0, false),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        at.checked_sub(1).map_or_else(Vec::new, |turn| self.panes(turn, false))
    }

    fn figures(&self) -> Vec<Pane> {
        Vec::new()
    }
}

impl Drawing {
    pub(in crate::codec::markov) fn new(sample: Arc<Sample>, seed: u64, draws: Vec<Draw>) -> Self {
        Self { sample, seed, draws }
    }

    fn row_of(&self, draw: Draw) -> Row<'_> {
        self.sample.tallies[draw.order].row_of(draw.pair.context).expect("the pair was drawn from its row")
    }

    fn draw_step(&self, turn: usize) -> Step {
        let draw = self.draws[turn];
        let row = self.row_of(draw);
        let context = self.sample.context_name(draw.order, row);
        let symbol = self.sample.alphabet.name(draw.pair.symbol);
        let sentence = match self.sample.machine {
            Some(_) => say::draws_in(context.clone(), symbol.clone()),
            None if draw.order == 0 => say::draws_alone(symbol.clone()),
            None => say::draws_after(context.clone(), symbol.clone()),
        };
        let share = named("n(c, s)", draw.pair.count) / named("n(c)", row.total());
        let name = text!("P(", symbol, " | ", context, ")");
        let chance = Working::new(name, share, Text::share(draw.pair.count, row.total()));
        Step::new(sentence).applies(&[NEXT_CONTEXT, DRAW]).works([chance]).routine(true).gives(&[&GENERATED], turn)
    }

    /// The chances of a draw, and the text up to it.
    fn panes(&self, turn: usize, is_drawn: bool) -> Vec<Pane> {
        let bars = self.draws.get(turn).map_or_else(Vec::new, |&draw| self.chances(draw, is_drawn));
        let mut panes = vec![Pane::bars(say::followed_by_title(), bars)];
        let drawn = turn + usize::from(is_drawn);
        if drawn > 0 {
            let tape = Tape::around(vec![Text::Empty], drawn, drawn, |turn| self.tape_column(turn, drawn));
            panes.push(Pane::tape(say::generated(), tape));
        }
        panes
    }

    /// A bar for each symbol that the draw could give.
    fn chances(&self, draw: Draw, is_drawn: bool) -> Vec<Bar> {
        let pairs = self.row_of(draw).pairs;
        let drawn = pairs.iter().position(|pair| pair.symbol == draw.pair.symbol).expect("the pair is in its row");
        let mut bars = Vec::new();
        for index in window(pairs.len(), drawn, MOST_BARS) {
            let pair = pairs[index];
            let name = self.sample.alphabet.name(pair.symbol);
            bars.push(Bar::new(
                name,
                0.0..pair.count.into(),
                pair.count,
                Emphasis::active_if(is_drawn && index == drawn),
            ));
        }
        bars
    }

    fn tape_column(&self, turn: usize, at: usize) -> Vec<Cell> {
        let name = self.sample.alphabet.name(self.draws[turn].pair.symbol);
        vec![Cell::new(name, Emphasis::progress(turn, at))]
    }
}
