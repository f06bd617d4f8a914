//! DMC's steps: each symbol is coded, its arrow's target is tested and perhaps cloned, then the arrow is followed.

use std::sync::Arc;

use super::counts::state_name;
use super::pictures::{ArrowId, Highlight, Pictures};
use super::symbol::SymbolSteps;
use super::timeline::{Moment, Phase, Scene, Timeline};
use crate::codec::dmc::algorithm::Transition;
use crate::codec::dmc::machine::{START, Unit};
use crate::codec::dmc::method;
use crate::codec::dmc::results::STATES;
use crate::codec::dmc::thresholds::GivenThresholds;
use crate::codec::dmc::words as say;
use crate::codec::shared::prediction::landing::Landing;
use crate::codec::shared::prediction::story::{CODER, closing, cost_of, on_late_bits};
use crate::codec::shared::prediction::tape::TextTape;
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Expr, Text, Working, named};
use crate::math::{Alphabet, Digits, Notation, Number, Symbol};
use crate::problem::common::{BITS, DECODED, RATE};
use crate::trace::{Chapter, Graph, Pane, Rules, Step};

/// The tape of a longer message is too wide for a figure.
const MOST_SYMBOLS_IN_A_FIGURE: usize = 40;
/// Of a longer message, a handout tells little but the clonings.
const MOST_SYMBOLS_TOLD: usize = 12;

pub(crate) struct Coding {
    /// That of the machine's arrows.
    pub(crate) alphabet: Arc<Alphabet>,
    pub(in crate::codec::dmc) unit: Unit,
    /// The message's own alphabet, which differs where the machine works on bits.
    pub(crate) symbols: Arc<Alphabet>,
    pub(in crate::codec::dmc) thresholds: GivenThresholds,
    pub(crate) timeline: Timeline,
    /// For a decoder, one for each symbol.
    pub(crate) landings: Vec<Landing>,
    pub(crate) stream: Stream,
    pub(crate) cost: f64,
}

impl Coding {
    fn opening(&self) -> Step {
        let thresholds = &self.thresholds;
        let step = match self.unit {
            Unit::Symbol { .. } => {
                Step::new(say::start(state_name(START), thresholds.arrow(), thresholds.other_arrows()))
            }
            Unit::Bit { .. } => {
                let states = self.unit.first_states();
                Step::new(say::start_on_bits(states, state_name(START), thresholds.arrow(), thresholds.other_arrows()))
                    .applies(&[method::LITERALS])
            }
        };
        step.applies(&[method::START, CODER])
    }

    /// An encoder knows a literal at its first bit, and a decoder at its last.
    fn with_literal(&self, step: Step, place: usize) -> Step {
        let Unit::Bit { width } = self.unit else { return step };
        let literal = &self.timeline.message[place - place % width..][..width];
        let bits: Digits = literal.iter().map(|&bit| bit as u8).collect();
        let symbol = self.symbols.name(literal.iter().fold(0, |number, bit| 2 * number + bit));
        let sentence = match self.stream.direction() {
            Direction::Encoding if place.is_multiple_of(width) => {
                say::literal_starts(symbol, &bits).then(step.sentence)
            }
            Direction::Decoding if (place + 1).is_multiple_of(width) => {
                step.sentence.then(say::literal_ends(&bits, symbol))
            }
            _ => return step,
        };
        Step { sentence, ..step }.applies(&[method::LITERALS])
    }

    /// How many symbols of the message so many moves of the machine have dealt with.
    fn symbols_in(&self, moves: usize) -> usize {
        moves / self.unit.moves_of_a_symbol()
    }

    fn of_symbol(&self, place: usize, phase: Phase, scene: &Scene) -> Step {
        let transition = self.timeline.transitions[place];
        let steps = SymbolSteps { alphabet: &self.alphabet, symbol: self.timeline.message[place], transition, scene };
        let step = match phase {
            Phase::Coding => {
                let (step, result) = match self.stream.direction() {
                    Direction::Encoding => (self.with_late_bits(steps.coding(), place), &BITS),
                    Direction::Decoding => (steps.reading(self.landings[place]), &DECODED),
                };
                self.with_literal(step, place).gives(&[result], self.symbols_in(place))
            }
            Phase::Testing => steps.testing(&self.thresholds),
            Phase::Cloning => steps.cloning(),
            Phase::KeepingTheRest => steps.keeping_the_rest(),
            Phase::Moving => steps.moving(),
        };
        let is_first_cloning = transition.is_cloning() && transition.to as usize == self.unit.first_states();
        let stands_out = is_first_cloning || matches!(phase, Phase::Cloning);
        step.routine(self.timeline.message.len() > MOST_SYMBOLS_TOLD && !stands_out)
    }

    fn with_late_bits(&self, step: Step, place: usize) -> Step {
        let transitions = &self.timeline.transitions;
        let bits_before = transitions[..place].last().map_or(0, |transition| transition.bits);
        let late_bits = on_late_bits(place == 0, self.cost_at(place), transitions[place].bits - bits_before);
        Step { sentence: step.sentence.then(late_bits), ..step }
    }

    fn closing(&self) -> Step {
        let symbols = self.symbols_in(self.timeline.message.len());
        let costs = Expr::sum(self.timeline.message.len(), |place| self.cost_at(place).into());
        closing(&self.stream, symbols, costs, self.cost)
            .then_if(symbols > 0, || say::grown(self.timeline.final_states))
            .works(self.rate_line())
            .gives(&[&STATES, &RATE], 0)
    }

