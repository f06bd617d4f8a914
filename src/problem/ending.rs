//! The end of a job: its solution in order, or its fault in place.

use super::common::{DECODE, ENCODE, ENCODE_FILE};
use super::fault::Fault;
use super::job::Job;
use super::key::{Key, Kind};
use crate::lang::{Text, input};
use crate::trace::Solution;

impl Job<'_> {
    pub(super) fn finish(mut self) -> Result<Solution, Fault> {
        for (key, _) in self.inputs.iter() {
            if !self.keys_read.contains(&key.name) {
                // Even a key that plays no part must hold a value that it can have.
                self.validate(key)?;
                self.solution.idle_keys.push(key.name);
                self.note(input::unused_key(Text::code(key.name)));
            }
        }
        self.complete_statement();
        let declared = self.outputs;
        let outcomes = &mut self.solution.outcomes;
        outcomes.sort_by_key(|outcome| declared.iter().position(|output| output.name == outcome.output.name));
        Ok(self.solution)
    }

    /// The fault that ends the job, with the doubts that may explain it.
    pub(super) fn fail(&self, fault: Fault) -> Fault {
        let doubts = self.solution.warnings.iter().map(|warning| warning.message.clone());
        let message = fault.message.then(Text::join(doubts, " "));
        self.locate(Fault { message, ..fault })
    }

    /// Whether a key's value is one that its declaration allows.
    pub(super) fn validate(&self, key: &'static Key) -> Result<(), Fault> {
        // A job apart, so that the key does not count among this one's conventions.
        let mut trial = Job::new(self.inputs, self.outputs, self.request);
        let checked = match key.kind {
            Kind::Grid(..) | Kind::Free(_) => Ok(()),
            Kind::Integer { .. } => trial.integer(key).map(drop),
            Kind::Choice(_) | Kind::ChoiceOrInteger(..) | Kind::Switch => trial.setting(key).map(drop),
        };
        checked.map_err(|fault| self.locate(fault))
    }

    /// Gives a fault a key, the message's if it has none, and that key's place in the file.
    fn locate(&self, mut fault: Fault) -> Fault {
        let blames_message = fault.key.is_some_and(|key| std::ptr::eq(key, &ENCODE));
        let message_is_in_a_file = self.has(&ENCODE_FILE) && !self.has(&ENCODE);
        if fault.key.is_none() || (blames_message && message_is_in_a_file) {
            fault.key = [&ENCODE, &ENCODE_FILE, &DECODE].into_iter().find(|key| self.has(key));
        }
        if fault.span.is_none()
            && let Some(key) = fault.key
            && let Some(value) = self.inputs.get(key)
        {
            fault.span = value.span.clone();
        }
        fault
    }
}
