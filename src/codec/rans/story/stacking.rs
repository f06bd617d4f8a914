//! The encoder's steps: each symbol goes into the state, which may first shed bits, and the state is written out.

use super::run::{Passage, Run};
use super::slots;
use crate::codec::rans::method::{self, APPEND, EACH_SYMBOL, MEASURE, PUSH, SHED, START, WRITE};
use crate::codec::rans::results::{SHEDS, STATES};
use crate::codec::rans::words as say;
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::Digits;
use crate::problem::common::{BITS, RATE, SIZE};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

/// A sentence lists no more groups of shed bits than this.
const MOST_GROUPS: usize = 12;

pub(crate) struct Stacking(pub(crate) Run);

/// A stage that belongs to one symbol holds its place in the message.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Slots,
    Start,
    Shed(usize),
    Push(usize),
    Write,
    Append,
    Measure,
}

const OPENING: [Stage; 2] = [Stage::Slots, Stage::Start];

impl Stacking {
    fn stages_of_a_symbol(&self) -> &'static [fn(usize) -> Stage] {
        if self.0.coder.renormalizes { &[Stage::Shed, Stage::Push] } else { &[Stage::Push] }
    }

    fn closing(&self) -> &'static [Stage] {
        if self.0.coder.renormalizes {
            &[Stage::Write, Stage::Append, Stage::Measure]
        } else {
            &[Stage::Write, Stage::Measure]
        }
    }

    fn stage(&self, at: usize) -> Stage {
        let Some(at) = at.checked_sub(OPENING.len()) else { return OPENING[at] };
        let stages = self.stages_of_a_symbol();
        match at.checked_sub(stages.len() * self.0.turns.len()) {
            None => stages[at % stages.len()](at / stages.len()),
            Some(past_the_symbols) => self.closing()[past_the_symbols],
        }
    }

    fn passage(&self, index: usize) -> Passage {
        self.0.passage(self.0.turns[index], index)
    }

    fn start_step(&self) -> Step {
        let run = &self.0;
        let range = run.coder.renormalized_states();
        let outlook =
            if run.coder.renormalizes { say::kept_small(*range.start(), *range.end()) } else { say::will_grow() };
        Step::new(say::start(&run.empty_state()).then(outlook)).applies(&[START])
    }

    fn write_step(&self) -> Step {
        let run = &self.0;
        let in_binary = Working::new("x", &run.full_state(), Expr::in_base(run.state_bits(), 2));
        let sentence = if run.coder.renormalizes { say::state_comes_first() } else { say::state_is_code() };
        let step = Step::new(sentence).applies(&[WRITE]).works(run.width()).works([in_binary]);
        step.gives(&[&BITS], 0)
            .gives(&[&BITS], run.state_bits().len() - 1)
            .asks(say::ask_state_bits(), Value::word(run.state_bits()))
    }

    fn append_step(&self) -> Step {
        let run = &self.0;
        let shed = &run.bits[run.state_bits().len()..];
        let step = if shed.is_empty() {
            Step::new(say::none_shed())
        } else {
            Step::new(say::then_shed(run.state_bits(), self.shed_groups()))
                .asks(say::ask_shed_bits(), Value::word(shed))
        };
        step.applies(&[APPEND]).gives(&[&BITS], run.state_bits().len())
    }

    /// The bits that follow the state, in a group for each symbol that shed some.
    fn shed_groups(&self) -> Text {
        let run = &self.0;
        let mut rest = &run.bits[run.state_bits().len()..];
        let mut groups = Vec::new();
        for turn in run.turns.iter().rev().filter(|turn| turn.bits > 0).take(MOST_GROUPS) {
            let (group, after) = rest.split_at(turn.bits as usize);
            groups.push(Text::digits(group));
            rest = after;
        }
        Text::join(groups, " ").then_if(!rest.is_empty(), || "…".into())
    }

    fn measure_step(&self) -> Step {
        let length = self.0.bits.len();
        let symbols = self.0.turns.len();
        let step = Step::new(common::all_bits(length, symbols)).applies(&[MEASURE]).gives(&[&SIZE, &RATE], 0);
        if symbols == 0 {
            return step;
        }
        let rate = length as f64 / symbols as f64;
        step.works([Working::new(say::rate(), named("L", length) / named("n", symbols), rate)
            .with_secret_inputs(true)
            .then(say::per_symbol(rate))])
    }

    /// The state at the start, and after each symbol so far.
    fn table(&self, stage: Stage) -> Pane {
        let active = match stage {
            Stage::Slots | Stage::Start => Some(0),
            Stage::Shed(index) | Stage::Push(index) => Some(index + 1),
            Stage::Write | Stage::Append | Stage::Measure => None,
        };
        let last = active.unwrap_or(self.0.turns.len());
        let table = Table::around(self.header(), last + 1, last, |row| {
            Cell::row(self.row(row, stage), Emphasis::active_if(active == Some(row)))
        });
        Pane::table(common::working(), table)
    }

    /// The same, down to a row that holds only the symbol to come.
    fn table_awaiting(&self, index: usize) -> Pane {
        let last = index + 1;
        let table = Table::around(self.header(), last + 1, last, |row| {
            if row == last {
                vec![Cell::new(self.0.alphabet.name(self.0.turns[index].symbol), Emphasis::Active)]
            } else {
                Cell::row(self.row(row, Stage::Push(index)), Emphasis::Plain)
            }
        });
        Pane::table(common::working(), table)
    }

    fn header(&self) -> Vec<Text> {
        self.columns(common::symbol(), [say::bits_shed(), say::reduced()], Text::formula("x"))
    }

    fn row(&self, row: usize, stage: Stage) -> Vec<Text> {
        let Some(index) = row.checked_sub(1) else {
            return self.columns(common::start(), Default::default(), Text::from(&self.0.empty_state()));
        };
        let Passage { name, shed, kept, after, .. } = self.passage(index);
        let state = if stage == Stage::Shed(index) { Text::Empty } else { Text::from(&after) };
        self.columns(name.into(), [Text::from(&shed), Text::from(&kept)], state)
    }

    fn columns(&self, symbol: Text, [shed, kept]: [Text; 2], state: Text) -> Vec<Text> {
        if self.0.coder.renormalizes { vec![symbol, shed, kept, state] } else { vec![symbol, state] }
    }
}

