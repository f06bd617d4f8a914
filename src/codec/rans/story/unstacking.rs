//! The decoder's steps: each symbol is found from its slot and taken out of the state, which may then take bits back.

use super::run::{Passage, Run};
use super::slots;
use crate::codec::rans::method::{self, EACH_SYMBOL, FIND, POP, READ, REFILL, REVERSE};
use crate::codec::rans::results::SHEDS;
use crate::codec::rans::words as say;
use crate::codec::shared::tape;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(crate) struct Unstacking(pub(crate) Run);

/// A stage that belongs to one symbol holds the number of its turn, from 0.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Slots,
    Read,
    Find(usize),
    Pop(usize),
    Refill(usize),
    Reverse,
}

const OPENING: [Stage; 2] = [Stage::Slots, Stage::Read];

impl Unstacking {
    fn stages_of_a_symbol(&self) -> &'static [fn(usize) -> Stage] {
        if self.0.coder.renormalizes { &[Stage::Find, Stage::Pop, Stage::Refill] } else { &[Stage::Find, Stage::Pop] }
    }

    fn stage(&self, at: usize) -> Stage {
        let Some(at) = at.checked_sub(OPENING.len()) else { return OPENING[at] };
        let stages = self.stages_of_a_symbol();
        let turn = at / stages.len();
        if turn < self.0.turns.len() { stages[at % stages.len()](turn) } else { Stage::Reverse }
    }

    fn passage(&self, turn: usize) -> Passage {
        let turns = &self.0.turns;
        self.0.passage(turns[turn], turns.len() - 1 - turn)
    }

    fn read_step(&self) -> Step {
        let run = &self.0;
        let state = match run.state_bits() {
            [] => Working::given("x", &run.full_state()),
            bits => Working::new("x", Expr::in_base(bits, 2), &run.full_state()),
        };
        Step::new(say::decoding_starts()).applies(&[READ]).works(run.width()).works([state])
    }

    fn reverse_step(&self) -> Step {
        let run = &self.0;
        Step::new(say::unstacked(&run.empty_state()))
            .then_if(!run.turns.is_empty(), || say::reversed(tape::rest_of(&run.alphabet, run.states.message(), 0)))
            .applies(&[REVERSE])
    }

    /// The state that was read, and what each turn so far has made of it.
    fn table(&self, stage: Stage) -> Pane {
        let active = match stage {
            Stage::Slots | Stage::Read => Some(0),
            Stage::Find(turn) | Stage::Pop(turn) | Stage::Refill(turn) => Some(turn + 1),
            Stage::Reverse => None,
        };
        let last = active.unwrap_or(self.0.turns.len());
        let refilling = [say::reduced(), say::bits_read()];
        let header = self.columns([common::symbol(), Text::formula("r")], refilling, Text::formula("x"));
        let table = Table::around(header, last + 1, last, |row| {
            Cell::row(self.row(row, stage), Emphasis::active_if(active == Some(row)))
        });
        Pane::table(common::working(), table)
    }

    fn row(&self, row: usize, stage: Stage) -> Vec<Text> {
        let Some(turn) = row.checked_sub(1) else {
            return self.columns([common::start(), Text::Empty], Default::default(), Text::from(&self.0.full_state()));
        };
        let passage = self.passage(turn);
        let found = [passage.name.clone().into(), passage.slot().into()];
        let kept = Text::from(&passage.kept);
        if stage == Stage::Find(turn) {
            self.columns(found, Default::default(), Text::Empty)
        } else if stage == Stage::Pop(turn) && self.0.coder.renormalizes {
            self.columns(found, [kept, Text::Empty], Text::Empty)
        } else {
            self.columns(found, [kept, Text::from(&passage.shed)], Text::from(&passage.before))
        }
    }

    fn columns(&self, [symbol, slot]: [Text; 2], [kept, bits]: [Text; 2], state: Text) -> Vec<Text> {
        if self.0.coder.renormalizes { vec![symbol, slot, kept, bits, state] } else { vec![symbol, slot, state] }
    }
}

fn find_step(passage: Passage) -> Step {
    let slot = passage.slot();
    let Passage { index, name, slice, after, .. } = passage;
    let end = Working::new(Text::Empty, named("c", slice.before) + named("f", slice.weight), slice.end());
    Step::new(say::finds(slot, name.clone()))
        .applies(&[EACH_SYMBOL, FIND])
        .works([
            Working::new("r", named("x", &after) % named("M", slice.total), slot),
            Working::given("c", slice.before).is(Relation::AtMost, Working::given("r", slot)).is(Relation::Below, end),
        ])
        .gives(&[&DECODED], index)
        .asks(say::ask_symbol(), Value::Name(name))
}

fn pop_step(passage: Passage) -> Step {
    let slot = passage.slot();
    let Passage { name, slice, kept, after, .. } = passage;
    let quotient = (named("x", &after) / named("M", slice.total)).floor();
    let formula = quotient * named("f", slice.weight) + named("r", slot) - named("c", slice.before);
    let divided = Expr::from(&(&after / slice.total)) * slice.weight + (slot - slice.before);
    Step::new(say::pops(name.clone()))
        .applies(&[POP])
        .works([Working::new(Text::Empty, formula, &kept).via(divided)])
        .asks(say::ask_unstacked(name), Value::integer(kept))
}

fn refill_step(passage: Passage) -> Step {
    let Passage { slice, before, shed, kept, .. } = passage;
    let state = Working::given("x", &kept);
    let total = Working::given("M", slice.total);
    if shed.is_empty() {
        return Step::new(say::refills_nothing()).applies(&[REFILL]).works([state.is(Relation::AtLeast, total)]);
    }
    let refilled = named("x", &kept) * Expr::from(2u8).pow(shed.len()) + Expr::in_base(&shed, 2);
    Step::new(say::refills(shed.len(), &shed))
        .applies(&[REFILL])
        .works([
            state.is(Relation::Below, total),
            Working::new(Text::Empty, refilled, &before).is(Relation::AtLeast, Working::constant(slice.total)),
        ])
        .point(SHEDS, true)
        .asks(say::ask_refilled(), Value::integer(before))
}

impl Chapter for Unstacking {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.0.coder.renormalizes)
    }

    fn steps(&self) -> usize {
        OPENING.len() + self.stages_of_a_symbol().len() * self.0.turns.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let is_long = self.0.is_long();
        match self.stage(at) {
            Stage::Slots => slots::step(&self.0),
            Stage::Read => self.read_step(),
            Stage::Find(turn) => find_step(self.passage(turn)).routine(is_long),
            Stage::Pop(turn) => pop_step(self.passage(turn)).routine(is_long),
            Stage::Refill(turn) => refill_step(self.passage(turn)).routine(is_long),
            Stage::Reverse => self.reverse_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let run = &self.0;
        match self.stage(at) {
            Stage::Slots => vec![slots::table(run, None)],
            stage @ (Stage::Find(turn) | Stage::Pop(turn) | Stage::Refill(turn)) => {
                vec![self.table(stage), slots::table(run, Some(run.turns[turn].symbol))]
            }
            stage => vec![self.table(stage), slots::table(run, None)],
        }
    }
}
