//! How a decoder knows where the message ends: it is told how many symbols there are, or which one comes last.

use std::sync::Arc;

use super::keys::STOP;
use super::words as say;
use crate::lang::{Joint, Text};
use crate::math::{Alphabet, Name, Symbol};
use crate::problem::common::{COUNT, DECODED};
use crate::problem::{Fault, Job, Message, Raw};
use crate::trace::{Mistake, Role, Value};

static PAST_THE_END: Mistake = Mistake { name: "past-the-end-symbol", message: say::verdicts::past_the_end };
static END_LEFT_OUT: Mistake = Mistake { name: "end-symbol-left-out", message: say::verdicts::end_left_out };

pub(crate) struct Ending {
    alphabet: Arc<Alphabet>,
    /// The end symbol, if there is one.
    pub(super) stop: Option<Symbol>,
}

impl Ending {
    pub(super) fn read(job: &mut Job, alphabet: &Arc<Alphabet>, message: Option<&Message>) -> Result<Self, Fault> {
        let stop = job.optional(&STOP, |raw| symbol_in(raw, alphabet))?;
        if let Some(stop) = stop {
            let name = alphabet.name(stop);
            job.state(Role::Method, &[&STOP], say::statement::end_symbol(name.clone()));
            if message.is_some_and(|message| !ends_at_first(stop, message)) {
                job.warn(&STOP, say::not_ended(name));
            }
        }
        Ok(Self { alphabet: alphabet.clone(), stop })
    }

    /// How many symbols to decode. `decode` gives those up to the end symbol, or as many as it is allowed, which is
    /// `most` unless the problem has a count too.
    pub(super) fn count(
        &self,
        job: &mut Job,
        most: usize,
        decode: impl FnOnce(usize) -> Result<Vec<Symbol>, Fault>,
    ) -> Result<usize, Fault> {
        let count = job.count()?;
        let Some(stop) = self.stop else { return count.ok_or_else(|| Fault::of(&COUNT, say::no_ending())) };
        let message = decode(count.map_or(most, |count| count.min(most)))?;
        if message.last() == Some(&stop) {
            return Ok(message.len());
        }
        count.ok_or_else(|| Fault::of(&STOP, say::never_stops(self.alphabet.name(stop), most)))
    }

    /// Once the message is put: names an answer that goes on past the end symbol, or leaves it out.
    pub(super) fn name_mistakes(&self, job: &mut Job, message: &Message) {
        if self.reached_by(message).is_none() {
            return;
        }
        let names: Vec<Name> = message.iter().map(|&symbol| self.alphabet.name(symbol)).collect();
        let names_of = |given: &Value| given.each(|symbol| symbol.as_name().cloned()).unwrap_or_default();
        let without_end = names[..names.len() - 1].to_vec();
        job.outcome(&DECODED)
            .expect("it was put")
            .mistaken_if(&PAST_THE_END, move |given| names_of(given).starts_with(&names))
            .mistaken_if(&END_LEFT_OUT, move |given| names_of(given) == without_end);
    }

    /// The end symbol, if it is what ended this message.
    pub(super) fn reached_by(&self, message: &[Symbol]) -> Option<Name> {
        let stop = self.stop.filter(|stop| message.last() == Some(stop))?;
        Some(self.alphabet.name(stop))
    }
}

fn symbol_in(raw: &Raw, alphabet: &Alphabet) -> Result<Symbol, Fault> {
    let typed = raw.as_str()?;
    alphabet.find_typed(typed).ok_or_else(|| {
        let known = Text::list(alphabet.symbols().map(|symbol| alphabet.name(symbol)), Joint::Comma);
        raw.fault(say::no_such_stop(Text::excerpt(typed), known))
    })
}

fn ends_at_first(stop: Symbol, message: &[Symbol]) -> bool {
    message.iter().position(|&symbol| symbol == stop).is_some_and(|place| place + 1 == message.len())
}