fn shed_step(passage: Passage) -> Step {
    let choice = passage.moves_bits(say::look_at_count());
    let Passage { name, slice, before, shed, kept, .. } = passage;
    let prompt = say::choose_shedding(name.clone());
    let bound = Working::new(Text::Empty, Expr::from(2u8) * named("f", slice.weight), 2 * slice.weight);
    if shed.is_empty() {
        let test = Working::given("x", &before).is(Relation::Below, bound);
        return Step::new(say::sheds_nothing(name)).applies(&[EACH_SYMBOL, SHED]).works([test]).chooses(prompt, choice);
    }
    let in_binary = Expr::in_base(&Digits::of_natural(&before, 2, 1), 2);
    let halved = (named("x", &before) / Expr::from(2u8).pow(shed.len())).floor();
    Step::new(say::sheds(name.clone(), shed.len(), &shed))
        .applies(&[EACH_SYMBOL, SHED])
        .works([
            Working::new("x", in_binary, &before).is(Relation::AtLeast, bound),
            Working::new(Text::Empty, halved, &kept).is(Relation::Below, Working::constant(2 * slice.weight)),
        ])
        .point(SHEDS, true)
        .chooses(prompt, choice)
        .asks(say::ask_reduced(name), Value::integer(kept))
}

fn push_step(passage: Passage) -> Step {
    let slot = passage.slot();
    let Passage { index, name, slice, kept, after, .. } = passage;
    let x = named("x", &kept);
    let f = named("f", slice.weight);
    let formula = (x.clone() / &f).floor() * named("M", slice.total) + named("c", slice.before) + x % f;
    let divided = Expr::from(&(&after / slice.total)) * slice.total + slice.before + (slot - slice.before);
    Step::new(say::pushes(name.clone(), slice.weight, slice.before, slot))
        .applies(&[EACH_SYMBOL, PUSH])
        .works([Working::new(Text::Empty, formula, &after).via(divided)])
        .gives(&[&STATES], index)
        .asks(say::ask_state(name), Value::integer(after))
}

impl Chapter for Stacking {
    fn title(&self) -> Text {
        common::encoding()
    }

    fn rules(&self) -> Rules {
        method::encoding(self.0.coder.renormalizes)
    }

    fn steps(&self) -> usize {
        OPENING.len() + self.stages_of_a_symbol().len() * self.0.turns.len() + self.closing().len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::Slots => slots::step(&self.0),
            Stage::Start => self.start_step(),
            Stage::Shed(index) => shed_step(self.passage(index)).routine(self.0.is_long()),
            Stage::Push(index) => push_step(self.passage(index)).routine(self.0.is_long()),
            Stage::Write => self.write_step(),
            Stage::Append => self.append_step(),
            Stage::Measure => self.measure_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let run = &self.0;
        match self.stage(at) {
            Stage::Slots => vec![slots::table(run, None)],
            stage @ (Stage::Shed(index) | Stage::Push(index)) => {
                vec![self.table(stage), slots::table(run, Some(run.turns[index].symbol))]
            }
            stage => vec![self.table(stage), slots::table(run, None)],
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let run = &self.0;
        let index = match self.stage(at) {
            Stage::Slots => return Vec::new(),
            Stage::Shed(index) => index,
            Stage::Push(index) if !run.coder.renormalizes => index,
            _ => return self.views(at - 1),
        };
        vec![self.table_awaiting(index), slots::table(run, Some(run.turns[index].symbol))]
    }
}
