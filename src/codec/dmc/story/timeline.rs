//! The moments at which DMC's story stops, and the machine as it was after each.

use crate::codec::dmc::algorithm::Transition;
use crate::codec::dmc::machine::{Arrow, Machine, Unit};
use crate::codec::shared::pieces;
use crate::problem::Message;
use crate::trace::Replay;

pub(crate) struct Timeline {
    /// As the machine takes it: on bits, these are the bits of its literals.
    pub(super) message: Message,
    /// One for each symbol.
    pub(super) transitions: Vec<Transition>,
    pub(super) final_states: usize,
    /// Where each symbol's steps start, counted from the step after the opening.
    starts: Vec<usize>,
    scenes: Replay<Scene>,
}

#[derive(Clone, Copy)]
pub(super) enum Moment {
    Opening,
    /// With the place of the symbol in the message.
    Symbol(usize, Phase),
    Closing,
}

#[derive(Clone, Copy)]
pub(super) enum Phase {
    Coding,
    Testing,
    Cloning,
    /// The original gives up what its clone took.
    KeepingTheRest,
    Moving,
}

#[derive(Clone)]
pub(super) struct Scene {
    pub(super) machine: Machine,
    /// The arrows of the state that was last cloned, as they were just before.
    pub(super) original: Vec<Arrow>,
}

impl Timeline {
    pub(in crate::codec::dmc) fn new(unit: Unit, message: Message, transitions: Vec<Transition>) -> Self {
        let starts = pieces::starts(transitions.iter().map(|transition| phases_of(transition).len()));
        let final_states =
            unit.first_states() + transitions.iter().filter(|transition| transition.is_cloning()).count();
        let bytes_in_a_machine = final_states * unit.arrows_of_a_state() * size_of::<Arrow>();
        let start = Scene { machine: Machine::new(unit), original: Vec::new() };
        let scenes = Replay::new(start, starts[transitions.len()] + 1, bytes_in_a_machine);
        Self { message, transitions, final_states, starts, scenes }
    }

    pub(super) fn steps(&self) -> usize {
        self.starts[self.transitions.len()] + 2
    }

    pub(super) fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            return Moment::Opening;
        }
        let (place, step_of_symbol) = pieces::locate(&self.starts, at - 1);
        match self.transitions.get(place) {
            Some(transition) => Moment::Symbol(place, phases_of(transition)[step_of_symbol]),
            None => Moment::Closing,
        }
    }

    /// Hands `read` the scene after step `at`.
    pub(super) fn after<T>(&self, at: usize, read: impl FnOnce(&Scene) -> T) -> T {
        // The opening changes nothing, so the replay starts with the step after it.
        self.scenes.at(at, |scene, index| self.replay(self.moment(index + 1), scene), read)
    }

    fn replay(&self, moment: Moment, scene: &mut Scene) {
        let Moment::Symbol(place, phase) = moment else { return };
        let Transition { target, to, weight, .. } = self.transitions[place];
        let machine = &mut scene.machine;
        match phase {
            Phase::Coding | Phase::Testing => {}
            Phase::Cloning => {
                scene.original = machine.arrows(target).to_vec();
                machine.add_clone(target, weight);
                machine.redirect(self.message[place], to);
            }
            Phase::KeepingTheRest => machine.keep_the_rest(target, to),
            Phase::Moving => machine.count_and_follow(self.message[place]),
        }
    }
}

fn phases_of(transition: &Transition) -> &'static [Phase] {
    if transition.is_cloning() {
        &[Phase::Coding, Phase::Testing, Phase::Cloning, Phase::KeepingTheRest, Phase::Moving]
    } else {
        &[Phase::Coding, Phase::Testing, Phase::Moving]
    }
}
