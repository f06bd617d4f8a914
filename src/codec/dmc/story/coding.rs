//! DMC's steps: each symbol is coded, its arrow's target is tested and perhaps cloned, then the arrow is followed.

use std::sync::Arc;

use super::counts::state_name;
use super::pictures::{ArrowId, Highlight, Pictures};
use super::symbol::SymbolSteps;
use super::timeline::{Moment, Phase, Scene, Timeline};
use crate::codec::dmc::algorithm::Transition;
use crate::codec::dmc::machine::START;
use crate::codec::dmc::method;
use crate::codec::dmc::results::STATES;
use crate::codec::dmc::thresholds::GivenThresholds;
use crate::codec::dmc::words as say;
use crate::codec::shared::prediction::landing::Landing;
use crate::codec::shared::prediction::story::{CODER, closing, coder_pane, cost_of, on_late_bits};
use crate::codec::shared::tape::{Direction, Stream};
use crate::lang::{Expr, Text, Working, named};
use crate::math::{Alphabet, Notation, Number};
use crate::problem::common::{BITS, COST, DECODED, RATE};
use crate::trace::{Chapter, Pane, Rules, Step};

/// The tape of a longer message is too wide for a figure.
const MOST_SYMBOLS_IN_A_FIGURE: usize = 40;
/// Of a longer message, a handout tells little but the clonings.
const MOST_SYMBOLS_TOLD: usize = 12;

pub(crate) struct Coding {
    pub(crate) alphabet: Arc<Alphabet>,
    pub(in crate::codec::dmc) thresholds: GivenThresholds,
    pub(crate) timeline: Timeline,
    /// For a decoder, one for each symbol.
    pub(crate) landings: Vec<Landing>,
    pub(crate) stream: Stream,
    pub(crate) cost: f64,
}

impl Coding {
    fn opening(&self) -> Step {
        let sentence = say::start(state_name(START), self.thresholds.arrow(), self.thresholds.other_arrows());
        Step::new(sentence).applies(&[method::START, CODER])
    }

    fn of_symbol(&self, place: usize, phase: Phase, scene: &Scene) -> Step {
        let transition = self.timeline.transitions[place];
        let steps = SymbolSteps { alphabet: &self.alphabet, symbol: self.timeline.message[place], transition, scene };
        let step = match phase {
            Phase::Coding => match self.stream.direction() {
                Direction::Encoding => self.with_late_bits(steps.coding(), place).gives(&[&BITS], place),
                Direction::Decoding => steps.reading(self.landings[place]).gives(&[&DECODED], place),
            },
            Phase::Testing => steps.testing(&self.thresholds),
            Phase::Cloning => steps.cloning(),
            Phase::KeepingTheRest => steps.keeping_the_rest(),
            Phase::Moving => steps.moving(),
        };
        let is_first_cloning = transition.is_cloning() && transition.to == START + 1;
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
        let symbols = self.timeline.message.len();
        let costs = Expr::sum(symbols, |place| self.cost_at(place).into());
        closing(&self.stream, symbols, costs, self.cost)
            .then_if(symbols > 0, || say::grown(self.timeline.final_states))
            .works(self.rate_line())
            .gives(&[&STATES, &COST, &RATE], 0)
    }

    fn rate_line(&self) -> Option<Working> {
        let Stream::Written(words) = &self.stream else { return None };
        let symbols = self.timeline.message.len();
        if symbols == 0 {
            return None;
        }
        let bits = words.digits.len();
        let rate = Text::Number(Number::ratio(bits, symbols), Notation::Fractions);
        Some(Working::new(say::rate(), named(say::bits_written(), bits) / named(say::symbols(), symbols), rate))
    }

    fn cost_at(&self, place: usize) -> f64 {
        let Transition { weight, total, .. } = self.timeline.transitions[place];
        cost_of(weight, total)
    }

    fn machine_panes(&self, moment: Moment, scene: &Scene) -> Vec<Pane> {
        let pictures =
            Pictures { machine: &scene.machine, alphabet: &self.alphabet, highlight: self.highlight(moment) };
        let mut panes = vec![pictures.table_pane(), pictures.graph_pane()];
        if let Moment::Symbol(place, phase @ (Phase::Cloning | Phase::KeepingTheRest)) = moment {
            let Transition { target, to, .. } = self.timeline.transitions[place];
            let has_kept_the_rest = matches!(phase, Phase::KeepingTheRest);
            panes.insert(1, pictures.sharing_pane(&scene.original, target, to, has_kept_the_rest));
        }
        panes
    }

    fn highlight(&self, moment: Moment) -> Highlight {
        let (place, phase) = match moment {
            Moment::Opening => return Highlight { arrow: None, state: Some(START) },
            Moment::Symbol(place, phase) => (place, phase),
            Moment::Closing => return Highlight { arrow: None, state: None },
        };
        let Transition { from, target, to, .. } = self.timeline.transitions[place];
        let state = match phase {
            Phase::Coding => from,
            Phase::Testing | Phase::KeepingTheRest => target,
            Phase::Cloning | Phase::Moving => to,
        };
        Highlight { arrow: Some(ArrowId { from, symbol: self.timeline.message[place] }), state: Some(state) }
    }

    fn tape(&self, moment: Moment) -> Pane {
        let Timeline { message, transitions, .. } = &self.timeline;
        let done = match moment {
            Moment::Opening => 0,
            Moment::Symbol(place, _) => place + 1,
            Moment::Closing => message.len(),
        };
        let tape = self.stream.tape(
            message.len(),
            done,
            matches!(moment, Moment::Closing),
            |place| transitions[place].bits as usize,
            |place| self.alphabet.name(message[place]).into(),
        );
        coder_pane(self.stream.direction(), tape)
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.stream.direction().title()
    }

    fn rules(&self) -> Rules {
        method::rules(self.stream.direction())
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
        let moment = self.timeline.moment(at);
        let mut panes = self.timeline.after(at, |scene| self.machine_panes(moment, scene));
        panes.push(self.tape(moment));
        panes
    }

    fn figures(&self) -> Vec<Pane> {
        let mut panes = self.timeline.after(self.steps() - 1, |scene| self.machine_panes(Moment::Closing, scene));
        if self.timeline.message.len() <= MOST_SYMBOLS_IN_A_FIGURE {
            panes.push(self.tape(Moment::Closing));
        }
        panes.into_iter().map(Pane::at_rest).collect()
    }
}
