//! What each step of the integer coder does. A message can be long, so a step is found by counting, and not in a list.

use crate::codec::arithmetic::algorithm::integer::Coded;
use crate::codec::shared::pieces;

/// An index is that of a symbol in the message.
#[derive(Clone, Copy)]
pub(super) enum Stage {
    Opening,
    Cumulating,
    Sizing,
    Starting,
    Finding(usize),
    Narrowing(usize),
    Counting(usize),
    Halving(usize),
    /// The `nth` of those that follow a symbol, from 1.
    Scaling {
        index: usize,
        nth: usize,
    },
    /// No scaling applies any more.
    Settling(usize),
    Ending,
    Measuring,
}

const OPENING: [Stage; 4] = [Stage::Opening, Stage::Cumulating, Stage::Sizing, Stage::Starting];

pub(super) struct Stages {
    is_decoding: bool,
    is_adaptive: bool,
    /// How many steps come before each symbol's, then how many they all have. The opening is not counted.
    starts: Vec<usize>,
}

impl Stages {
    pub(super) fn new(events: &[Coded], is_decoding: bool, is_adaptive: bool) -> Self {
        let always = 2 + usize::from(is_decoding) + usize::from(is_adaptive);
        let steps_of = |Coded { scaling, halved, .. }: &Coded| {
            always + usize::from(*halved) + (scaling.settled + scaling.middles) as usize
        };
        Self { is_decoding, is_adaptive, starts: pieces::starts(events.iter().map(steps_of)) }
    }

    pub(super) fn count(&self) -> usize {
        self.before_closing() + self.closing().len()
    }

    fn before_closing(&self) -> usize {
        OPENING.len() + self.starts[self.starts.len() - 1]
    }

    fn closing(&self) -> &'static [Stage] {
        let has_rate = !self.is_decoding && self.starts.len() > 1;
        if has_rate { &[Stage::Ending, Stage::Measuring] } else { &[Stage::Ending] }
    }

    pub(super) fn get(&self, at: usize, events: &[Coded]) -> Stage {
        if let Some(&stage) = OPENING.get(at) {
            return stage;
        }
        if let Some(place) = at.checked_sub(self.before_closing()) {
            return self.closing()[place];
        }
        let (index, place) = pieces::locate(&self.starts, at - OPENING.len());
        if self.starts[index] + place + 1 == self.starts[index + 1] {
            return Stage::Settling(index);
        }
        let mut before_scalings = Vec::new();
        if self.is_decoding {
            before_scalings.push(Stage::Finding(index));
        }
        before_scalings.push(Stage::Narrowing(index));
        if self.is_adaptive {
            before_scalings.push(Stage::Counting(index));
        }
        if events[index].halved {
            before_scalings.push(Stage::Halving(index));
        }
        match before_scalings.get(place) {
            Some(&stage) => stage,
            None => Stage::Scaling { index, nth: place + 1 - before_scalings.len() },
        }
    }
}
