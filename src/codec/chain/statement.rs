//! A problem about a Markov source, in words.

use super::keys::{STATES, TRANSITIONS};
use super::results::{ENTROPY_RATE, STATE_ENTROPIES, STATIONARY, STATIONARY_ENTROPY};
use super::source::MarkovSource;
use super::words::{statement as say, transitions};
use crate::lang::{Joint, Text};
use crate::problem::common::NORMALIZE;
use crate::problem::{Fault, Headings, Job};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, source: &MarkovSource) -> Result<(), Fault> {
    let sentence = if job.switch(&NORMALIZE)? { say::of_weights() } else { say::of_probabilities() };
    job.state_table(&[&TRANSITIONS, &NORMALIZE], sentence, Headings::new(transitions(), say::from(), say::to()));
    let names = Text::list(source.states().map(|state| source.name(state)), Joint::And);
    job.state(Role::Data, &[&STATES], say::states(source.states().len(), names)).only_if_hidden(TRANSITIONS.name);

    job.pose(&STATIONARY, say::ask_stationary(), say::stationary_hint());
    job.pose(&STATIONARY_ENTROPY, say::ask_entropy(), say::entropy_hint());
    job.pose(&STATE_ENTROPIES, say::ask_state_entropies(), say::state_entropies_hint());
    job.pose(&ENTROPY_RATE, say::ask_rate(), say::rate_hint());
    Ok(())
}