    fn rate_line(&self) -> Option<Working> {
        let Stream::Written(words) = &self.stream else { return None };
        let symbols = self.symbols_in(self.timeline.message.len());
        if symbols == 0 {
            return None;
        }
        let bits = words.digits.len();
        let rate = Text::Number(Number::ratio(bits, symbols), Notation::Fractions);
        Some(
            Working::new(say::rate(), named(say::bits_written(), bits) / named(say::symbols(), symbols), rate)
                .with_secret_inputs(true),
        )
    }

    fn cost_at(&self, place: usize) -> f64 {
        let Transition { weight, total, .. } = self.timeline.transitions[place];
        cost_of(weight, total)
    }

    fn pictures<'a>(&'a self, scene: &'a Scene, highlight: Highlight, centre: Symbol) -> Pictures<'a> {
        Pictures { machine: &scene.machine, alphabet: &self.alphabet, highlight, centre }
    }

    /// The machine as the symbol at a place finds it, with no sign of which arrow it takes.
    fn panes_awaiting(&self, place: usize, scene: &Scene) -> Vec<Pane> {
        let current = scene.machine.current();
        let symbol = self.timeline.message.get(place).copied();
        let pictures = self.pictures(scene, Highlight { arrow: None, state: Some(current) }, symbol.unwrap_or(0));
        let tape = self.tape(place, symbol.map(|_| place), false);
        vec![pictures.neighbours_pane(&[current]), tape, pictures.table_pane()]
    }

    fn panes_of_symbol(&self, place: usize, phase: Phase, scene: &Scene) -> Vec<Pane> {
        let Transition { from, target, to, .. } = self.timeline.transitions[place];
        let symbol = self.timeline.message[place];
        let marked = match phase {
            Phase::Coding => from,
            Phase::Testing | Phase::KeepingTheRest => target,
            Phase::Cloning | Phase::Moving => to,
        };
        let highlight = Highlight { arrow: Some(ArrowId { from, symbol }), state: Some(marked) };
        let pictures = self.pictures(scene, highlight, symbol);
        let second = match phase {
            // The test needs the counts of the arrow's target, so they are in sight from the first.
            Phase::Coding => target,
            Phase::KeepingTheRest if target == from => to,
            _ => marked,
        };
        let table = match phase {
            Phase::Cloning => pictures.sharing_pane(&scene.original, target, to, false),
            Phase::KeepingTheRest => pictures.sharing_pane(&scene.original, target, to, true),
            Phase::Coding | Phase::Testing | Phase::Moving => pictures.table_pane(),
        };
        vec![pictures.neighbours_pane(&[from, second]), self.tape(place + 1, Some(place), false), table]
    }

    /// The table of the last machine, and its graph if it has no more states than `most`.
    fn final_machine(&self, most: usize) -> Vec<Pane> {
        self.timeline.after(self.steps() - 1, |scene| {
            let pictures = self.pictures(scene, Highlight { arrow: None, state: None }, 0);
            let mut panes = vec![pictures.table_pane()];
            panes.extend(pictures.whole_pane(most));
            panes
        })
    }

    fn final_tape(&self) -> Pane {
        self.tape(self.timeline.message.len(), None, true)
    }

    fn tape(&self, coded: usize, at_hand: Option<usize>, has_ended: bool) -> Pane {
        let so_far = &self.timeline.transitions[..coded];
        let bits_up_to = |place: usize| so_far.get(place).or(so_far.last()).map_or(0, |last| last.bits as usize);
        let tape = TextTape {
            stream: &self.stream,
            alphabet: &self.alphabet,
            text: &self.timeline.message,
            history_length: 0,
            coded,
            at_hand,
            context_length: None,
            has_ended,
            bits_up_to: &bits_up_to,
            cost_at: Some(&|place| self.cost_at(place)),
        };
        tape.pane()
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        method::rules(self.stream.direction(), self.unit)
    }

    fn steps(&self) -> usize {
        self.timeline.steps()
    }

    fn step(&self, at: usize) -> Step {
        match self.timeline.moment(at) {
            Moment::Opening => self.opening(),
            Moment::Symbol(place, phase) => self.timeline.after(at, |scene| self.of_symbol(place, phase, scene)),
            Moment::Closing => self.closing(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.timeline.moment(at) {
            Moment::Opening => self.timeline.after(at, |scene| self.panes_awaiting(0, scene)),
            Moment::Symbol(place, phase) => self.timeline.after(at, |scene| self.panes_of_symbol(place, phase, scene)),
            Moment::Closing => {
                let mut panes = self.final_machine(Graph::MOST_STATES_IN_TEXT);
                panes.push(self.final_tape());
                panes
            }
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.timeline.moment(at) {
            Moment::Opening => Vec::new(),
            Moment::Symbol(place, Phase::Coding) => {
                self.timeline.after(at - 1, |scene| self.panes_awaiting(place, scene))
            }
            Moment::Symbol(..) | Moment::Closing => self.views(at - 1),
        }
    }

    fn is_main_step(&self, at: usize) -> bool {
        match self.timeline.moment(at) {
            Moment::Symbol(place, Phase::Testing) => self.timeline.transitions[place].is_cloning(),
            Moment::Symbol(_, Phase::Moving) => false,
            _ => true,
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let mut panes = self.final_machine(Graph::MOST_STATES);
        if self.timeline.message.len() <= MOST_SYMBOLS_IN_A_FIGURE {
            panes.push(self.final_tape());
        }
        panes
    }
}
