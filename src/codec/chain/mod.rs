//! A Markov source that is given by its transitions: where it spends its time, and what a symbol is then worth.

mod algorithm;
mod classes;
mod judge;
mod keys;
mod method;
mod results;
mod source;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod transitions;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::Unsolved;
use self::keys::{STATES, TRANSITIONS};
use self::results::{ENTROPY_RATE, STATE_ENTROPIES, STATIONARY, STATIONARY_ENTROPY, SUBSTITUTION, TRANSIENT};
use self::source::MarkovSource;
use self::story::{Balancing, Weighing};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::lang::{Joint, Text, text};
use crate::math::{Dice, Number};
use crate::problem::common::{DECIMAL_LOGARITHMS, NATURAL_LOGARITHMS, NORMALIZE};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "chain",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&STATES, &TRANSITIONS, &NORMALIZE],
    outputs: &[&STATIONARY, &STATIONARY_ENTROPY, &STATE_ENTROPIES, &ENTROPY_RATE],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("states", "sun rain"), ("transitions", "0.9 0.1; 0.4 0.6")],
    drill: Drill { draft, points: [&[], &[SUBSTITUTION], &[SUBSTITUTION, TRANSIENT]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let source = Arc::new(MarkovSource::read(job)?);
    statement::state(job, &source)?;
    let mut log = Log::new(job.request.trace);
    let stationary = algorithm::stationary(&source.transitions, &mut log);
    let stationary = Arc::new(stationary.map_err(|error| explain(error, &source)).at(&TRANSITIONS)?);
    let probabilities = &stationary.probabilities;

    let entropy = job.information(algorithm::entropy(probabilities));
    let of_state = |state| job.information(algorithm::state_entropy(&source.transitions, state));
    let state_entropies: Vec<f64> = source.states().map(of_state).collect();
    let rate = algorithm::entropy_rate(probabilities, &state_entropies);

    job.put(&STATIONARY, || by_state(&source, |state| Value::Exact(probabilities[state].clone(), source.notation)));
    job.put(&STATIONARY_ENTROPY, || Value::Real(entropy));
    job.put(&STATE_ENTROPIES, || by_state(&source, |state| Value::Real(state_entropies[state])));
    job.put(&ENTROPY_RATE, || Value::Real(rate));
    judge::attach(job, &source, &stationary, &state_entropies);
    worksheets::declare(job, &source);

    if let Some(equations) = log.events() {
        job.chapter(Balancing::new(&source, &stationary, equations));
        job.chapter(Weighing { source, stationary, entropy, state_entropies, rate });
    }
    Ok(())
}

fn by_state(source: &MarkovSource, value: impl Fn(usize) -> Value) -> Value {
    Value::Map(source.states().map(|state| (source.name(state), value(state))).collect())
}

fn explain(error: Unsolved, source: &MarkovSource) -> Fault {
    match error {
        Unsolved::PastLimit(limit) => limit.into(),
        Unsolved::SeveralClasses(classes) => {
            let set = |class: &Vec<usize>| {
                text!("{", Text::list(class.iter().map(|&state| source.name(state)), Joint::Comma), "}")
            };
            say::several_classes(Text::list(classes.iter().map(set), Joint::And)).into()
        }
    }
}

/// Each recurrent state leads at least to the next, so that there is one stationary distribution.
fn draft(dice: &mut Dice, level: Level) -> Draft {
    let transient = level.pick([0, 0, 1]);
    let recurrent = level.pick([2, 3, 3]);
    let parts = level.pick([10, 4, 4]);
    let states = transient + recurrent;
    let mut rows = Vec::new();
    for from in 0..states {
        let first_target = if from < transient { 0 } else { transient };
        let targets = states - first_target;
        let mut shares = vec![0; first_target];
        // Dice give no share of 0, so each is drawn one too large.
        shares.extend(dice.shares(targets, parts - 1 + targets).into_iter().map(|share| share - 1));
        shares[if from + 1 < states { from + 1 } else { transient }] += 1;
        let probabilities = shares.into_iter().map(|share| Number::ratio(share, parts));
        rows.push(drafts::spaced(
            probabilities.map(|p| if level == Level::One { p.to_decimal(1) } else { p.to_string() }),
        ));
    }
    vec![("states", drafts::spaced(drafts::letters('a', states).chars())), ("transitions", rows.join("; "))]
}
