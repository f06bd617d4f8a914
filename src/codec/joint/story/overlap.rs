//! The mutual information: where the entropies of X and Y overlap, and what either saves on the other.

use super::amount::Amount;
use crate::codec::joint::algorithm::{Entropies, Independence};
use crate::codec::joint::method::{self, GAIN, OVERLAP, SAVING};
use crate::codec::joint::table::Variable::{self, X, Y};
use crate::codec::joint::words as say;
use crate::lang::{Text, Working};
use crate::trace::{Chapter, Pane, Rules, Step};

pub(in crate::codec::joint) struct Overlap {
    pub(in crate::codec::joint) entropies: Entropies,
    pub(in crate::codec::joint) independence: Independence,
}

impl Chapter for Overlap {
    fn title(&self) -> Text {
        say::mutual_information()
    }

    fn rules(&self) -> Rules {
        method::mutual_information()
    }

    fn steps(&self) -> usize {
        3
    }

    fn step(&self, at: usize) -> Step {
        match at {
            0 => Step::new(say::overlap_start()).applies(&[OVERLAP]),
            1 => self.saving_step(),
            _ => self.gain_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![Amount::Mutual.bars(&self.entropies, at > 0)]
    }
}

impl Overlap {
    fn saving_step(&self) -> Step {
        let [x, y, joint] = [Amount::Of(X), Amount::Of(Y), Amount::Joint].map(|amount| amount.term(&self.entropies));
        let sentence = if self.independence == Independence::Holds { say::no_saving() } else { say::saving() };
        Amount::Mutual.step(&self.entropies, sentence, x + y - joint).applies(&[SAVING])
    }

    fn gain_step(&self) -> Step {
        Step::new(say::gain()).applies(&[GAIN]).works(Variable::BOTH.map(|known| self.gain_from(known)))
    }

    fn gain_from(&self, known: Variable) -> Working {
        let before = Amount::Of(known.other()).term(&self.entropies);
        let after = Amount::Given(known).term(&self.entropies);
        Amount::Mutual.working(&self.entropies, before - after)
    }
}
