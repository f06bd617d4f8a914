//! A problem of a Markov model, in words.

use super::keys::{GENERATE, MACHINE, ORDER, SEED, TEXT, TEXT_FILE};
use super::machine::{Machine, State};
use super::results::{CONTEXTS, ENTROPIES, GENERATED};
use super::words::{machine_title, state, statement as say};
use crate::lang::{Joint, Text, text};
use crate::problem::Job;
use crate::problem::common::{ENTROPY, REPEAT};
use crate::trace::{Cell, Pane, Role, Table};

pub(super) fn state_text(job: &mut Job, times: usize) {
    job.state_given(Role::Data, &TEXT, say::text);
    job.state_file(Role::Data, &TEXT_FILE, [say::text_in_file, say::characters_in_file]);
    if job.has(&REPEAT) {
        job.state(Role::Data, &[&REPEAT], say::repeated(times));
    }
}

pub(super) fn state_orders(job: &mut Job, highest: usize) {
    let sentence = if highest == 0 { say::order_zero() } else { say::orders(highest) };
    job.state(Role::Method, &[&ORDER], sentence);
    job.pose(&CONTEXTS, say::ask_contexts(), say::contexts_hint());
    job.pose(&ENTROPIES, say::ask_entropies(), say::entropies_hint());
}

pub(super) fn state_machine(job: &mut Job, machine: &Machine) {
    let sentence = say::machine(machine.states.name(Machine::START));
    let table =
        Table::around(vec![state(), say::arrows()], machine.states.len(), 0, |from| row(machine, from as State));
    job.state(Role::Data, &[&MACHINE], sentence).with_figure(Pane::table(machine_title(), table));
    job.pose(&CONTEXTS, say::ask_states(), say::states_hint());
    job.pose(&ENTROPY, say::ask_entropy(), say::entropy_hint());
}

/// A state, and every arrow that leaves it.
fn row(machine: &Machine, from: State) -> Vec<Cell> {
    let mut arrows = Vec::new();
    for arrow in machine.arrows_from(from) {
        arrows.push(text!(arrow.label.clone(), " → ", machine.states.name(arrow.to)));
    }
    vec![Cell::plain(machine.states.name(from)), Cell::plain(Text::List(arrows, Joint::Comma))]
}

pub(super) fn state_drawing(job: &mut Job, length: usize, seed: u64) {
    job.state(Role::Task, &[&GENERATE], say::drawn(length)).only_for(&[&GENERATED]);
    job.state(Role::Task, &[&SEED], say::seeded(seed)).only_for(&[&GENERATED]);
    job.pose(&GENERATED, say::ask_generated(), say::generated_hint());
}
