//! A way back to any earlier state of an adaptive model.

use std::sync::Mutex;

/// The state of an adaptive model after any number of steps, found by running it on from a saved copy.
///
/// Copies are saved on first passing, and few: a model can be large.
pub(crate) struct Replay<S> {
    stride: usize,
    states: Mutex<States<S>>,
}

struct States<S> {
    /// The state after each multiple of the stride.
    saved: Vec<S>,
    /// The last state asked for, so that going through a trace in order is linear.
    latest: (usize, S),
}

impl<S: Clone> Replay<S> {
    /// `bytes` is about the most that a state takes.
    pub(crate) fn new(start: S, steps: usize, bytes: usize) -> Self {
        let copies = ((64 << 20) / bytes.max(1)).clamp(1, 64);
        let states = States { saved: vec![start.clone()], latest: (0, start) };
        Self { stride: steps.div_ceil(copies).max(16), states: Mutex::new(states) }
    }

    /// Hands `read` the state after `steps` steps. `advance` takes the step of the given index.
    pub(crate) fn at<T>(&self, steps: usize, advance: impl Fn(&mut S, usize), read: impl FnOnce(&S) -> T) -> T {
        let mut states = self.states.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        let States { saved, latest } = &mut *states;
        let copy = (steps / self.stride).min(saved.len() - 1);
        if !(copy * self.stride..=steps).contains(&latest.0) {
            *latest = (copy * self.stride, saved[copy].clone());
        }
        while latest.0 < steps {
            advance(&mut latest.1, latest.0);
            latest.0 += 1;
            if latest.0 == saved.len() * self.stride {
                saved.push(latest.1.clone());
            }
        }
        read(&latest.1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_state_is_reached_from_any_other() {
        let sums = Replay::new(0, 1000, 8);
        for steps in [999, 3, 500, 499, 1000, 0, 32] {
            assert_eq!(sums.at(steps, |sum, index| *sum += index + 1, |sum| *sum), steps * (steps + 1) / 2);
        }
    }
}
