//! The decoder's steps: each symbol is found from its slot and taken out of the state, which may then take bits back.

use super::run::{Passage, Run};
use super::slots;
use crate::codec::rans::method::{self, EACH_SYMBOL, FIND, POP, READ, REFILL, REVERSE};
use crate::codec::rans::results::SHEDS;
use crate::codec::rans::words as say;
use crate::codec::shared::tape;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::Symbol;
use crate::problem::common::DECODED;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tape, Value};

pub(crate) struct Unstacking {
    pub(crate) run: Run,
    /// Whether the first state came as a number, and not in the bits.
    pub(crate) is_state_given: bool,
}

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
        if self.run.coder.renormalizes { &[Stage::Find, Stage::Pop, Stage::Refill] } else { &[Stage::Find, Stage::Pop] }
    }

    fn stage(&self, at: usize) -> Stage {
        let Some(at) = at.checked_sub(OPENING.len()) else { return OPENING[at] };
        let stages = self.stages_of_a_symbol();
        let turn = at / stages.len();
        if turn < self.run.turns.len() { stages[at % stages.len()](turn) } else { Stage::Reverse }
    }

    fn passage(&self, turn: usize) -> Passage {
        let turns = &self.run.turns;
        self.run.passage(turns[turn], turns.len() - 1 - turn)
    }

    fn read_step(&self) -> Step {
        let run = &self.run;
        if self.is_state_given {
            return Step::new(say::state_is_given()).applies(&[READ]).works([Working::given("x", &run.full_state())]);
        }
        let state = match run.state_bits() {
            [] => Working::given("x", &run.full_state()),
            bits => Working::new("x", Expr::in_base(bits, 2), &run.full_state()),
        };
        Step::new(say::decoding_starts())
            .applies(&[READ])
            .works(run.width())
            .works([state])
            .asks(say::ask_first_state(), Value::integer(run.full_state()))
    }

    fn reverse_step(&self) -> Step {
        let run = &self.run;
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
        let last = active.unwrap_or(self.run.turns.len());
        let refilling = [say::reduced(), say::bits_read()];
        let header = self.columns([common::symbol(), Text::formula("r")], refilling, Text::formula("x"));
        let table = Table::around(header, last + 1, last, |row| {
            Cell::row(self.row(row, stage), Emphasis::active_if(active == Some(row)))
        });
        Pane::table(common::working(), table)
    }

    /// The bits that are read by the end of a stage, and those that are left.
    fn code(&self, stage: Stage) -> Pane {
        let run = &self.run;
        let after_turns = |turns: usize| {
            run.state_bits().len() + run.turns[..turns].iter().map(|turn| turn.bits as usize).sum::<usize>()
        };
        let read = match stage {
            Stage::Slots => 0,
            Stage::Read => after_turns(0),
            Stage::Find(turn) | Stage::Pop(turn) => after_turns(turn),
            Stage::Refill(turn) => after_turns(turn + 1),
            Stage::Reverse => after_turns(run.turns.len()),
        };
        let first = if self.is_state_given { run.state_bits().len() } else { 0 };
        let (read, unread) = run.bits[first..].split_at(read.saturating_sub(first));
        let column = vec![Cell::new(read, Emphasis::Faint), Cell::plain(unread)];
        Pane::tape(say::code(), Tape { captions: vec![say::read(), say::unread()], columns: vec![column] })
    }

    /// `symbol` is the one that is singled out among the slots.
    fn panes(&self, stage: Stage, symbol: Option<Symbol>) -> Vec<Pane> {
        let slots = slots::table(&self.run, symbol);
        match stage {
            Stage::Slots if self.is_state_given => vec![slots],
            Stage::Slots => vec![slots, self.code(stage)],
            _ if self.run.coder.renormalizes => vec![self.table(stage), slots, self.code(stage)],
            // A state that grows is read whole, and leaves no bit to follow.
            _ => vec![self.table(stage), slots],
        }
    }

    fn row(&self, row: usize, stage: Stage) -> Vec<Text> {
        let Some(turn) = row.checked_sub(1) else {
            return self.columns(
                [common::start(), Text::Empty],
                Default::default(),
                Text::from(&self.run.full_state()),
            );
        };
        let passage = self.passage(turn);
        let found = [passage.name.clone().into(), passage.slot().into()];
        let kept = Text::from(&passage.kept);
        if stage == Stage::Find(turn) {
            self.columns(found, Default::default(), Text::Empty)
        } else if stage == Stage::Pop(turn) && self.run.coder.renormalizes {
            self.columns(found, [kept, Text::Empty], Text::Empty)
        } else {
            self.columns(found, [kept, Text::from(&passage.shed)], Text::from(&passage.before))
        }
    }

    fn columns(&self, [symbol, slot]: [Text; 2], [kept, bits]: [Text; 2], state: Text) -> Vec<Text> {
        if self.run.coder.renormalizes { vec![symbol, slot, kept, bits, state] } else { vec![symbol, slot, state] }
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
        .asks(say::ask_slot(), Value::integer(slot))
        .asks(say::ask_symbol(slot), Value::Name(name))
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
    let choice = passage.moves_bits(say::look_at_total());
    let Passage { slice, before, shed, kept, .. } = passage;
    let state = Working::given("x", &kept);
    let total = Working::given("M", slice.total);
    if shed.is_empty() {
        return Step::new(say::refills_nothing())
            .applies(&[REFILL])
            .works([state.is(Relation::AtLeast, total)])
            .chooses(say::choose_refilling(), choice);
    }
    let refilled = named("x", &kept) * Expr::from(2u8).pow(shed.len()) + Expr::in_base(&shed, 2);
    Step::new(say::refills(shed.len(), &shed))
        .applies(&[REFILL])
        .works([
            state.is(Relation::Below, total),
            Working::new(Text::Empty, refilled, &before).is(Relation::AtLeast, Working::constant(slice.total)),
        ])
        .point(SHEDS, true)
        .chooses(say::choose_refilling(), choice)
        .asks(say::ask_refilled(), Value::integer(before))
}

impl Chapter for Unstacking {
    fn title(&self) -> Text {
        common::decoding()
    }

    fn rules(&self) -> Rules {
        method::decoding(self.run.coder.renormalizes, self.is_state_given)
    }

    fn steps(&self) -> usize {
        OPENING.len() + self.stages_of_a_symbol().len() * self.run.turns.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let is_long = self.run.is_long();
        match self.stage(at) {
            Stage::Slots => slots::step(&self.run),
            Stage::Read => self.read_step(),
            Stage::Find(turn) => find_step(self.passage(turn)).routine(is_long),
            Stage::Pop(turn) => pop_step(self.passage(turn)).routine(is_long),
            Stage::Refill(turn) => refill_step(self.passage(turn)).routine(is_long),
            Stage::Reverse => self.reverse_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let stage = self.stage(at);
        match stage {
            Stage::Find(turn) | Stage::Pop(turn) | Stage::Refill(turn) => {
                self.panes(stage, Some(self.run.turns[turn].symbol))
            }
            _ => self.panes(stage, None),
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::Slots => Vec::new(),
            // The mark of the symbol before would pass for a hint.
            Stage::Find(_) => self.panes(self.stage(at - 1), None),
            _ => self.views(at - 1),
        }
    }
}
