//! One step for each run of zeros.

use crate::codec::golomb::method::{self, CLOSED_RUN, CUT, OPEN_RUN};
use crate::codec::golomb::results::RUN_LENGTHS;
use crate::codec::golomb::runs::ZeroRun;
use crate::codec::golomb::words as say;
use crate::codec::shared::tape;
use crate::lang::{Text, common};
use crate::math::{Limit, Words};
use crate::trace::{Chapter, Pane, Rules, Step, Value};

pub(crate) struct Counting {
    runs: Vec<ZeroRun>,
    /// The bits of each run.
    pieces: Words,
}

impl Counting {
    pub(crate) fn new(runs: Vec<ZeroRun>) -> Result<Self, Limit> {
        let mut pieces = Words::default();
        for run in &runs {
            pieces.digits.push_run(0, run.zeros as usize);
            if run.is_closed {
                pieces.digits.push(1);
            }
            pieces.end_word()?;
        }
        Ok(Self { runs, pieces })
    }

    fn run_step(&self, index: usize) -> Step {
        let ZeroRun { zeros, is_closed } = self.runs[index];
        let piece = self.pieces.get(index);
        let sentence = if is_closed { say::run(piece, zeros) } else { say::open_run(piece, zeros) };
        Step::new(sentence)
            .applies(&[if is_closed { CLOSED_RUN } else { OPEN_RUN }])
            .routine(is_closed)
            .gives(&[&RUN_LENGTHS], index)
            .asks(common::ask_integer(), Value::integer(zeros))
    }
}

impl Chapter for Counting {
    fn title(&self) -> Text {
        say::runs()
    }

    fn rules(&self) -> Rules {
        method::counting_runs()
    }

    fn steps(&self) -> usize {
        self.runs.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            Step::new(say::runs_start(self.pieces.digits.len())).applies(&[CUT])
        } else {
            self.run_step(at - 1)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![tape::by_word(&self.pieces, &self.pieces.digits, at, |index| self.runs[index].zeros.into())]
    }
}
