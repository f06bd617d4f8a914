//! The entropy of a source, and its divergence from another.

mod algorithm;
mod judge;
mod keys;
mod method;
mod model;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod unit;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::Base;
use self::judge::{Compared, Measured};
use self::keys::{AGAINST, BASE};
use self::model::Model;
use self::results::{
    CROSS_ENTROPY, DIVERGENCE, ENTROPY_IN_BASE, INFORMATION, MESSAGE_INFORMATION, OTHER_BASE, TWO_SOURCES,
};
use self::story::{Adding, Comparing, Summing};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::lang::{Joint, Text};
use crate::math::{Alphabet, Dice, Name, Source, Symbol};
use crate::problem::common::{
    CHARACTERS, DECIMAL_LOGARITHMS, ENCODE, ENCODE_FILE, FIXED_LENGTH, NATURAL_LOGARITHMS, NORMALIZE, SOURCE,
};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level, Setting};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "entropy",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&SOURCE, &NORMALIZE, &BASE, &AGAINST, &ENCODE, &ENCODE_FILE, &CHARACTERS],
    outputs: &[&INFORMATION, &ENTROPY_IN_BASE, &FIXED_LENGTH, &MESSAGE_INFORMATION, &CROSS_ENTROPY, &DIVERGENCE],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("source", "A=0.5 B=0.3 C=0.2")],
    drill: Drill { draft, points: [&[], &[OTHER_BASE], &[TWO_SOURCES]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (source, message) = job.source_and_message()?;
    let source = Arc::new(source);
    let base = read_base(job)?;
    statement::state(job, base);
    let model = read_model(job, &source.alphabet)?;

    let mut log = Log::new(job.request.trace);
    let entropy = algorithm::entropy(&source, base, &mut log);
    let measured = Measured { source: source.clone(), base };
    let worksheet = worksheets::of_information(job, &source);
    measured.judge_information(job.put(&INFORMATION, || information_value(&source, base)).answered_in(worksheet));
    measured.judge_entropy(job.put(&ENTROPY_IN_BASE, || Value::Real(entropy)), entropy);
    let fixed_length = algorithm::fixed_length(source.len(), base);
    measured.judge_fixed_length(job.put(&FIXED_LENGTH, || Value::integer(fixed_length)));

    if let Some(visits) = log.events() {
        job.chapter(Summing { source, base, visits, entropy });
    }
    if let Some(message) = message.filter(|message| !message.is_empty()) {
        add_up(job, &measured, &message, entropy);
    }
    if let Some(model) = model {
        compare(job, measured, model, entropy);
    }
    for amount in [&INFORMATION, &ENTROPY_IN_BASE, &MESSAGE_INFORMATION, &CROSS_ENTROPY, &DIVERGENCE] {
        if let Some(outcome) = job.outcome(amount) {
            outcome.is_in_nats = matches!(base, Base::E);
        }
    }
    Ok(())
}

fn read_base(job: &mut Job) -> Result<Base, Fault> {
    let base = match job.setting(&BASE)? {
        Setting::Named(0) => Base::TWO,
        Setting::Named(_) => Base::E,
        Setting::Integer(0 | 1) => return Err(Fault::of(&BASE, say::bad_base())),
        Setting::Integer(base) => Base::Integer(base),
    };
    // What is said of these two mistakes is about bits.
    match base {
        Base::TWO if job.makes_mistake(&NATURAL_LOGARITHMS) => Ok(Base::E),
        Base::TWO if job.makes_mistake(&DECIMAL_LOGARITHMS) => Ok(Base::Integer(10)),
        _ => Ok(base),
    }
}

fn read_model(job: &mut Job, alphabet: &Alphabet) -> Result<Option<Model>, Fault> {
    let Some(other) = job.source(&AGAINST)? else { return Ok(None) };
    let model = Model::new(alphabet, &other)?;
    statement::state_model(job, &model)?;
    if !model.strangers.is_empty() {
        job.note(say::strangers(model.strangers.len(), Text::list(model.strangers.iter().cloned(), Joint::And)));
    }
    Ok(Some(model))
}

fn information_value(source: &Arc<Source>, base: Base) -> Value {
    let source = source.clone();
    Value::map(source.len(), move |index| information_entry(&source, index as Symbol, base))
}

fn information_entry(source: &Source, symbol: Symbol, base: Base) -> (Name, Value) {
    let information = algorithm::information(&source.probability(symbol), base);
    (source.alphabet.name(symbol), Value::Real(information))
}

/// Puts the information of the whole message.
fn add_up(job: &mut Job, measured: &Measured, message: &[Symbol], entropy: f64) {
    let Measured { source, base } = measured.clone();
    let counts = algorithm::count_symbols(&source, message);
    let amount = algorithm::message_information(&source, &counts, base);
    measured.judge_message(job.put(&MESSAGE_INFORMATION, || Value::Real(amount)), &counts, amount, entropy);
    job.chapter(Adding { source, base, counts, amount });
}

/// Puts the cross-entropy and the divergence.
fn compare(job: &mut Job, measured: Measured, model: Model, entropy: f64) {
    let Measured { source, base } = measured.clone();
    let mut log = Log::new(job.request.trace);
    let cross_entropy = algorithm::cross_entropy(&source, &model.probabilities, base, &mut log);
    let divergence = algorithm::divergence(entropy, cross_entropy);

    let compared = Compared { measured, against: model.probabilities.clone(), entropy, cross_entropy };
    compared.judge_cross_entropy(job.put(&CROSS_ENTROPY, || Value::Real(cross_entropy)));
    compared.judge_divergence(job.put(&DIVERGENCE, || Value::Real(divergence)), divergence);

    if let Some(terms) = log.events() {
        job.chapter(Comparing { source, model, base, terms, entropy, cross_entropy, divergence });
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let most_letters = level.pick([4, 5, 4]);
    let letters = drafts::letters('A', dice.within(3..=most_letters));
    let mut draft = vec![("source", drafts::decimal_source(dice, &letters, 20))];
    match level {
        Level::One => {}
        Level::Two => draft.push(("base", dice.pick(&["3", "4", "e"]).to_owned())),
        Level::Three => draft.push(("against", drafts::decimal_source(dice, &letters, 10))),
    }
    draft
}
